import fc from 'fast-check';
import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { extract } from 'madlib-locale/tools';
import { expect, test } from 'vitest';
import { inFolder } from '../support/commands';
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

  // Each new manager reads the files again, and puts its helpers in the place of the last one's.
  const handlebars = Handlebars.create();
  async function pagesOf(render) {
    const options = { locales: ['de'], fallbackLocale: 'en', onProblem() {} };
    await createLocaleManager().initialize(handlebars, 'en', folder.path, options);
    return ['en', 'de'].map((locale) => render({}, { data: { locale } }));
  }
  const calls = fc.array(call, { minLength: 1 });
  const property = fc.asyncProperty(file, file, calls, async (en, de, some) => {
    const template = `{{_locale}}|${some.join('|')}`;
    folder.write({ 'en.json': en, 'de.json': de, 'a.hbs': template });
    const render = handlebars.compile(template);
    const before = await pagesOf(render);
    const run = () => extract(`${folder.path}/a.hbs`, { dir: folder.path });
    await run();
    expect(await pagesOf(render)).toEqual(before);
    expect((await run()).files.flatMap(({ added }) => added)).toEqual([]);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 100 });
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

test('extract without templates fills every locale but one that extends, and --check says so first', async () => {
  const child = { extends: 'de' };
  const folder = folderWith(inFolder({ en: { a: 'x', b: 'y' }, de: { a: 'x' }, 'de-AT': child }));
  expect([(await folder.madlib('extract', '--check')).status, folder.json('i18n/de.json')]).toEqual(
    [1, { a: 'x' }],
  );
  await folder.madlib('extract');
  expect(['de', 'de-AT'].map((locale) => folder.json(`i18n/${locale}.json`))).toEqual([
    { a: 'x', b: null },
    child,
  ]);
  expect((await folder.madlib('extract', '--check')).status).toBe(0);
});

test.each([[[]], [['--prune']]])(
  'extract %j does not fill a bare catalog that is meant to extend, and says why',
  async (flags) => {
    const child = { extends: 'en', a: 'y' };
    const folder = folderWith({
      'a.hbs': "{{t 'a'}}{{t 'b'}}",
      ...inFolder({ en: { a: 'x', b: 'x' }, 'en-AU': child }),
    });
    const { stderr } = await folder.madlib('extract', 'a.hbs', ...flags);
    expect(folder.json('i18n/en-AU.json')).toEqual(child);
    expect(stderr).toMatch(/^i18n\/en-AU\.json: gets no keys.*extend "en".*under "phrases"\.\n$/);
  },
);

test('extract fills a bare catalog in which "extends" is a real phrase', async () => {
  const folder = folderWith(
    inFolder({ en: { extends: 'Extends', a: 'x' }, de: { extends: 'Erbt', b: 'x' } }),
  );
  expect((await folder.madlib('extract')).stderr).toBe('');
  expect(folder.json('i18n/de.json')).toEqual({ extends: 'Erbt', b: 'x', a: null });
});
