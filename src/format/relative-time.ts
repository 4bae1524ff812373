import type { Doubt } from '../errors';
import { type Options, relativeTimeFormat, relativeTimeOptions } from './intl';
import { INVALID_DATE, readDate } from './read-date';

/** Each unit, its length in seconds, and the count from which the next one serves. */
const UNITS: [Intl.RelativeTimeFormatUnit, number, number][] = [
  ['second', 1, 59.5],
  ['minute', 60, 59.5],
  ['hour', 3600, 23.5],
  ['day', 86_400, 6.5],
  ['week', 604_800, 3.9],
  ['month', 2_629_746, 11.5],
  ['year', 31_556_952, Infinity],
];

/** How long before or after `now` a date lies, rounded to the largest unit that fits. */
export function formatAgo(
  value: unknown,
  now: unknown,
  tag: string,
  zone: string | undefined,
  named: Options,
  doubts: Doubt[],
): string {
  const seconds = readDate(value, zone, doubts).diff(readDate(now, zone, doubts)) / 1000;
  const [unit, length] = UNITS.find(([, size, limit]) => Math.abs(seconds) < size * limit) ?? [];
  if (!unit || !length) return INVALID_DATE;
  const count = Math.round(Math.abs(seconds) / length);
  // 'auto' says "now" for zero, but would also call 30 hours "yesterday".
  const numeric = count ? 'always' : 'auto';
  const format = relativeTimeFormat(tag, { numeric, ...relativeTimeOptions(named) });
  return format.format(Math.sign(seconds) * count, unit);
}
