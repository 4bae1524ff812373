import fc from 'fast-check';
import lite, { createLocaleManager } from 'madlib-locale/lite';
import main from 'madlib-locale';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test, vi } from 'vitest';
import { DATE_TEXTS, STAMP } from '../support/engine-cases';
import { SEEDED, setUp } from '../support/render';

const setUpLite = (definitions, options) => setUp(definitions, options, createLocaleManager);

const ISO_FORMS = [
  ...['YYYY', 'YYYY-MM', 'YYYY-MM-DD', 'YYYYMMDD', 'YYYY-DDDD', 'YYYYDDDD', 'YYYYYY-MM-DD'],
  ...['GGGG-[W]WW', 'GGGG-[W]WW-E', 'GGGG[W]WWE', 'GGGG-[W]WW-E[T]HH:mm', 'YYYY-MM-DD[T24:00]'],
  ...['YYYY-MM-DD[T]HH', 'YYYY-MM-DD HH:mm', 'YYYY-MM-DD[T]HH:mm:ss.S', 'YYYYMMDD[T]HHmmss[Z]'],
  ...['YYYY-MM-DD[T]HH:mm:ss,SSSSSS[Z]', 'YYYY-MM-DD[T]HH:mm[+05:30]', 'YYYY-MM-DD HH:mm:ss[-08]'],
  ...['YYYY-MM-DD[T]HH:mm[+1400]', 'YYYY-MM-DD[T]HH:mm:ss.SSS[Z]'],
];
const dates = fc.date({ min: new Date('0001'), max: new Date('2400'), noInvalidDate: true });
const recentDates = fc.date({ min: new Date('2024'), max: new Date('2027'), noInvalidDate: true });
const isoTexts = fc
  .tuple(fc.oneof(dates, recentDates), fc.constantFrom(...ISO_FORMS))
  .map(([date, form]) => moment.utc(date).format(form));

test('has the members of the main entry, and a manager of its own', () => {
  expect(Object.keys(lite)).toEqual(Object.keys(main));
  lite.addLocale({ name: 'nl' });
  expect(() => main.getLocale('nl')).toThrow(lite.LocaleError);
});

test('reads every form of ISO 8601 as moment does', async () => {
  const options = {
    era: 'short',
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
    fractionalSecondDigits: 3,
    timeZone: 'UTC',
  };
  const { manager } = await setUpLite(
    { name: 'en', formatting: { datetime: { f: options } } },
    { strict: true },
  );
  const format = new Intl.DateTimeFormat('en', options);
  const property = fc.property(isoTexts, (text) => {
    const expected = format.format(moment.utc(text, moment.ISO_8601).toDate());
    expect(manager.getLocale().date('f', text)).toBe(expected);
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
});

test('prints what the main entry prints with Intl formats, in every zone', async () => {
  const locale = {
    name: 'de',
    formatting: { datetime: { f: { dateStyle: 'full', timeStyle: 'long' } } },
  };
  const source = "{{D 'f' x}}|{{D 'short' x}}|{{_ago x now=now}}|{{_ago x now=now numeric='auto'}}";
  const entries = [
    await setUp(locale, { strict: true }),
    await setUpLite(locale, { strict: true }),
  ];
  const [ofMain, ofLite] = entries.map(({ handlebars }) => handlebars.compile(source));
  const values = fc.oneof(
    isoTexts,
    dates,
    recentDates.map(Number),
    dates.map((date) => ({ valueOf: () => Number(date) })),
    recentDates.map((date) => moment(date)),
  );
  const zones = fc.option(fc.constantFrom(...Intl.supportedValuesOf('timeZone')), {
    nil: undefined,
  });
  const property = fc.property(values, values, zones, (x, now, timeZone) => {
    const render = (template) => template({ x, now }, { data: { timeZone } });
    expect(render(ofLite)).toBe(render(ofMain));
  });
  const examples = ['America/New_York', undefined].map((zone) => [
    '2024-03-10T02:30',
    '2024-03-31T02:30',
    zone,
  ]);
  fc.assert(property, { ...SEEDED, examples });
});

test.each([
  [
    "{{D 'pattern' '2026-03-06'}}",
    '6 Mar 2026',
    'unknown-format',
    /"YYYY" is a moment pattern.*'madlib-locale'/,
  ],
  ["{{D 'long' 'March 6, 2026'}}", 'Invalid date', 'invalid-value', /'madlib-locale'/],
  ["{{D 'long' fields}}", 'Invalid date', 'invalid-value', /'madlib-locale'/],
  ["{{_ago '2026-02-30'}}", 'Invalid date', 'invalid-value', /ISO 8601/],
  ["{{D 'long' null}}", 'Invalid date', 'missing-value', /must be a date/],
  ["{{D 'long' true}}", 'Invalid date', 'invalid-value', /not true/],
  ["{{D 'pattern' 0 timeZone='America/Lima'}}", '31 Dec 1969', 'unknown-format', /moment pattern/],
  ["{{D 'lng' 0}}", '1 Jan 1970', 'unknown-format', /unknown format/],
])('%s prints %s, and is a problem', async (template, printed, code, message) => {
  const { render, problems } = await setUpLite({
    name: 'en-GB',
    formatting: { datetime: { pattern: 'YYYY' } },
  });
  expect(render(template, { fields: [2026, 2, 6] })).toBe(printed);
  expect(problems).toMatchObject([{ code, message: expect.stringMatching(message) }]);
});

test('reports both a pattern and a value that is no date', async () => {
  const { render, codes } = await setUpLite({ name: 'en', formatting: { datetime: { f: 'D' } } });
  expect(render("{{D 'f' 'junk'}}")).toBe('Invalid date');
  expect(codes()).toEqual(['unknown-format', 'invalid-value']);
});

test('prints the current time for undefined, and reports it', async () => {
  const { render, codes } = await setUpLite({ name: 'en' });
  vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2001, 1, 3, 12));
  expect([render("{{D 'long' typo}}"), codes()]).toEqual(['February 3, 2001', ['missing-value']]);
});

