// moment knows no time zones. Here `Intl` finds a zone's offset, and a Moment is given that offset.
import moment, { type Moment } from 'moment';
import { MINUTE, offsetAt, offsetForWallClock } from '../format/dates/time-zone';

function withOffset(wallClock: number, offset: number): Moment {
  // The third argument stops moment from reading an offset under 16 minutes as hours.
  const date = moment.utc(wallClock) as Moment & {
    utcOffset(minutes: number, keepClock: true, keepMinutes: true): Moment;
  };
  date.utcOffset(offset / MINUTE, true, true);
  return date;
}

/** An instant as the zone's clocks show it. */
export function atInstant(instant: number, zone: string): Moment {
  const offset = offsetAt(instant, zone);
  return withOffset(instant + offset, offset);
}

/** A reading of the zone's clocks, given as if it were UTC. It stays as written. */
export const atWallClock = (wallClock: number, zone: string): Moment =>
  withOffset(wallClock, offsetForWallClock(wallClock, zone));

/**
 * What a Moment's clock shows, as if that were in UTC. This goes by its fields, because moment drops
 * the seconds from an old offset of the machine, such as the 9 minutes and 21 seconds of Paris.
 */
export const wallClockOf = (date: Moment): Moment => moment.utc(date.toArray());
