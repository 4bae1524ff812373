import type { DateFormat } from '../format/date';
import type { Currency } from '../format/money';
import type { Markers } from '../format/number';

export interface Phrases {
  [key: string]: string | Phrases | (string | Phrases)[];
}

/** The content of a locale file. */
export interface LocaleDefinition {
  name?: string;
  phrases?: Phrases;
  formatting?: {
    number?: Markers & { precision?: number | string | null };
    datetime?: Record<string, DateFormat>;
    /** `default` names another entry or an ISO 4217 code. */
    money?: Record<string, Currency | string>;
  };
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** An entry of a table from a file, where `constructor` is a key like any other. */
export const entryOf = <Entry>(
  table: Record<string, Entry> | null | undefined,
  key: string,
): Entry | undefined =>
  table && Object.prototype.hasOwnProperty.call(table, key) ? table[key] : undefined;
