import type { Options } from './intl';

export const DAY = { year: 'numeric', day: 'numeric' };
export const MINUTE = { hour: 'numeric', minute: '2-digit' };
const SECOND = { ...MINUTE, second: '2-digit' };

/** For the date and for the time: its option, its fields, and the fields that each style shows. */
const HALVES: [style: string, fields: RegExp, expansions: Record<string, Options>][] = [
  [
    'dateStyle',
    /^(weekday|era|year|month|day)$/,
    {
      short: { ...DAY, year: '2-digit', month: 'numeric' },
      medium: { ...DAY, month: 'short' },
      long: { ...DAY, month: 'long' },
      full: { ...DAY, month: 'long', weekday: 'long' },
    },
  ],
  [
    'timeStyle',
    /^(dayPeriod|hour|minute|second|fractionalSecondDigits|timeZoneName)$/,
    {
      short: MINUTE,
      medium: SECOND,
      long: { ...SECOND, timeZoneName: 'short' },
      full: { ...SECOND, timeZoneName: 'long' },
    },
  ],
];

const isField = (name: string): boolean => HALVES.some(([, fields]) => fields.test(name));

/**
 * Lays options over a format. `Intl` refuses a style beside a field, so a style replaces the fields
 * under it, and is itself written out as fields if any remain.
 */
export function overlay(format: Options, given: Options): Options {
  const isReplaced = (name: string): boolean =>
    HALVES.some(([style, fields]) => given[style] && fields.test(name));
  const kept = Object.entries(format).filter(([name]) => !isReplaced(name));
  let options = { ...Object.fromEntries(kept), ...given };
  if (!Object.keys(options).some(isField)) return options;

  for (const [style, , expansions] of HALVES) {
    const fields = expansions[options[style] as string];
    if (fields) options = { ...fields, ...options, [style]: undefined };
  }
  return options;
}
