// The tools on a project in which most keys have contexts and named forms.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, exportSheet, importSheet } from 'madlib-locale/tools';
import { race, report, short } from './measure.mjs';

const SIZES = { small: 1000, large: 10_000 };
const TEMPLATES = 200;
const MOST_GROWTH = 11;

const formsOf = (text) => ({ one: `${text} %{name}`, other: `%{smart_count} ${text} %{name}` });
const gendersOf = (text) => ({
  female: formsOf(`${text}a`),
  male: formsOf(`${text}o`),
  other: formsOf(text),
});

/** English and German have one plural for a key, and Italian and Spanish one for each gender. */
const PHRASE_MAKERS = { en: formsOf, de: formsOf, es: gendersOf, it: gendersOf };

/** Every tenth key is a plain text. `emptied` is a locale whose file has no phrases. */
function writeProject(dir, keys, emptied) {
  const templates = Array(TEMPLATES).fill('');
  const catalogs = { en: {}, de: {}, es: {}, it: {} };
  for (let index = 0; index < keys; index++) {
    const [group, name] = [`g${Math.floor(index / 50)}`, `k${index}`];
    const isPlain = index % 10 === 0;
    const values = isPlain ? '' : ' name=name smart_count=n context=gender';
    templates[index % TEMPLATES] += `<p>{{t '${group}.${name}'${values}}}</p>\n`;
    for (const [locale, catalog] of Object.entries(catalogs)) {
      const text = `${locale}${index}`;
      catalog[group] ??= {};
      catalog[group][name] = isPlain ? text : PHRASE_MAKERS[locale](text);
    }
  }
  mkdirSync(dir, { recursive: true });
  templates.forEach((text, index) => writeFileSync(join(dir, `${index}.hbs`), text));
  for (const [locale, catalog] of Object.entries(catalogs)) {
    const text = JSON.stringify(locale === emptied ? {} : catalog, null, 2);
    writeFileSync(join(dir, `${locale}.json`), text);
  }
}

const STEPS = {
  async check(dir, options) {
    assert.deepEqual((await check(options.templates, options)).findings, []);
  },
  async export(dir, options, keys) {
    const { rows } = await exportSheet(`${dir}.csv`, { ...options, force: true });
    assert.equal(rows, keys * 5.5);
  },
  async import(dir, options, keys) {
    const { files } = await importSheet(`${dir}.csv`, options);
    assert.equal(files[0].imported.length, keys * 5.5);
  },
};

export async function benchmarkContexts(folder) {
  console.log('Contexts and named forms in four locales, from 1,000 to 10,000 keys');
  const dirOf = (size) => join(folder, `contexts-${size}`);
  for (const [step, run] of Object.entries(STEPS)) {
    const on = (size) => () => {
      const dir = dirOf(size);
      const options = { dir, templates: `${dir}/*.hbs`, contexts: ['female', 'male'] };
      return run(dir, options, SIZES[size]);
    };
    const prepare = () => {
      for (const [size, keys] of Object.entries(SIZES)) {
        writeProject(dirOf(size), keys, step === 'import' ? 'it' : undefined);
      }
    };
    const runs = { small: on('small'), large: on('large') };
    const { small, large } = await race(runs, { rounds: 5, warmUp: 1, prepare });
    const figure = `${short(large / small)}x (${short(small / 1000)} to ${short(large / 1000)} s)`;
    report(step, figure, `at most ${MOST_GROWTH}x`, large / small <= MOST_GROWTH);
  }
}
