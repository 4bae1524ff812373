import { chmodSync, chownSync, linkSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { extract } from 'madlib-locale/tools';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/folder';
import { SEEDED } from '../support/render';

test('extract never changes what a page renders', async () => {
  const folder = folderWith();
  const name = fc.constantFrom(
    'a',
    'one',
    'other',
    'name',
    'phrases',
    'formatting',
    'number',
    'Hi there',
  );
  const key = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('.'));
  const text = fc.constantFrom('x', 'y |||| z', '', null);
  const group = (value) => fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true });
  const phrases = group(fc.oneof(text, group(text)));
  // Under `phrases` or `formatting` at the top, a group would be a definition's.
  const isBare = (top) => !('phrases' in top || 'formatting' in top || 'name' in top);
  const file = fc.oneof(phrases.filter(isBare), fc.record({ phrases }));
  const named = fc.subarray([" _='Default'", ' smart_count=2', " context='a'"]);
  const call = fc
    .tuple(
      fc.constantFrom('t', 'T', '_html', 'keyExists'),
      key,
      fc.oneof(named, fc.constant([" _='<b>'"])),
    )
    .map(([helper, called, args]) => `{{${helper} '${called}'${args.join('')}}}`);

  async function pagesOf(template) {
    const [manager, handlebars] = [createLocaleManager(), Handlebars.create()];
    const options = { locales: ['de'], fallbackLocale: 'en', onProblem() {} };
    await manager.initialize(handlebars, 'en', folder.path, options);
    return ['en', 'de'].map((locale) => handlebars.compile(template)({}, { data: { locale } }));
  }
  const calls = fc.array(call, { minLength: 1 });
  const property = fc.asyncProperty(file, file, calls, async (en, de, some) => {
    const template = `{{_locale}}|${some.join('|')}`;
    folder.write({ 'en.json': en, 'de.json': de, 'a.hbs': template });
    const before = await pagesOf(template);
    const run = () => extract(`${folder.path}/a.hbs`, { dir: folder.path });
    await run();
    expect(await pagesOf(template)).toEqual(before);
    expect((await run()).files.flatMap(({ added }) => added)).toEqual([]);
  });
  await fc.assert(property, SEEDED);
});

test('a file with "" for missing phrases and a group named "" stays whole', async () => {
  const text =
    '{"name":"en","phrases":{"a":{"b":"B"},"n":{"other":"N"},"n.title":"","":{"a":"A"}}}';
  const template = "{{t 'a'}}{{t 'a.b'}}{{t 'n' smart_count=2}}[{{t 'n.title' _='x'}}]";
  const folder = folderWith({ 'a.hbs': template, 'i18n/en.json': text });
  expect((await folder.madlib('extract', 'a.hbs', '--prune', '--check')).status).toBe(0);
  const handlebars = Handlebars.create();
  await createLocaleManager().initialize(handlebars, 'en', `${folder.path}/i18n`, { strict: true });
  expect(handlebars.compile(template)()).toBe('ABN[]');
});

test('a default text becomes the source text, and a bare catalog is the model', async () => {
  const folder = folderWith({
    'a.hbs': "{{t 'pay' _='Pay now'}}{{t 'Sign in'}}{{t 'left' context='female'}}",
    'i18n/en.json': '{\r\n\t"old": "Old"\r\n}\r\n',
  });
  await folder.madlib('extract', 'a.hbs', '--locales', 'de');
  const added = { 'Sign in': null, left: { female: null, other: null } };
  expect(folder.json('i18n/en.json')).toEqual({ old: 'Old', pay: 'Pay now', ...added });
  expect(folder.json('i18n/de.json')).toEqual({ old: null, pay: null, ...added });
  expect(folder.read('i18n/de.json')).toMatch(/^\{\r\n\t"pay": null,\r\n[^]*\}\r\n$/);
});

