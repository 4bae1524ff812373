import { LocaleError, quote } from '../errors';
import type { DateFormat } from '../format/date';
import { listFormat, type Options } from '../format/intl';
import { isKnownToIntl, isSameLanguage, type Language } from '../format/language';
import { memoize } from '../format/memoize';
import { type Currency, currencyCodeOf, currencySignOf } from '../format/money';
import { entryOf, type Formatting, isObject, type LocaleDefinition } from './definition';

/** `Intl`'s formats, which need no entry in a file. */
const DATE_STYLES = new Map<string, Options>(
  ['short', 'medium', 'long', 'full'].map((dateStyle) => [dateStyle, { dateStyle }]),
);

/** `own`, with what it lacks from `inherited`, down to `depth` levels. */
function merge(own: unknown, inherited: unknown, depth: number): unknown {
  if (!depth || !isObject(own) || !isObject(inherited)) return own ?? inherited;
  const names = Object.keys({ ...inherited, ...own });
  return Object.fromEntries(
    names.map((name) => [name, merge(entryOf(own, name), entryOf(inherited, name), depth - 1)]),
  );
}

/** The number section and each currency inherit field by field; a date format is one whole. */
const inheritFormatting = (own?: Formatting, parent?: Formatting): Formatting =>
  ({
    number: merge(own?.number, parent?.number, 1),
    datetime: merge(own?.datetime, parent?.datetime, 1),
    money: merge(own?.money, parent?.money, 2),
  }) as Formatting;

/** Finds a locale's formats: in its file, its parents', its fallbacks' or `Intl`. */
export class Formats {
  private inherited?: Formatting;
  private fallbacks: Formats[] = [];
  /** The fallbacks that come before `Intl`: those in the same language. */
  private closeFallbacks: Formats[] = [];
  private readonly signOf = memoize((code) => currencySignOf(code, this.language.tag));

  constructor(
    private readonly definition: LocaleDefinition,
    private readonly language: Language,
  ) {}

  /** `parents` are nearest first. */
  inherit(parents: LocaleDefinition[]): void {
    const lineage = [this.definition, ...parents].map(({ formatting }) => formatting);
    this.inherited = parents.length ? lineage.reduce(inheritFormatting) : undefined;
  }

  fallBackOn(fallbacks: Formats[]): void {
    this.fallbacks = fallbacks;
    this.closeFallbacks = isKnownToIntl(this.language.tag)
      ? fallbacks.filter(({ language }) => isSameLanguage(language, this.language))
      : fallbacks;
  }

  /** No fallback supplies this: another locale's markers would be wrong. */
  get number(): Formatting['number'] {
    return this.own?.number;
  }

  date(key: string): DateFormat | undefined {
    const style = DATE_STYLES.get(key);
    return (this.entry('datetime', key, !!style) as DateFormat | undefined) ?? style;
  }

  /** The key that `default` stands for. */
  get defaultCurrency(): string | undefined {
    return this.entry('money', 'default', false) as string | undefined;
  }

  /** What a file defines for a key. Under an ISO code, that code's sign is the default. */
  currency(key: string): Currency | undefined {
    const code = currencyCodeOf(key);
    let entry = this.entry('money', key, !!code);
    if (code && code !== key) entry ??= this.entry('money', code, true);
    if (!isObject(entry)) return undefined;
    return code && entry.sign == null ? { ...entry, sign: this.signOf(code) } : entry;
  }

  unknownCurrency(locale: string, key: string): LocaleError {
    const known = [this, ...this.fallbacks]
      .flatMap(({ own }) => Object.entries(own?.money ?? {}))
      .filter(([, entry]) => isObject(entry))
      .map(([name]) => name);
    const choices = [...new Set(known), 'an ISO 4217 code'];
    const remedy = `Use ${listFormat('en', { type: 'disjunction' }).format(choices)}`;
    const message = `${locale}: unknown currency ${quote(key)}. ${remedy}, or add it to formatting.money.`;
    return new LocaleError('unknown-currency', message);
  }

  private get own(): Formatting | undefined {
    return this.inherited ?? this.definition.formatting;
  }

  private entry(section: 'datetime' | 'money', key: string, isInIntl: boolean): unknown {
    const own = entryOf<unknown>(this.own?.[section], key);
    if (own) return own;
    for (const fallback of isInIntl ? this.closeFallbacks : this.fallbacks) {
      const entry = entryOf<unknown>(fallback.own?.[section], key);
      if (entry) return entry;
    }
    return undefined;
  }
}
