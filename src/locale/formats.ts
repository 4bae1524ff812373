import { currencyCodeOf, currencySignOf } from '../format/currency-codes';
import { DATE_STYLES, showsTime } from '../format/dates/options';
import type { DateFormat } from '../format/dates/types';
import { isKnownToIntl, isSameLanguage, type Language } from '../format/language';
import type { Currency, MoneyFormat } from '../format/money';
import { memoize } from '../memoize';
import { entryOf, isObject } from '../values';
import type { Formatting, LocaleDefinition } from './definition';

type SectionName = 'datetime' | 'money';

/** `own`, with what it lacks from `inherited`, down to `depth` levels. */
function merge(own: unknown, inherited: unknown, depth: number): unknown {
  if (!depth || !isObject(own) || !isObject(inherited)) return own ?? inherited;
  const names = Object.keys({ ...inherited, ...own });
  return Object.fromEntries(
    names.map((name) => [name, merge(entryOf(own, name), entryOf(inherited, name), depth - 1)]),
  );
}

/**
 * The number section and each currency inherit field by field. A date format is inherited whole.
 */
const inheritFormatting = (own?: Formatting, parent?: Formatting): Formatting =>
  ({
    number: merge(own?.number, parent?.number, 1),
    datetime: merge(own?.datetime, parent?.datetime, 1),
    money: merge(own?.money, parent?.money, 2),
  }) as Formatting;

/** Finds a locale's formats in its own file, in its parents' and fallbacks' files, or in `Intl`. */
export class Formats {
  private inherited?: Formatting;
  /** This locale, and then the fallbacks in its language. Their formats come before `Intl`'s. */
  private close: Formats[] = [this];
  /** The other fallbacks. Their layout of a date or an amount is not the reader's. */
  private foreign: Formats[] = [];
  private readonly signOf = memoize((code) => currencySignOf(code, this.language.tag));

  constructor(
    private readonly definition: LocaleDefinition,
    private readonly language: Language,
  ) {}

  /** `parents` are the definitions that this one extends, nearest first. */
  inherit(parents: LocaleDefinition[]): void {
    const lineage = [this.definition, ...parents].map(({ formatting }) => formatting);
    this.inherited = parents.length ? lineage.reduce(inheritFormatting) : undefined;
  }

  fallBackOn(fallbacks: Formats[]): void {
    // For a language that `Intl` does not know, any fallback is better than `Intl`'s English.
    const isClose = ({ language }: Formats): boolean =>
      isSameLanguage(language, this.language) || !isKnownToIntl(this.language.tag);
    this.close = [this, ...fallbacks.filter(isClose)];
    this.foreign = fallbacks.filter((fallback) => !isClose(fallback));
  }

  /** No fallback supplies this, because another locale's markers would be wrong. */
  get number(): Formatting['number'] {
    return this.own?.number;
  }

  date(key: string): DateFormat | undefined {
    const close = Formats.entryIn(this.close, 'datetime', key) as DateFormat | undefined;
    if (close) return close;
    const foreign = Formats.entryIn(this.foreign, 'datetime', key) as DateFormat | undefined;
    // `Intl`'s styles only show a date, so they cannot replace a format that shows a time.
    return foreign && showsTime(foreign) ? foreign : (DATE_STYLES.get(key) ?? foreign);
  }

  /** The key that `default` stands for. */
  get defaultCurrency(): string | undefined {
    return Formats.entryIn([...this.close, ...this.foreign], 'money', 'default') as
      string | undefined;
  }

  /** Gives `undefined` if the key is neither defined nor an ISO 4217 code. */
  money(key: string): MoneyFormat | undefined {
    const code = currencyCodeOf(key);
    const markers = this.number;
    const close = Formats.currencyIn(this.close, key, code);
    if (close) {
      const hasLayout = close.sign != null || close.format != null || markers;
      if (code && !hasLayout) return { key, code, precision: close.precision };
      const lacksSign = code && close.sign == null;
      const currency = lacksSign ? { ...close, sign: this.signOf(code) } : close;
      return { key, code, currency, markers };
    }
    const foreign = Formats.currencyIn(this.foreign, key, code);
    // `Intl` knows the reader's layout for a code, but the precision is the application's choice.
    if (code) return { key, code, precision: foreign?.precision };
    return foreign && { key, code, currency: foreign, markers };
  }

  /** The keys of a section that this locale can use. */
  keysOf(section: SectionName): string[] {
    const entries = [...this.close, ...this.foreign].flatMap(({ own }) =>
      Object.entries<unknown>(own?.[section] ?? {}),
    );
    const usable = entries.filter(([, entry]) => (section === 'money' ? isObject(entry) : entry));
    const styles = section === 'datetime' ? DATE_STYLES.keys() : [];
    return [...new Set([...usable.map(([key]) => key), ...styles])];
  }

  private get own(): Formatting | undefined {
    return this.inherited ?? this.definition.formatting;
  }

  private static entryIn(locales: Formats[], section: SectionName, key: string): unknown {
    for (const { own } of locales) {
      const entry = entryOf<unknown>(own?.[section], key);
      if (entry) return entry;
    }
    return undefined;
  }

  private static currencyIn(
    locales: Formats[],
    key: string,
    code: string | null,
  ): Currency | undefined {
    let entry = Formats.entryIn(locales, 'money', key);
    if (code && code !== key) entry ??= Formats.entryIn(locales, 'money', code);
    return isObject(entry) ? entry : undefined;
  }
}
