import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import moment from 'moment';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/folder';
import { SEEDED, setUp, thrownBy } from '../support/render';

const withFormat = (name, f) => ({ name, formatting: { datetime: { f } } });
const STAMP = 'YYYY-MM-DD HH:mm Z';
const TIME = { hour: '2-digit', minute: '2-digit', timeZoneName: 'short' };

test.each([
  ['pl', 'D MMMM', '6 marca'],
  ['pl', 'MMMM YYYY', 'marzec 2024'],
  ['fi', 'D. MMMM', '6. maaliskuuta'],
  ['fi', 'D. MMMM[ta]|LL', '6. maaliskuuta|6. maaliskuuta 2024'],
  ['qqq', 'L', '03/06/2024'],
  ['sk', 'D. MMMM', '6. marca'],
  ['gd', 'D MMMM', '6 dhen Mhàrt'],
  ['en-GB', 'L|LL|Do', '06/03/2024|6 March 2024|6th'],
  ['en_gb', 'L', '06/03/2024'],
  ['en-US', 'L', '03/06/2024'],
  ['de-DE', 'L|Do', '06.03.2024|6.'],
  ['zh-Hant', 'ddd', '週三'],
  ['zh', 'ddd', '周三'],
  ['no', 'dddd', 'onsdag'],
  ['hi', 'D MMMM YYYY', '6 मार्च 2024'],
  ['zu', 'dddd D MMMM', 'ULwesithathu 6 Mashi'],
  ['pirate', 'dd MMM L', 'We Mar 03/06/2024'],
  ['de', { month: 'long', year: 'numeric' }, 'März 2024'],
])('%s prints %j as %s', async (name, format, expected) => {
  const { render, codes } = await setUp(withFormat(name, format));
  expect([render("{{D 'f' '2024-03-06'}}"), codes()]).toEqual([expected, []]);
  expect(moment.locale()).toBe('en');
});

test("finds each of moment's locales by its name", async () => {
  // As language tags, these mean another script or language than moment's file, or nothing.
  const special = /^(x-pseudo|ku.*|oc-lnc|tl-ph|tzm-latn|sr|uz)$/;
  const names = readdirSync(`${ROOT}/node_modules/moment/locale`).map((file) => file.slice(0, -3));
  for (const name of names.filter((it) => !special.test(it))) {
    const { render } = await setUp(withFormat(name, 'LLLL'));
    const date = moment('2024-03-06').locale(name);
    const digits = date.localeData().preparse;
    expect(digits(render("{{{D 'f' '2024-03-06'}}}")), name).toBe(digits(date.format('LLLL')));
  }
});

test("adds no made-up name to moment's list of locales", async () => {
  const { render } = await setUp(withFormat('brand', 'MMMM'));
  expect(render("{{D 'f' 0}}")).toBe('January');
  expect(moment.locales()).not.toContain('brand');
});

test("follows the locale, and leaves the application's global moment locale alone", async () => {
  moment.locale('fr');
  onTestFinished(() => moment.locale('en'));
  const { render } = await setUp(withFormat('sv', 'MMMM'));
  expect(render("{{D 'f' 0}} {{D 'f' x}}", { x: moment(0) })).toBe('januari januari');
  expect(moment.locale()).toBe('fr');
});

test.each([
  ['MMMM HH:mm Z', 'mars 10:00 +05:30'],
  [{ month: 'long', ...TIME }, 'mars à 10:00 GMT+05:30'],
])('a Moment keeps its offset and its own locale in %j', async (format, expected) => {
  const { render } = await setUp(withFormat('nl', format));
  const x = moment.parseZone('2024-03-06T10:00+05:30').locale('fr');
  expect(render("{{D 'f' x}}", { x })).toBe(expected);
  render("{{D 'f' x timeZone='UTC'}}", { x });
  expect([x.utcOffset(), x.locale()]).toEqual([330, 'fr']);
});

test("a Moment keeps a fixed offset that is also the machine's", async () => {
  const { render } = await setUp(withFormat('de', TIME));
  const x = moment.parseZone('2024-03-06T10:00+01:00');
  expect(render("{{D 'f' x}}", { x })).toBe('10:00 GMT+01:00');
});

