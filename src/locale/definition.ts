import type { DateFormat } from '../format/date';
import type { Currency } from '../format/money';
import type { Markers } from '../format/number';

/** `null` is a phrase that is not translated yet. */
export interface Phrases {
  [key: string]: string | null | Phrases | (string | null | Phrases)[];
}

export interface Formatting {
  number?: Markers & { precision?: number | string | null };
  datetime?: Record<string, DateFormat>;
  /** `default` names another entry or an ISO 4217 code. */
  money?: Record<string, Currency | string>;
}

/** The content of a locale file that is not a bare catalog of phrases. */
export interface LocaleDefinition {
  name?: string;
  /** The locale that supplies the phrases and formatting that this one lacks. */
  extends?: string;
  phrases?: Phrases;
  formatting?: Formatting;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** An entry of a table from a file, where `constructor` is a key like any other. */
export const entryOf = <Entry>(
  table: Record<string, Entry> | null | undefined,
  key: string,
): Entry | undefined => (table && Object.hasOwn(table, key) ? table[key] : undefined);

/** The one rule that tells a file of nothing but phrases from a definition. */
export function isBareCatalog(content: unknown): content is Phrases {
  if (!isObject(content) || Array.isArray(content)) return false;
  const { phrases, formatting } = content;
  if ('phrases' in content && typeof phrases !== 'string') return false;
  const isSection = (value: unknown): boolean => value != null && typeof value !== 'string';
  const hasSection =
    isObject(formatting) &&
    [formatting.number, formatting.datetime, formatting.money].some(isSection);
  return !hasSection && Object.keys(content).some((key) => key !== 'name' && key !== 'extends');
}
