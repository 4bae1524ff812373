import accounting from 'accounting';
import type { Doubt } from '../errors';
import { type Decimal, round, toPrecision } from './decimal';
import type { Options } from './intl';
import { memoize } from './memoize';
import { formatWithIntl, formatWithMarkers, type Markers } from './number';

export interface Currency {
  sign?: string | null;
  precision?: number | string | null;
  /** accounting's format: `%s` is the sign and `%v` the amount. */
  format?: string | { pos: string; neg?: string; zero?: string } | null;
}

/** The text before and after a negative amount, zero and a positive amount. */
type Frames = string[][];

const preparedFrames = new WeakMap<Currency, Frames>();

/** accounting places the sign and the minus once, around a marked amount that is then cut out. */
function prepareFrames(currency: Currency): Frames {
  const { sign, format } = currency;
  const formats =
    format && typeof format === 'object'
      ? {
          pos: format.pos,
          neg: format.neg ?? format.pos.replace('%v', '-%v'),
          zero: format.zero ?? format.pos,
        }
      : format;
  const frames = [-1, 0, 1].map((amount) =>
    accounting.formatMoney(amount, sign as string, 1, '', '\0', formats as string).split(/\d\0\d/),
  );
  preparedFrames.set(currency, frames);
  return frames;
}

/** An amount in a currency that a file defines. Without markers, `Intl` writes the digits. */
export function formatMoney(
  amount: Decimal,
  currency: Currency,
  markers: Markers | null | undefined,
  tag: string,
  options: Options | undefined,
  doubts: Doubt[],
): string {
  const { format } = currency;
  if (format && typeof format === 'string' && !format.includes('%v')) {
    doubts.push(['unknown-format', 'its "format" has no %v for the amount.']);
  }
  if (options?.currencyDisplay || options?.currencySign) {
    doubts.push(['unknown-format', "Intl needs an ISO 4217 code. Add one, as in currency='EUR'."]);
  }
  const precision = toPrecision(currency.precision ?? accounting.settings.currency.precision);
  const value = options ? amount : round(amount, precision);
  const size = typeof value === 'number' ? Math.abs(value) : value.replace(/^-/, '');
  const frames = preparedFrames.get(currency) ?? prepareFrames(currency);
  const [before = '', after] = frames[Math.sign(Number(value)) + 1] ?? [];
  if (after === undefined) return before; // A format for zero need not show the amount.
  const digits =
    markers && !options
      ? formatWithMarkers(size, precision, markers)
      : formatWithIntl(size, tag, options, precision);
  return before + digits + after;
}

export const isCurrencyCode = memoize((code) => Intl.supportedValuesOf('currency').includes(code));
