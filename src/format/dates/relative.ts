import { type UnplacedProblem, problemWith } from '../../errors';
import { memoize } from '../../memoize';
import { type Options, relativeTimeFormat, relativeTimeOptions } from '../intl';
import { warnIfNoData } from '../missing-data';
import { INVALID_DATE, readDate } from './read';
import { DAY, HOUR, MINUTE, offsetAt, SECOND } from './time-zone';
import type { DateLibrary, DateValue } from './types';

interface Unit {
  name: Intl.RelativeTimeFormatUnit;
  /** In milliseconds. For a month or a year, it is the average. */
  length: number;
  /** From this count on, the next unit is used. */
  limit: number;
  /** How many months it has, if it is made of months. */
  months?: number;
}

const YEAR = 365.2425 * DAY;

const UNITS: Unit[] = [
  { name: 'second', length: SECOND, limit: 59.5 },
  { name: 'minute', length: MINUTE, limit: 59.5 },
  { name: 'hour', length: HOUR, limit: 23.5 },
  { name: 'day', length: DAY, limit: 6.5 },
  { name: 'week', length: 7 * DAY, limit: 3.9 },
  { name: 'month', length: YEAR / 12, limit: 11.5, months: 1 },
  { name: 'quarter', length: YEAR / 4, limit: 0, months: 3 }, // Only used if it is asked for.
  { name: 'year', length: YEAR, limit: Infinity, months: 12 },
];

interface WithWeekInfo {
  getWeekInfo?: () => { firstDay: number };
  weekInfo?: { firstDay: number };
}

/** 1 is Monday and 7 is Sunday. Engines have one of these two members, or neither. */
const firstDayOfWeek = memoize((tag) => {
  const locale = new Intl.Locale(tag) as WithWeekInfo;
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
});

/**
 * A running number for the calendar day, week, month or year that a time falls in. Two times in
 * the same week get the same number, and a time in the week after gets the next one.
 */
function periodOf(wallClock: number, { name, length, months }: Unit, tag: string): number {
  const date = new Date(wallClock);
  if (months) return Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / months);
  // 1 January 1970 was a Thursday, which is day 4.
  const start = name === 'week' ? (firstDayOfWeek(tag) - 4) * DAY : 0;
  return Math.floor((wallClock - start) / length);
}

function askedUnit(asked: unknown, problems: UnplacedProblem[]): Unit | undefined {
  if (asked == null) return undefined;
  const unit = UNITS.find(({ name }) => asked === name || asked === `${name}s`);
  if (!unit) {
    problems.push(problemWith(asked, `one of ${UNITS.map(({ name }) => name).join(', ')}`, 'unit'));
  }
  return unit;
}

export interface RelativeDate {
  value: unknown;
  now: unknown;
  tag: string;
  zone: string | undefined;
  /** `unit`, and the options of `Intl.RelativeTimeFormat`. */
  named: Options;
}

/** How long before or after `now` a date is. A word such as "yesterday" is true by the calendar. */
export function formatRelative(
  { value, now, tag, zone, named }: RelativeDate,
  problems: UnplacedProblem[],
  library: DateLibrary | undefined,
): string {
  const date = readDate(value, zone, problems, library);
  const reference = readDate(now, zone, problems, library);
  if (!date || !reference) return INVALID_DATE;

  // Both are read on one calendar: the zone's, or that of a `now` with an offset of its own.
  const clockOf = ({ instant, offset, isDay }: DateValue): number => {
    const fixedOffset = isDay ? offset : reference.offset;
    return instant + (fixedOffset ?? offsetAt(instant, zone));
  };
  const byCalendar = (unit: Unit): number =>
    periodOf(clockOf(date), unit, tag) - periodOf(clockOf(reference), unit, tag);

  const units = date.isDay ? UNITS.filter(({ length }) => length >= DAY) : UNITS;
  const elapsed = date.isDay ? byCalendar(units[0]!) * DAY : date.instant - reference.instant;
  const unit =
    askedUnit(named.unit, problems) ??
    units.find(({ length, limit }) => Math.abs(elapsed) < length * limit)!;

  const options = relativeTimeOptions(named) ?? {};
  const rounded = Math.sign(elapsed) * Math.round(Math.abs(elapsed) / unit.length);
  const count = options.numeric === 'auto' && unit.length >= DAY ? byCalendar(unit) : rounded;
  let numeric = options.numeric ?? (count ? 'always' : 'auto');
  // A count of zero is written as "now", "this hour" or "today", but only if that is true.
  if (!count && unit.name !== 'second' && byCalendar(unit)) numeric = 'always';
  warnIfNoData(Intl.RelativeTimeFormat, tag);
  return relativeTimeFormat(tag, { ...options, numeric }).format(count, unit.name);
}
