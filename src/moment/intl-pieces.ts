// What `Intl` writes in a moment pattern when moment's data for the locale is not there.
import type { Moment } from 'moment';
import { dateFormat, type Options } from '../format/intl';
import { LOCAL_FORMATS, type Pattern } from './pattern';
import { wallClockOf } from './time-zone';

/**
 * As in a moment pattern: the clock is given as UTC, with the Gregorian calendar and ASCII digits.
 */
const formatOf = (tag: string, options: Options): Intl.DateTimeFormat =>
  dateFormat(tag, { ...options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' });

/** The order in which `Intl` writes a numeric date, such as `DMY`. */
export function intlDateOrder(tag: string): string {
  const letters: Record<string, string> = { day: 'D', month: 'M', year: 'Y' };
  const parts = formatOf(tag, LOCAL_FORMATS.L!).formatToParts(0);
  return parts.map(({ type }) => letters[type] ?? '').join('');
}

function monthName(tag: string, width: string, time: number, isBesideDay: boolean): string {
  if (isBesideDay) {
    const parts = formatOf(tag, { month: width, day: 'numeric' }).formatToParts(time);
    const name = parts.find(({ type }) => type === 'month')?.value;
    // Beside a day, some languages write the month as a bare number.
    if (name && /\D/.test(name)) return name;
  }
  return formatOf(tag, { month: width }).format(time);
}

/** The members of moment's locale data that give the names of months and weekdays. */
export function intlNames(tag: string, { hasMonthBesideDay }: Pattern): Record<string, unknown> {
  const month = (width: string) => (date: Moment) =>
    monthName(tag, width, Date.UTC(2023, date.month()), hasMonthBesideDay);
  // 2023 began on a Sunday.
  const weekday = (width: string) => (date: Moment) =>
    formatOf(tag, { weekday: width }).format(Date.UTC(2023, 0, 1 + date.day()));
  return {
    months: month('long'),
    monthsShort: month('short'),
    weekdays: weekday('long'),
    weekdaysShort: weekday('short'),
    weekdaysMin: weekday('short'),
  };
}

/**
 * `Intl` writes local formats such as `LL`, and moment writes what stands between them. A local
 * format that has an entry in `patterns` is written by that pattern instead.
 */
export function formatWithIntlPieces(
  date: Moment,
  { pieces }: Pattern,
  tag: string,
  patterns: Record<string, string> = {},
): string {
  const texts = pieces.map((piece) => {
    if (!Object.hasOwn(LOCAL_FORMATS, piece)) return date.format(piece);
    if (patterns[piece]) return date.format(patterns[piece]);
    return formatOf(tag, LOCAL_FORMATS[piece]!).format(Number(wallClockOf(date)));
  });
  return texts.join('');
}
