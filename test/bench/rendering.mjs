import assert from 'node:assert/strict';
import { Renderer as Helperized } from '@restorecommerce/handlebars-helperized';
import Handlebars from 'handlebars';
import handlebarsI18n from 'handlebars-i18n';
import intlPolyfill from 'intl';
import Renderer from 'madlib-locale/email';
import adapter from 'madlib-locale/i18next';
import * as contenders from './contenders.mjs';
import { race, report, reportSpeed, short } from './measure.mjs';

const { CALLS, I18NEXT_CALLS, rowsFor, tableOf } = contenders;

/** Races contenders that must first print the same text. The floor prints another. */
async function compare(templates, rounds, floor) {
  const pages = await Promise.all(Object.values(templates).map((template) => template(rowsFor(0))));
  for (const page of pages) assert.equal(page, pages[0]);
  return race({ ...templates, ...floor }, { rounds, prepare: rowsFor });
}

export async function benchmarkCore() {
  const [ours, baseline] = [await contenders.core(), contenders.baseline()];
  const both = (calls) => ({
    ours: ours.compile(tableOf(calls)),
    baseline: baseline.compile(tableOf(calls)),
  });
  const calls = Object.values(CALLS);
  const byHand = contenders.i18nextByHand().compile(tableOf(I18NEXT_CALLS));

  console.log('A table of 200 rows: times as fast as the baseline');
  const page = await compare({ ...both(calls), byHand }, 400, {
    floor: contenders.floor().compile(tableOf(calls)),
  });
  reportSpeed('the page, six calls a row', page.ours, page.baseline, 2);
  reportSpeed('(constant helpers, the floor)', page.floor, page.baseline);
  reportSpeed('(i18next and Intl, wired by hand)', page.byHand, page.baseline);
  for (const [name, call] of Object.entries(CALLS)) {
    const alone = await compare(both([call]), 1000);
    reportSpeed(`${name}, alone`, alone.ours, alone.baseline, 1 / 1.1);
  }

  const [plain, zoned] = [CALLS.D, "{{D 'date' date timeZone='Asia/Tokyo'}}"].map((call) =>
    ours.compile(tableOf([call])),
  );
  const dates = await race({ plain, zoned }, { rounds: 400, prepare: rowsFor });
  report(
    'D with a timeZone costs',
    `${short(dates.zoned / dates.plain)}x (${short(dates.zoned)} ms against ${short(dates.plain)})`,
  );
}

export async function benchmarkEntries() {
  // handlebars-i18n's polyfill throws on this page while it restores `RegExp.$1`. Off, it is faster.
  intlPolyfill.__disableRegExpRestore();
  console.log('The other entries: times as fast as the package that each replaces');
  const [ours, theirs] = [adapter, handlebarsI18n].map((library) =>
    library.init(Handlebars.create(), contenders.newI18next()).compile(tableOf(I18NEXT_CALLS)),
  );
  const page = await compare({ ours, theirs }, 40);
  reportSpeed('madlib-locale/i18next', page.ours, page.theirs, 20);

  const template = tableOf([
    "{{t 'for' name=name}}",
    '{{df time}}',
    '{{nf2 weight}}',
    '{{nfc price}}',
  ]);
  for (const [name, style] of [
    ['madlib-locale/email', ''],
    ['madlib-locale/email, with a style', 'td { color: red }'],
  ]) {
    const [mail, original] = [Renderer, Helperized].map((Class) => {
      const renderer = new Class(template, '', style, { texts: { for: 'Ordered by {{name}}' } });
      return (context) => renderer.render(context);
    });
    const times = await compare({ mail, original }, 40);
    reportSpeed(name, times.mail, times.original, 1);
  }
}
