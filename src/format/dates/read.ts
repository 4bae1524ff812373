import { type UnplacedProblem, problemWith } from '../../errors';
import { isMissing, unboxed } from '../../values';
import { parseIso, type StatedDate } from './iso';
import { DAY, instantOnMachine, MAX_INSTANT, offsetAt, offsetForWallClock } from './time-zone';
import type { DateLibrary, DateValue } from './types';

/** What is printed for a value that is no date, in every language. */
export const INVALID_DATE = 'Invalid date';

export const USE_MAIN_ENTRY = "import 'madlib-locale' in place of 'madlib-locale/lite'";

interface TemporalLike {
  [Symbol.toStringTag]?: string;
  epochMilliseconds?: number;
  toString(options: { calendarName: string }): string;
}

/** Databases and `data-` attributes give milliseconds as text. `20260306` is shorter, and a day. */
const MILLISECONDS = /^\d{12,13}$/;
/** `202603061230` may be milliseconds in 1976, or 12:30 on 6 March 2026. */
const DAY_AND_TIME = /^((?:19|20)\d{6})(\d{4})$/;

const isClearlyMilliseconds = (text: string): boolean =>
  MILLISECONDS.test(text) && !Number.isFinite(parseIso(text.replace(DAY_AND_TIME, '$1T$2'))?.time);

/**
 * Turns milliseconds in a text or a bigint into a number, a boxed string into its text, and a
 * Temporal value into milliseconds or ISO 8601 text.
 */
export function plainValueOf(given: unknown): unknown {
  const value = unboxed(given);
  if (typeof value === 'string') return isClearlyMilliseconds(value) ? Number(value) : value;
  if (typeof value === 'bigint') return Number(value);
  const temporal = value as TemporalLike | null | undefined;
  const kind = temporal?.[Symbol.toStringTag];
  if (kind === 'Temporal.PlainDate' || kind === 'Temporal.PlainDateTime') {
    return temporal!.toString({ calendarName: 'never' });
  }
  return typeof temporal?.epochMilliseconds === 'number' ? temporal.epochMilliseconds : value;
}

/** The instant of a Date, or of a value from a library such as Day.js or Luxon, or else NaN. */
function instantOf(value: unknown): number {
  try {
    const primitive: unknown = value?.valueOf();
    return typeof primitive === 'number' ? Math.trunc(primitive) : NaN;
  } catch {
    return NaN; // An object may have no `valueOf`, or one that throws.
  }
}

/** Reads milliseconds, ISO 8601 text, or an object whose `valueOf` is an instant. */
export function statedDateOf(value: unknown): StatedDate | undefined {
  const stated = typeof value === 'string' ? parseIso(value) : { time: instantOf(value) };
  // The margin leaves room for the offset of any zone.
  return stated && Math.abs(stated.time) < MAX_INSTANT - 2 * DAY ? stated : undefined;
}

/** A date or time without an offset stays as written, in whichever zone it is shown. */
function inZone({ time, isWallClock, isDay }: StatedDate, zone?: string): DateValue {
  if (!isWallClock) return { instant: time };
  if (!zone) return { instant: instantOnMachine(time), isDay };
  const offset = offsetForWallClock(time, zone);
  const instant = time - offset;
  const isSkipped = offsetAt(instant, zone) !== offset;
  return { instant, isDay, offset: isSkipped ? offset : undefined };
}

function problemWithoutLibrary(value: unknown): UnplacedProblem {
  if (isMissing(value)) return problemWith(value, 'a date');
  const { code, message } = problemWith(value, 'a Date, milliseconds or ISO 8601 text');
  return { code, message: `${message} For other dates, ${USE_MAIN_ENTRY}.` };
}

/** Gives `undefined`, and adds a problem, for a value that is no date. */
export function readDate(
  given: unknown,
  zone: string | undefined,
  problems: UnplacedProblem[],
  library: DateLibrary | undefined,
): DateValue | undefined {
  const value = plainValueOf(given);
  const stated = library?.knowsBetter(value, zone) ? undefined : statedDateOf(value);
  if (stated) return inZone(stated, zone);
  if (library) return library.read(value, zone, problems);
  problems.push(problemWithoutLibrary(value));
  // The main entry prints now for `undefined`, because moment does.
  return value === undefined ? { instant: Date.now() } : undefined;
}
