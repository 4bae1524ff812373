import { memoize } from '../../memoize';
import { quote } from '../../values';
import { dateFormat, type Options } from '../intl';
import { warnIfNoData } from '../missing-data';
import { INVALID_DATE, readDate, USE_MAIN_ENTRY } from './read';
import { checkTimeZone, zoneNameIn } from './time-zone';
import type { DateFormat, DateLibrary, DateWriter } from './types';

/** No zone has this offset at this instant, so the clock is written as if it were in UTC. */
function formatAtOffset(instant: number, offset: number, tag: string, options: Options): string {
  const format = dateFormat(tag, { ...options, timeZone: 'UTC' });
  const text = format.format(instant + offset);
  const nameOfUtc = offset && zoneNameIn(format, instant);
  if (!nameOfUtc) return text;
  const hoursAndMinutes = new Date(Math.abs(offset)).toISOString().slice(11, 16);
  return text.replace(nameOfUtc, `GMT${offset < 0 ? '-' : '+'}${hoursAndMinutes}`);
}

function intlWriter(options: Options, tag: string, library?: DateLibrary): DateWriter {
  warnIfNoData(Intl.DateTimeFormat, tag);
  const formatOf = (language: string, zone?: string): Intl.DateTimeFormat => {
    if (!zone) return dateFormat(language, options);
    checkTimeZone(zone);
    return dateFormat(language, { ...options, timeZone: zone });
  };
  const formatIn = memoize((zone: string | undefined) => formatOf(tag, zone));

  return (value, zone, problems) => {
    const date = readDate(value, zone, problems, library);
    if (!date) return INVALID_DATE;
    const { instant, offset } = date;
    if (offset !== undefined) return formatAtOffset(instant, offset, date.tag ?? tag, options);
    return (date.tag ? formatOf(date.tag, zone) : formatIn(zone)).format(instant);
  };
}

/** Without a library, a pattern prints as the format `medium`. */
function mediumWriter(pattern: string, tag: string): DateWriter {
  const write = intlWriter({ dateStyle: 'medium' }, tag);
  const message = `${quote(pattern)} is a moment pattern. Use Intl options, or ${USE_MAIN_ENTRY}.`;
  return (value, zone, problems) => {
    // The empty pattern stands for an unknown format, which has been reported already.
    if (pattern) problems.push({ code: 'unknown-format', message });
    return write(value, zone, problems);
  };
}

/** Writes dates in one format and language. Making one is slow, so keep it for further dates. */
export function dateWriter(format: DateFormat, tag: string, library?: DateLibrary): DateWriter {
  if (typeof format !== 'string') return intlWriter(format, tag, library);
  return library ? library.patternWriter(format, tag) : mediumWriter(format, tag);
}
