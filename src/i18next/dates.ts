import moment, { type Moment } from 'moment';
import { type Doubt, invalidOption, LocaleError, mustBe } from '../errors';
import { readDate } from '../format/read-date';
import { atInstant, atWallClock } from '../format/time-zone';

const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;
export type Unit = (typeof UNITS)[number];

const isClockUnit = (unit: Unit): boolean => UNITS.indexOf(unit) < UNITS.indexOf('day');

export function readUnit(value: unknown = 'hour'): Unit {
  const unit = UNITS.find((name) => value === name || value === `${name}s`);
  if (!unit) throw invalidOption('unit', `one of ${UNITS.join(', ')}`, value);
  return unit;
}

/** Turns handlebars-i18n's own ways to write a date into what `moment()` takes. */
export function dateInput(value: unknown): unknown {
  if (value === null) return undefined;
  if (typeof value !== 'string') return value;
  if (/^(now|today)$/i.test(value)) return Date.now();
  return /^\[[\d\s,-]+\]$/.test(value)
    ? rollOver(value.slice(1, -1).split(',').map(Number))
    : value;
}

/** As `Date` reads its fields, where day 0 is the last of the month before. moment refuses those. */
function rollOver([year = NaN, month = 0, ...rest]: number[]): unknown {
  const clock = moment.utc(Date.UTC(year, month, ...rest));
  return clock.isValid() ? clock.toArray() : NaN;
}

export const invalidDate = (value: unknown): LocaleError =>
  new LocaleError('invalid-value', mustBe('The value', 'a date', value));

function read(value: unknown, zone: string | undefined, doubts: Doubt[]): Moment {
  const date = readDate(dateInput(value), zone, doubts);
  if (!date.isValid()) throw invalidDate(value);
  return date;
}

/** The reading of a Moment's clock as UTC, where every day has 24 hours. */
const wallClockOf = (date: Moment): Moment => moment.utc(Number(date) + date.utcOffset() * 60_000);

/** `a` minus `b` in whole units. A negative zero keeps the direction: "0 hours ago". */
export function difference(
  [a, b]: unknown[],
  unit: Unit,
  zone: string | undefined,
  doubts: Doubt[],
): number {
  const [later, earlier] = [read(a, zone, doubts), read(b, zone, doubts)];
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
  doubts: Doubt[],
): Moment {
  const date = read(value, zone, doubts);
  if (!zone) return date.add(count, unit);
  return isClockUnit(unit)
    ? atInstant(Number(date.add(count, unit)), zone)
    : atWallClock(Number(wallClockOf(date).add(count, unit)), zone);
}
