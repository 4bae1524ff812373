import { existsSync } from 'node:fs';
import i18next from 'i18next';
import { i18nCollect } from 'madlib-locale/tools';
import { expect, test } from 'vitest';
import { mapInTurn } from '../support/commands';
import { folderWith, SAVED_AS } from '../support/folder';

const page = { 'a.html': '{{__ title}} {{__ body.greeting a="x" b="y"}}' };
const phrasesIn = (lng) => ({
  title: `${lng} of title`,
  body: { greeting: `${lng} of body.greeting with variables {{a}} {{b}}` },
});
const printed = (value) => `${JSON.stringify(value, null, 2)}\n`;

test.each([
  [[], { en: phrasesIn('en') }],
  [['--lng=de,fr'], { de: phrasesIn('de'), fr: phrasesIn('fr') }],
  [['-e'], { en: { title: '', body: { greeting: '{{a}} {{b}}' } } }],
  [
    ['-a', '--empty', '--lng=fr,de'],
    Object.fromEntries(
      ['fr', 'de'].map((lng) => [lng, { body: { greeting: '{{a}} {{b}}' }, title: '' }]),
    ),
  ],
])('writes with %j', async (flags, translations) => {
  const folder = folderWith(page);
  expect((await folder.collect('*.html', 'out/t.json', ...flags)).status).toBe(0);
  expect(folder.read('out/t.json')).toBe(printed({ translations }));
});

test.each([
  ['-dr', false],
  ['--dryRun', false],
  ['-l', true],
])('%s prints the JSON', async (flag, writes) => {
  const folder = folderWith(page);
  expect((await folder.collect('a.html', 't.json', flag)).stdout).toBe(
    printed({ translations: { en: phrasesIn('en') } }),
  );
  expect(existsSync(`${folder.path}/t.json`)).toBe(writes);
});

test('-sf -u keeps what is there, adds keys and creates files', async () => {
  const folder = folderWith({
    ...page,
    't.de.json': SAVED_AS['UTF-8 with a BOM']('{"de":{"title":"Titel","old":[1]},"x":1}'),
  });
  await folder.collect('a.html', 't.json', '--lng=de,fr', '-sf', '-u');
  const de = { title: 'Titel', old: [1], body: phrasesIn('de').body };
  expect(folder.read('t.de.json')).toBe(`\ufeff${JSON.stringify({ de, x: 1 })}`);
  expect(folder.json('t.fr.json')).toEqual({ fr: phrasesIn('fr') });
});

test('--update takes plural forms for their key', async () => {
  const translations = { en: { item_one: 'one', item_other: 'more' } };
  const folder = folderWith({ 'a.html': '{{__ "item" count=n}}', 't.json': { translations } });
  await folder.collect('a.html', 't.json', '--update');
  expect(folder.json('t.json')).toEqual({ translations });
});

test.each([
  ['a translation', printed({ translations: { fr: { gone: 'Titre {{a}}' } } })],
  ['what is not JSON', '<p>{{__ a}}</p>'],
])('overwrites %s only with --force', async (_, text) => {
  const folder = folderWith({ ...page, 't.json': text });
  const { status, stderr } = await folder.collect('a.html', 't.json');
  expect([status, folder.read('t.json')]).toEqual([2, text]);
  expect(stderr).toMatch(/--update.*--force/);
  expect((await folder.collect('a.html', 't.json', '--force')).status).toBe(0);
  expect(folder.json('t.json').translations.en).toEqual(phrasesIn('en'));
});

test.each([
  ['that reads like a generated text', { contents: 'Table of contents' }],
  ["that is another key's default", { contents: 'Start' }],
])('keeps a translation %s', async (_, en) => {
  const template = '{{__ contents}} {{__ home defaultValue="Start"}}';
  const folder = folderWith({
    'a.html': template,
    't.json': { translations: { en } },
    't.en.json': en,
  });
  expect(
    await mapInTurn(
      [[], ['-sf']],
      async (flags) => (await folder.collect('a.html', 't.json', ...flags)).status,
    ),
  ).toEqual([2, 2]);
  expect([folder.json('t.json').translations.en, folder.json('t.en.json')]).toEqual([en, en]);
});

test('overwrites its own generated texts in a file without the language level', async () => {
  const folder = folderWith({ ...page, 't.de.json': phrasesIn('de') });
  expect((await folder.collect('a.html', 't.json', '-sf', '--lng=de')).status).toBe(0);
});

