import moment from 'moment';
import type { DateLibrary } from '../format/dates/types';
import { hasDefaultZone, readValue } from './read';
import { patternWriter } from './write';

/** moment, as the rest of the core sees it. */
export const momentDates: DateLibrary = {
  patternWriter,
  knowsBetter: (value, zone) => moment.isMoment(value) || (!zone && hasDefaultZone()),
  read: readValue,
};
