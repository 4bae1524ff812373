// How the main entry reads a value as a date.
import moment from 'moment-timezone';
import { expect, onTestFinished, test, vi } from 'vitest';
import { setUp } from '../support/render';

const datetime = { stamp: 'YYYY-MM-DD HH:mm', ms: 'x', time: { timeStyle: 'short' } };
const BRITISH = { name: 'en-GB', formatting: { datetime } };
const TOKYO = { timeZone: 'Asia/Tokyo' };

test("silences moment's deprecation warning, but only for its own call", async () => {
  // moment logs its warning only once in a process, but calls this handler every time.
  const wasSilenced = [];
  moment.deprecationHandler = () => wasSilenced.push(moment.suppressDeprecationWarnings);
  onTestFinished(() => void (moment.deprecationHandler = null));
  const { render } = await setUp(BRITISH);
  render("{{D 'stamp' 'March 5, 2024'}}");
  expect([wasSilenced, moment.suppressDeprecationWarnings]).toEqual([[true], false]);
});

test.each([
  ['March 5, 2024 10:00z', '2024-03-05 19:00'],
  ['March 5, 2024 10:00 utc', '2024-03-05 19:00'],
  ['March 5, 2024 10:00 EST', '2024-03-06 00:00'],
  ['March 5, 2024 10:00 +0200', '2024-03-05 17:00'],
  ['March 5, 2024 10:00 (on Zoom)', '2024-03-05 10:00'],
  ['5 Mar 24 10:00', '2024-03-05 10:00'],
  ['2024/03/05', '2024-03-05 00:00'],
  ['/Date(0)/', '1970-01-01 09:00'],
  [[2024], '2024-01-01 00:00'],
  [{ year: 2024 }, '2024-01-01 00:00'],
])('%j is %s in Tokyo', async (x, expected) => {
  const { render, codes } = await setUp(BRITISH, TOKYO);
  expect([render("{{D 'stamp' x}}", { x }), codes()]).toEqual([expected, []]);
});

test.each([
  ['2024-3-5T9:45', '2024-03-05 09:45'],
  [{ valueOf: () => 0 }, '1970-01-01 01:00'],
])('a pattern also takes %j, which moment itself does not read', async (x, expected) => {
  const { render, codes } = await setUp(BRITISH);
  expect([render("{{D 'stamp' x}}", { x }), codes()]).toEqual([expected, []]);
});

test('knows each month by its English name', async () => {
  const { render, codes } = await setUp(BRITISH);
  const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
  const printed = months.map((month) => render(`{{D 'stamp' '${month} 5, 2024'}}`));
  expect(printed.map((text) => Number(text.slice(5, 7)))).toEqual(months.map((_, i) => i + 1));
  expect(codes()).toEqual([]);
});

test.each([8.64e15, new Date(8.64e15)])('%j, the last instant, is a date', async (x) => {
  const { render, codes } = await setUp(BRITISH, { timeZone: 'UTC' });
  expect([render("{{D 'ms' x}}", { x }), codes()]).toEqual(['8640000000000000', []]);
});

test.each([
  ['01/02/2024 10:00', '2024-01-02 10:00'],
  ['2024-02-32', 'Invalid date'],
])('%j is reported, and prints %s', async (x, expected) => {
  const { render, problems } = await setUp(BRITISH);
  expect(render("{{D 'stamp' x}}", { x })).toBe(expected);
  expect(problems).toMatchObject([
    { code: 'invalid-value', message: expect.stringContaining('a date') },
  ]);
});

test.each([
  [undefined, 'missing-value'],
  [[], 'invalid-value'],
  [{}, 'invalid-value'],
])('%j is reported, and stands for the current time', async (x, code) => {
  vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2026, 0, 1, 4));
  const { render, codes } = await setUp(BRITISH, TOKYO);
  const text = render("{{D 'stamp' x}}|{{_ago x now='2026-01-01T15:00'}}", { x });
  expect([text, codes()]).toEqual(['2026-01-01 13:00|2 hours ago', [code, code]]);
});

test.each([
  ['January 1, 2026 13:00', '2 hours ago'],
  [`/Date(${Date.UTC(2026, 0, 1, 4)})/`, '2 hours ago'],
  [[2026, 0, 1, 13], '2 hours ago'],
  [{ year: 2026, month: 0, day: 1, hour: 13 }, '2 hours ago'],
  [[2026], 'today'],
])('at 15:00 on 1 January, %j is %s', async (x, expected) => {
  const { render } = await setUp(BRITISH, TOKYO);
  expect(render("{{_ago x now='2026-01-01T15:00'}}", { x })).toBe(expected);
});

test.each([
  ["{{D 'time' 0}}", '14:00'],
  ["{{D 'ms' '1970-01-01'}}", String(10 * 3_600_000)],
  ["{{_ago '20260101T1300' now='2026-01-01T15:00'}}", '2 hours ago'],
])("with Honolulu as moment-timezone's default, %s is %s", async (template, expected) => {
  moment.tz.setDefault('Pacific/Honolulu');
  onTestFinished(() => void moment.tz.setDefault());
  const { render, codes } = await setUp(BRITISH);
  expect([render(template), codes()]).toEqual([expected, []]);
});
