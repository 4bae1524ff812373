import { type Doubt, doubtAbout, LocaleError, quote, type Report, toText } from '../errors';
import { capitalize } from '../format/capitalize';
import { type DateFormat, formatDate } from '../format/date';
import { readDecimal, readPrecision } from '../format/decimal';
import { listFormat, numberOptions, type Options } from '../format/intl';
import { type Language, languageOf } from '../format/language';
import { type Currency, formatMoney, isCurrencyCode } from '../format/money';
import { defaultPrecision, formatWithIntl, formatWithMarkers } from '../format/number';
import { formatAgo } from '../format/relative-time';
import { entryOf, isObject, type LocaleDefinition } from './definition';
import { doubtAboutCount, Phrasebook, type Values } from './phrasebook';

export type Amount = number | bigint | string;

/** A loaded locale, for use in code. */
export interface Locale {
  readonly name: string;
  /** `values` are named, positional, or a number for `smart_count`. */
  translate(key: string, values?: Values | readonly unknown[] | number): string;
  /** `value` is anything that `moment()` takes; leave it out for now. */
  date(format: string, value?: unknown, options?: { timeZone?: string }): string;
  number(value: Amount, precision?: number): string;
  money(currency: string, amount: Amount): string;
}

/** What the locales of one manager share. The manager updates it in place. */
export interface Settings {
  fallbacks: LoadedLocale[];
  report: Report;
  timeZone?: string;
}

export const DATE_STYLES = ['short', 'medium', 'long', 'full'];

const MISSING_PHRASE: Doubt = ['missing-phrase', 'unknown phrase. Add it to the locale file.'];

const keyOf = (key: unknown): string => (typeof key === 'string' ? key : toText(key ?? ''));

/** Looks a phrase or format up, has `format/` do the work, and reports what was doubtful. */
export class LoadedLocale implements Locale {
  readonly name: string;
  readonly language: Language;
  readonly phrasebook: Phrasebook;

  constructor(
    readonly definition: LocaleDefinition,
    requestedName: string,
    readonly settings: Settings,
  ) {
    this.name = definition.name || requestedName;
    this.language = languageOf(this.name);
    this.phrasebook = new Phrasebook(this.name, definition.phrases ?? {});
  }

  translate(key: unknown, values?: unknown): string {
    const named = typeof values === 'number' ? { smart_count: values } : (values ?? {});
    return this.phrase(key, named as Values);
  }

  /** `escape` is for text that is not the phrase: a missing key, or what `onProblem` returns. */
  phrase(
    name: unknown,
    values: Values,
    capital?: boolean,
    escape: (text: string) => string = String,
  ): string {
    const key = keyOf(name);
    const doubts: Doubt[] = [];
    let source: LoadedLocale = this; // eslint-disable-line @typescript-eslint/no-this-alias
    let phrase = this.phrasebook.find(key, values.smart_count, doubts);
    for (const fallback of phrase ? [] : this.settings.fallbacks) {
      const other = fallback.phrasebook.find(key, values.smart_count, doubts);
      if (!other) continue;
      [source, phrase] = [fallback, other];
      break;
    }
    if (typeof values._ === 'string') phrase ??= values._;
    if (phrase === undefined) {
      const lacksCount = values.smart_count == null && this.has(key);
      doubts.push(lacksCount ? doubtAboutCount(undefined) : MISSING_PHRASE);
    }

    let text =
      phrase === undefined ? escape(key) : source.phrasebook.fill(key, phrase, values, doubts);
    if (capital) text = capitalize(text, phrase === undefined ? 'en' : source.language.language);
    const replacement = this.report(doubts, key);
    return replacement === undefined ? text : escape(replacement);
  }

  has(key: unknown): boolean {
    return !!this.inherited(({ phrasebook }) => phrasebook.has(keyOf(key)));
  }

