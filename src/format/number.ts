import accounting from 'accounting';
import type { UnplacedProblem } from '../errors';
import { memoize } from '../memoize';
import { type Decimal, readDecimal, readPrecision, round, toPrecision } from './decimal';
import { INTL_PRECISION, numberFormat, numberOptions, type Options } from './intl';
import { warnIfNoData } from './missing-data';

export interface Markers {
  decimalMarker?: string | null;
  thousandMarker?: string | null;
}

/** The `formatting.number` of a locale file. */
export interface NumberSection extends Markers {
  precision?: number | string | null;
}

export const thousandMarkerOf = ({ thousandMarker }: Markers): string =>
  thousandMarker ?? accounting.settings.number.thousand!;

export const decimalMarkerOf = ({ decimalMarker }: Markers): string =>
  decimalMarker ?? accounting.settings.number.decimal!;

/** The markers that `Intl` uses with these options. */
export function intlMarkers(tag: string, options?: Options): Markers {
  const parts = numberFormat(tag, options).formatToParts(1234567.5);
  const marker = (wanted: string): string | undefined =>
    parts.find(({ type }) => type === wanted)?.value;
  return { thousandMarker: marker('group'), decimalMarker: marker('decimal') };
}

/** A number with a file's markers. */
export function formatWithMarkers(value: Decimal, precision: number, markers: Markers): string {
  const thousand = thousandMarkerOf(markers);
  const decimal = decimalMarkerOf(markers);
  const rounded = round(value, precision);
  if (typeof rounded === 'number') {
    if (!Number.isFinite(rounded)) return rounded < 0 ? '-∞' : '∞';
    return accounting.formatNumber(rounded, precision, thousand, decimal);
  }
  // accounting works in doubles, which cannot hold this value.
  const [whole = '', fraction] = rounded.split('.');
  const grouped = whole.replace(/\d(?=\d)/g, (digit, index: number) =>
    (whole.length - index) % 3 === 1 ? digit + thousand : digit,
  );
  return precision ? grouped + decimal + fraction : grouped;
}

interface Bounds {
  minimumFractionDigits?: number;
  maximumFractionDigits?: number;
}

/** The bounds on the decimals that a call leaves to `precision`. They never contradict its own. */
function boundsFrom(precision: number | undefined, options: Options): Bounds {
  if (precision === undefined) return {};
  if ('minimumSignificantDigits' in options || 'maximumSignificantDigits' in options) return {};

  const digits = Math.min(precision, INTL_PRECISION);
  const { minimumFractionDigits: min, maximumFractionDigits: max, notation } = options;
  if (min === undefined && max === undefined) {
    return { minimumFractionDigits: digits, maximumFractionDigits: digits };
  }
  // With `roundingIncrement`, Intl refuses bounds that differ. In compact notation, a minimum would
  // turn `2K` into `2.0K`.
  if (options.roundingIncrement || (notation ?? 'standard') !== 'standard') return {};

  const given = Number(max ?? min);
  // An invalid bound is not copied, so that Intl's error names the option of the call.
  if (Number.isNaN(given) || given < 0) return {};
  if (max === undefined) return { maximumFractionDigits: Math.max(digits, given) };
  return { minimumFractionDigits: Math.min(digits, given) };
}

const intlFormat = (tag: string, options: Options = {}, precision?: number): Intl.NumberFormat =>
  numberFormat(tag, { signDisplay: 'negative', ...boundsFrom(precision, options), ...options });

/** -1, 0 or 1: the sign that a value has once `Intl` has rounded it. */
export function roundedSign(
  value: Decimal,
  tag: string,
  options: Options,
  precision?: number,
): number {
  const signed = { ...options, signDisplay: 'exceptZero', currencySign: 'standard' };
  const parts = intlFormat(tag, signed, precision).formatToParts(value as number);
  if (parts.some(({ type }) => type === 'minusSign')) return -1;
  return parts.some(({ type }) => type === 'plusSign') ? 1 : 0;
}

/** `Intl` writes the first twenty decimals, and then each further digit alone. */
function formatManyDecimals(value: Decimal, tag: string, precision: number): string {
  const text = formatWithMarkers(value, precision, { thousandMarker: '', decimalMarker: '.' });
  const cut = INTL_PRECISION - precision;
  const start = intlFormat(tag, { signDisplay: 'auto' }, precision);
  const rest = text.slice(cut).replace(/\d/g, (digit) => formatWithIntl(digit, tag));
  return start.format(text.slice(0, cut) as unknown as number) + rest;
}

export type DecimalWriter = (value: Decimal) => string;

/** Writes numbers as the language does. Making one is slow, so keep it for further numbers. */
export function intlWriter(tag: string, options?: Options, precision?: number): DecimalWriter {
  warnIfNoData(Intl.NumberFormat, tag);
  const format = intlFormat(tag, options, precision);
  // Intl reads a decimal string exactly; its types do not say so.
  const write: DecimalWriter = (value) => format.format(value as number);
  if (options?.signDisplay) {
    // 'auto' and 'always' would show the minus of what rounds to zero.
    return (value) => write(roundedSign(value, tag, options, precision) ? value : 0);
  }
  if (options || !precision || precision <= INTL_PRECISION) return write;
  return (value) =>
    Number.isFinite(Number(value)) ? formatManyDecimals(value, tag, precision) : write(value);
}

export const formatWithIntl = (
  value: Decimal,
  tag: string,
  options?: Options,
  precision?: number,
): string => intlWriter(tag, options, precision)(value);

export type NumberWriter = (
  value: unknown,
  precision: unknown,
  named: Options | undefined,
  section: NumberSection | null | undefined,
  problems: UnplacedProblem[],
) => string;

/**
 * What `N` prints in one language. accounting writes the number if the locale file has a number
 * section. `Intl` does if there is none, or if the call has `Intl` options.
 */
export function numberWriter(tag: string): NumberWriter {
  const plainWriter = memoize((digits: number | undefined) => intlWriter(tag, undefined, digits));
  return (value, precision, named, section, problems) => {
    const decimal = readDecimal(value, problems);
    const digits = readPrecision(precision, problems);
    const options = numberOptions(named);
    if (options) return formatWithIntl(decimal, tag, options, digits);
    if (!section) return plainWriter(digits)(decimal);
    const defaultDigits = section.precision ?? accounting.settings.number.precision;
    return formatWithMarkers(decimal, digits ?? toPrecision(defaultDigits), section);
  };
}
