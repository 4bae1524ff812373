// What `check` finds where a translation has another shape than its source.
import { describe, expect, test } from 'vitest';
import { findingsOf, inFolder } from '../support/commands';
import { commitAll, folderWith } from '../support/folder';

const CALL = "{{t 'hi' context=gender}}";
const GROUP = { female: 'f', other: 'o' };
const STATUS = { open: 'Open', paused: 'Paused', other: 'Closed' };

const projectWith = (catalogs, template = CALL) =>
  folderWith({
    'package.json': { 'madlib-locale': { templates: 'a.hbs', contexts: ['female', 'male'] } },
    'a.hbs': template,
    ...inFolder({ en: { hi: 'Welcome' }, ...catalogs }),
  });

const reportOf = async (folder, ...args) => (await folder.madlib('check', ...args)).stdout;

const coverageOf = async (folder) => JSON.parse(await reportOf(folder, '--json')).coverage.it;

test.each(['x', GROUP, { other: 'o' }])(
  'an offered member is not missing beside %j',
  async (hi) => {
    const folder = projectWith({ it: { hi } });
    expect(await findingsOf(folder)).toEqual([]);
    expect(await coverageOf(folder)).toEqual({ translated: 1, total: 1, percent: 100 });
  },
);

test("each of a locale's own members is stale until it is updated", async () => {
  const folder = projectWith({ it: { hi: GROUP }, de: { hi: 'x' } });
  commitAll(folder);
  folder.write(inFolder({ en: { hi: 'Hello' }, de: { hi: 'y' } }));
  const stale = async () => (await findingsOf(folder, '--since', 'HEAD')).sort();
  expect(await stale()).toEqual([
    'warning stale-phrase it hi',
    'warning stale-phrase it hi.female',
  ]);
  folder.write(inFolder({ it: { hi: { ...GROUP, other: 'new' } }, de: { hi: 'x' } }));
  expect(await stale()).toEqual([
    'warning stale-phrase de hi',
    'warning stale-phrase it hi.female',
  ]);
  folder.write(inFolder({ it: { hi: { female: 'new', other: 'new' } }, de: { hi: 'y' } }));
  expect(await stale()).toEqual([]);
});

test("a member of another locale's is not stale in a locale with one text", async () => {
  const folder = projectWith({ it: { hi: GROUP }, de: { hi: 'x' } });
  commitAll(folder);
  folder.write(inFolder({ en: { hi: 'Hello' } }));
  await folder.madlib('export', 'a.csv', '--since', 'HEAD');
  expect(folder.read('a.csv')).toMatch(/^hi\.female,.*Out of date in it:/m);
});

test('two called phrases `a` and `a.other` stay apart', async () => {
  const en = { hi: 'Hi', 'hi.other': 'Other' };
  const folder = projectWith({ en, it: { hi: 'x' } }, `${CALL}{{t 'hi.other'}}`);
  expect(await findingsOf(folder)).toEqual(['error missing-phrase it hi.other']);
});

test.each([
  ["context='open'", ['hi.open']],
  ["context='done'", ['hi.other']],
  ['context=status', ['hi.open', 'hi.other', 'hi.paused']],
])('a call with %s needs the values of %j', async (context, keys) => {
  const hi = { open: '%{a}', paused: '%{b}', other: '%{c}' };
  const findings = await findingsOf(projectWith({ en: { hi } }, `{{t 'hi' ${context}}}`));
  expect(findings.sort()).toEqual(keys.map((key) => `error placeholder ${key}`));
});

describe('a member that a plain text hides', () => {
  test.each([
    [{}, 'Move the text of "hi" to "hi.other" [unused-phrase]'],
    [{ 'hi.other': 'o' }, 'Delete "hi", and keep the general text in "hi.other" [unused-phrase]'],
  ])('is reported with its remedy, beside %j', async (more, remedy) => {
    const folder = projectWith({ it: { hi: 'x', 'hi.female': 'f', 'hi.male': null, ...more } });
    const report = await reportOf(folder);
    expect(report).toContain(
      `it.json:3: warning: "hi.female" is never printed, as "hi" has one text for all contexts. ${remedy}`,
    );
    expect(report).not.toContain('hi.male');
  });

  test('is fine if a call names it', async () => {
    const hidden = { hi: 'x', 'hi.female': 'f' };
    const folder = projectWith({ it: hidden }, `${CALL}{{! i18n-keys: hi.fe* }}`);
    expect(await findingsOf(folder)).toEqual([]);
  });
});