  /** `options.timeZone` overrules the format's own zone, which overrules the reader's. */
  date(name: unknown, ...rest: [value?: unknown, options?: Options, readerZone?: string]): string {
    const [value, options, readerZone] = rest.length ? rest : [Date.now()];
    const key = keyOf(name);
    const doubts: Doubt[] = [];
    const format: DateFormat =
      this.inherited(({ definition }) => entryOf(definition.formatting?.datetime, key)) ??
      (DATE_STYLES.includes(key) ? { dateStyle: key } : '');
    if (!format) {
      doubts.push(['unknown-format', 'unknown format. Add it to formatting.datetime.']);
    }
    const zone = options?.timeZone || (isObject(format) && format.timeZone) || readerZone;
    const text = formatDate(value, format, this.language.tag, this.zone(zone), doubts);
    return this.report(doubts, key) ?? text;
  }

  number(value: unknown, precision?: unknown, named?: Options): string {
    if (Array.isArray(value)) return this.each(value, this.number.bind(this), precision, named);
    const doubts: Doubt[] = [];
    const decimal = readDecimal(value, doubts);
    const digits = readPrecision(precision, doubts);
    const options = numberOptions(named);
    const section = this.definition.formatting?.number;
    const text =
      section && !options
        ? formatWithMarkers(decimal, digits ?? defaultPrecision(section), section)
        : formatWithIntl(decimal, this.language.tag, options, digits);
    return this.report(doubts) ?? text;
  }

  money(name: unknown, amount: unknown, named?: Options): string {
    if (Array.isArray(amount)) return this.each(amount, this.money.bind(this, name), named);
    const key = name === 'default' ? keyOf(this.moneyEntry(name) ?? name) : keyOf(name);
    const entry = this.moneyEntry(key);
    if (!isObject(entry) && !isCurrencyCode(key)) throw this.unknownCurrency(key);
    const doubts: Doubt[] = [];
    const decimal = readDecimal(amount, doubts);
    const options = numberOptions(named);
    const { tag } = this.language;
    const text =
      isObject(entry) && !(options && (options.currency || isCurrencyCode(key)))
        ? formatMoney(decimal, entry, this.definition.formatting?.number, tag, options, doubts)
        : formatWithIntl(decimal, tag, { style: 'currency', currency: key, ...options });
    return this.report(doubts, key) ?? text;
  }

  ago(value: unknown, now: unknown, zone: unknown): string {
    const doubts: Doubt[] = [];
    const text = formatAgo(value, now, this.language.tag, this.zone(zone), doubts);
    return this.report(doubts) ?? text;
  }

  list(items: unknown, options: Options): string {
    if (!isObject(items) || !(Symbol.iterator in items)) {
      return this.report([doubtAbout(items, 'a list')]) ?? keyOf(items);
    }
    const all = Array.from(items as Iterable<unknown>);
    const doubts = all.filter((item) => item == null).map((item) => doubtAbout(item, 'an item'));
    const texts = all.filter((item) => item != null).map(toText);
    return this.report(doubts) ?? listFormat(this.language.tag, options).format(texts);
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

  /** What this locale has, or else the first of its fallbacks that has it. */
  private inherited<Found>(find: (locale: LoadedLocale) => Found): Found | undefined {
    return find(this) || this.settings.fallbacks.map(find).find(Boolean);
  }

  private moneyEntry(key: string): Currency | string | undefined {
    return this.inherited(({ definition }) => entryOf(definition.formatting?.money, key));
  }

  private unknownCurrency(key: string): LocaleError {
    const known = [this, ...this.settings.fallbacks]
      .flatMap(({ definition }) => Object.entries(definition.formatting?.money ?? {}))
      .filter(([, entry]) => isObject(entry))
      .map(([name]) => name);
    const choices = listFormat('en', { type: 'disjunction' }).format([
      ...new Set(known),
      'an ISO 4217 code',
    ]);
    const remedy = `Use ${choices}, or add it to formatting.money.`;
    return new LocaleError(
      'unknown-currency',
      `${this.name}: unknown currency ${quote(key)}. ${remedy}`,
    );
  }
}
