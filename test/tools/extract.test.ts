import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { extract } from 'madlib-locale/tools';
import Polyglot from 'node-polyglot';
import { describe, expect, test } from 'vitest';
import { folderWith, SAVED_AS, writeInto } from '../support/folder';
import { SEEDED } from '../support/render';

const calling = (keys) => keys.map((key) => `{{t '${key}'}}`).join('\n');
const flat = ({ phrases }) => ({ ...new Polyglot({ phrases }).phrases });

/** The text of en.json after `extract`, which a second run must leave alone. */
async function after(text, keys, ...flags) {
  const folder = folderWith({ 'a.hbs': calling(keys), 'i18n/en.json': text });
  expect(await folder.madlib('extract', 'a.hbs', ...flags)).toMatchObject({
    status: 0,
    stderr: '',
  });
  const bytes = folder.bytes('i18n/en.json');
  expect((await folder.madlib('extract', 'a.hbs', ...flags)).stdout).toContain('up to date');
  expect(folder.bytes('i18n/en.json')).toEqual(bytes);
  return typeof text === 'string' ? bytes.toString() : bytes;
}

test.each([
  [
    'nesting, tabs and escapes',
    '{\n\t"phrases": {\n\t\t"z": {\n\t\t\t"x": "\\u00e9"\n\t\t},\n\t\t"1": "n"\n\t}\n}',
    ['z.y', 'a.b'],
    '{\n\t"phrases": {\n\t\t"z": {\n\t\t\t"x": "\\u00e9",\n\t\t\t"y": null\n\t\t},\n\t\t"1": "n",\n\t\t"a": {\n\t\t\t"b": null\n\t\t}\n\t}\n}',
  ],
  [
    'leading commas and flat keys',
    '{\n    "name": "en"\n,   "phrases":\n    {\n        "a.a": "x"\n    ,   "a.b": "y"\n    }\n}\n',
    ['c.d'],
    '{\n    "name": "en"\n,   "phrases":\n    {\n        "a.a": "x"\n    ,   "a.b": "y"\n    ,   "c.d": null\n    }\n}\n',
  ],
  [
    'one line',
    '{"phrases":{"a":"x"}}',
    ['a.b', 'Hi. Bye.'],
    '{"phrases":{"a":"x","a.b":null,"Hi. Bye.":null}}',
  ],
  [
    'a group in the way',
    '{"phrases":{"a":{"b":{"c":"x"}}}}',
    ['a.b', 'a'],
    '{"phrases":{"a":{"b":{"c":"x"}},"a.b":null,"":{"a":null}}}',
  ],
  [
    'named plural forms',
    '{"phrases":{"n":{"other":"x"}}}',
    ['n', 'n.title'],
    '{"phrases":{"n":{"other":"x"},"n.title":null}}',
  ],
  ['a list', '{"phrases":{"l":["x"]}}', ['l.0', 'l.1'], '{"phrases":{"l":["x"],"l.1":null}}'],
  ['an empty list of phrases, as PHP writes it', '{"phrases":[]}', ['a'], '{"phrases":{"a":null}}'],
  [
    'no phrases',
    '{ "name": "en" }',
    ['__proto__.x'],
    '{ "name": "en", "phrases": {"__proto__": {"x": null}} }',
  ],
])('adds keys to a file with %s', async (_, text, keys, expected) => {
  expect(await after(text, keys)).toBe(expected);
});

test.each(Object.entries(SAVED_AS))('keeps a file saved as %s that way', async (_, save) => {
  const text = (more) => `{\n  "phrases": {\n    "a": "é"${more}\n  }\n}\n`;
  expect(await after(save(text('')), ['b'])).toEqual(save(text(',\n    "b": null')));
});

test('creates new locales with the declared keys of the source', async () => {
  const folder = folderWith({
    'views/deep/a.hbs': "{{!-- i18n-keys: s.* extra --}}{{t x}}{{say 'b'}}",
    'lang/de.json': { phrases: { s: { de: 'x' } } },
    'lang/en.json': { phrases: { s: { on: 'x' } } },
  });
  await folder.madlib('extract', 'views', '--dir', 'lang', '--locales', 'en,fr', '--helper', 'say');
  expect(folder.json('lang/fr.json')).toEqual({
    name: 'fr',
    phrases: { b: null, extra: null, s: { on: null } },
  });
});