describe('a call without a context', () => {
  const BOTH = `${CALL}\n{{t 'hi'}}`;

  test('is an error in each locale that has a group, whatever the coverage', async () => {
    const folder = projectWith({ it: { hi: GROUP }, de: { hi: 'x' } }, BOTH);
    expect(await findingsOf(folder, '--min-coverage', '0')).toEqual(['error missing-phrase it hi']);
    expect(await reportOf(folder)).toContain(
      '"hi" is a group, which the call at a.hbs:2 cannot print. Pass context= there [missing-phrase]',
    );
  });

  test.each([
    [
      'a parent has one text',
      { it: { hi: 'x' }, 'it-CH': { extends: 'it', phrases: { hi: GROUP } } },
      BOTH,
    ],
    ['the locale has a plural', { it: { hi: { one: 'a', other: 'b' } } }, BOTH],
    ['its count picks `other`', { it: { hi: { other: 'o' } } }, `${CALL}{{t 'hi' smart_count=n}}`],
  ])('is fine if %s', async (_, catalogs, template) => {
    const findings = await findingsOf(projectWith(catalogs, template));
    expect(findings.filter((finding) => finding.includes('missing-phrase'))).toEqual([]);
  });

  test('is fine in code, which may pass its values in a variable', async () => {
    const folder = projectWith({ it: { hi: GROUP } });
    folder.write({ 'a.js': "t('hi', values)" });
    expect(await findingsOf(folder, '--code', 'a.js')).toEqual([]);
  });

  test('is not reported again where the phrase is missing', async () => {
    expect(await findingsOf(projectWith({ it: {} }, BOTH))).toEqual(['error missing-phrase it hi']);
  });
});

describe("a member of the source's", () => {
  const en = { hi: STATUS };
  const region = (hi) => ({ extends: 'it', phrases: { hi } });

  test('is missing in a locale that has other members', async () => {
    const folder = projectWith({ en, it: { hi: { open: 'Aperto', other: 'Chiuso' } } });
    expect(await findingsOf(folder)).toEqual(['warning missing-phrase it hi.paused']);
    expect(await reportOf(folder)).toContain('"hi.paused" is missing, so "other" is printed');
    expect(await coverageOf(folder)).toEqual({ translated: 2, total: 3, percent: 66 });
  });

  test.each([
    [{ it: { hi: 'x' } }, []],
    [{ it: { hi: { other: 'x' } } }, []],
    [{ it: { hi: STATUS }, 'it-CH': region({ open: 'x' }) }, []],
    [{ it: { hi: 'x' }, 'it-CH': region({ open: 'x' }) }, ['it-CH']],
    [{ it: { hi: { open: 'x', other: 'y' } }, 'it-CH': region('x') }, ['it']],
    [{ it: { hi: { open: 'x', other: 'y' } }, 'it-CH': region({ other: 'z' }) }, ['it', 'it-CH']],
  ])('with %j is missing in %j', async (catalogs, locales) => {
    const findings = await findingsOf(projectWith({ en, ...catalogs }));
    const expected = locales.map((locale) => `warning missing-phrase ${locale} hi.paused`);
    expect(findings.sort()).toEqual(expected.sort());
  });
});

describe('a translation with fewer forms than its source', () => {
  const TYPING = '%{name} is typing |||| %{smart_count} people in %{room}';
  const NAMED = { zero: 'No one but %{me}', one: '%{name}', other: '%{smart_count} in %{room}' };

  test.each([
    [TYPING, 'ja', '%{smart_count} %{room}', true],
    [TYPING, 'ja', { other: '%{smart_count} %{room}' }, true],
    [TYPING, 'ja', '%{name} %{smart_count} %{room}', true],
    [TYPING, 'ja', '%{smart_count}', false],
    [TYPING, 'ja', '%{smart_count} %{room} %{nme}', false],
    [TYPING, 'de', 'Jemand |||| %{smart_count} %{room}', false],
    [NAMED, 'de', '%{name} |||| %{smart_count} %{room}', true],
    [NAMED, 'de', 'Jemand |||| %{smart_count} %{room}', false],
    [{ zero: '%{me}' }, 'de', 'Niemand', false],
    [TYPING, 'ja', { one: null, other: '%{smart_count} %{room}' }, true],
    [TYPING, 'de', { one: 'Jemand in %{room}' }, false],
    [NAMED, 'de', { ...NAMED, zero: 'Niemand' }, false],
  ])('of %j: in %s, %j has the right placeholders: %s', async (source, locale, hi, isRight) => {
    const template = "{{t 'hi' smart_count=n name=a room=b me=c}}";
    const findings = await findingsOf(
      projectWith({ en: { hi: source }, [locale]: { hi } }, template),
    );
    expect(findings.includes(`error placeholder ${locale} hi`)).toBe(!isRight);
  });
});
