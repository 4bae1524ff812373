import accounting from 'accounting';
import type { Doubt } from '../errors';
import { type Decimal, round, toPrecision } from './decimal';
import { numberFormat, type Options } from './intl';
import { memoize } from './memoize';
import { formatWithIntl, formatWithMarkers, type Markers, roundedSign } from './number';

/** accounting's format: `%s` is the sign and `%v` the amount. */
type Layout = string | { pos: string; neg?: string; zero?: string };

export interface Currency {
  sign?: string | null;
  precision?: number | string | null;
  format?: Layout | null;
}

/** The text before and after a negative amount, zero and a positive amount. */
type Frames = string[][];

const SAMPLE_DECIMALS = 12;
const SAMPLE_AMOUNT = /[01]\.0{12}/;

/**
 * accounting cannot lay out digits that `Intl` or a long decimal supplies, and is slow to read a
 * layout. So it lays out three sample amounts once, and each amount then takes a sample's place.
 */
const framesOf = memoize((layout: Layout) => {
  const sides =
    typeof layout === 'string'
      ? layout
      : {
          pos: layout.pos,
          neg: layout.neg ?? layout.pos.replace('%v', '-%v'),
          zero: layout.zero ?? layout.pos,
        };
  const layOut = (amount: number, sign: string): string =>
    accounting.formatMoney(amount, sign, SAMPLE_DECIMALS, '', '.', sides as string);
  return memoize((sign): Frames =>
    [-1, 0, 1].map((amount) => layOut(amount, sign).split(SAMPLE_AMOUNT)),
  );
});

/** An amount in a currency that a file defines. Without markers, `Intl` writes the digits. */
export function formatMoney(
  amount: Decimal,
  currency: Currency,
  markers: Markers | null | undefined,
  tag: string,
  options: Options | undefined,
  doubts: Doubt[],
): string {
  const defaults = accounting.settings.currency;
  const { format, sign } = currency;
  if (format && typeof format === 'string' && !format.includes('%v')) {
    doubts.push({ code: 'unknown-format', message: 'its "format" has no %v for the amount.' });
  }
  if (options?.currencyDisplay || options?.currencySign) {
    doubts.push({
      code: 'unknown-format',
      message: "Intl needs an ISO 4217 code. Add one, as in currency='EUR'.",
    });
  }
  const precision = toPrecision(currency.precision ?? defaults.precision);
  const [side, digits] = options
    ? digitsByOptions(amount, precision, tag, options)
    : plainDigits(amount, precision, tag, markers);
  const frames = framesOf(format || (defaults.format as Layout))(sign ?? defaults.symbol!);
  const [before = '', after] = frames[side + 1] ?? [];
  // A format for zero need not show the amount.
  return after === undefined ? before : before + digits + after;
}

/** Which frame serves (-1, 0 or 1), and what goes into it. The frame has the minus. */
type Digits = [side: number, digits: string];

function plainDigits(
  amount: Decimal,
  precision: number,
  tag: string,
  markers?: Markers | null,
): Digits {
  const value = round(amount, precision);
  const size = typeof value === 'number' ? Math.abs(value) : value.replace(/^-/, '');
  const digits = markers
    ? formatWithMarkers(size, precision, markers)
    : formatWithIntl(size, tag, undefined, precision);
  return [Math.sign(Number(value)), digits];
}

function digitsByOptions(
  amount: Decimal,
  precision: number,
  tag: string,
  options: Options,
): Digits {
  const side = roundedSign(amount, tag, options, precision);
  if (side >= 0) return [side, formatWithIntl(amount, tag, options, precision)];
  const unsigned = formatWithIntl(amount, tag, { ...options, signDisplay: 'never' }, precision);
  return [options.signDisplay === 'never' ? 1 : -1, unsigned];
}

/** Codes that engines leave out of their list, as too new or too rare. */
const UNLISTED_CODES =
  /^(BOV|CHE|CHW|CLF|COU|MXV|SLE|USN|UYI|UYW|VED|XA[DGU]|XB[A-D]|XCG|XP[DT]|XTS|XUA|XXX|ZWG)$/;

/** The ISO 4217 code that a key spells in any letter case, or else `null`. */
export const currencyCodeOf = memoize((key) => {
  const code = key.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  const isCode = UNLISTED_CODES.test(code) || Intl.supportedValuesOf('currency').includes(code);
  return isCode ? code : null;
});

export const currencySignOf = (currency: string, tag: string): string | undefined =>
  numberFormat(tag, { style: 'currency', currency })
    .formatToParts(0)
    .find(({ type }) => type === 'currency')?.value;
