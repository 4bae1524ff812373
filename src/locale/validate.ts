import { FileError, mustBe, reasonOf, warn } from '../errors';
import { MAX_PRECISION, toPrecision } from '../format/decimal';
import { dateFormat } from '../format/intl';
import { isObject, quote } from '../values';
import { isBareCatalog, type LocaleDefinition, parentNameOf } from './definition';

type Section = Record<string, unknown>;

export const MAX_DEPTH = 64;

export const tooDeep = (file: string): FileError =>
  new FileError(file, 'is nested deeper than the limit of 64 levels. Flatten it.');

function checkNesting(group: object, file: string, depth = 1): void {
  if (depth > MAX_DEPTH) throw tooDeep(file);
  for (const member of Object.values(group)) {
    if (isObject(member)) checkNesting(member, file, depth + 1);
  }
}

/** Refuses what cannot work, and nothing that worked in 0.4.7. Any field may be absent or null. */
export function validate(content: unknown, file: string): LocaleDefinition {
  const fail = (path: string, expected: string, value: unknown): never => {
    throw new FileError(file, mustBe(path, expected, value));
  };
  const sectionOf = (value: unknown, path: string): Section => {
    if (value == null) return {};
    // PHP writes an empty object as [].
    const isList = Array.isArray(value) && value.length > 0;
    return isObject(value) && !isList ? value : fail(path, 'an object', value);
  };
  const checkText = (value: unknown, path: string): void => {
    if (value != null && typeof value !== 'string') fail(path, 'a string', value);
  };
  const checkPrecision = (value: unknown, path: string): void => {
    if (value != null && !(toPrecision(value) <= MAX_PRECISION)) {
      fail(`${path}.precision`, 'a number from 0 to 100', value);
    }
  };
  const checkDateOptions = (options: Section, path: string): void => {
    try {
      dateFormat('en', options);
    } catch (error) {
      throw new FileError(file, `${path}: ${reasonOf(error)}`);
    }
  };
  const checkCurrency = ({ sign, precision, format }: Section, path: string): void => {
    checkText(sign, `${path}.sign`);
    checkPrecision(precision, path);
    if (!isObject(format)) return checkText(format, `${path}.format`);
    for (const side of ['pos', 'neg', 'zero']) checkText(format[side], `${path}.format.${side}`);
    if (!String(format.pos).includes('%v')) fail(`${path}.format.pos`, 'text with %v', format.pos);
  };
  /** An entry that is a string needs no check: it is a pattern, a name or a note. */
  const checkEntries = (table: unknown, path: string, check: typeof checkCurrency): void => {
    for (const [key, entry] of Object.entries(sectionOf(table, path))) {
      if (typeof entry !== 'string') check(sectionOf(entry, `${path}.${key}`), `${path}.${key}`);
    }
  };

  if (!isObject(content) || Array.isArray(content)) return fail('the locale', 'an object', content);
  checkNesting(content, file);
  checkText(content.name, 'name');
  if (!isObject(content.phrases)) sectionOf(content.phrases, 'phrases');

  const formatting = sectionOf(content.formatting, 'formatting');
  const number = sectionOf(formatting.number, 'formatting.number');
  checkText(number.decimalMarker, 'formatting.number.decimalMarker');
  checkText(number.thousandMarker, 'formatting.number.thousandMarker');
  checkPrecision(number.precision, 'formatting.number');
  checkEntries(formatting.datetime, 'formatting.datetime', checkDateOptions);
  checkText(sectionOf(formatting.money, 'formatting.money').default, 'formatting.money.default');
  checkEntries(formatting.money, 'formatting.money', checkCurrency);
  return content;
}

/** The definition in a file's content, which may be a bare catalog. */
export function readDefinition(content: unknown, name: string, file: string): LocaleDefinition {
  if (!isBareCatalog(content)) return validate(content, file);
  checkNesting(content, file);
  return { name, phrases: content };
}

/** Warns about fields that have no effect, although their author probably meant them to. */
export function warnAboutIgnoredFields(definition: LocaleDefinition, file: string): void {
  if (definition.extends != null && !parentNameOf(definition)) {
    const reason = mustBe('extends', 'the name of a locale, such as "en"', definition.extends);
    warn(`${file}: ${reason} It is ignored.`);
  }
  // A bare catalog becomes a definition when someone adds `formatting` to it.
  const looksLikePhrase = ([key, value]: [string, unknown]): boolean =>
    !['name', 'extends', 'formatting', '$schema'].includes(key) &&
    (typeof value === 'string' || isObject(value));
  const lost = definition.phrases ? undefined : Object.entries(definition).find(looksLikePhrase);
  if (lost) {
    warn(
      `${file}: ${quote(lost[0])} is ignored. In a locale with "formatting", phrases go under "phrases".`,
    );
  }
}