test('overwrites its own generated texts', async () => {
  const { collect } = folderWith(page);
  const runs = await mapInTurn(
    [[], ['-e'], [], ['-sf'], ['-sf']],
    async (flags) => await collect('a.html', 't.json', ...flags),
  );
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0]);
});

test('reads files that are no template as a whole, in order of appearance', async () => {
  const script = String.raw`const style = {{ it's: 1 }};
    html += "<p>{{__ \"two words\"}}</p>" + '{{{__ \'b\'}}}' + '{{#each (__ "list") as |x|}}';
    // {{!-- {{__ no}} --}} \{{__ no}} {{~> card title=(__ 404 n=1 lng="de")~}}
    {{__ (concat a b)}} {{__ b.c}}`;
  const folder = folderWith({ 'a.js': script, 'b.html': '{{#if x}}{{else if (__ "z")}}' });
  const { stderr } = await folder.collect('a.js', 'b.html', 't.json', '-e');
  expect(folder.read('t.json').replace(/\n */g, '')).toBe(
    '{"translations": {"en": {"two words": "","b": "","list": "","404": "{{n}}","b.c": "","z": ""}}}',
  );
  expect(stderr).toMatch(/^a\.js:4: skipped/);
});

test.each([[['a.html']], [['*.hbs', 't.json']], [['a.html', 't.json', '--lng=../x']]])(
  'cannot run with %j',
  async (args) => {
    expect((await folderWith(page).collect(...args)).status).toBe(2);
  },
);

test('i18nCollect takes the long flags as options', async () => {
  const { path, json } = folderWith(page);
  await i18nCollect(`${path}/*.html`, `${path}/t.json`, { lng: ['de'], separateLngFiles: true });
  expect(json('t.de.json')).toEqual({ de: phrasesIn('de') });
});

test('skips a key whose name is taken by a group', async () => {
  const translations = { en: { a: { b: 'x' } } };
  const folder = folderWith({ 'a.html': '{{__ a}}', 't.json': { translations } });
  const { stderr } = await folder.collect('a.html', 't.json', '-u');
  expect([stderr, folder.json('t.json')]).toEqual([
    't.json: skipped "a", which is a group\n',
    { translations },
  ]);
});

test('writes nothing when it finds no key', async () => {
  const folder = folderWith(page);
  expect((await folder.collect('a.html', 't.json', '--translFunc=t')).stderr).toMatch(
    /no call of t/,
  );
  expect(existsSync(`${folder.path}/t.json`)).toBe(false);
});

test('-sf -u keeps files without the language level that way', async () => {
  const folder = folderWith({ ...page, 't.de.json': { title: 'Echt' } });
  await folder.collect('a.html', 't.json', '--lng=de,fr', '-sf', '-u');
  expect(folder.json('t.de.json')).toEqual({ ...phrasesIn('de'), title: 'Echt' });
  expect(folder.json('t.fr.json')).toEqual(phrasesIn('fr'));
});

test('each key renders through i18next afterwards, or is reported', async () => {
  const folder = folderWith({
    'a.html':
      '{{__ errors.404}} {{x (__ 5.a) "__ no"}} {{__ hi defaultValue="Hallo"}}\n{{__ shop:cart.title}}',
  });
  const runs = await mapInTurn(
    [1, 2],
    async () => await folder.collect('a.html', 't.json', '--lng=de,en'),
  );
  expect(runs[1].stderr).toMatch(/^a\.html:2: "shop:cart.title" names a namespace[^\n]*\n$/);
  const { de, en } = folder.json('t.json').translations;
  const resources = { de: { translation: de }, en: { translation: en } };
  const t = await i18next.createInstance().init({ lng: 'de', resources, showSupportNotice: false });
  expect([t('errors.404'), t('5.a'), t('hi'), t('hi', { lng: 'en' })]).toEqual([
    'de of errors.404',
    'de of 5.a',
    'Hallo',
    'en of hi',
  ]);
});

test('i18nCollect takes null for its options', async () => {
  const { path, json } = folderWith(page);
  await i18nCollect(`${path}/a.html`, `${path}/t.json`, null);
  expect(json('t.json').translations.en).toEqual(phrasesIn('en'));
});
