import { type UnplacedProblem, problemWith, type Report } from '../errors';
import { readCount } from '../format/count';
import { overlay } from '../format/dates/options';
import { formatRelative } from '../format/dates/relative';
import { readZone } from '../format/dates/time-zone';
import type { DateFormat, DateLibrary } from '../format/dates/types';
import { dateWriter } from '../format/dates/write';
import { dateOptions, listFormat, type Options } from '../format/intl';
import { directionOf, isSameLanguage, type Language, languageOf } from '../format/language';
import { warnIfNoData } from '../format/missing-data';
import { type MoneyWriter, moneyWriter } from '../format/money';
import { type NumberWriter, numberWriter } from '../format/number';
import { memoize } from '../memoize';
import { isMissing, isObject, toText, unboxed } from '../values';
import { type LocaleDefinition, parentNameOf } from './definition';
import { Formats } from './formats';
import type { Print, Values } from './interpolate';
import { canonicalName } from './names';
import { Phrasebook } from './phrasebook';
import { type Family, translate } from './translate';
import { unknownCurrency, unknownDateFormat } from './unknown-formats';

export type Amount = number | bigint | string;

/** A loaded locale, for use in code. Its methods also work on their own. */
export interface Locale {
  /** The `name` in its file, or else the name that it was loaded by. */
  readonly name: string;
  /** The name as a language tag, for `<html lang>`. It is `en-GB` for the name `en_gb`. */
  readonly tag: string;
  /** The direction of the locale's script, for `<html dir>`. */
  readonly dir: 'ltr' | 'rtl';
  /**
   * The phrase for a key, with its placeholders filled in. It is not escaped for HTML.
   *
   * @param values An object, an array for `%{0}` and `%{1}`, or a number for `smart_count`.
   * @example
   * locale.translate('hi', { name: 'Ann' }); // Hello, Ann
   */
  translate(key: string, values?: object | number): string;
  /**
   * What the helper `D` prints.
   *
   * @param format `short`, `medium`, `long`, `full`, or a key of `datetime` in the locale file.
   * @param value A Date, milliseconds, ISO 8601 text or a Temporal value. The default is the current time.
   * @example
   * locale.date('long', '2026-03-06'); // March 6, 2026
   */
  date(format: string, value?: unknown, options?: Intl.DateTimeFormatOptions): string;
  /**
   * What the helper `N` prints.
   *
   * @param precision How many decimals to print.
   * @example
   * locale.number(1234.5, 2); // 1,234.50
   */
  number(value: Amount, precision?: number, options?: Intl.NumberFormatOptions): string;
  /**
   * What the helper `M` prints. It throws if the currency is unknown.
   *
   * @param currency An ISO 4217 code, a key of `money` in the locale file, or `default`.
   * @example
   * locale.money('EUR', 5); // €5.00
   */
  money(currency: string, amount: Amount, options?: Intl.NumberFormatOptions): string;
}

/** What the locales of one manager share. The manager updates it in place. */
export interface SharedOptions {
  report: Report;
  timeZone?: string;
  missingValue?: string;
  dateLibrary?: DateLibrary;
}

const keyOf = (key: unknown): string => toText(key ?? '');

