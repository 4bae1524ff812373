import moment, { type Moment, type MomentInput } from 'moment';
import { type UnplacedProblem, problemWith } from '../errors';
import { statedDateOf, plainValueOf } from '../format/dates/read';
import { checkTimeZone, instantOnMachine, MINUTE, offsetAt } from '../format/dates/time-zone';
import type { DateValue } from '../format/dates/types';
import { languageOf } from '../format/language';
import { atInstant, atWallClock } from './time-zone';

/** Such as `/Date(1198908717056)/`, which moment reads in any letter case. */
const ASP_NET_DATE = /Date\(/i;

/** Text that is not ISO 8601 has an offset if it has one of these. */
const OFFSETS = [
  ASP_NET_DATE,
  /\b(GMT|UTC?|[ECMP][SD]T)\b/i, // 10:00 GMT
  /[\d ]Z\s*$/i, // 10:00Z
  /:\d\d[^:]{0,20}[+-]\d/, // 10:00 +0200
];

/** Engines find a date in 'item 1', and guess at '01/02/2024'. These forms are unambiguous. */
const CLEAR_DATES = [
  /^\s*\d{4}\D+\d/, // 2024/03/05
  ASP_NET_DATE,
  /^(?=.*\d{4}|.*\d:\d).*\b(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)/i, // March 5, 2024
];

/** With moment-timezone, an application may have given moment a default zone. */
export const hasDefaultZone = (): boolean => 'tz' in moment && !moment(0).isLocal();

/** A Moment in another locale than the global one had that locale set on purpose. */
export const withOwnLocale = (value: unknown): Moment | undefined =>
  moment.isMoment(value) && value.locale?.() !== moment.locale() ? moment(value) : undefined;

function parse(value: unknown, create: (input: MomentInput) => Moment): Moment {
  // moment would log a stack trace for text that is not ISO 8601. We report a problem instead.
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

const isInstant = (value: unknown): boolean =>
  typeof value === 'number' || moment.isDate(value) || moment.isMoment(value);

/** Whether moment found a date in the value, and did not make one up. */
function isClearlyADate(value: unknown, date: Moment): boolean {
  if (typeof value === 'string') {
    return !!date.creationData().format || CLEAR_DATES.some((form) => form.test(value));
  }
  if (Array.isArray(value)) return value.length > 0;
  return (
    isInstant(value) || Object.keys(value ?? {}).some((key) => moment.normalizeUnits(key as 'day'))
  );
}

/** Whether the value is a reading of a clock, with nothing that ties it to a zone. */
function isWallClock(value: unknown, date: Moment): boolean {
  if (typeof value !== 'string') return !isInstant(value) && Object.keys(value ?? {}).length > 0;
  const isoFormat = date.creationData().format as string | undefined;
  return isoFormat ? !isoFormat.endsWith('Z') : !OFFSETS.some((form) => form.test(value));
}

/** Reads the common values many times as fast as moment does. */
function readQuickly(
  value: unknown,
  zone: string | undefined,
  needsOffset: boolean,
): Moment | undefined {
  const stated = moment.isMoment(value) ? undefined : statedDateOf(value);
  if (!stated) return undefined;
  const { time } = stated;
  if (!stated.isWallClock) return zone ? atInstant(time, zone) : moment(time);
  if (!zone) return hasDefaultZone() ? undefined : moment(instantOnMachine(time));
  checkTimeZone(zone);
  return needsOffset ? atWallClock(time, zone) : moment.utc(time);
}

/**
 * Reads anything that `moment()` takes as a new Moment, on the clocks of `zone` if there is one.
 * Finding an offset is slow, so a caller that only needs the clock can turn `needsOffset` off.
 */
export function readMoment(
  given: unknown,
  zone: string | undefined,
  problems: UnplacedProblem[],
  needsOffset = true,
): Moment {
  const value = plainValueOf(given);
  const common = readQuickly(value, zone, needsOffset);
  if (common) return common;

  const parsed = parse(value, moment);
  let date = parsed;
  if (zone && parsed.isValid()) {
    // A clock is parsed again as UTC, where the machine's own daylight saving cannot shift it.
    date = isWallClock(value, parsed)
      ? atWallClock(Number(parse(value, moment.utc)), zone)
      : atInstant(Number(parsed), zone);
  }
  if (!date.isValid() || !isClearlyADate(value, parsed)) {
    problems.push(problemWith(value, 'a date'));
  }
  return date;
}

/** Whether a value such as `'March 5, 2024'` or `[2024, 2, 5]` gives a day and no time. */
function isDay(value: unknown): boolean {
  if (isInstant(value)) return false;
  const stated = statedDateOf(value);
  if (stated) return !!stated.isDay;
  if (typeof value === 'string') return !/\d:\d/.test(value) && !ASP_NET_DATE.test(value);
  if (Array.isArray(value)) return value.length > 0 && value.length <= 3;
  const units = Object.keys(value ?? {}).map((key) => moment.normalizeUnits(key as 'day'));
  return units.some(Boolean) && !units.includes('hour');
}

export function readValue(
  value: unknown,
  zone: string | undefined,
  problems: UnplacedProblem[],
): DateValue | undefined {
  const date = readMoment(value, zone, problems);
  if (!date.isValid()) return undefined;
  const instant = Math.round(Number(date));
  const offset = Math.round(date.utcOffset() * MINUTE);
  const followsZone = zone ? offsetAt(instant, zone) === offset : date.isLocal();
  const own = withOwnLocale(value);
  return {
    instant,
    offset: followsZone ? undefined : offset,
    isDay: isDay(value),
    tag: own && languageOf(own.locale()).tag,
  };
}
