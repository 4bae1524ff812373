import { toText } from '../errors';
import { plainDecimal } from './decimal';
import { numberFormat } from './intl';
import { memoize } from './memoize';
import { decimalMarkerOf, type Markers, thousandMarkerOf } from './number';

const DIGIT = /\p{Nd}/u;
const SIGN_AND_DIRECTION_MARKS = /^[\p{Cf}+−-]+/u;
/** Arabic digits bring these along, in any language. */
const ARABIC_MARKERS: Markers = { thousandMarker: '٬', decimalMarker: '٫' };

/** Unicode has each script's digits in a row, from zero. */
function asciiDigit(digit: string): string {
  const point = digit.codePointAt(0)!;
  let zero = point;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((point - zero) % 10);
}

const intlMarkers = memoize((tag): Markers => {
  const parts = numberFormat(tag).formatToParts(1234567.5);
  const marker = (wanted: string): string | undefined =>
    parts.find(({ type }) => type === wanted)?.value;
  return { thousandMarker: marker('group'), decimalMarker: marker('decimal') };
});

/** A plain decimal, if the text is a number with exactly these markers: German "1.5" is not. */
function withoutMarkers(text: string, markers: Markers): string | undefined {
  const [thousand, decimal] = [thousandMarkerOf(markers), decimalMarkerOf(markers)];
  const [whole = '', fraction = '0', extra] = decimal ? text.split(decimal) : [text];
  const groups = thousand ? whole.split(thousand) : [whole];
  const isWhole = /^\d+$/.test(groups.join(''));
  // A point or comma before two last digits is more likely someone's decimal marker.
  const grouping = thousand.trim() ? /^[1-9]\d{0,2}( \d{2,3})* \d{3}$/ : /^\d{1,3}( \d{2,3})+$/;
  const isGrouped = groups.length === 1 || grouping.test(groups.join(' '));
  const fits = isWhole && isGrouped && /^\d+$/.test(fraction) && extra === undefined;
  return fits ? `${groups.join('')}.${fraction}` : undefined;
}

/** Reads what `N` wrote, which is in the file's markers or in `Intl`'s. */
function readWritten(count: unknown, tag: string, markers?: Markers | null): string | undefined {
  const text = toText(count)
    .replace(SIGN_AND_DIRECTION_MARKS, '')
    .replace(/(?!\d)\p{Nd}/gu, asciiDigit);
  for (const candidate of [markers, intlMarkers(tag), ARABIC_MARKERS]) {
    const decimal = candidate && withoutMarkers(text, candidate);
    if (decimal) return decimal;
  }
  return undefined;
}

/** A count's absolute value; NaN if it is no number. */
export function sizeOf(count: unknown, tag: string, markers?: Markers | null): number {
  if (typeof count === 'number') return Math.abs(count);
  const decimal = String(readWritten(count, tag, markers) ?? plainDecimal(count));
  // A double would lose the last digits of a very long count, and plural rules go by those.
  const lastDigits = /^[1-9]\d{6,}(\d{9})(\.0+)?$/.exec(decimal)?.[1];
  return Math.abs(Number(lastDigits ? `1${lastDigits}` : decimal));
}
