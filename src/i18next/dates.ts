import moment, { type Moment } from 'moment';
import { type UnplacedProblem, invalidOption, LocaleError, mustBe } from '../errors';
import { readMoment } from '../moment/read';
import { atInstant, atWallClock, wallClockOf } from '../moment/time-zone';
import { unboxed } from '../values';

const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;
export type Unit = (typeof UNITS)[number];

/** Such as `[2012, 11, 20, 3, 0, 0]`. */
const LIST_OF_FIELDS = /^\[[\d\s,-]+\]$/;

const isClockUnit = (unit: Unit): boolean => UNITS.indexOf(unit) < UNITS.indexOf('day');

export function readUnit(value: unknown = 'hour'): Unit {
  const unit = UNITS.find((name) => value === name || value === `${name}s`);
  if (!unit) throw invalidOption('unit', `one of ${UNITS.join(', ')}`, value);
  return unit;
}

/** Turns handlebars-i18n's own ways to write a date into what `moment()` takes. */
export function dateInput(given: unknown): unknown {
  const value = unboxed(given);
  if (value === null) return undefined;
  if (typeof value !== 'string') return value;
  if (/^(now|today)$/i.test(value)) return Date.now();
  return LIST_OF_FIELDS.test(value) ? rollOver(value.slice(1, -1).split(',').map(Number)) : value;
}

/**
 * Reads fields as `Date` does, so that day 0 is the last of the month before. moment refuses that.
 */
function rollOver([year = NaN, month = 0, ...rest]: number[]): unknown {
  const clock = moment.utc(Date.UTC(year, month, ...rest));
  return clock.isValid() ? clock.toArray() : NaN;
}

export const invalidDate = (value: unknown): LocaleError =>
  new LocaleError('invalid-value', mustBe('The value', 'a date', value));

function read(value: unknown, zone: string | undefined, problems: UnplacedProblem[]): Moment {
  const date = readMoment(dateInput(value), zone, problems);
  if (!date.isValid()) throw invalidDate(value);
  return date;
}

/** `a` minus `b` in whole units. A negative zero keeps the direction: "0 hours ago". */
export function difference(
  a: unknown,
  b: unknown,
  unit: Unit,
  zone: string | undefined,
  problems: UnplacedProblem[],
): number {
  const later = read(a, zone, problems);
  const earlier = read(b, zone, problems);
  const count = isClockUnit(unit)
    ? later.diff(earlier, unit)
    : wallClockOf(later).diff(wallClockOf(earlier), unit);
  return count || (later.isBefore(earlier) ? -0 : 0);
}

/** Days and longer units keep the time of day, also across a change of daylight saving. */
export function add(
  value: unknown,
  count: number,
  unit: Unit,
  zone: string | undefined,
  problems: UnplacedProblem[],
): Moment {
  const date = read(value, zone, problems);
  if (!zone) return date.add(count, unit);
  return isClockUnit(unit)
    ? atInstant(Number(date.add(count, unit)), zone)
    : atWallClock(Number(wallClockOf(date).add(count, unit)), zone);
}
