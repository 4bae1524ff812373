// The words of check's findings, where a rule chooses between several.
import { check } from 'madlib-locale/tools';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder';

async function messagesFor(files, options) {
  const { path } = folderWith({ 'en.json': { a: 'x' }, ...files });
  const templates = files['a.hbs'] ? `${path}/a.hbs` : [];
  const { findings } = await check(templates, { dir: path, ...options });
  return findings.map(({ message }) => message);
}

const german = (de, en = 'x') => ({ 'en.json': { a: en }, 'de.json': { a: de } });
const ORDINAL = { 'a.hbs': "{{t 'a' smart_count=n ordinal=true}}" };

test.each([
  [german(null), '"a" is not translated'],
  [german('y', '%{n}'), '"a" lacks %{n}, unlike the source locale'],
  [german('%{n}'), '"a" has %{n}, unlike the source locale'],
  [german('%{n} %{o}', '%{n} %{m}'), '"a" lacks %{m} and has %{o}, unlike the source locale'],
  [german('a |||| b |||| c'), '"a" needs the plural forms one, other, but has 3 of them'],
  [
    german({ other: 'a' }, 'a |||| b'),
    '"a" needs the plural forms one, other, but has the forms other',
  ],
  [german('y', 'a |||| b'), '"a" needs the plural forms one, other, but has 1 of them'],
  [
    { ...german('a |||| b'), ...ORDINAL },
    '"a" needs the named ordinal forms other, but has 2 of them',
  ],
  [
    german({ one: '', other: 'b' }, 'a |||| b'),
    '"a" has an empty form (one), which prints nothing. Write null if it is not translated yet',
  ],
  [{ 'de.json': { extends: 'fr', phrases: { a: 'y' } } }, 'extends "fr", which has no file'],
  [{ 'de.json': { extends: 'de', phrases: { a: 'y' } } }, 'extends "de", which makes a cycle'],
  [
    { 'de.json': { extends: 'en', a: 'y' } },
    expect.stringMatching(/^"extends" is a phrase in a/),
    '"extends" is not used',
  ],
  [{ 'de.json': '{"a": "y", "a": "z"}' }, 'duplicate key "a"; only one of them counts'],
  [{ 'de.json': '{"a" "y"}' }, 'is not valid JSON: colon expected. (column 6)'],
  [{ 'de.json': '[]' }, expect.stringMatching(/^the locale must be an object[^(]*$/)],
  [{ 'a.hbs': "{{t 'a'}}{{t key}}" }, expect.stringMatching(/^the key is not a literal/)],
])('%j gives %j', async (files, ...messages) => {
  expect(await messagesFor(files)).toEqual(messages);
});

test('hard-coded-text names the first key that has the same text', async () => {
  const files = {
    'en.json': { a: 'Cart', b: 'Cart' },
    'a.hbs': "<p>Cart</p>{{t 'a'}}{{t 'b'}}",
  };
  expect(await messagesFor(files, { rules: { 'hard-coded-text': 'warning' } })).toEqual([
    'the text "Cart" is hard-coded; the phrase "a" has the same text',
  ]);
});

test("a file's findings are in the order of its lines, and have only the documented fields", async () => {
  const { path } = folderWith({ 'en.json': { a: 'x', b: 'x' }, 'de.json': { b: null, a: null } });
  const common = {
    rule: 'missing-phrase',
    severity: 'error',
    file: `${path}/de.json`,
    locale: 'de',
  };
  expect((await check([], { dir: path })).findings).toStrictEqual([
    { ...common, line: 2, key: 'b', message: '"b" is not translated' },
    { ...common, line: 3, key: 'a', message: '"a" is not translated' },
  ]);
});
