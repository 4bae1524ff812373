import type { Moment } from 'moment';
import type { UnplacedProblem } from '../errors';
import { INVALID_DATE } from '../format/dates/read';
import { zoneNameIn } from '../format/dates/time-zone';
import type { DateWriter } from '../format/dates/types';
import { dateFormat } from '../format/intl';
import { languageOf } from '../format/language';
import { formatWithIntlPieces } from './intl-pieces';
import { completeData, loadedData, sourceOf, useData } from './locale-data';
import { type Pattern, readPattern } from './pattern';
import { readMoment, withOwnLocale } from './read';

/**
 * Formats with moment's data for the language where it has that, and otherwise with `Intl`'s help.
 */
function languageWriter(
  pattern: Pattern,
  tag: string,
): (date: Moment, problems: UnplacedProblem[]) => string {
  const source = sourceOf(tag);
  return (date, problems) => {
    const data = loadedData(source.name);
    useData(date, completeData(data, source, pattern, problems));
    const intlHasBetterFormats = data ? source.hasOwnOrder : source.isKnownToIntl;
    return intlHasBetterFormats && pattern.text
      ? formatWithIntlPieces(date, pattern, tag, source.numericPatterns)
      : date.format(pattern.text);
  };
}

export function patternWriter(text: string, tag: string): DateWriter {
  const pattern = readPattern(text);
  const write = languageWriter(pattern, tag);
  return (value, zone, problems) => {
    const date = readMoment(value, zone, problems, pattern.showsZone);
    if (!date.isValid()) return INVALID_DATE;
    const own = withOwnLocale(value);
    if (zone && pattern.showsZone) {
      // moment's `z` would call every fixed offset UTC.
      const language = own ? languageOf(own.locale()).tag : tag;
      date.zoneAbbr = date.zoneName = () =>
        zoneNameIn(dateFormat(language, { timeZone: zone, timeZoneName: 'short' }), Number(date))!;
    }
    return own ? useData(date, own.localeData()).format(text) : write(date, problems);
  };
}
