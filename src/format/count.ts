import { memoize } from '../memoize';
import { toText } from '../values';
import { plainDecimal } from './decimal';
import { decimalMarkerOf, intlMarkers, type Markers, thousandMarkerOf } from './number';

/** What plural rules need to know about `smart_count`. */
export interface Count {
  /** Its absolute value, or NaN if it is no number. */
  size: number;
  /** How many decimals its text shows. English has "1 star", but "1.0 stars". */
  decimals: number;
}

const DIGIT = /\p{Nd}/u;
/** U+2212 is the minus sign. In a regular expression, the build would not escape it. */
const SIGN_AND_DIRECTION_MARKS = /^[\p{Cf}+\u2212-]+/u;
/** `Intl` uses these with Arabic digits, in any language. */
const ARABIC_MARKERS: Markers = { thousandMarker: '٬', decimalMarker: '٫' };

/** Unicode has the digits of each script next to each other, starting with zero. */
function asciiDigit(digit: string): string {
  const point = digit.codePointAt(0)!;
  let zero = point;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((point - zero) % 10);
}

const plainMarkersOf = memoize((tag) => intlMarkers(tag));

/** Groups such as `1 234 567`, or India's `12 34 567`. */
const GROUPS = /^\d{1,3}( \d{2,3})+$/;
/** After a point or a comma, two last digits are more likely to be decimals than a group. */
const GROUPS_ENDING_IN_THREE = /^[1-9]\d{0,2}( \d{2,3})* \d{3}$/;

/** A plain decimal, if the text is a number with exactly these markers. In German, "1.5" is not. */
function withoutMarkers(text: string, markers: Markers): string | undefined {
  const thousand = thousandMarkerOf(markers);
  const decimal = decimalMarkerOf(markers);
  const parts = decimal ? text.split(decimal) : [text];
  const [whole = '', ...fraction] = parts;
  const groups = thousand ? whole.split(thousand) : [whole];
  const grouping = thousand.trim() ? GROUPS_ENDING_IN_THREE : GROUPS;
  if (groups.length > 1 && !grouping.test(groups.join(' '))) return undefined;
  const digits = [groups.join(''), ...fraction];
  return parts.length <= 2 && digits.every((part) => /^\d+$/.test(part))
    ? digits.join('.')
    : undefined;
}

/** Reads what `N` wrote, which is in the file's markers or in `Intl`'s. */
function readWritten(count: unknown, tag: string, markers?: Markers | null): string | undefined {
  const text = toText(count)
    .replace(SIGN_AND_DIRECTION_MARKS, '')
    .replace(/(?!\d)\p{Nd}/gu, asciiDigit);
  for (const candidate of [markers, plainMarkersOf(tag), ARABIC_MARKERS]) {
    const decimal = candidate && withoutMarkers(text, candidate);
    if (decimal) return decimal;
  }
  return undefined;
}

/** A whole number of sixteen digits or more. The group is its last nine digits. */
const VERY_LONG = /^[1-9]\d{6,}(\d{9})(\.0+)?$/;

export function readCount(count: unknown, tag: string, markers?: Markers | null): Count {
  if (typeof count === 'number') return { size: Math.abs(count), decimals: 0 };
  const decimal = String(readWritten(count, tag, markers) ?? plainDecimal(count));
  // A double would lose the last digits of a very long count, and plural rules go by those.
  const lastDigits = VERY_LONG.exec(decimal)?.[1];
  return {
    size: Math.abs(Number(lastDigits ? `1${lastDigits}` : decimal)),
    decimals: /\.(\d+)$/.exec(decimal)?.[1]?.length ?? 0,
  };
}
