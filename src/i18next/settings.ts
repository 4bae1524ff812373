import { mustBe, reasonOf } from '../errors';
import { DATE_FIELDS } from '../format/dates/options';
import { dateFormat, numberFormat, type Options, relativeTimeFormat } from '../format/intl';
import { languageOf } from '../format/language';
import { canonicalName } from '../locale/names';
import { isObject, toText } from '../values';

export const DEFAULT_CURRENCY = 'EUR';

/** Each type, with a way to have `Intl` check its options. */
const CHECKS = {
  DateTimeFormat: (options: Options) => dateFormat('en', options),
  RelativeTimeFormat: (options: Options) => relativeTimeFormat('en', options),
  NumberFormat: (options: Options) =>
    numberFormat('en', { currency: DEFAULT_CURRENCY, ...options }),
  PriceFormat: (options: Options) => numberFormat('en', { currency: DEFAULT_CURRENCY, ...options }),
};

export type FormatType = keyof typeof CHECKS;
export type Row = [language: string, type: FormatType, options: object, name?: string | null];

/** Options that only make sense together: a date's fields or styles, or a number's digits. */
const isShapeOption = (name: string): boolean =>
  DATE_FIELDS.includes(name) || name.endsWith('Style') || name.endsWith('Digits');

/** For each type, the options by language and then by name; the unnamed ones are under ''. */
const configured = new Map<FormatType, Map<string, Map<unknown, Options>>>();

function reasonToRefuse(row: unknown): string | undefined {
  if (!Array.isArray(row)) return mustBe('A row', 'an array', row);
  const [language, type, options, name] = row as unknown[];
  if (!language || typeof language !== 'string') {
    return mustBe('The language', 'a code such as "en", or "all"', language);
  }
  const types = Object.keys(CHECKS);
  if (!types.includes(type as string)) {
    return mustBe('The type', `one of ${types.join(', ')}`, type);
  }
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

function store([language, type, options, name]: Row): void {
  const languages = configured.get(type) ?? new Map<string, Map<unknown, Options>>();
  const names = languages.get(canonicalName(language)) ?? new Map<unknown, Options>();
  names.set(name ?? '', { ...options });
  configured.set(type, languages.set(canonicalName(language), names));
}

/** Stores one row or an array of rows. For each wrong one it logs why, and then returns false. */
export function configure(...given: Row | [rows: Row[]]): boolean {
  const rows = (Array.isArray(given[0]) ? given[0] : [given]) as Row[];
  const reasons = rows.length ? [] : ['The array has no rows.'];
  for (const [index, row] of rows.entries()) {
    const reason = reasonToRefuse(row);
    if (reason) reasons.push(rows.length > 1 ? `row ${index + 1}: ${reason}` : reason);
    else store(row);
  }
  for (const reason of reasons) console.error(`[madlib-locale] configure(): ${reason}`);
  return !reasons.length;
}

export function reset(): true {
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

/** The currency that the first of these sources names, if any does. */
function currencyIn(sources: Options[]): string | undefined {
  const currency = sources.find((source) => source.currency)?.currency;
  return currency ? toText(currency).toUpperCase() : undefined;
}

/** Decimals that are set beside one currency do not apply to another. */
function forCurrency(settings: Options, currency: string | undefined): Options {
  const own = currencyIn([settings]);
  if (!own || own === currency) return settings;
  const kept = Object.entries(settings).filter(([name]) => !name.endsWith('FractionDigits'));
  return Object.fromEntries(kept);
}

/**
 * Each option comes from the first source that has it: the named format, the named arguments, the
 * settings. The options that shape the output all come from one source, so that a format with only
 * a year does not gain a month from the settings.
 */
export function optionsFor(language: string, type: FormatType, named: Options): Options {
  const own = named.format ? [...settingsFor(language, type, named.format), named] : [named];
  const settings = settingsFor(language, type);
  const currency = currencyIn([...own, ...settings]);
  const inherited = settings.map((source) => forCurrency(source, currency));
  const options: Options = {};
  let shapeSource: Options | undefined;
  for (const source of [...own, ...inherited]) {
    for (const name in source) {
      if (source[name] == null) continue;
      if (isShapeOption(name)) {
        shapeSource ??= source;
        if (shapeSource !== source) continue;
      }
      options[name] ??= source[name];
    }
  }
  return options;
}
