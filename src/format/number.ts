import accounting from 'accounting';
import { type Decimal, round, toPrecision } from './decimal';
import { numberFormat, type Options } from './intl';

export interface Markers {
  decimalMarker?: string | null;
  thousandMarker?: string | null;
}

/** The most decimals that `Intl` takes in Node 20. */
const INTL_PRECISION = 20;

export const defaultPrecision = ({ precision }: { precision?: unknown }): number =>
  toPrecision(precision ?? accounting.settings.number.precision);

export const thousandMarkerOf = ({ thousandMarker }: Markers): string =>
  thousandMarker ?? accounting.settings.number.thousand!;

export const decimalMarkerOf = ({ decimalMarker }: Markers): string =>
  decimalMarker ?? accounting.settings.number.decimal!;

/** A number with a file's markers. */
export function formatWithMarkers(value: Decimal, precision: number, markers: Markers): string {
  const thousand = thousandMarkerOf(markers);
  const decimal = decimalMarkerOf(markers);
  const rounded = round(value, precision);
  if (typeof rounded === 'number') {
    return Number.isFinite(rounded)
      ? accounting.formatNumber(rounded, {
          precision,
          thousand,
          decimal,
          grouping: 3,
        } as accounting.NumberSettings)
      : `${rounded < 0 ? '-' : ''}∞`;
  }
  // accounting works in doubles, which cannot hold this value.
  const [whole = '', fraction] = rounded.split('.');
  const grouped = whole.replace(/\d(?=\d)/g, (digit, at: number) =>
    (whole.length - at) % 3 === 1 ? digit + thousand : digit,
  );
  return precision ? grouped + decimal + fraction : grouped;
}

const setsDigits = (options: Options = {}): boolean =>
  Object.keys(options).some((name) => /(Fraction|Significant)Digits/.test(name));

/** Digit options among `options` overrule `precision`. */
function intlFormat(tag: string, options?: Options, precision?: number): Intl.NumberFormat {
  const digits = setsDigits(options) ? undefined : precision && Math.min(precision, INTL_PRECISION);
  return numberFormat(tag, {
    signDisplay: 'negative',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    ...options,
  });
}

/** -1, 0 or 1: the sign that a value has once `Intl` has rounded it. */
export function roundedSign(
  value: Decimal,
  tag: string,
  options: Options,
  precision?: number,
): number {
  const signed = { ...options, signDisplay: 'exceptZero', currencySign: 'standard' };
  const parts = intlFormat(tag, signed, precision).formatToParts(value as number);
  const has = (wanted: string): number => Number(parts.some(({ type }) => type === wanted));
  return has('plusSign') - has('minusSign');
}

/** `Intl` writes the first twenty decimals, and then each further digit alone. */
function formatManyDecimals(value: Decimal, tag: string, precision: number): string {
  const text = formatWithMarkers(value, precision, { thousandMarker: '', decimalMarker: '.' });
  const cut = INTL_PRECISION - precision;
  const start = intlFormat(tag, { signDisplay: 'auto' }, precision);
  const rest = text.slice(cut).replace(/\d/g, (digit) => formatWithIntl(digit, tag));
  return start.format(text.slice(0, cut) as unknown as number) + rest;
}

export type NumberWriter = (value: Decimal) => string;

/** Writes numbers as the language does. Keep it for as long as its arguments stay the same. */
export function numberWriter(tag: string, options?: Options, precision?: number): NumberWriter {
  const format = intlFormat(tag, options, precision);
  // Intl reads a decimal string exactly; its types do not say so.
  const write: NumberWriter = (value) => format.format(value as number);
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
): string => numberWriter(tag, options, precision)(value);
