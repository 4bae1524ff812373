import accounting from 'accounting';
import type { UnplacedProblem } from '../errors';
import { memoize } from '../memoize';
import { type Decimal, readDecimal, round, toPrecision } from './decimal';
import { numberOptions, type Options } from './intl';
import {
  decimalMarkerOf,
  formatWithIntl,
  formatWithMarkers,
  intlMarkers,
  intlWriter,
  type Markers,
  roundedSign,
  thousandMarkerOf,
} from './number';

/**
 * accounting's formats for an amount above, below and at zero. `%s` is the sign, `%v` the amount.
 */
interface Layout {
  pos: string;
  neg: string;
  zero: string;
}

/** An entry of `formatting.money`. */
export interface Currency {
  sign?: string | null;
  precision?: number | string | null;
  format?: string | { pos: string; neg?: string; zero?: string } | null;
}

/** What a locale knows about the currency of one call. */
export interface MoneyFormat {
  key: string;
  /** The ISO 4217 code that the key spells, if any. */
  code: string | null;
  /** The entry of a locale file that lays it out, if any. */
  currency?: Currency;
  /** The precision for `Intl`'s layout, if a locale file defines one. */
  precision?: Currency['precision'];
  markers?: Markers | null;
}

const layoutOf = memoize((format: NonNullable<Currency['format']>): Layout => {
  if (typeof format === 'string') {
    return { pos: format, neg: format.replace('-', '').replace('%v', '-%v'), zero: format };
  }
  const { pos, neg, zero } = format;
  return { pos, neg: neg ?? pos.replace('%v', '-%v'), zero: zero ?? pos };
});

function layoutFor({ format }: Currency, problems: UnplacedProblem[]): Layout {
  const lacksAmount = format && typeof format === 'string' && !format.includes('%v');
  if (lacksAmount) {
    problems.push({ code: 'unknown-format', message: 'its "format" has no %v for the amount.' });
  }
  return layoutOf(
    format && !lacksAmount ? format : (accounting.settings.currency.format as string),
  );
}

/** accounting only lays out a double. This does the same for digits that were written elsewhere. */
function layOut(digits: string, side: number, layout: Layout, sign: string): string {
  let format = layout.zero;
  if (side > 0) format = layout.pos;
  if (side < 0) format = layout.neg;
  return format.replace('%s', sign).replace('%v', () => digits);
}

/** de-AT writes the number `1 234,5` but the amount `1.234,50`, and fr-CH has `1 234.50`. */
const moneyMarkersOf = memoize((tag) => {
  const plain = intlMarkers(tag);
  const money = intlMarkers(tag, { style: 'currency', currency: 'USD' });
  const replacements = new Map([
    [plain.thousandMarker, money.thousandMarker],
    [plain.decimalMarker, money.decimalMarker],
  ]);
  return new Map([...replacements].filter(([from, to]) => from !== to));
});

const MARKER_BETWEEN_DIGITS = /(\d)(\D)(?=\d)/g;

function intlDigits(
  amount: Decimal,
  tag: string,
  options: Options | undefined,
  precision: number,
): string {
  const digits = formatWithIntl(amount, tag, options, precision);
  const markers = moneyMarkersOf(tag);
  if (!markers.size) return digits;
  return digits.replace(
    MARKER_BETWEEN_DIGITS,
    (_, digit: string, marker: string) => digit + (markers.get(marker) ?? marker),
  );
}

/** An amount in a currency that a locale file defines. */
function formatDefined(
  amount: Decimal,
  currency: Currency,
  markers: Markers | null | undefined,
  tag: string,
  options: Options | undefined,
  problems: UnplacedProblem[],
): string {
  const defaults = accounting.settings.currency;
  const layout = layoutFor(currency, problems);
  const sign = currency.sign ?? defaults.symbol!;
  const precision = toPrecision(currency.precision ?? defaults.precision);

  if (options) {
    if (options.currencyDisplay || options.currencySign) {
      const message = "Intl needs an ISO 4217 code. Add one, as in currency='EUR'.";
      problems.push({ code: 'unknown-format', message });
    }
    const side = roundedSign(amount, tag, options, precision);
    if (side >= 0) return layOut(intlDigits(amount, tag, options, precision), side, layout, sign);
    // The layout for a negative amount has the minus.
    const digits = intlDigits(amount, tag, { ...options, signDisplay: 'never' }, precision);
    return layOut(digits, options.signDisplay === 'never' ? 1 : -1, layout, sign);
  }

  const rounded = round(amount, precision);
  if (markers && typeof rounded === 'number' && Number.isFinite(rounded)) {
    const thousand = thousandMarkerOf(markers);
    const decimal = decimalMarkerOf(markers);
    // accounting's types leave out that this format may be an object.
    return accounting.formatMoney(rounded, sign, precision, thousand, decimal, layout as never);
  }
  const size = typeof rounded === 'number' ? Math.abs(rounded) : rounded.replace(/^-/, '');
  const digits = markers
    ? formatWithMarkers(size, precision, markers)
    : intlDigits(size, tag, undefined, precision);
  return layOut(digits, Math.sign(Number(rounded)), layout, sign);
}

export type MoneyWriter = (
  amount: unknown,
  format: MoneyFormat,
  named: Options | undefined,
  problems: UnplacedProblem[],
) => string;

/** What `M` prints in one language. `Intl` writes an ISO 4217 code that no locale file lays out. */
export function moneyWriter(tag: string): MoneyWriter {
  const plainWriter = memoize((currency) => intlWriter(tag, { style: 'currency', currency }));
  return (amount, { key, code, currency, precision, markers }, named, problems) => {
    const decimal = readDecimal(amount, problems);
    const options = numberOptions(named);
    // With options and a code to go by, `Intl` lays out the whole amount.
    const isForIntl = options && (options.currency || key === code);
    if (currency && !isForIntl) {
      return formatDefined(decimal, currency, markers, tag, options, problems);
    }
    if (!options && precision == null) return plainWriter(key)(decimal);
    const digits = precision == null || isForIntl ? undefined : toPrecision(precision);
    return formatWithIntl(decimal, tag, { style: 'currency', currency: key, ...options }, digits);
  };
}
