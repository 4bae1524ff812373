import { invalidOption } from '../../errors';
import { memoize } from '../../memoize';
import { toText } from '../../values';
import { dateFormat } from '../intl';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The furthest from 1970 that a Date can be. */
export const MAX_INSTANT = 1e8 * DAY;

/** The end of `GMT+01:00` or `GMT-00:44:30`. UTC itself is a bare `GMT`. U+2212 is a minus sign. */
const OFFSET = /([+\u2212-])(\d+):(\d+):?(\d+)?/;

const offsetFormat = memoize((timeZone: string | undefined) => {
  try {
    return dateFormat('en', { timeZone, second: 'numeric', timeZoneName: 'longOffset' });
  } catch {
    throw invalidOption('timeZone', 'an IANA name such as Europe/Amsterdam', timeZone);
  }
});

/** The zone that a value names, if any. A browser that does not know its own gives `Etc/Unknown`. */
export const readZone = (value: unknown): string | undefined =>
  value && toText(value) !== 'Etc/Unknown' ? toText(value) : undefined;

/** Throws for a zone that `Intl` does not know. */
export function checkTimeZone(zone: string): void {
  offsetFormat(zone);
}

/**
 * A zone's offset at an instant, in milliseconds. Without a zone, it is the machine's. It is NaN for
 * an instant that a Date cannot hold.
 */
export function offsetAt(instant: number, zone?: string): number {
  if (!(Math.abs(instant) <= MAX_INSTANT)) return NaN;
  const text = offsetFormat(zone).format(instant);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return size && sign !== '+' ? -size : size;
}

/**
 * The offset for a reading of the zone's clocks. A time that occurs twice, or that daylight saving
 * skips, gets the offset from before the change.
 */
export function offsetForWallClock(wallClock: number, zone: string): number {
  const before = offsetAt(wallClock - DAY, zone);
  const after = offsetAt(wallClock + DAY, zone);
  if (before === after) return before;
  const fits = (offset: number): boolean => offsetAt(wallClock - offset, zone) === offset;
  return !fits(before) && fits(after) ? after : before;
}

/** The instant at which the machine's clock shows a reading. */
export function instantOnMachine(wallClock: number): number {
  const clock = new Date(wallClock);
  const year = clock.getUTCFullYear();
  // The constructor is faster, but takes the years 0 to 99 for 1900 to 1999.
  if (year < 100) return Date.parse(clock.toISOString().slice(0, -1));
  const sinceMidnight = wallClock - Math.floor(wallClock / DAY) * DAY;
  return new Date(year, clock.getUTCMonth(), clock.getUTCDate(), 0, 0, 0, sinceMidnight).getTime();
}

export const zoneNameIn = (format: Intl.DateTimeFormat, instant: number): string | undefined =>
  format.formatToParts(instant).find(({ type }) => type === 'timeZoneName')?.value;
