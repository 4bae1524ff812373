import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { check, exportSheet, extract, importSheet } from 'madlib-locale/tools';
import Polyglot from 'node-polyglot';
import {
  heapInMegabytes,
  phrasesOf,
  race,
  report,
  reportGrowth,
  reportSpeed,
  short,
} from './measure.mjs';

async function started(name, location, options) {
  const [manager, handlebars] = [createLocaleManager(), Handlebars.create()];
  await manager.initialize(handlebars, name, location, options);
  return { manager, handlebars };
}

async function switching() {
  const definitions = { en: { phrases: phrasesOf(5000) }, nl: { phrases: phrasesOf(5000) } };
  const { manager } = await started('nl', null, { load: (name) => definitions[name] });
  const polyglot = new Polyglot();
  const { ours, baseline } = await race(
    {
      ours: (name) => manager.setLocale(name),
      baseline: (name) => polyglot.replace(definitions[name].phrases),
    },
    { rounds: 200, prepare: (round) => (round % 2 ? 'nl' : 'en') },
  );
  reportSpeed('switching to 5,000 cached phrases', ours, baseline, 100);
}

async function loading(folder) {
  const megabytes = {};
  for (const [name, count] of Object.entries({ small: 5000, large: 50_000 })) {
    writeFileSync(join(folder, `${name}.json`), JSON.stringify({ phrases: phrasesOf(count) }));
    const before = heapInMegabytes();
    // Ten at once, as one small locale drowns in the heap's noise.
    const copies = await Promise.all(Array.from({ length: 10 }, () => started(name, folder)));
    megabytes[name] = (heapInMegabytes() - before) / copies.length;
    assert.equal(Object.keys(copies.splice(0)[0].manager.polyglot.phrases).length, count);
  }
  const times = await race(
    { small: () => started('small', folder), large: () => started('large', folder) },
    { rounds: 15 },
  );
  reportGrowth('loading 5,000 to 50,000 phrases', times.small, times.large, 'ms');
  reportGrowth('their memory', megabytes.small, megabytes.large, 'MB');
}

async function longRun() {
  const { handlebars } = await started('en', null, { load: () => ({}) });
  // Intl takes 50 µs to build a formatter, so the options change on every tenth render.
  const template = handlebars.compile("{{t key}}{{N 1 style='decimal' numberingSystem=system}}");
  const { warn } = console;
  console.warn = () => {};
  const heaps = [];
  for (let n = 1; n <= 1e6; n++) {
    template(
      { key: `key${n}`, system: `s${1000 + Math.floor(n / 10)}` },
      { data: { locale: `en-x-${n}` } },
    );
    if (n % 1e5 === 0) heaps.push(heapInMegabytes());
  }
  console.warn = warn;
  const growth = Math.max(...heaps) - heaps[0];
  report(
    'heap over a million odd renders',
    `+${growth.toFixed(2)} MB after the first tenth`,
    'under 2 MB',
    growth < 2,
  );
}

function refusing(folder) {
  const files = { oversized: Buffer.alloc(2 ** 26, ' '), deep: Buffer.alloc(2 ** 25, '[') };
  for (const [name, bytes] of Object.entries(files)) {
    writeFileSync(join(folder, `${name}.json`), bytes);
    const code = `const manager = require('madlib-locale'), runtime = require('handlebars'), start = performance.now();
      manager.initialize(runtime, '${name}', process.argv[1])
        .catch((error) => console.log(error.code, performance.now() - start));`;
    const output = execFileSync(process.execPath, ['--max-old-space-size=256', '-e', code, folder]);
    const [outcome, time] = String(output).split(' ');
    assert.equal(outcome, 'invalid-file');
    report(
      `refusing the ${name} file`,
      `${short(Number(time))} ms under a 256 MB heap`,
      'under 1 s',
      time < 1000,
    );
  }
}

export async function benchmarkScale(folder) {
  console.log('Large and odd input');
  await switching();
  await loading(folder);
  await longRun();
  refusing(folder);
  const script = join(import.meta.dirname, 'date-formatters.mjs');
  execFileSync(process.execPath, ['--expose-gc', script], { stdio: 'inherit' });
}

/** 1,000 templates that use every key, and 20 locales that lack a tenth of them. */
function writeProject(dir, keys) {
  mkdirSync(dir, { recursive: true });
  const templates = Array(1000).fill('');
  for (let index = 0; index < keys; index++) {
    templates[index % 1000] += `<p>{{t 'g${Math.floor(index / 50)}.k${index}' name=name}}</p>\n`;
  }
  templates.forEach((text, index) => writeFileSync(join(dir, `${index}.hbs`), text));
  const text = JSON.stringify({ phrases: phrasesOf(keys * 0.9) }, null, 2);
  for (let index = 0; index < 20; index++) writeFileSync(join(dir, `en-x-${index}.json`), text);
}

export async function benchmarkTools(folder) {
  console.log('The tools: 1,000 templates and 20 locales, from 5,000 to 50,000 keys');
  const sizes = { small: 5000, large: 50_000 };
  const prepare = () =>
    Object.entries(sizes).forEach(([name, keys]) => writeProject(join(folder, name), keys));
  for (const tool of [extract, check]) {
    const on = (dir) => () => tool(`${dir}/*.hbs`, { dir });
    const runs = { small: on(join(folder, 'small')), large: on(join(folder, 'large')) };
    const { small, large } = await race(runs, { rounds: 3, warmUp: 0, prepare });
    reportGrowth(tool.name, small / 1000, large / 1000, 's');
  }
}

export async function benchmarkSheets(folder) {
  console.log('A sheet for two locales, from 5,000 to 50,000 rows');
  const sizes = { small: 5000, large: 50_000 };
  const writeLocales = (targets) => () => {
    for (const [name, rows] of Object.entries(sizes)) {
      const phrases = phrasesOf(rows);
      const content = targets === 'translated' ? phrases : {};
      const dir = join(folder, `sheet-${name}`);
      mkdirSync(dir, { recursive: true });
      for (const [locale, catalog] of Object.entries({ en: phrases, de: content, fr: content })) {
        writeFileSync(join(dir, `${locale}.json`), JSON.stringify(catalog, null, 2));
      }
    }
  };
  for (const extension of ['csv', 'xlsx']) {
    for (const [tool, targets] of [
      [exportSheet, 'translated'],
      [importSheet, 'empty'],
    ]) {
      const on = (name) => async () => {
        const dir = join(folder, `sheet-${name}`);
        const { rows, files } = await tool(`${dir}.${extension}`, { dir, force: true });
        assert.equal(rows ?? files[1].imported.length, sizes[name]);
      };
      const runs = { small: on('small'), large: on('large') };
      const { small, large } = await race(runs, { rounds: 3, prepare: writeLocales(targets) });
      reportGrowth(`${tool.name}, ${extension}`, small / 1000, large / 1000, 's');
    }
  }
}
