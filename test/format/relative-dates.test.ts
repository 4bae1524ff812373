import fc from 'fast-check';
import moment from 'moment';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SEEDED, setUp } from '../support/render';

test.each([
  [0, 'now'],
  [-0.2, 'now'],
  [-45, '45 seconds ago'],
  [59.7, 'in 1 minute'],
  [-30 * 3600, '1 day ago'],
  [3 * 86_400 - 1, 'in 3 days'],
  [-14 * 86_400, '2 weeks ago'],
  [-30 * 86_400, '1 month ago'],
  [-360 * 86_400, '1 year ago'],
])('_ago at %d seconds is %s', async (seconds, expected) => {
  const { render } = await setUp({ name: 'en' });
  expect(render('{{_ago x now=now}}', { x: 1e12 + seconds * 1000, now: 1e12 })).toBe(expected);
});

test.each([
  [59.5, 1000, '59 seconds', '1 minute'],
  [59.5, 60_000, '59 minutes', '1 hour'],
  [23.5, 3_600_000, '23 hours', '1 day'],
  [6.5, 86_400_000, '6 days', '1 week'],
  [3.9, 7 * 86_400_000, '4 weeks', '1 month'],
  [11.5, (365.2425 / 12) * 86_400_000, '11 months', '1 year'],
])('at %d times %d ms, _ago goes from %s to %s', async (count, length, below, from) => {
  const { render } = await setUp({ name: 'en' });
  const limit = Math.round(count * length);
  const texts = [-limit, 1 - limit, limit - 1, limit].map((x) => render('{{_ago x now=0}}', { x }));
  expect(texts).toEqual([`${from} ago`, `${below} ago`, `in ${below}`, `in ${from}`]);
});

test.each([
  ['2026-03-01', "numeric='auto'", 'yesterday'],
  ['2026-03-02', "numeric='auto'", 'today'],
  ['2026-03-04', "numeric='auto'", 'in 2 days'],
  ['2026-03-04T01:00', "numeric='auto'", 'in 2 days'],
  ['2024-11-11', "numeric='auto'", '2 years ago'],
  ['2026-01-31', "numeric='auto'", '2 months ago'],
  ['2026-02-22', "numeric='auto'", '2 weeks ago'],
  ['2026-02-23', "numeric='auto'", 'last week'],
  ['2026-03-01T20:00', "numeric='auto'", '19 hours ago'],
  ['2026-03-01', '', '1 day ago'],
  ['2026-03-02', '', 'today'],
  ['2024-11-11', '', '1 year ago'],
  ['March 1, 2026', '', '1 day ago'],
  [[2026, 2, 3], '', 'in 1 day'],
  [{ year: 2026, month: 2, day: 2 }, '', 'today'],
  ['2026-01-01', "unit='day'", '60 days ago'],
  ['2026-03-02T14:00', "unit='days'", 'today'],
  ['2026-03-04T15:00', "unit='hour'", 'in 48 hours'],
  ['2026-02-28', "unit='month'", '0 months ago'],
  ['2026-02-28', "unit='month' numeric='auto'", 'last month'],
  ['2025-12-31', "unit='quarter' numeric='auto'", 'last quarter'],
  ['2026-04-01', "unit='quarter' numeric='auto'", 'next quarter'],
  ['2025-03-02', "unit='quarter'", '4 quarters ago'],
  ['2026-03-02T13:50', "numeric='auto'", '1 hour ago'],
])('at 15:00 on Monday 2 March, %j with "%s" is %s', async (x, options, expected) => {
  const { render } = await setUp({ name: 'en-GB' }, { strict: true });
  for (const timeZone of [undefined, 'Pacific/Auckland', 'America/Lima']) {
    expect(render(`{{_ago x now='2026-03-02T15:00' ${options}}}`, { x }, { timeZone })).toBe(
      expected,
    );
  }
});

test('an unknown unit is reported, and a fitting one is used', async () => {
  const { render, problems } = await setUp({ name: 'en' });
  expect(render("{{_ago 0 now=60000 unit='aeon'}}")).toBe('1 minute ago');
  expect(problems[0].message).toMatch(/unit must be one of second, .*year, not "aeon"/);
});

test("a Moment's fixed offset does not move it to another day", async () => {
  const { render } = await setUp({ name: 'en' });
  const x = moment.utc('2026-02-28T23:30Z');
  expect(render("{{_ago x now='2026-03-02T15:00' numeric='auto'}}", { x })).toBe('yesterday');
});

test.each([
  ['2026-03-02', moment.parseZone('2026-03-02T23:00-10:00'), 'today', []],
  ['2026-03-02', 'March 4, 2026', '2 days ago', []],
  ['2026-03-02', '2026-02-30', 'Invalid date', ['invalid-value']],
])('%s with now=%j is %s', async (x, now, expected, problems) => {
  const { render, codes } = await setUp({ name: 'en' });
  expect([render('{{_ago x now=now}}', { x, now }), codes()]).toEqual([expected, problems]);
});

const SUNDAY_ON_MONDAY = "{{_ago '2026-03-01' now='2026-03-02' unit='week' numeric='auto'}}";

test.each([
  ['en-US', 'this week'],
  ['en-GB', 'last week'],
])('on a Monday in %s, the day before is %s', async (name, expected) => {
  expect((await setUp({ name })).render(SUNDAY_ON_MONDAY)).toBe(expected);
});

// The first day of the week is cached by locale, so each row has its own.
test.each([
  [{ getWeekInfo: () => ({ firstDay: 7 }) }, 'en-CA', 'this week'],
  [{ weekInfo: { firstDay: 7 } }, 'en-PH', 'this week'],
  [{}, 'en-JM', 'last week'],
])('if Intl.Locale only has %o, that Sunday in %s is %s', async (members, name, expected) => {
  class Locale extends Intl.Locale {}
  for (const member of ['getWeekInfo', 'weekInfo']) {
    Object.defineProperty(Locale.prototype, member, { value: members[member] });
  }
  vi.stubGlobal('Intl', Object.assign(Object.create(Intl), { Locale }));
  onTestFinished(() => vi.unstubAllGlobals());
  expect((await setUp({ name })).render(SUNDAY_ON_MONDAY)).toBe(expected);
});

test("every word is true by the calendar in the reader's zone", async () => {
  const { handlebars } = await setUp({ name: 'en-GB' }, { strict: true });
  const template = handlebars.compile("{{_ago x now=now numeric='auto' timeZone=timeZone}}");
  const words = new Intl.RelativeTimeFormat('en-GB', { numeric: 'auto' });
  const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const hours = fc.oneof(...[200, 2000, 30_000].map((max) => fc.integer({ min: 24, max })));
  const property = fc.property(
    zones,
    fc.nat(20_000),
    hours,
    fc.boolean(),
    (timeZone, start, apart, isPast) => {
      const now = Date.UTC(2025, 0, 1, start);
      const x = now + (isPast ? -apart : apart) * 3_600_000;
      const dayOf = (instant) =>
        moment.utc(new Date(instant).toLocaleDateString('sv', { timeZone }));
      const between = (unit) => {
        const startOf = (instant) => dayOf(instant).startOf(unit === 'week' ? 'isoWeek' : unit);
        return words.format(startOf(x).diff(startOf(now), unit), unit);
      };
      expect(['day', 'week', 'month', 'year'].map(between)).toContain(
        template({ x, now, timeZone }),
      );
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});
