// What a server keeps for its date formats. It runs in a process of its own, as Intl's memory is
// outside the heap.
import Handlebars from 'handlebars';
import localeManager from 'madlib-locale';
import { report, short } from './measure.mjs';

const LOCALES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pl', 'pt', 'ja', 'ar'];
const FORMATS = ['short', 'medium', 'long', 'full'];
const ZONES = Intl.supportedValuesOf('timeZone');

for (const name of LOCALES) localeManager.addLocale({ name });
await localeManager.initialize(Handlebars, 'en');
const template = Handlebars.compile(FORMATS.map((format) => `{{D '${format}' 0}}`).join(''));

function renderIn(zones) {
  const start = performance.now();
  for (const locale of LOCALES) {
    for (const timeZone of zones) template({}, { data: { locale, timeZone } });
  }
  const time = performance.now() - start;
  globalThis.gc();
  return { time, bytes: process.memoryUsage.rss() };
}

const [start, first, later] = [['UTC'], ZONES, ZONES].map(renderIn);
const combinations = LOCALES.length * FORMATS.length * ZONES.length;
const bytes = first.bytes - start.bytes;
report(
  `${short(combinations)} date formatters`,
  `${short(bytes / 1e6)} MB, or ${short(bytes / combinations / 1e3)} kB each`,
);
report('their first use beside a later one', `${short(first.time / later.time)}x`);
