import moment, { type Moment, type MomentInput } from 'moment';
import { type Doubt, doubtAbout } from '../errors';
import { atInstant, atWallClock, checkTimeZone } from './time-zone';

/** In every language, as 0.4.7 printed it. */
export const INVALID_DATE = 'Invalid date';

const TIMESTAMP =
  /^\d{4}-(0[1-9]|1[0-2])-([012]\d|3[01])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{3})?(Z|[+-](0\d|1[01]):[0-5]\d)$/;
const ISO_WALL_CLOCK = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?)?$/;
/** Far enough from the ends of a Date's range for any zone's offset. */
const MAX_INSTANT = 8e15;
const NAMES_AN_OFFSET = /Date\(|\b(GMT|UTC?|[ECMP][SD]T)\b|[\d ]Z\s*$|:\d\d[^:]{0,20}[+-]\d/i;
/** Engines find a date in 'item 1', and guess at '01/02/2024'. */
const PLAINLY_A_DATE =
  /^\s*\d{4}\D+\d|Date\(|^(?=.*\d{4}|.*\d:\d).*\b(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)/i;

function readTimestamp(text: string): number {
  if (!TIMESTAMP.test(text)) return NaN;
  const day = Number(text.slice(8, 10));
  // Engines turn 30 February into 2 March; moment refuses it.
  const exists = day <= 28 || new Date(text.slice(0, 10)).getUTCDate() === day;
  return exists ? Date.parse(text) : NaN;
}

/** The instant of a number, a Date or a common ISO timestamp, without moment's slow parser. */
export function instantOf(value: unknown): number | undefined {
  let instant = NaN;
  if (typeof value === 'string') instant = readTimestamp(value);
  else if (typeof value === 'number' || value instanceof Date) instant = Number(value);
  return Math.abs(instant) < MAX_INSTANT ? instant : undefined;
}

/** The fields of `2026-03-06` or `2026-03-06 13:45:00`, which moment reads faster than the text. */
function fieldsOf(value: unknown): number[] | undefined {
  const match = typeof value === 'string' && ISO_WALL_CLOCK.exec(value);
  if (!match) return undefined;
  const [, year, month, day, hour = 0, minute = 0, second = 0] = match;
  return [year, Number(month) - 1, day, hour, minute, second].map(Number);
}

function parse(value: unknown, create: (input: MomentInput) => Moment): Moment {
  // moment would log a stack trace for text that is not ISO; a doubt takes its place.
  const suppressed = moment.suppressDeprecationWarnings;
  moment.suppressDeprecationWarnings = true;
  try {
    return create(value as MomentInput);
  } catch {
    return moment.invalid();
  } finally {
    moment.suppressDeprecationWarnings = suppressed;
  }
}

/** Whether moment found a date in the value, and did not make one up. */
function isPlain(value: unknown, date: Moment): boolean {
  if (typeof value === 'string') return !!date.creationData().format || PLAINLY_A_DATE.test(value);
  if (isInstant(value)) return true;
  return Array.isArray(value)
    ? value.length > 0
    : Object.keys(value ?? {}).some((key) => moment.normalizeUnits(key as 'day'));
}

const isInstant = (value: unknown): boolean =>
  typeof value === 'number' || moment.isDate(value) || moment.isMoment(value);

/** Whether the value is a reading of a clock, with nothing that ties it to a zone. */
function isWallClock(value: unknown, date: Moment): boolean {
  if (typeof value !== 'string') return !isInstant(value) && Object.keys(value ?? {}).length > 0;
  const isoFormat = date.creationData().format as string | undefined;
  return isoFormat ? !isoFormat.endsWith('Z') : !NAMES_AN_OFFSET.test(value);
}

/**
 * Anything that `moment()` takes, as a new Moment on the clocks of `zone` if there is one. Unless
 * `needsOffset`, only its clock is sure to be right.
 */
export function readDate(
  value: unknown,
  zone: string | undefined,
  doubts: Doubt[],
  needsOffset = true,
): Moment {
  const instant = instantOf(value);
  if (instant !== undefined) return zone ? atInstant(instant, zone) : moment(instant);

  const fields = fieldsOf(value);
  const written = fields && (zone ? moment.utc(fields) : moment(fields));
  if (written?.isValid()) {
    if (!zone) return written;
    checkTimeZone(zone);
    return needsOffset ? atWallClock(Number(written), zone) : written;
  }

  const parsed = parse(value, moment);
  let date = parsed;
  if (zone && parsed.isValid()) {
    // Parsed again as UTC, where the machine's own daylight saving cannot shift it.
    date = isWallClock(value, parsed)
      ? atWallClock(Number(parse(value, moment.utc)), zone)
      : atInstant(Number(parsed), zone);
  }
  if (!date.isValid() || !isPlain(value, parsed)) doubts.push(doubtAbout(value, 'a date'));
  return date;
}