/** Each method looks up a phrase or a format, has `format/` write it, and reports any problems. */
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

  private readonly writeNumber: NumberWriter;
  private readonly writeMoney: MoneyWriter;
  private readonly dateWriterFor = memoize((format: DateFormat) =>
    dateWriter(format, this.language.tag, this.settings.dateLibrary),
  );

  constructor(
    readonly definition: LocaleDefinition,
    requestedName: string,
    private readonly settings: SharedOptions,
  ) {
    this.name = definition.name || requestedName;
    this.language = languageOf(this.name);
    this.tag = canonicalName(this.name);
    this.dir = directionOf(this.language);
    this.phrasebook = new Phrasebook(this.name, definition.phrases ?? {});
    this.formats = new Formats(definition, this.language);
    this.writeNumber = numberWriter(this.language.tag);
    this.writeMoney = moneyWriter(this.language.tag);
    // These are not enumerable, so that `{ date, ...locale }` keeps its own date.
    for (const name of ['translate', 'date', 'number', 'money'] as const) {
      const value = this[name].bind(this);
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    }
  }

  /** `parents` are the locales that this one extends, nearest first. */
  inherit(parents: LoadedLocale[]): void {
    const lineage = [this, ...parents];
    this.family = lineage.map(({ phrasebook }) => phrasebook);
    this.missingParent = parentNameOf(lineage[parents.length]!.definition);
    this.formats.inherit(parents.map(({ definition }) => definition));
  }

  /**
   * Call this after `inherit` has been called on every locale. Fallbacks in this language come
   * first.
   */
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

  /** `print` is used for the values, for a missing key, and for what `onProblem` returns. */
  phrase(name: unknown, values: Values, capital = false, print: Print = toText): string {
    const key = keyOf(name);
    const problems: UnplacedProblem[] = [];
    const given = values.smart_count;
    const { missingValue } = this.settings;
    // With a `missingValue`, a count of `null` or `undefined` is read as NaN. Every language puts
    // NaN in the plural category `other`.
    const hasCount = given != null || (missingValue != null && 'smart_count' in values);
    const count = hasCount ? readCount(given, this.language.tag, this.formats.number) : undefined;
    const request = { key, values, count, capital, print, problems, missingValue };
    const text = translate(this.families, request);
    const replacement = this.report(problems, key);
    return replacement === undefined ? text : print(replacement);
  }

  has(key: unknown): boolean {
    return this.families.some((family) => family.some((book) => book.has(keyOf(key))));
  }

  date(name: unknown, ...rest: unknown[]): string {
    return this.dateFor(name, rest.length ? rest[0] : Date.now(), { ...(rest[1] as Options) });
  }

  /** `named.timeZone` overrules the format's own zone, which overrules the reader's. */
  dateFor(
    name: unknown,
    value: unknown,
    named: Options,
    readerZone = this.settings.timeZone,
  ): string {
    const key = keyOf(name);
    const problems: UnplacedProblem[] = [];
    // The empty pattern gives ISO 8601.
    const format = this.formats.date(key) ?? '';
    if (!format) problems.push(unknownDateFormat(this.formats, name, value));
    const isIntl = isObject(format);
    const options = isIntl && dateOptions(named);
    const write = options
      ? dateWriter(overlay(format, options), this.language.tag, this.settings.dateLibrary)
      : this.dateWriterFor(format);
    const zone = readZone(named.timeZone) ?? readZone(isIntl && format.timeZone) ?? readerZone;
    const text = this.textIfMissing(value, 'a date', problems) ?? write(value, zone, problems);
    return this.report(problems, key) ?? text;
  }

  number(value: unknown, precision?: unknown, named?: object): string {
    if (Array.isArray(value)) {
      return this.each(value, (item) => this.number(item, precision, named));
    }
    const problems: UnplacedProblem[] = [];
    const text =
      this.textIfMissing(value, 'a number', problems) ??
      this.writeNumber(value, precision, named as Options, this.formats.number, problems);
    return this.report(problems) ?? text;
  }

  money(name: unknown, amount: unknown, named?: object): string {
    if (Array.isArray(amount)) return this.each(amount, (item) => this.money(name, item, named));
    const currency = name === 'default' ? (this.formats.defaultCurrency ?? name) : name;
    const format = this.formats.money(keyOf(currency));
    const problems: UnplacedProblem[] = [];
    const missing = this.textIfMissing(amount, 'a number', problems);
    if (!format) {
      // A record without an amount often has no currency either.
      if (missing !== undefined && isMissing(name)) return this.report(problems) ?? missing;
      throw unknownCurrency(this.formats, this.name, currency, amount);
    }
    const text = missing ?? this.writeMoney(amount, format, named as Options, problems);
    return this.report(problems, format.key) ?? text;
  }

  ago(value: unknown, named: Options, readerZone?: string): string {
    const problems: UnplacedProblem[] = [];
    const now = 'now' in named ? named.now : Date.now();
    const zone = readZone(named.timeZone) ?? readerZone;
    const date = { value, now, zone, named, tag: this.language.tag };
    const text =
      this.textIfMissing(value, 'a date', problems) ??
      formatRelative(date, problems, this.settings.dateLibrary);
    return this.report(problems) ?? text;
  }

  list(items: unknown, options: Options, print: Print): string {
    if (!isObject(items) || !(Symbol.iterator in items)) {
      return print(this.report([problemWith(items, 'a list')]) ?? items ?? '');
    }
    const all = Array.from(items as Iterable<unknown>);
    const problems = all.filter((item) => item == null).map((item) => problemWith(item, 'an item'));
    const replacement = this.report(problems);
    if (replacement !== undefined) return print(replacement);
    const texts = all.filter((item) => item != null).map(print);
    warnIfNoData(Intl.ListFormat, this.language.tag);
    return listFormat(this.language.tag, options).format(texts);
  }

  /** The `missingValue`, if it is set and applies. Only `undefined` is reported: it may be a typo. */
  private textIfMissing(
    value: unknown,
    kind: string,
    problems: UnplacedProblem[],
  ): string | undefined {
    const { missingValue } = this.settings;
    if (missingValue == null || !isMissing(unboxed(value))) return undefined;
    if (value === undefined) problems.push(problemWith(value, kind));
    return missingValue;
  }

  /** accounting formats each item of an array, so 0.4.7 printed them all. */
  private each(items: unknown[], format: (item: unknown) => string): string {
    const replacement = this.report([problemWith(items, 'one number')]);
    return replacement ?? items.map(format).join();
  }

  private report(problems: UnplacedProblem[], key?: string): string | undefined {
    return problems.length ? this.settings.report(problems, this.name, key) : undefined;
  }
}
