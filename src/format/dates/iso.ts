// Engines only read one form of ISO 8601 reliably, and they turn 30 February into 2 March.
import { DAY, HOUR, MINUTE, SECOND } from './time-zone';

/** A date as a value states it, before any time zone is applied. */
export interface StatedDate {
  /** An instant. If `isWallClock`, it is a reading of a clock, counted as if that were in UTC. */
  time: number;
  isWallClock?: boolean;
  isDay?: boolean;
}

/** `2026`, or `+012026` for a year of more than four digits. */
const YEAR = String.raw`(\d{4}|[+-]\d{6})`;
/**
 * `-03-06`, `-03`, the week `-W10-5` or the day of the year `-065`. Dashes may be left out, or else
 * leading zeros, as in `-3-6`.
 */
const IN_YEAR = String.raw`-?(?:(\d\d|\b\d\b)(?:-?(\d\d|\b\d))?|W(\d\d)(?:-?([1-7]))?|(\d{3}))`;
/** `13`, `13:45`, `9:45` or `13:45:00.123`. Colons may be left out. */
const TIME = String.raw`(\d\d|\d(?=:))(?::?([0-5]\d)(?::?([0-5]\d)(?:[.,](\d+))?)?)?`;
/** `Z`, `UTC`, `+01` or `+01:00`. Rails, git and SQL Server write a space before it. */
const OFFSET = String.raw`(Z|UTC|GMT)|([+-])(\d\d)(?::?([0-5]\d))?`;
const ISO_DATE = new RegExp(`^\\s*${YEAR}(?:${IN_YEAR}(?:[T ]${TIME}(?: ?(?:${OFFSET}))?)?)?$`);

/**
 * What `toISOString` writes, such as `2026-03-06T13:45:00.000Z`. Most dates arrive in this form.
 */
const TIMESTAMP = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;

/**
 * Groups of `ISO_DATE`: 1 to 6 hold the day, 7 to 10 the time, and 11 to 14 the offset. They have no
 * names, because named groups make reading a date measurably slower.
 */
type Fields = (string | undefined)[];

/** `Date.UTC` would take the years 0 to 99 for 1900 to 1999. */
const startOf = (year: number, month: number, day: number): number =>
  year >= 100 ? Date.UTC(year, month, day) : new Date(0).setUTCFullYear(year, month, day);

/** Week 1 is the week, from Monday to Sunday, that holds 4 January. */
function startOfWeeks(year: number): number {
  const fourth = new Date(startOf(year, 0, 4));
  return fourth.getTime() - ((fourth.getUTCDay() + 6) % 7) * DAY;
}

/** The start of the day that lies `days` after `start`, or NaN if that is not before `end`. */
function dayBetween(start: number, days: number, end: number): number {
  const time = start + days * DAY;
  return days >= 0 && time < end ? time : NaN;
}

function dayOf(fields: Fields): number {
  const [, yearText, month = 1, day = 1, week, weekday = 1, dayOfYear] = fields;
  const year = Number(yearText);
  if (week) {
    const days = (Number(week) - 1) * 7 + Number(weekday) - 1;
    return dayBetween(startOfWeeks(year), days, startOfWeeks(year + 1));
  }
  if (dayOfYear) {
    return dayBetween(startOf(year, 0, 1), Number(dayOfYear) - 1, startOf(year + 1, 0, 1));
  }
  const index = Number(month) - 1;
  if (index < 0 || index > 11) return NaN;
  return dayBetween(startOf(year, index, 1), Number(day) - 1, startOf(year, index + 1, 1));
}

function timeOfDay([hour = '0', minute = '0', second = '0', fraction = '']: Fields): number {
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  const time =
    Number(hour) * HOUR + Number(minute) * MINUTE + Number(second) * SECOND + milliseconds;
  return time <= DAY ? time : NaN; // 24:00 is the end of the day.
}

const CODE_OF_ZERO = 48;

function numberAt(text: string, start: number, end: number): number {
  let number = 0;
  for (let index = start; index < end; index++) {
    number = number * 10 + text.charCodeAt(index) - CODE_OF_ZERO;
  }
  return number;
}

/** Reads each field at its fixed position, which is several times as fast as the general way. */
function readTimestamp(text: string): number {
  const day = numberAt(text, 8, 10);
  const start = Date.UTC(numberAt(text, 0, 4), numberAt(text, 5, 7) - 1, day);
  const exists = (day >= 1 && day <= 28) || new Date(start).getUTCDate() === day;
  const time =
    numberAt(text, 11, 13) * HOUR +
    numberAt(text, 14, 16) * MINUTE +
    numberAt(text, 17, 19) * SECOND;
  return exists ? start + time + numberAt(text, 20, 23) : NaN;
}

/**
 * Gives `undefined` for text that is not ISO 8601, and a time of NaN for a day that does not exist.
 */
export function parseIso(text: string): StatedDate | undefined {
  if (TIMESTAMP.test(text)) return { time: readTimestamp(text) };
  const fields = ISO_DATE.exec(text);
  if (!fields) return undefined;
  const [, , month, day, week, weekday] = fields;
  const [utc, sign, hours, minutes = 0] = fields.slice(11);
  const timeFields = fields.slice(7, 11);
  const lacksDay = (month && !day) || (week && !weekday);
  if (lacksDay && timeFields[0]) return undefined;
  const time = dayOf(fields) + timeOfDay(timeFields);
  if (!utc && !sign) return { time, isWallClock: true, isDay: !timeFields[0] };
  const size = utc ? 0 : Number(hours) * HOUR + Number(minutes) * MINUTE;
  const offset = sign === '-' ? -size : size;
  // No zone has an offset outside this range.
  return offset >= -12 * HOUR && offset <= 14 * HOUR ? { time: time - offset } : undefined;
}
