import moment, { type Moment } from 'moment';
import type { Doubt } from '../errors';
import { dateFormat, type Options } from './intl';
import { languageOf } from './language';
import { memoize } from './memoize';
import { languageWriter, useData } from './moment-locale';
import { readPattern } from './pattern';
import { instantOf, INVALID_DATE, isOnMachineZone, readDate } from './read-date';
import { checkTimeZone, offsetAt } from './time-zone';

/** A moment pattern, or `Intl.DateTimeFormat` options. */
export type DateFormat = string | Options;

/** `value` is anything that `moment()` takes. */
export type DateWriter = (value: unknown, zone: string | undefined, doubts: Doubt[]) => string;

const zoneNameIn = (format: Intl.DateTimeFormat, time: number): string | undefined =>
  format.formatToParts(time).find(({ type }) => type === 'timeZoneName')?.value;

/** A Moment in another locale than the global one had it set on purpose. */
const withOwnLocale = (value: unknown): Moment | undefined =>
  moment.isMoment(value) && value.locale?.() !== moment.locale() ? moment(value) : undefined;

function formatMoment(date: Moment, tag: string, options: Options, zone?: string): string {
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

function intlWriter(options: Options, tag: string): DateWriter {
  const formatIn = memoize((zone: string | undefined) => {
    if (!zone) return dateFormat(tag, options);
    checkTimeZone(zone);
    return dateFormat(tag, { ...options, timeZone: zone });
  });
  return (value, zone, doubts) => {
    const instant = instantOf(value);
    if (instant !== undefined && (zone || isOnMachineZone())) return formatIn(zone).format(instant);
    const date = readDate(value, zone, doubts);
    if (!date.isValid()) return INVALID_DATE;
    const own = withOwnLocale(value);
    return formatMoment(date, own ? languageOf(own.locale()).tag : tag, options, zone);
  };
}

function patternWriter(text: string, tag: string): DateWriter {
  const pattern = readPattern(text);
  const write = languageWriter(pattern, tag);
  return (value, zone, doubts) => {
    const date = readDate(value, zone, doubts, pattern.showsZone);
    if (!date.isValid()) return INVALID_DATE;
    const own = withOwnLocale(value);
    if (zone && pattern.showsZone) {
      // moment's `z` would call every fixed offset UTC.
      const language = own ? languageOf(own.locale()).tag : tag;
      date.zoneAbbr = date.zoneName = () =>
        zoneNameIn(dateFormat(language, { timeZone: zone, timeZoneName: 'short' }), Number(date))!;
    }
    return own ? useData(date, own.localeData()).format(text) : write(date, doubts);
  };
}

/** Writes dates in one format and language. Keep it for as long as those stay the same. */
export const dateWriter = (format: DateFormat, tag: string): DateWriter =>
  typeof format === 'string' ? patternWriter(format, tag) : intlWriter(format, tag);