test.each([
  ...['2026-02-29T12:00:00.000Z', '2026-366', '2025-W53', '2026-03T10:00', '2026-W10T10:00'],
  ...['2026-03-06T13:45:00.000Z!', '2026-03-06T12:00-12:01', '2026-03-06T12:00+14:01'],
])('%j is no date', async (x) => {
  const { render, codes } = await setUpLite({ name: 'en' });
  expect([render("{{D 'long' x}}", { x }), codes()]).toEqual(['Invalid date', ['invalid-value']]);
});

test.each([
  ['2024-366', 'December 31, 2024'],
  ['2026-W53-7', 'January 3, 2027'],
  ['2026-03-06T12:00-12:00', 'March 7, 2026'],
  ['+012026-03-06T13:45:00.000Z', 'March 6, 12026'],
])('%j is on %s in UTC', async (x, day) => {
  const { render } = await setUpLite({ name: 'en' }, { strict: true, timeZone: 'UTC' });
  expect(render("{{D 'long' x}}", { x })).toBe(day);
});

test.each(DATE_TEXTS)('both entries read %j as %s in Lima, also if boxed', async (text, shown) => {
  const locale = {
    name: 'sv',
    formatting: { datetime: { stamp: STAMP, pattern: 'YYYY-MM-DD HH:mm:ss' } },
  };
  for (const [start, format] of [
    [setUpLite, 'stamp'],
    [setUp, 'stamp'],
    [setUp, 'pattern'],
  ]) {
    const { render } = await start(locale, { strict: true, timeZone: 'America/Lima' });
    for (const x of [text, Object(text)]) expect(render(`{{D '${format}' x}}`, { x })).toBe(shown);
  }
});

test.each([
  [Temporal.Instant.from('2026-03-06T20:00:00.000000001Z'), '2026-03-06T20:00Z'],
  [Temporal.ZonedDateTime.from('2026-03-06T15:00[America/Lima]'), '2026-03-06T20:00Z'],
  [1772827200000n, '2026-03-06T20:00Z'],
  ['1772827200000', '2026-03-06T20:00Z'],
  [Temporal.PlainDate.from('2026-03-06'), '2026-03-06'],
  [Temporal.PlainDate.from('2026-03-06').withCalendar('gregory'), '2026-03-06'],
  [Temporal.PlainDateTime.from('2026-03-06T20:00:00.123456'), '2026-03-06T20:00'],
])('both entries read %s as %s', async (value, text) => {
  const locale = { name: 'en', formatting: { datetime: { pattern: 'D H:mm' } } };
  const template =
    "{{D 'long' x timeStyle='short'}} {{_ago x now='2026-03-08T12:00Z'}} {{_ago 0 now=x}}";
  const options = { strict: true, timeZone: 'Asia/Tokyo' };
  for (const [start, more] of [
    [setUpLite, ''],
    [setUp, "{{D 'pattern' x}}"],
  ]) {
    const { render } = await start(locale, options);
    expect(render(template + more, { x: value })).toBe(render(template + more, { x: text }));
  }
});

test.each(['1776160800', '17761608000', '17761608000000'])(
  '%j is not read as milliseconds',
  async (x) => {
    const { render, codes } = await setUp({ name: 'en' });
    expect([render("{{D 'long' x}}", { x }), codes()]).toEqual(['Invalid date', ['invalid-value']]);
  },
);

describe.each([
  ['the main entry', setUp],
  ['lite', setUpLite],
])('in %s', (_, start) => {
  const TEMPLATE = "{{D 'long' x}}|{{_ago x now='2026-03-08'}}";

  test.each(['202603061230', '190001010000', '197001010000', '209912312359', '202402290000'])(
    '%j is no date, as it may be milliseconds or a day and a time',
    async (text) => {
      for (const x of [text, Object(text)]) {
        const { render, codes } = await start({ name: 'en' });
        expect(render(TEMPLATE, { x })).toBe('Invalid date|Invalid date');
        expect(codes()).toEqual(['invalid-value', 'invalid-value']);
      }
    },
  );

  test.each([
    [202603061230, 'June 2, 1976'],
    [202603061230n, 'June 2, 1976'],
    ['189912312359', 'January 8, 1976'],
    ['210001010000', 'August 27, 1976'],
    ['202613061230', 'June 3, 1976'],
    ['202602291230', 'June 2, 1976'],
    ['202603062430', 'June 2, 1976'],
    ['202603061260', 'June 2, 1976'],
    ['2026030612300', 'March 15, 2034'],
    ['1202603061230', 'February 10, 2008'],
  ])('%o is milliseconds', async (x, day) => {
    const { render } = await start({ name: 'en' }, { strict: true, timeZone: 'UTC' });
    expect(render("{{D 'long' x}}", { x })).toBe(day);
  });
});
