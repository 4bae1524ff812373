import type { Options } from '../intl';
import type { DateFormat } from './types';

export const YEAR_AND_DAY = { year: 'numeric', day: 'numeric' };
export const TO_THE_MINUTE = { hour: 'numeric', minute: '2-digit' };
const TO_THE_SECOND = { ...TO_THE_MINUTE, second: '2-digit' };

/** The date or the time. `Intl` describes each either by one style, or by separate fields. */
interface Part {
  styleOption: string;
  fields: string[];
  fieldsOfStyle: Record<string, Options>;
}

const DATE_PART: Part = {
  styleOption: 'dateStyle',
  fields: ['weekday', 'era', 'year', 'month', 'day'],
  fieldsOfStyle: {
    short: { ...YEAR_AND_DAY, year: '2-digit', month: 'numeric' },
    medium: { ...YEAR_AND_DAY, month: 'short' },
    long: { ...YEAR_AND_DAY, month: 'long' },
    full: { ...YEAR_AND_DAY, month: 'long', weekday: 'long' },
  },
};

const TIME_PART: Part = {
  styleOption: 'timeStyle',
  fields: ['dayPeriod', 'hour', 'minute', 'second', 'fractionalSecondDigits', 'timeZoneName'],
  fieldsOfStyle: {
    short: TO_THE_MINUTE,
    medium: TO_THE_SECOND,
    long: { ...TO_THE_SECOND, timeZoneName: 'short' },
    full: { ...TO_THE_SECOND, timeZoneName: 'long' },
  },
};

const PARTS = [DATE_PART, TIME_PART];

/** The options of `Intl` that each show one field of a date or a time. */
export const DATE_FIELDS = [...DATE_PART.fields, ...TIME_PART.fields];

/** `short`, `medium`, `long` and `full`, which need no entry in a locale file. */
export const DATE_STYLES = new Map<string, Options>(
  Object.keys(DATE_PART.fieldsOfStyle).map((dateStyle) => [dateStyle, { dateStyle }]),
);

/** `[text]` or an escaped character in a pattern. */
export const PATTERN_LITERALS = /\[[^[]*\]|\\./g;
/** Hours, minutes, seconds and timestamps, and the local formats that include a time. */
const TIME_TOKENS = /[HhkmsXx]|LT|LLL|lll/;

export function showsTime(format: DateFormat): boolean {
  if (typeof format === 'string') return TIME_TOKENS.test(format.replace(PATTERN_LITERALS, ''));
  return [TIME_PART.styleOption, ...TIME_PART.fields].some((name) => format[name]);
}

/**
 * Lays options over a format. `Intl` refuses a style beside a field. So a given style replaces the
 * format's fields for that part, and if other fields remain, the styles are written out as fields.
 */
export function overlay(format: Options, given: Options): Options {
  const replaced = PARTS.filter((part) => given[part.styleOption]).flatMap((part) => part.fields);
  const kept = Object.entries(format).filter(([name]) => !replaced.includes(name));
  let options = { ...Object.fromEntries(kept), ...given };
  const hasFields = DATE_FIELDS.some((name) => name in options);
  if (!hasFields) return options;

  for (const { styleOption, fieldsOfStyle } of PARTS) {
    const fields = fieldsOfStyle[options[styleOption] as string];
    if (fields) options = { ...fields, ...options, [styleOption]: undefined };
  }
  return options;
}
