import moment, { type Moment } from 'moment';
import { invalidOption } from '../errors';
import { dateFormat } from './intl';
import { memoize } from './memoize';

const DAY = 86_400_000;

const offsetFormat = memoize((timeZone) => {
  try {
    return dateFormat('en', { timeZone, second: 'numeric', timeZoneName: 'longOffset' });
  } catch {
    throw invalidOption('timeZone', 'an IANA name such as Europe/Amsterdam', timeZone);
  }
});

/** Throws for a zone that `Intl` does not know. */
export function checkTimeZone(zone: string): void {
  offsetFormat(zone);
}

/** A zone's offset at an instant, in milliseconds; NaN for an instant that a Date cannot hold. */
export function offsetAt(instant: number, zone: string): number {
  if (!(Math.abs(instant) <= 1e8 * DAY)) return NaN;
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+−-])(\d+):(\d+):?(\d+)?/.exec(offsetFormat(zone).format(instant)) ?? [];
  const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
  return size && sign !== '+' ? -size : size;
}

function withOffset(wallClock: number, offset: number): Moment {
  // The third argument stops moment from reading an offset under 16 minutes as hours.
  const date = moment.utc(wallClock) as Moment & {
    utcOffset(minutes: number, keepClock: true, keepMinutes: true): Moment;
  };
  date.utcOffset(offset / 60_000, true, true);
  return date;
}

/** An instant as the zone's clocks show it. */
export function atInstant(instant: number, zone: string): Moment {
  const offset = offsetAt(instant, zone);
  return withOffset(instant + offset, offset);
}

/**
 * A reading of the zone's clocks, given as if it were UTC. It stays as written: one that occurs
 * twice, or that daylight saving skips, has the offset from before the change.
 */
export function atWallClock(wallClock: number, zone: string): Moment {
  const candidates = [offsetAt(wallClock - DAY, zone), offsetAt(wallClock + DAY, zone)];
  const fitting = candidates.find((offset) => offsetAt(wallClock - offset, zone) === offset);
  return withOffset(wallClock, fitting ?? candidates[0]!);
}