test.each([
  ['MMMM', 'III'],
  ['LT', '00:00 +09:00'],
  ['LLL', '6.3. +09:00'],
  ['lll', '6.3. +09:00'],
])("%s follows the application's changes to moment's locale", async (format, expected) => {
  const { render } = await setUp(withFormat('sk', format), { timeZone: 'Asia/Tokyo' });
  moment.updateLocale('sk', {
    months: 'I II III IV V VI VII VIII IX X XI XII'.split(' '),
    longDateFormat: { LT: 'HH:mm Z', LLL: 'D.M. Z' },
  });
  onTestFinished(() => {
    moment.updateLocale('sk', null);
    moment.locale('en');
  });
  expect(render("{{D 'f' '2024-03-06'}}")).toBe(expected);
});

test.each([
  ["{{D 'f' 'junk'}}", 'Invalid date', 'invalid-value'],
  ["{{D 'other' '2024-03-06'}}", '2024-03-06T00:00:00+09:00', 'unknown-format'],
])('%s prints %s where Intl writes the local formats', async (template, expected, code) => {
  const { render, codes } = await setUp(withFormat('en-ZA', 'LL'), { timeZone: 'Asia/Tokyo' });
  expect([render(template), codes()]).toEqual([expected, [code]]);
});

test('prints now when there is no value', async () => {
  const { render, codes } = await setUp(withFormat('en', 'x'));
  const before = Date.now();
  expect(Number(render("{{D 'f'}}"))).toBeGreaterThanOrEqual(before);
  expect(codes()).toEqual([]);
});

test("takes a format from the fallback, in the reader's language", async () => {
  const { render } = await setUp([{ name: 'nl' }, withFormat('en', 'MMMM')], {
    fallbackLocale: 'en',
  });
  expect(render("{{D 'f' 0}}|{{D 'full' 0}}")).toBe('januari|donderdag 1 januari 1970');
});

test("gives moment's answer for any ISO timestamp, valid or not", async () => {
  const { manager } = await setUp(withFormat('en', 'x'));
  const part = (max, length = 2) => fc.nat(max).map((n) => String(n).padStart(length, '0'));
  const offset = fc
    .tuple(fc.constantFrom('+', '-'), part(16), part(61))
    .map(([s, h, m]) => `${s}${h}:${m}`);
  const ending = fc.tuple(
    fc.constantFrom('', '.5', '.123', '.123456'),
    fc.oneof(fc.constantFrom('', 'Z'), offset),
  );
  const parts = fc.tuple(part(2400, 4), part(13), part(32), part(25), part(60), part(60), ending);
  const property = fc.property(parts, ([year, month, day, hour, minute, second, end]) => {
    const text = `${year}-${month}-${day}T${hour}:${minute}:${second}${end.join('')}`;
    expect(manager.getLocale().date('f', text)).toBe(moment(text, moment.ISO_8601).format('x'));
  });
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
});

