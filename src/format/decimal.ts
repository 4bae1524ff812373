import accounting from 'accounting';
import { type UnplacedProblem, problemWith, invalidOption } from '../errors';
import { toText } from '../values';

/** A double, or the text of a number that may have more digits than a double. */
export type Decimal = number | string;

export const MAX_PRECISION = 100;

const POWERS_OF_TEN = Array.from({ length: MAX_PRECISION + 1 }, (_, power) => 10 ** power);

/**
 * Such as `-12.5`, `.5` or `1e3`. The groups are the sign, the whole part, the fraction and the
 * exponent. The exponent has four digits at most, since `1e999999999` would be written out in full.
 */
const PLAIN_NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;

/** The value, if it is a number or text that is nothing but a number. */
export function plainDecimal(value: unknown): Decimal | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
  const text = toText(value).trim();
  return PLAIN_NUMBER.test(text) ? text : undefined;
}

const asAccounting = (value: unknown): number => accounting.unformat(toText(value));
const asIntl = (value: unknown): number => Number(value === null ? 0 : toText(value));

/** For a value that is no number, this adds a problem and gives a guess: by default, accounting's. */
export function readDecimal(
  value: unknown,
  problems: UnplacedProblem[],
  guess = asAccounting,
): Decimal {
  const decimal = plainDecimal(value);
  if (decimal !== undefined) return decimal;
  problems.push(problemWith(value, 'a number'));
  return guess(value);
}

export const readIntlNumber = (value: unknown, problems: UnplacedProblem[]): Decimal =>
  readDecimal(value, problems, asIntl);

/** A precision as accounting reads it: '2', -2 and 2.4 are all 2. */
export const toPrecision = (value: unknown): number =>
  Math.round(Math.abs(typeof value === 'number' ? value : Number(toText(value))));

export function readPrecision(value: unknown, problems: UnplacedProblem[]): number | undefined {
  if (value == null) return undefined;
  const precision = toPrecision(value);
  if (precision > MAX_PRECISION) throw invalidOption('precision', 'a number from 0 to 100', value);
  if (Number.isNaN(precision)) problems.push(problemWith(value, 'a number', 'precision'));
  return precision || 0;
}

/**
 * Rounds in decimal, halves away from zero, and never to a negative zero. The result is a double
 * that accounting prints exactly at that precision, or else text with all of its decimals.
 */
export function round(value: Decimal, precision: number): Decimal {
  if (typeof value === 'number') {
    const scaled = Math.abs(value) * POWERS_OF_TEN[precision]!;
    // A double's error cannot change a digit of a value that is this small and this far from a half.
    if (scaled < 1e13 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 0.01) {
      return scaled < 0.5 ? 0 : value;
    }
  }
  const match = PLAIN_NUMBER.exec(String(value));
  if (!match) return value; // Infinity
  const [, sign, whole = '', fraction = '', exponent = 0] = match;
  const digits = whole + fraction;
  const kept = whole.length + Number(exponent) + precision;
  const roundsUp = (digits[kept] ?? '0') >= '5';
  const scaled = BigInt(kept > 0 ? digits.slice(0, kept).padEnd(kept, '0') : 0) + BigInt(roundsUp);
  if (!scaled) return 0;

  const text = String(scaled).padStart(precision + 1, '0');
  const point = text.length - precision;
  const fixed = `${sign === '-' ? sign : ''}${text.slice(0, point)}.${text.slice(point) || 0}`;
  return text.length < 15 ? Number(fixed) : fixed;
}
