import { type Doubt, doubtAbout, type Report, toText } from '../errors';
import { sizeOf } from '../format/count';
import { type DateFormat, dateWriter } from '../format/date';
import { overlay } from '../format/date-options';
import { readDecimal, readPrecision } from '../format/decimal';
import { dateOptions, listFormat, numberOptions, type Options } from '../format/intl';
import { directionOf, isSameLanguage, type Language, languageOf } from '../format/language';
import { memoize } from '../format/memoize';
import { currencyCodeOf, formatMoney } from '../format/money';
import {
  defaultPrecision,
  formatWithIntl,
  formatWithMarkers,
  numberWriter,
} from '../format/number';
import { formatAgo } from '../format/relative-time';
import { isObject, type LocaleDefinition } from './definition';
import { Formats } from './formats';
import type { Print, Values } from './interpolate';
import { canonicalName } from './names';
import { Phrasebook } from './phrasebook';
import { type Family, translate } from './translate';

export type Amount = number | bigint | string;

/** A loaded locale, for use in code. */
export interface Locale {
  readonly name: string;
  /** The name as a language tag, for `<html lang>`. It is `en-GB` for the name `en_gb`. */
  readonly tag: string;
  /** The direction of the locale's script, for `<html dir>`. */
  readonly dir: 'ltr' | 'rtl';
  /** `values` are named, positional, or a number for `smart_count`. */
  translate(key: string, values?: Values | readonly unknown[] | number): string;
  /** `value` is anything that `moment()` takes; leave it out for now. */
  date(format: string, value?: unknown, options?: Intl.DateTimeFormatOptions): string;
  number(value: Amount, precision?: number): string;
  money(currency: string, amount: Amount): string;
}

/** What the locales of one manager share. The manager updates it in place. */
export interface Settings {
  report: Report;
  timeZone?: string;
}

const keyOf = (key: unknown): string => (typeof key === 'string' ? key : toText(key ?? ''));

/** Looks a phrase or format up, has `format/` do the work, and reports what was doubtful. */
export class LoadedLocale implements Locale {
  readonly name: string;
  readonly tag: string;
  readonly dir: 'ltr' | 'rtl';
  readonly language: Language;
  readonly phrasebook: Phrasebook;
  /** A locale that this one extends, and that is not there yet. */
  missingParent?: string;

  private readonly formats: Formats;
  private family: Family = [];
  /** This locale's family, and then each fallback's. */
  private families: Family[] = [];

  private readonly dateWriter = memoize((format: DateFormat) =>
    dateWriter(format, this.language.tag),
  );
  private readonly numberWriter = memoize((precision: number | undefined) =>
    numberWriter(this.language.tag, undefined, precision),
  );
  private readonly moneyWriter = memoize((currency) =>
    numberWriter(this.language.tag, { style: 'currency', currency }),
  );

  constructor(
    readonly definition: LocaleDefinition,
    requestedName: string,
    private readonly settings: Settings,
  ) {
    this.name = definition.name || requestedName;
    this.language = languageOf(this.name);
    this.tag = canonicalName(this.name);
    this.dir = directionOf(this.language);
    this.phrasebook = new Phrasebook(this.name, definition.phrases ?? {});
    this.formats = new Formats(definition, this.language);
  }

  /** `parents` are the locales that this one extends, nearest first. */
  inherit(parents: LoadedLocale[]): void {
    const lineage = [this, ...parents];
    this.family = lineage.map(({ phrasebook }) => phrasebook);
    this.missingParent = lineage[parents.length]!.definition.extends ?? undefined;
    this.formats.inherit(parents.map(({ definition }) => definition));
  }

  /** Call it once every locale has inherited. Those in this locale's language come first. */
  fallBackOn(fallbacks: LoadedLocale[]): void {
    const close = fallbacks.filter(({ language }) => isSameLanguage(language, this.language));
    const ordered = [...new Set([...close, ...fallbacks])];
    this.families = [this, ...ordered].map(({ family }) => family);
    this.formats.fallBackOn(ordered.map(({ formats }) => formats));
  }

  translate(key: unknown, values?: unknown): string {
    const named = typeof values === 'number' ? { smart_count: values } : values;
    return this.phrase(key, Object(named) as Values);
  }

  /** `print` is for text that is not the phrase: values, a missing key, what `onProblem` returns. */
  phrase(name: unknown, values: Values, capital = false, print: Print = toText): string {
    const key = keyOf(name);
    const doubts: Doubt[] = [];
    const count = values.smart_count;
    const size = count == null ? undefined : sizeOf(count, this.language.tag, this.formats.number);
    const text = translate(this.families, { key, values, size, capital, print, doubts });
    const replacement = this.report(doubts, key);
    return replacement === undefined ? text : print(replacement);
  }