describe('time zones', () => {
  test.each([
    ['2024-03-10T06:59:00Z', 'America/New_York', '2024-03-10 01:59 -05:00'],
    ['2024-03-10T07:00:00Z', 'America/New_York', '2024-03-10 03:00 -04:00'],
    ['Tue, 05 Mar 2024 10:00:00 +0200', 'UTC', '2024-03-05 08:00 +00:00'],
    ['March 5, 2024 10:00 GMT', 'Asia/Kathmandu', '2024-03-05 15:45 +05:45'],
    ['/date(0)/', 'Asia/Tokyo', '1970-01-01 09:00 +09:00'],
    [new Date(0), 'Asia/Tokyo', '1970-01-01 09:00 +09:00'],
    [moment.utc(0), 'Asia/Tokyo', '1970-01-01 09:00 +09:00'],
    ['1900-01-01T12:00:00Z', 'Europe/Paris', '1900-01-01 12:09 +00:09'],
    ['2015-05-01', 'America/Los_Angeles', '2015-05-01 00:00 -07:00'],
    ['May 1, 2015', 'America/Los_Angeles', '2015-05-01 00:00 -07:00'],
    [[2015, 4, 1], 'Pacific/Auckland', '2015-05-01 00:00 +12:00'],
    // Skipped where the tests run, and then skipped in the zone itself.
    ['2024-03-31 02:30', 'Asia/Tokyo', '2024-03-31 02:30 +09:00'],
    ['2024-03-10T02:30', 'America/New_York', '2024-03-10 02:30 -05:00'],
    [8.64e15, 'Asia/Tokyo', 'Invalid date'],
  ])('%j in %s is %s', async (x, timeZone, expected) => {
    const { render } = await setUp(withFormat('en', STAMP));
    expect(render("{{D 'f' x}}", { x }, { timeZone })).toBe(expected);
  });

  test.each([
    ['2015-05-01', '00:00 GMT-4'],
    ['2024-03-10T02:30', '02:30 GMT-05:00'],
    ['March 10, 2024 02:30', '02:30 GMT-05:00'],
  ])('%s stays as written in an Intl format', async (x, expected) => {
    const { render } = await setUp(withFormat('de', TIME), { timeZone: 'America/New_York' });
    expect(render("{{D 'f' x}}", { x })).toBe(expected);
  });

  test("the argument overrules the format's zone, that the render's, and that the default", async () => {
    const datetime = { f: 'H z', own: { hour: 'numeric', timeZone: 'Etc/GMT-3' } };
    const { render } = await setUp(
      { name: 'en-GB', formatting: { datetime } },
      { timeZone: 'UTC' },
    );
    const template = "{{D 'f' 0}}, {{D 'own' 0}}, {{D 'own' 0 timeZone='Etc/GMT-4'}}";
    expect(render(template)).toBe('0 UTC, 03, 04');
    expect(render(template, {}, { timeZone: 'Etc/GMT-2' })).toBe('2 GMT+2, 03, 04');
  });

  test.each([
    ['2024-01-06', 'America/New_York', 'EST'],
    ['2024-07-06', 'America/New_York', 'EDT'],
    [moment('2024-01-06').locale('de'), 'Europe/Berlin', 'MEZ'],
    ['2024-01-06', undefined, ''],
  ])('z for %j in %s is "%s"', async (x, timeZone, expected) => {
    const { render } = await setUp(withFormat('en', 'z'), { timeZone });
    expect(render("{{D 'f' x}}", { x })).toBe(expected);
  });

  test('an unknown zone throws', async () => {
    const { render } = await setUp({ name: 'en' });
    const error = thrownBy(() => render("{{D 'long' 0 timeZone='Mars'}}"));
    expect([error.code, error.message]).toEqual([
      'invalid-option',
      expect.stringContaining('"Mars"'),
    ]);
  });

  test('an unknown zone also throws for a day that needs no converting', async () => {
    const { render } = await setUp(withFormat('en', 'YYYY'));
    const error = thrownBy(() => render("{{D 'f' '2024-03-06' timeZone='Mars'}}"));
    expect(error.code).toBe('invalid-option');
  });

  test('agree with Intl', async () => {
    const options = { dateStyle: 'short', timeStyle: 'medium' };
    const datetime = { pattern: 'YYYY-MM-DD HH:mm:ss', intl: options };
    const { manager } = await setUp({ name: 'sv', formatting: { datetime } });
    const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
    const dates = fc.date({ min: new Date('1850'), max: new Date('2100'), noInvalidDate: true });
    const property = fc.property(zones, dates, (timeZone, date) => {
      const expected = date.toLocaleString('sv', { ...options, timeZone });
      for (const value of [date, date.toISOString(), expected]) {
        expect(manager.getLocale().date('pattern', value, { timeZone })).toBe(expected);
        expect(manager.getLocale().date('intl', value, { timeZone })).toBe(expected);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 1500 });
  });
});

test.each([
  ['en-ZA', 'L|LL', '2026/03/06|6 March 2026'],
  ['en-NG', 'L|Do [L] LT', '06/03/2026|6th L 13:45'],
  ['en-HK', 'l', '6/3/2026'],
  ['es-PR', 'L', '03/06/2026'],
  ['en-PH', 'L', '03/06/2026'],
  ['az-Cyrl', 'LL|dddd', '6 март 2026|ҹүмә'],
  ['hi-Latn', 'dddd, L', 'Shukrawaar, 06/03/2026'],
  ['zh-Hans-HK', 'ddd', '周五'],
  ['zu', 'LL', 'Mashi 6, 2026'],
])('%s prints %s by its own region and script', async (name, format, expected) => {
  const { render, codes } = await setUp(withFormat(name, format), { timeZone: 'Asia/Tokyo' });
  expect([render("{{D 'f' '2026-03-06T04:45:00Z'}}"), codes()]).toEqual([expected, []]);
});

test('names no import for a token that moment has no file for', async () => {
  const { render, problems } = await setUp(withFormat('az-Cyrl', 'Do'));
  expect(render("{{D 'f' '2026-03-06'}}")).toBe('6th');
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('has none')]);
});