test("keeps a file's mode and a link to it, and leaves no draft", async () => {
  const folder = folderWith({ 'a.hbs': calling(['a']), 'i18n/real': '{}' });
  chmodSync(`${folder.path}/i18n/real`, 0o640);
  symlinkSync('real', `${folder.path}/i18n/en.json`);
  await folder.madlib('extract', 'a.hbs');
  expect(folder.json('i18n/real')).toEqual({ phrases: { a: null } });
  expect(lstatSync(`${folder.path}/i18n/en.json`).isSymbolicLink()).toBe(true);
  expect(statSync(`${folder.path}/i18n/real`).mode & 0o777).toBe(0o640);
  expect(readdirSync(`${folder.path}/i18n`)).toEqual(['en.json', 'real']);
});

test('--prune deletes unused phrases and emptied groups, but no plural form or list item', async () => {
  const text =
    '{"phrases":{"x":"1","g":{"y":"2"},"n":{"one":"3","other":"4"},"l":["5","6"],"z":"7"}}';
  expect(await after(text, ['n', 'l.1'], '--prune')).toBe(
    '{"phrases":{"n":{"one":"3","other":"4"},"l":["5","6"]}}',
  );
});

describe('writes nothing', () => {
  test.each([
    ['on a dry run', {}, ['--dry-run', '--prune'], 0, /\+ "new"\n {2}- "old"/],
    [
      'to prune beside a dynamic key',
      { 'b.hbs': '\n{{t x}}' },
      ['--prune'],
      2,
      /b\.hbs:2.*i18n-keys/,
    ],
    ['to prune everything', { 'a.hbs': 'text' }, ['--prune'], 2, /use no key/],
    ['if a template is broken', { 'b.hbs': '{{#if}}' }, [], 2, /b\.hbs:1/],
    ['if a locale file is broken', { 'i18n/nl.json': '{,}' }, [], 2, /nl\.json:1:2/],
    [
      'if the phrases are a list',
      { 'i18n/nl.json': '{"phrases":["x"]}' },
      [],
      2,
      /phrases must be an object/,
    ],
    [
      'if a locale file is a folder',
      { 'i18n/nl.json/x': '' },
      [],
      2,
      /Could not read i18n\/nl\.json/,
    ],
    ['for a bad locale name', {}, ['--locales', '../x'], 2, /locale name/],
    ['if a pattern matches nothing', {}, ['*.html'], 2, /No file matches \*\.html/],
    ['for an unknown source', {}, ['--source', 'fr'], 2, /no fr/],
    ['for an unknown flag', {}, ['--purge'], 2, /unknown option/],
  ])('%s', async (_, files, args, status, message) => {
    const text = '{"phrases":{"old":"x"}}';
    const folder = folderWith({ 'a.hbs': calling(['new']), 'i18n/en.json': text, ...files });
    const result = await folder.madlib('extract', '*.hbs', ...args);
    expect([result.status, folder.read('i18n/en.json')]).toEqual([status, text]);
    expect(result.stdout + result.stderr).toMatch(message);
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

test('for any file and keys, Polyglot then finds the old phrases and the new keys', async () => {
  const { path, json, read } = folderWith();
  const key = fc
    .array(fc.constantFrom('a', 'b', '7'), { minLength: 1, maxLength: 3 })
    .map((names) => names.join('.'));
  const group = (value) => fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true });
  const phrases = group(
    fc.oneof(fc.constant('x'), group(fc.oneof(fc.constant('x'), group(fc.constant('x'))))),
  );
  const layout = fc.constantFrom('', '  ', '\t');
  const keys = fc.array(key, { minLength: 1 });
  const property = fc.asyncProperty(
    phrases,
    layout,
    keys,
    fc.boolean(),
    async (old, indent, used, prune) => {
      const before = { phrases: old };
      writeInto(path, { 'a.hbs': calling(used), 'en.json': JSON.stringify(before, null, indent) });
      await extract(`${path}/a.hbs`, { dir: path, prune });
      const kept = Object.entries(flat(before)).filter(([name]) => !prune || used.includes(name));
      // Polyglot would leave out what is null.
      const marked = JSON.parse(read('en.json').replaceAll('null', '""'));
      expect(flat(json('en.json'))).toEqual(Object.fromEntries(kept));
      expect(Object.keys(flat(marked))).toEqual(expect.arrayContaining(used));
    },
  );
  await fc.assert(property, SEEDED);
});
