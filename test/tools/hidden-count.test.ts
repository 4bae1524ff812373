// A plural form that does not show its count, although it is printed for several.
import fc from 'fast-check';
import { check } from 'madlib-locale/tools';
import { expect, test } from 'vitest';
import { inFolder } from '../support/commands';
import { folderWith } from '../support/folder';
import { SEEDED, setUp } from '../support/render';
import { csvOf } from '../support/sheets';

const N = '%{smart_count}';
const FRENCH = `1 fuite |||| ${N} fuites`;

async function findingsIn(name, phrases, template) {
  const { path } = folderWith({ [`${name}.json`]: phrases, 'a.hbs': template ?? '' });
  const { findings } = await check(template ? `${path}/a.hbs` : [], { dir: path });
  return findings.filter(({ rule }) => rule === 'hidden-count');
}

/** Each form that is warned of, with its counts. */
const warningsFor = async (name, a, template) =>
  (await findingsIn(name, { a }, template)).map(({ message }) =>
    /prints "(.*)" for each of the counts (.*)\. Put/.exec(message).slice(1).join(': '),
  );

test.each([
  ['fr', FRENCH, '1 fuite: 0, 1'],
  ['ru', `один файл |||| ${N} файла |||| ${N} файлов`, 'один файл: 1, 21, 31, 41, 51, …'],
  ['cs', `jeden |||| pár |||| ${N} souborů`, 'pár: 2, 3, 4'],
  ['sl', `en |||| dva |||| ${N} a |||| ${N} b`, 'en: 1, 101', 'dva: 2, 102'],
  ['lv', { zero: 'nav failu', one: `${N} fails`, other: N }, 'nav failu: 0, 10, 11, 12, 13, …'],
  ['fr', { one: '%{name}: une', other: N }, '%{name}: une: 0, 1'],
  ['fr', { zero: null, one: 'une', other: N }, 'une: 0, 1'],
  ['fr', { one: N, many: 'un million', other: N }, 'un million: 1000000, 2000000'],
  ['en', { one: 'first', two: N, few: N, other: N }, 'first: 1, 21, 31, 41, 51, …'],
])('warns in %s of %j', async (name, phrase, ...warnings) => {
  expect(await warningsFor(name, phrase)).toEqual(warnings);
});

test.each([
  ['en', `one item |||| ${N} items`],
  ['en', { zero: 'none', one: 'one', other: N }],
  ['fr', { zero: 'aucune', one: 'une', other: N }],
  ['fr', { zero: '', one: 'une', other: N }],
  ['fr', `${N} fuite |||| ${N} fuites`],
  ['ru', `один файл |||| ${N} файлов`],
  ['ru', 'файл |||| файла |||| файлов'],
  ['fr', `${N} fuite |||| plusieurs fuites`],
  ['fr', { one: `${N} fuite`, other: 'plusieurs fuites' }],
  ['fr', ` |||| ${N} fuites`],
  ['fr', { one: '', other: N }],
  ['fr', { one: null, other: N }],
  ['ar', `لا شيء |||| واحد |||| اثنان |||| ${N} |||| ${N} |||| ${N}`],
  ['de', { one: N, few: 'ein paar', other: N }],
])('does not warn in %s of %j', async (name, phrase) => {
  expect(await warningsFor(name, phrase)).toEqual([]);
});

test('goes by the ordinal forms if the call asks for them', async () => {
  const phrase = { one: 'first', other: N };
  expect(await warningsFor('en', phrase, "{{t 'a' smart_count=n}}")).toEqual([]);
  expect(await warningsFor('en', phrase, "{{t 'a' smart_count=n ordinal=true}}")).toHaveLength(1);
});

test('import takes the phrase with a warning, unless the rule is an error', async () => {
  const en = `one leak |||| ${N} leaks`;
  const files = {
    ...inFolder({ en: { a: en }, fr: {} }),
    'a.csv': csvOf([
      ['key', 'en', 'fr'],
      ['a', en, FRENCH],
    ]),
  };
  const folder = folderWith(files);
  const message = `prints "1 fuite" for each of the counts 0, 1. Put ${N} in that form [hidden-count]`;
  expect((await folder.madlib('import', 'a.csv')).stderr).toContain(message);
  expect(await folder.madlib('check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`i18n/fr.json:2: warning: "a" ${message}`),
  });

  const settings = { 'madlib-locale': { rules: { 'hidden-count': 'error' } } };
  const strict = folderWith({ ...files, 'package.json': settings });
  expect((await strict.madlib('import', 'a.csv')).status).toBe(1);
});

test.each(['ar', 'cy', 'en', 'fr', 'hi', 'ja', 'lt', 'lv', 'pl', 'pt-BR', 'ro', 'ru', 'sl'])(
  'in %s, warns of just those forms that the runtime prints for several counts',
  async (name) => {
    const hides = fc.boolean();
    const formOf = (isHidden, label) => (isHidden ? `form ${label}` : `${label} ${N}`);
    const piped = fc
      .array(hides, { minLength: 1, maxLength: 5 })
      .map((forms) => [...forms.map(formOf), N].join(' |||| '));
    const named = fc
      .record({ zero: hides, one: hides, two: hides, few: hides }, { requiredKeys: [] })
      .map((forms) => Object.entries(forms).map(([label, each]) => [label, formOf(each, label)]))
      .map((forms) => ({ ...Object.fromEntries(forms), other: N }));
    const samples = fc.sample(fc.oneof(piped, named), { ...SEEDED, numRuns: 40 });
    const phrases = Object.fromEntries(samples.map((phrase, index) => [`k${index}`, phrase]));

    const { manager } = await setUp({ name, phrases });
    const expected = Object.keys(phrases).flatMap((key) => {
      const printed = Array.from({ length: 200 }, (_, count) => manager.t(key, count));
      const repeated = new Set(printed.filter((text, count) => printed.indexOf(text) < count));
      return [...repeated].map((text) => `"${key}" prints "${text}"`);
    });
    const calls = Object.keys(phrases).map((key) => `{{t '${key}' smart_count=n}}`);
    const findings = await findingsIn(name, phrases, calls.join(''));
    const found = findings.map(({ message }) => message.split(' for ')[0]);
    expect(found.sort()).toEqual(expected.sort());
  },
);
