import { FileError, mustBe, reasonOf } from '../errors';
import { MAX_PRECISION, toPrecision } from '../format/decimal';
import { dateFormat } from '../format/intl';
import { isBareCatalog, isObject, type LocaleDefinition } from './definition';
import { isName } from './names';

type Section = Record<string, unknown>;

export const MAX_DEPTH = 64;

export const tooDeep = (file: string): FileError =>
  new FileError(file, 'is nested deeper than the limit of 64 levels. Flatten it.');

const isTooDeep = (value: unknown, depth: number): boolean =>
  isObject(value) &&
  (depth > MAX_DEPTH || Object.values(value).some((child) => isTooDeep(child, depth + 1)));

/** Refuses what cannot work, and nothing that worked in 0.4.7: any field may be absent or null. */
export function validate(content: unknown, file: string): LocaleDefinition {
  const fail = (path: string, expected: string, value: unknown): never => {
    throw new FileError(file, mustBe(path, expected, value));
  };
  const section = (value: unknown, path: string): Section => {
    // PHP writes an empty object as [].
    const fits = isObject(value) && !(Array.isArray(value) && value.length);
    return fits || value == null ? (value ?? {}) : fail(path, 'an object', value);
  };
  const text = (value: unknown, path: string): void => {
    if (value != null && typeof value !== 'string') fail(path, 'a string', value);
  };
  const precision = (value: unknown, path: string): void => {
    if (value != null && !(toPrecision(value) <= MAX_PRECISION)) {
      fail(`${path}.precision`, 'a number from 0 to 100', value);
    }
  };
  /** The entries of a table that are objects. A string is a pattern, a name or a note. */
  const objectsIn = (table: unknown, path: string): [Section, string][] =>
    Object.entries(section(table, path))
      .filter(([, entry]) => typeof entry !== 'string')
      .map(([key, entry]) => [section(entry, `${path}.${key}`), `${path}.${key}`]);

  if (!isObject(content) || Array.isArray(content)) return fail('the locale', 'an object', content);
  if (isTooDeep(content, 1)) throw tooDeep(file);
  text(content.name, 'name');
  if (content.extends != null && !isName(content.extends)) {
    fail('extends', 'the name of a locale', content.extends);
  }
  if (!isObject(content.phrases)) section(content.phrases, 'phrases');

  const formatting = section(content.formatting, 'formatting');
  const number = section(formatting.number, 'formatting.number');
  text(number.decimalMarker, 'formatting.number.decimalMarker');
  text(number.thousandMarker, 'formatting.number.thousandMarker');
  precision(number.precision, 'formatting.number');

  for (const [options, path] of objectsIn(formatting.datetime, 'formatting.datetime')) {
    try {
      dateFormat('en', options);
    } catch (error) {
      throw new FileError(file, `${path}: ${reasonOf(error)}`);
    }
  }

  text(section(formatting.money, 'formatting.money').default, 'formatting.money.default');
  for (const [currency, path] of objectsIn(formatting.money, 'formatting.money')) {
    text(currency.sign, `${path}.sign`);
    precision(currency.precision, path);
    const { format } = currency;
    if (!isObject(format)) text(format, `${path}.format`);
    else {
      for (const side of ['pos', 'neg', 'zero']) text(format[side], `${path}.format.${side}`);
      if (!String(format.pos).includes('%v')) {
        fail(`${path}.format.pos`, 'text with %v', format.pos);
      }
    }
  }
  return content;
}

/** The definition in a file's content, which may be a bare catalog. */
export function readDefinition(content: unknown, name: string, file: string): LocaleDefinition {
  if (!isBareCatalog(content)) return validate(content, file);
  if (isTooDeep(content, 1)) throw tooDeep(file);
  return { name, phrases: content };
}
