// Node loads moment's locales on demand. A bundle only has those that the application imports.
import moment from 'moment';
import { expect, onTestFinished, test, vi } from 'vitest';
import { setUp } from '../support/render';

const ENGLISH = moment.localeData('en');
const PADDED = { year: 'numeric', month: '2-digit', day: '2-digit' };

/** Prints Friday 6 February 2026 as a bundle does that imports none of moment's locales. */
async function printInBundle(name, f) {
  vi.spyOn(moment, 'localeData').mockReturnValue(ENGLISH);
  const { render, problems } = await setUp({ name, formatting: { datetime: { f } } });
  return { text: render("{{D 'f' '2026-02-06 13:45:07'}}"), problems };
}

const problemNaming = (text) => ({
  code: 'unknown-format',
  message: expect.stringContaining(text),
});

test.each([
  ['fr', 'dddd|ddd|dd|MMMM|MMM', 'vendredi|ven.|ven.|février|févr.'],
  ['pl', 'MMMM', 'luty'],
  ['pl', 'MMMM D', 'lutego 6'],
  ['ja', 'MMMM D', '2月 6'],
  ['fa', 'MMMM', 'فوریه'],
  ['ar-EG', 'LL', '6 فبراير 2026'],
  ['de', '[Datum:] L [um] LTS', 'Datum: 06.02.2026 um 13:45:07'],
  ['de', 'LLL|LLLL', '6. Februar 2026 um 13:45|Freitag, 6. Februar 2026 um 13:45'],
  ['de', 'll|lll|llll', '6. Feb. 2026|6. Feb. 2026, 13:45|Fr., 6. Feb. 2026, 13:45'],
  ['af', 'L|l', '06/02/2026|6/2/2026'],
  ['es-US', 'L|l', '02/06/2026|2/6/2026'],
  ['zh-HK', 'L|l', '2026/02/06|2026/2/6'],
  ['zu', 'L', new Date(2026, 1, 6).toLocaleDateString('zu', PADDED)],
  ['en-GB', 'dd Do A', 'Fr 6th PM'],
  ['qqq', 'dd Do w', 'Fr 6th 6'],
])('%s prints %s without an import', async (name, format, text) => {
  expect(await printInBundle(name, format)).toEqual({ text, problems: [] });
});

test.each('en-ca eo eu fil fr-ca hu ja ko lt mn ps si sv ug-cn zh-cn zh-tw'.split(' '))(
  "L in %s has the order of moment's file",
  async (name) => {
    const numbersIn = (text) => text.match(/\d+/g).map(Number);
    const file = moment.localeData(name).longDateFormat('L');
    const { text } = await printInBundle(name, 'L');
    expect(numbersIn(text)).toEqual(numbersIn(moment('2026-02-06').format(file)));
  },
);

test.each([
  ['nl', 'A', 'PM', 'nl'],
  ['nl', 'gggg', '2026', 'nl'],
  ['en-GB', 'w', '6', 'en-gb'],
  // Intl lacks these languages too.
  ['dv', 'MMMM', 'February', 'dv'],
  ['dv', 'dd', 'Fr', 'dv'],
  ['tlh', 'L', '02/06/2026', 'tlh'],
  // These files are named otherwise than the locale.
  ['hy', 'w', '6', 'hy-am'],
  ['ku-Arab', 'w', '6', 'ku'],
  ['no', 'w', '6', 'nb'],
  ['oc', 'w', '6', 'oc-lnc'],
  ['pa', 'w', '6', 'pa-in'],
  ['sr-Latn', 'w', '6', 'sr'],
  ['tzm-Tfng', 'w', '6', 'tzm'],
  ['ug', 'w', '6', 'ug-cn'],
  ['uz-Cyrl', 'w', '6', 'uz'],
  ['zh', 'w', '6', 'zh-cn'],
  ['zh-Hant', 'w', '6', 'zh-tw'],
])('in %s, %s prints %s by English rules and asks for %s', async (name, format, text, file) => {
  const problems = [problemNaming(`'moment/locale/${file}'`)];
  expect(await printInBundle(name, format)).toMatchObject({ text, problems });
});

test('reports the name of a month that neither moment nor Intl has', async () => {
  const problems = [problemNaming('has none')];
  expect(await printInBundle('akk', 'MMMM')).toMatchObject({ text: 'February', problems });
});

test.each([
  ['2.29.4', 'ku', 'has none'],
  ['2.30.1', 'ku', 'locale/ku-kmr'],
  ['2.30.1', 'ar-PS', 'locale/ar-ps'],
  ['2.30.1', 'am', 'has none'],
  ['2.31.0', 'am', 'locale/am-et'],
  ['2.31.0', 'ps', 'locale/ps'],
])('on moment %s, the advice for %s says "%s"', async (version, name, advice) => {
  const installed = moment.version;
  onTestFinished(() => void Object.assign(moment, { version: installed }));
  Object.assign(moment, { version });
  const { problems } = await printInBundle(name, 'w');
  expect(problems).toMatchObject([problemNaming(advice)]);
});

test.each([
  ['kk', 'MMMM', [expect.stringContaining('Kazakh')]],
  ['ky', 'D.M.YYYY', []],
  ['en-IE', 'MMMM', []],
])('where Intl calls a month M02, %s warns if %s needs its names', async (name, format, warned) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.spyOn(Intl.DateTimeFormat.prototype, 'format', 'get').mockReturnValue(() => 'M02');
  await printInBundle(name, format);
  expect(warn.mock.calls.flat()).toEqual(warned);
});
