import moment, { type Moment } from 'moment';
import type { Doubt } from '../errors';
import { dateFormat, type Options } from './intl';
import { languageOf } from './language';
import { momentLocale } from './moment-locale';
import { INVALID_DATE, readDate } from './read-date';
import { offsetAt } from './time-zone';

/** A moment pattern, or `Intl.DateTimeFormat` options. */
export type DateFormat = string | Options;

const zoneNameIn = (format: Intl.DateTimeFormat, time: number): string | undefined =>
  format.formatToParts(time).find(({ type }) => type === 'timeZoneName')?.value;

function formatWithIntl(date: Moment, tag: string, options: Options, zone?: string): string {
  const instant = Math.round(Number(date));
  const offset = Math.round(date.utcOffset() * 60_000);
  if (zone ? offsetAt(instant, zone) === offset : date.isLocal()) {
    return dateFormat(tag, zone ? { ...options, timeZone: zone } : options).format(instant);
  }
  // No zone has this clock (a Moment's fixed offset, or a skipped hour), so UTC stands in.
  const format = dateFormat(tag, { ...options, timeZone: 'UTC' });
  const text = format.format(instant + offset);
  const name = offset && zoneNameIn(format, instant);
  return name ? text.replace(name, `GMT${date.format('Z')}`) : text;
}

/** Anything that `moment()` takes. An empty pattern gives moment's default, ISO 8601. */
export function formatDate(
  value: unknown,
  format: DateFormat,
  localeTag: string,
  zone: string | undefined,
  doubts: Doubt[],
): string {
  const date = readDate(value, zone, doubts);
  if (!date.isValid()) return INVALID_DATE;

  // A Moment in another locale than the global one had it set on purpose.
  const own =
    moment.isMoment(value) && value.locale?.() !== moment.locale() ? moment(value) : undefined;
  const tag = own ? languageOf(own.locale()).tag : localeTag;
  if (typeof format !== 'string') return formatWithIntl(date, tag, format, zone);

  // `date.locale()` takes registered names only.
  (date as Moment & { _locale: unknown })._locale =
    own?.localeData() ?? momentLocale(tag, format, doubts);
  if (zone) {
    // moment's `z` would call every fixed offset UTC.
    date.zoneAbbr = date.zoneName = () =>
      zoneNameIn(dateFormat(tag, { timeZone: zone, timeZoneName: 'short' }), Number(date))!;
  }
  return date.format(format);
}