test.each([
  ["{{D 'long' x timeStyle='short'}}", '6 March 2026 at 13:45'],
  ["{{D 'long' x month='short' weekday='short' class='wide'}}", 'Fri, 6 Mar 2026'],
  ["{{D 'month' x month='short'}}|{{D 'month' x dateStyle='short'}}", 'Mar 2026|06/03/2026'],
  ["{{D 'month' x timeStyle='short'}}", 'March 2026 at 13:45'],
  ["{{D 'pattern' x timeStyle='short'}}", '2026'],
  ["{{_ago x now='2026-03-07 14:00' numeric='auto'}}", 'yesterday'],
  ["{{_ago x now='2026-03-06 16:45' style='narrow'}}", '3 hr ago'],
])('lays the Intl options of %s over the format', async (template, expected) => {
  const datetime = { month: { month: 'long', year: 'numeric' }, pattern: 'YYYY' };
  const { render, codes } = await setUp({ name: 'en-GB', formatting: { datetime } });
  expect([render(template, { x: '2026-03-06 13:45' }), codes()]).toEqual([expected, []]);
});

test("gives moment's answer for any day or time without an offset, in any zone", async () => {
  const datetime = { stamp: `${STAMP} x`, clock: 'YYYY-MM-DD HH:mm:ss ddd [Z]' };
  const locale = (await setUp({ name: 'en', formatting: { datetime } })).manager.getLocale();
  const part = (min, max, length = 2) =>
    fc.integer({ min, max }).map((n) => String(n).padStart(length, '0'));
  const day = fc.tuple(fc.oneof(part(0, 2400, 4), part(2024, 2026)), part(0, 13), part(0, 32));
  const time = fc.tuple(part(0, 25), fc.oneof(part(0, 0), part(0, 60)), part(0, 60));
  const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const shapes = fc.tuple(fc.constantFrom(' ', 'T'), fc.constantFrom(0, 2, 3));
  const property = fc.property(day, time, shapes, zones, (date, clock, [gap, parts], timeZone) => {
    const text = date.join('-') + (parts ? gap + clock.slice(0, parts).join(':') : '');
    expect(locale.date('stamp', text)).toBe(moment(text, moment.ISO_8601).format(datetime.stamp));
    expect(locale.date('clock', text, { timeZone })).toBe(
      moment.utc(text, moment.ISO_8601).format(datetime.clock),
    );
  });
  const examples = [[['2024', '03', '31'], ['02', '30', '00'], [' ', 2], 'UTC']];
  fc.assert(property, { ...SEEDED, numRuns: 3000, examples });
});

test("a day stays as written where the machine's old offset has seconds", async () => {
  const zone = process.env.TZ;
  process.env.TZ = 'Europe/Paris';
  onTestFinished(() => void (process.env.TZ = zone));
  const { render } = await setUp(withFormat('en-ZA', 'LL'));
  expect(new Date(1910, 4, 5).toISOString()).toBe('1910-05-04T23:50:39.000Z');
  expect(render("{{D 'f' '1910-05-05'}}")).toBe('5 May 1910');
});
