import fc from 'fast-check';
import moment from 'moment';
import { expect, test } from 'vitest';
import { SEEDED, setUp } from '../support/render';

test.each([
  [0, 'now'],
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
