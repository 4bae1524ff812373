import { mustBe, reasonOf } from '../errors';
import { dateFormat, numberFormat, type Options, relativeTimeFormat } from '../format/intl';
import { languageOf } from '../format/language';
import { isObject } from '../locale/definition';
import { canonicalName } from '../locale/names';

/** Each type, with a way to have `Intl` check its options. */
const CHECKS = {
  DateTimeFormat: (options: Options) => dateFormat('en', options),
  RelativeTimeFormat: (options: Options) => relativeTimeFormat('en', options),
  NumberFormat: (options: Options) => numberFormat('en', { currency: 'EUR', ...options }),
  PriceFormat: (options: Options) => numberFormat('en', { currency: 'EUR', ...options }),
};

export type FormatType = keyof typeof CHECKS;
export type Row = [language: string, type: FormatType, options: object, name?: string | null];

/** Options that only make sense together: a date's fields, or a number's digits. */
const SHAPE =
  /^(weekday|era|year|month|day|dayPeriod|hour|minute|second|timeZoneName|.+Style|.+Digits)$/;

/** For each type, the options by language and then by name; the unnamed ones are under ''. */
const configured = new Map<FormatType, Map<string, Map<unknown, Options>>>();

function faultIn(row: unknown): string | undefined {
  if (!Array.isArray(row)) return mustBe('A row', 'an array', row);
  const [language, type, options, name] = row as unknown[];
  if (!language || typeof language !== 'string') {
    return mustBe('The language', 'a code such as "en", or "all"', language);
  }
  const types = Object.keys(CHECKS);
  if (!types.includes(type as string))
    return mustBe('The type', `one of ${types.join(', ')}`, type);
  if (!isObject(options)) return mustBe('The options', 'an object', options);
  if (name != null && (typeof name !== 'string' || !name.trim())) {
    return mustBe('The name', 'text', name);
  }
  try {
    CHECKS[type as FormatType](options);
    return undefined;
  } catch (error) {
    return reasonOf(error);
  }
}

/** Stores one row or an array of rows. If any is wrong, it logs why and stores none. */
export function configure(...given: Row | [rows: Row[]]): boolean {
  const rows = (Array.isArray(given[0]) ? given[0] : [given]) as Row[];
  const fault = rows.length ? rows.map(faultIn).find(Boolean) : 'The array has no rows.';
  if (fault) {
    console.error(`[madlib-locale] configure(): ${fault}`);
    return false;
  }
  for (const [language, type, options, name] of rows) {
    const languages = configured.get(type) ?? new Map<string, Map<unknown, Options>>();
    const names = languages.get(canonicalName(language)) ?? new Map<unknown, Options>();
    names.set(name ?? '', { ...options });
    configured.set(type, languages.set(canonicalName(language), names));
  }
  return true;
}

export function reset(): boolean {
  configured.clear();
  return true;
}

/** The settings of a type for `de-AT`, `de` and "all", in that order. */
function settingsFor(language: string, type: FormatType, name: unknown = ''): Options[] {
  const languages = configured.get(type);
  if (!languages) return [];
  return [canonicalName(language), languageOf(language).language, 'all']
    .map((scope) => languages.get(scope)?.get(name))
    .filter((options) => options !== undefined);
}

export const hasFormat = (language: string, type: FormatType, name: unknown): boolean =>
  settingsFor(language, type, name).length > 0;

/**
 * Each option comes from the first source that has it: the named format, the named arguments, the
 * settings. The shape comes whole from one, so that a year-only format gains no month.
 */
export function optionsFor(language: string, type: FormatType, named: Options): Options {
  const formats = named.format ? settingsFor(language, type, named.format) : [];
  const sources = [...formats, named, ...settingsFor(language, type)];
  const options: Options = {};
  let shapeSource: Options | undefined;
  for (const source of sources) {
    for (const name in source) {
      if (source[name] == null) continue;
      if (!SHAPE.test(name) || (shapeSource ??= source) === source) options[name] ??= source[name];
    }
  }
  return options;
}