test('skips what is no locale with a notice, and never writes to it', async () => {
  const others = {
    'i18n/app.json': '{"name":"app"}',
    'i18n/context.json': '{"a":"Where it is used"}',
    'i18n/index.json': '["en"]',
    'i18n/messages.json': '{"money":{"a":"b"}}',
    'i18n/package.json': '{,}',
    'i18n/fr/translation.json': '{"a":"b"}',
  };
  const folder = folderWith({
    ...others,
    'a.hbs': "{{t 'b'}}",
    'i18n/pirate.json': { phrases: {} },
  });
  const { status, stderr } = await folder.madlib('extract', 'a.hbs', '--prune');
  expect([status, folder.json('i18n/pirate.json')]).toEqual([0, { phrases: { b: null } }]);
  for (const [file, text] of Object.entries(others)) {
    expect([folder.read(file), stderr]).toEqual([text, expect.stringContaining(file)]);
  }
});

describe('writing', () => {
  const project = () =>
    folderWith({ 'a.hbs': "{{t 'b'}}", 'i18n/de.json': { a: 'x' }, 'i18n/en.json': { a: 'x' } });
  const ADDED = { a: 'x', b: null };

  test('goes once to a file that has an alias, and keeps a hard link', async () => {
    const { path, madlib, json } = project();
    symlinkSync('de.json', `${path}/i18n/de-AT.json`);
    linkSync(`${path}/i18n/en.json`, `${path}/linked.json`);
    expect((await madlib('extract', 'a.hbs')).status).toBe(0);
    expect(['i18n/de-AT.json', 'linked.json'].map(json)).toEqual([ADDED, ADDED]);
    expect(readdirSync(`${path}/i18n`)).toEqual(['de-AT.json', 'de.json', 'en.json']);
  });

  test.runIf(process.getuid?.() === 0)('keeps the owner', async () => {
    const { path, madlib, json } = project();
    chownSync(`${path}/i18n/de.json`, 1234, 5678);
    await madlib('extract', 'a.hbs');
    expect(json('i18n/de.json')).toEqual(ADDED);
    expect(statSync(`${path}/i18n/de.json`)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test('refuses all if one file is read-only', async () => {
    const { path, madlib, json } = project();
    chmodSync(`${path}/i18n/en.json`, 0o444);
    const { status, stderr } = await madlib('extract', 'a.hbs');
    expect([status, json('i18n/de.json')]).toEqual([2, { a: 'x' }]);
    expect(stderr).toMatch(/en\.json is read-only/);
  });

  test.each([['extract', 'a.hbs'], ['export', 'a.csv'], ['pseudo']])(
    'by %s removes the drafts of a killed command, and no other file',
    async (...args) => {
      const { path, madlib, write } = project();
      // No process has an id this high.
      const others = ['i18n/notes.99999999.tmp', `i18n/fr.json.${process.ppid}.tmp`];
      const drafts = ['i18n/de.json.99999999.tmp', 'i18n/it.json.99999999.tmp'];
      write(Object.fromEntries([...others, ...drafts].map((file) => [file, '{'])));
      await madlib(...args);
      const left = readdirSync(`${path}/i18n`).filter((name) => name.endsWith('.tmp'));
      expect(left.map((name) => `i18n/${name}`)).toEqual(others.toSorted());
    },
  );

  test('refuses two links to one file that need different texts', async () => {
    const { path, collect, read } = folderWith({ 'a.html': '{{__ a}}', 't.de.json': '{}' });
    symlinkSync('t.de.json', `${path}/t.fr.json`);
    const { stderr } = await collect('a.html', 't.json', '--lng=de,fr', '-sf');
    expect([stderr, read('t.de.json')]).toEqual([expect.stringContaining('two links'), '{}']);
  });

  test('says why it failed, and changes no file', async () => {
    const { madlib, json } = project();
    const { status, stderr } = await madlib('export', 'i18n/de.json/a.csv');
    expect([status, json('i18n/de.json')]).toEqual([2, { a: 'x' }]);
    expect(stderr).toMatch(/Could not write: (ENOTDIR|EEXIST)/);
  });
});
