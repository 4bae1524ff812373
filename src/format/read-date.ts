import moment, { type Moment, type MomentInput } from 'moment';
import { type Doubt, doubtAbout } from '../errors';
import { atInstant, atWallClock, checkTimeZone } from './time-zone';

/** In every language, as 0.4.7 printed it. */
export const INVALID_DATE = 'Invalid date';

// The common shapes of ISO 8601, which the engine reads as moment does and many times as fast.
const DAY = String.raw`\d{4}-(?:0[1-9]|1[0-2])-(?:[012]\d|3[01])`;
const TIME = String.raw`(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{3})?)?`;
const TIMESTAMP = new RegExp(String.raw`^${DAY}T${TIME}(?:Z|[+-](?:0\d|1[01]):[0-5]\d)$`);
const WALL_CLOCK = new RegExp(`^${DAY}(?:[T ]${TIME})?$`);
/** Far enough from the ends of a Date's range for any zone's offset. */
const MAX_INSTANT = 8e15;
const NAMES_AN_OFFSET = /Date\(|\b(GMT|UTC?|[ECMP][SD]T)\b|[\d ]Z\s*$|:\d\d[^:]{0,20}[+-]\d/i;
/** Engines find a date in 'item 1', and guess at '01/02/2024'. */
const PLAINLY_A_DATE =
  /^\s*\d{4}\D+\d|Date\(|^(?=.*\d{4}|.*\d:\d).*\b(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)/i;

function parseIso(text: string): number {
  const day = text.slice(8, 10);
  // Engines turn 30 February into 2 March; moment refuses it.
  const exists = day <= '28' || new Date(text.slice(0, 10)).getUTCDate() === Number(day);
  return exists ? Date.parse(text) : NaN;
}

/** With moment-timezone, an application may have given moment another default zone. */
export const isOnMachineZone = (): boolean => !('tz' in moment) || moment(0).isLocal();

/** The instant of a number, a Date or a common ISO timestamp. */
export function instantOf(value: unknown): number | undefined {
  let instant = NaN;
  if (typeof value === 'string') instant = TIMESTAMP.test(value) ? parseIso(value) : NaN;
  else if (typeof value === 'number' || value instanceof Date) instant = Number(value);
  return Math.abs(instant) < MAX_INSTANT ? instant : undefined;
}

/** `2026-03-06` or `2026-03-06 13:45:00` as an instant in UTC or on the machine; otherwise NaN. */
function readWallClock(value: unknown, isUtc: boolean): number {
  if (typeof value !== 'string' || !WALL_CLOCK.test(value)) return NaN;
  return parseIso(`${value.slice(0, 10)}T${value.slice(11) || '00:00'}${isUtc ? 'Z' : ''}`);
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

  const clock = readWallClock(value, !!zone);
  if (clock && zone) {
    checkTimeZone(zone);
    return needsOffset ? atWallClock(clock, zone) : moment.utc(clock);
  }
  if (clock && isOnMachineZone()) return moment(clock);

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
