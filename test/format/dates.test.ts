import moment from 'moment';
import { expect, test, vi } from 'vitest';
import { setUp, thrownBy } from '../support/render';

const DAY = { year: 'numeric', day: 'numeric' };
const CLOCK = { hour: 'numeric', minute: '2-digit', second: '2-digit' };
const HOUR = { hour: 'numeric' };
const WEEKDAY = { weekday: 'long' };

test.each([
  [{ dateStyle: 'short' }, HOUR, { ...DAY, year: '2-digit', month: 'numeric', ...HOUR }],
  [{ dateStyle: 'medium' }, HOUR, { ...DAY, month: 'short', ...HOUR }],
  [{ dateStyle: 'full' }, HOUR, { ...DAY, month: 'long', ...WEEKDAY, ...HOUR }],
  [{ timeStyle: 'medium' }, WEEKDAY, { ...CLOCK, ...WEEKDAY }],
  [{ timeStyle: 'long' }, WEEKDAY, { ...CLOCK, timeZoneName: 'short', ...WEEKDAY }],
  [{ timeStyle: 'full' }, WEEKDAY, { ...CLOCK, timeZoneName: 'long', ...WEEKDAY }],
  [{ era: 'long', day: '2-digit' }, { dateStyle: 'long' }, { dateStyle: 'long' }],
  [
    { ...CLOCK, dayPeriod: 'long', fractionalSecondDigits: 3, timeZoneName: 'long' },
    { dateStyle: 'long', timeStyle: 'short' },
    { dateStyle: 'long', timeStyle: 'short' },
  ],
])('the format %j with the options %j is %j', async (f, given, combined) => {
  const { manager } = await setUp({ name: 'en', formatting: { datetime: { f } } });
  const date = new Date('2026-03-06T13:45:07Z');
  expect(manager.getLocale().date('f', date, given)).toBe(
    new Intl.DateTimeFormat('en', combined).format(date),
  );
});

test.each([
  ["{{D 'long' 0 dateStyle='huge' hour='numeric'}}", /dateStyle='huge'/],
  ["{{D 'long' 0 timeZone='Mars/Gale'}}", /timeZone must be an IANA name.*"Mars\/Gale"/],
])('%s throws, and names the option', async (template, message) => {
  const { render } = await setUp({ name: 'en' });
  const error = thrownBy(() => render(template));
  expect(error.code).toBe('invalid-option');
  expect(error.message).toMatch(message);
});

test.each([
  ["{{D 'long' x month='short'}}", 'March 6, 2026', undefined, '6 Mar 2026'],
  ["{{D 'time' x}}", 'March 6, 2026 23:00', 'UTC', '23:00 UTC'],
  ["{{D 'time' x}}", moment.utc('2026-03-06T20:00Z'), undefined, '20:00 UTC'],
  ["{{D 'long' x}}", moment(0).locale('fr'), 'America/Lima', '31 décembre 1969'],
  // This is an hour before the last day that a Date can hold.
  ["{{D 'long' x}}", '+275760-09-12T23:00', 'Asia/Tokyo', '12 September 275760'],
  // The clocks show 02:30 twice that night, first at 00:30 UTC.
  ["{{_ago x now='2026-10-25T03:30Z'}}", '2026-10-25T02:30', 'Europe/Berlin', '3 hours ago'],
])('%s for %j in the zone %s is %s', async (template, x, timeZone, expected) => {
  const time = { hour: 'numeric', minute: '2-digit', timeZoneName: 'short' };
  const locale = { name: 'en-GB', formatting: { datetime: { time } } };
  const { render } = await setUp(locale, { strict: true });
  expect(render(template, { x }, { timeZone })).toBe(expected);
});

test('a date in a language that Intl lacks gives a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  (await setUp({ name: 'tlh' })).render("{{D 'long' 0}}");
  expect(warn.mock.calls).toEqual([[expect.stringContaining('tlh: Intl has no data')]]);
});
