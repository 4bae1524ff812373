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

/** A number with a file's markers. */
export function formatWithMarkers(value: Decimal, precision: number, markers: Markers): string {
  const thousand = markers.thousandMarker ?? accounting.settings.number.thousand;
  const decimal = markers.decimalMarker ?? accounting.settings.number.decimal;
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

/** A number as the language writes it. Digit options among `options` overrule `precision`. */
export function formatWithIntl(
  value: Decimal,
  tag: string,
  options?: Options,
  precision?: number,
): string {
  const fixed = precision === undefined || setsDigits(options) ? undefined : precision;
  const digits = fixed && Math.min(fixed, INTL_PRECISION);
  const format = (decimal: Decimal, signDisplay: string): string =>
    numberFormat(tag, {
      signDisplay,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      ...options,
    }).format(decimal as number); // Intl reads a decimal string exactly; its types do not say so.
  if (options || fixed === digits || !Number.isFinite(Number(value))) {
    return format(value, 'negative');
  }

  const text = formatWithMarkers(value, fixed!, { thousandMarker: '', decimalMarker: '.' });
  const cut = INTL_PRECISION - fixed!;
  const rest = text.slice(cut).replace(/\d/g, (digit) => formatWithIntl(digit, tag));
  return format(text.slice(0, cut), 'auto') + rest;
}