  has(key: unknown): boolean {
    return this.families.some((family) => family.some((book) => book.has(keyOf(key))));
  }

  date(name: unknown, ...rest: [value?: unknown, options?: object]): string {
    const [value, options] = rest.length ? rest : [Date.now()];
    return this.dateFor(name, value, { ...options });
  }

  /** `named.timeZone` overrules the format's own zone, which overrules the reader's. */
  dateFor(name: unknown, value: unknown, named: Options, readerZone?: string): string {
    const key = keyOf(name);
    const doubts: Doubt[] = [];
    const format = this.formats.date(key) ?? '';
    if (!format) {
      doubts.push({
        code: 'unknown-format',
        message: 'unknown format. Add it to formatting.datetime.',
      });
    }
    const isIntl = isObject(format);
    const options = isIntl && dateOptions(named);
    const write = options
      ? dateWriter(overlay(format, options), this.language.tag)
      : this.dateWriter(format);
    const zone = named.timeZone || (isIntl && format.timeZone) || readerZone;
    const text = write(value, this.zone(zone), doubts);
    return this.report(doubts, key) ?? text;
  }

  number(value: unknown, precision?: unknown, named?: Options): string {
    if (Array.isArray(value)) return this.each(value, this.number.bind(this), precision, named);
    const doubts: Doubt[] = [];
    const decimal = readDecimal(value, doubts);
    const digits = readPrecision(precision, doubts);
    const options = numberOptions(named);
    const section = this.formats.number;
    let text: string;
    if (options) {
      text = formatWithIntl(decimal, this.language.tag, options, digits);
    } else if (section) {
      text = formatWithMarkers(decimal, digits ?? defaultPrecision(section), section);
    } else {
      text = this.numberWriter(digits)(decimal);
    }
    return this.report(doubts) ?? text;
  }

  money(name: unknown, amount: unknown, named?: Options): string {
    if (Array.isArray(amount)) return this.each(amount, this.money.bind(this, name), named);
    const key = keyOf(name === 'default' ? (this.formats.defaultCurrency ?? name) : name);
    const code = currencyCodeOf(key);
    const currency = this.formats.currency(key);
    if (!currency && !code) throw this.formats.unknownCurrency(this.name, key);

    const doubts: Doubt[] = [];
    const decimal = readDecimal(amount, doubts);
    const options = numberOptions(named);
    const { tag } = this.language;
    let text: string;
    // With options and a code to go by, `Intl` lays out the whole amount.
    const isForIntl = options && (options.currency || key === code);
    if (currency && !isForIntl) {
      text = formatMoney(decimal, currency, this.formats.number, tag, options, doubts);
    } else if (options) {
      text = formatWithIntl(decimal, tag, { style: 'currency', currency: key, ...options });
    } else {
      text = this.moneyWriter(key)(decimal);
    }
    return this.report(doubts, key) ?? text;
  }

  ago(value: unknown, named: Options, readerZone?: string): string {
    const doubts: Doubt[] = [];
    const now = 'now' in named ? named.now : Date.now();
    const zone = this.zone(named.timeZone || readerZone);
    const text = formatAgo(value, now, this.language.tag, zone, named, doubts);
    return this.report(doubts) ?? text;
  }

  list(items: unknown, options: Options, print: Print): string {
    if (!isObject(items) || !(Symbol.iterator in items)) {
      return print(this.report([doubtAbout(items, 'a list')]) ?? items ?? '');
    }
    const all = Array.from(items as Iterable<unknown>);
    const doubts = all.filter((item) => item == null).map((item) => doubtAbout(item, 'an item'));
    const replacement = this.report(doubts);
    if (replacement !== undefined) return print(replacement);
    const texts = all.filter((item) => item != null).map(print);
    return listFormat(this.language.tag, options).format(texts);
  }

  /** accounting formats each item of an array, so 0.4.7 printed them all. */
  private each<Rest extends unknown[]>(
    items: unknown[],
    format: (item: unknown, ...rest: Rest) => string,
    ...rest: Rest
  ): string {
    const replacement = this.report([doubtAbout(items, 'one number')]);
    return replacement ?? items.map((item) => format(item, ...rest)).join();
  }

  private zone(given: unknown): string | undefined {
    return given ? toText(given) : this.settings.timeZone;
  }

  private report(doubts: Doubt[], key?: string): string | undefined {
    return doubts.length ? this.settings.report(doubts, this.name, key) : undefined;
  }
}
