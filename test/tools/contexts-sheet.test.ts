// Contexts and plurals in a sheet, where a translation has another shape than its source.
import { exportSheet, extract, importSheet } from 'madlib-locale/tools';
import { describe, expect, test } from 'vitest';
import { inFolder } from '../support/commands';
import { commitAll, folderWith } from '../support/folder';
import { csvOf, rowsOf } from '../support/sheets';

const CALL = "{{t 'hi' context=gender}}";
const COUNTED = "{{t 'hi' context=gender smart_count=n}}";
const GROUP = { female: 'Benvenuta', other: 'Benvenuto' };
const STATUS = { open: 'Open', paused: 'Paused', other: 'Closed' };
const FORMS = { one: 'one', other: 'many' };

/** A project whose locales each have this value at `hi`. A `files` entry is a whole file. */
function projectWith({ template = CALL, files, contexts = ['female', 'male'], ...values }) {
  const catalogs = Object.entries({ en: 'Welcome', ...values }).map(([name, hi]) => [
    name,
    name === 'it-CH' ? { extends: 'it', phrases: { hi } } : { hi },
  ]);
  const folder = folderWith({
    'a.hbs': template,
    ...inFolder({ ...Object.fromEntries(catalogs), ...files }),
  });
  const [templates, dir, sheet] = ['a.hbs', 'i18n', 'a.csv'].map(
    (name) => `${folder.path}/${name}`,
  );
  const options = { templates: template ? templates : [], dir, contexts, force: true };
  return {
    ...folder,
    options,
    /** The rows of an export, without its header. */
    async exported(more) {
      await exportSheet(sheet, { ...options, ...more });
      return rowsOf(folder.read('a.csv')).slice(1);
    },
    async imported(rows, header = ['key', 'it']) {
      folder.write({ 'a.csv': csvOf([header, ...rows]) });
      const result = await importSheet(sheet, options);
      return {
        ...result,
        notices: result.notices.filter((text) => !text.includes('no column en')),
      };
    },
  };
}

/** Each row as `key=cell`, with the cell of the first target. */
const cellsOf = (rows) => rows.map(([key, , cell]) => (cell ? `${key}=${cell}` : key)).join(' ');

describe('export', () => {
  test.each([
    ['offered members', { it: null }, 'hi hi.female hi.male'],
    ['offered members beside one text', { it: 'Ciao' }, 'hi=Ciao hi.female hi.male'],
    ['one general row for a group', { it: GROUP }, 'hi=Benvenuto hi.female=Benvenuta hi.male'],
    ['one text in the general row of a group', { en: GROUP, it: 'x' }, 'hi.female hi.other=x'],
    [
      'the general forms of a group of plurals',
      { en: FORMS, it: { female: FORMS, other: { one: 'a', other: 'b' } }, template: COUNTED },
      'hi.one=a hi.other=b hi.female.one=one hi.female.other=many hi.male.one hi.male.other',
    ],
    [
      'a member that no setting has',
      { it: { plural: 'x', other: 'y' }, contexts: [] },
      'hi=y hi.plural=x',
    ],
    [
      'the row of a literal context',
      { it: null, template: "{{t 'hi' context='formal'}}" },
      'hi hi.formal',
    ],
    [
      'no row for a literal that is no name',
      { it: null, template: "{{t 'hi' context='a.b'}}" },
      'hi',
    ],
    ['no row for `other` in the setting', { it: null, contexts: ['other', 'male'] }, 'hi hi.male'],
    ['no offer for a status', { en: STATUS, it: null }, 'hi.open hi.paused hi.other'],
    ['no offer if a call lacks the context', { it: null, template: `${CALL}{{t 'hi'}}` }, 'hi'],
    ['no offer without a source text', { en: null, it: null }, 'hi'],
    [
      'a hidden member',
      { files: { it: { hi: 'x', 'hi.plural': 'y' } }, contexts: [] },
      'hi=x hi.plural=y',
    ],
    [
      'a general text that the source lacks',
      { en: { open: 'Open' }, it: 'x' },
      'hi.open hi.other=x',
    ],
    ['no general text that no file has', { en: { open: 'Open' }, it: { open: 'x' } }, 'hi.open=x'],
    [
      'the rows that the calls name, for a new key',
      { en: undefined, it: undefined, template: "{{t 'hi' context='male'}}" },
      'hi.male hi.other',
    ],
    [
      'one text where the source has only `other`',
      { en: { other: 'a |||| b' }, it: 'x' },
      'hi.other=x hi.female hi.male',
    ],
    [
      'a plural where the source is a group',
      { en: GROUP, it: FORMS, template: COUNTED },
      'hi.female.one hi.female.other hi.other.one=one hi.other.other=many',
    ],
    [
      'forms between pipes as a whole',
      { en: FORMS, it: { other: 'a |||| b' }, contexts: [], template: COUNTED },
      'hi=a |||| b',
    ],
    [
      'a lone `other` as a form, if the source has forms',
      { en: FORMS, ja: { other: 'x' }, contexts: [], template: COUNTED },
      'hi.other=x',
    ],
    [
      'the forms of a lone `other`',
      { en: FORMS, ja: { other: { other: 'x' } }, contexts: [], template: COUNTED },
      'hi.other=x',
    ],
    [
      'a group that is called from a comment',
      { en: GROUP, it: 'x', template: '{{! i18n-keys: hi }}' },
      'hi.female hi.other=x',
    ],
    [
      'no row for a group inside the group',
      { it: { title: { a: 'x' }, other: 'y' }, contexts: [] },
      'hi=y',
    ],
    [
      'the plain text of a source that also has `other`',
      { files: { en: { hi: 'a', 'hi.other': 'b' }, it: { hi: 'x' } }, contexts: [] },
      'hi=x',
    ],
    [
      'the `other` of a source whose plain text is null',
      { files: { en: { hi: null, 'hi.other': 'b' }, it: { hi: 'x' } }, contexts: [] },
      'hi.other=x',
    ],
    [
      'one text for a group whose `other` is called too',
      { en: GROUP, it: 'x', template: `${CALL}{{t 'hi.other'}}` },
      'hi.female hi.other=x',
    ],
    [
      'no offer for a status whose member is called too',
      { en: { open: 'a', other: 'b' }, it: null, template: `${CALL}{{t 'hi.open'}}` },
      'hi.open hi.other',
    ],
    [
      'the literal member that a source without `other` lacks',
      { en: { open: 'a' }, it: null, template: "{{t 'hi' context='done'}}" },
      'hi.open hi.done hi.other',
    ],
    [
      'no group for a plural that is called from a comment',
      { en: FORMS, it: GROUP, template: '{{! i18n-keys: hi }}' },
      'hi.one hi.other=Benvenuto',
    ],
    [
      'the members of a context key under another',
      {
        files: { en: { hi: 'a', 'hi.short': 'b' }, it: {} },
        template: `${CALL}{{t 'hi.short' context=gender}}`,
        contexts: ['male'],
      },
      'hi hi.male hi.short hi.short.male',
    ],
    ['no row for a value that is no text', { it: { count: 1, other: 'y' }, contexts: [] }, 'hi=y'],
    ['a group without templates', { it: GROUP, template: '' }, 'hi=Benvenuto hi.female=Benvenuta'],
    ['one text without templates', { en: GROUP, it: 'x', template: '' }, 'hi.female hi.other=x'],
  ])('has %s', async (_, project, expected) => {
    expect(cellsOf(await projectWith(project).exported())).toBe(expected);
  });

  test.each([
    [
      'a plural and a group',
      { en: { hi: FORMS }, it: { hi: { female: 'x', other: 'y' } } },
      'hi=y hi.female=x',
    ],
    ['a group and a plural', { en: { hi: GROUP }, it: { hi: FORMS } }, 'hi.female hi.other=many'],
    [
      'a plural and a group with only that',
      { en: { hi: FORMS }, it: { hi: { other: FORMS } } },
      'hi.one=one hi.other=many',
    ],
    [
      'dotted phrases and one text',
      { en: { 'a.book': 'B', 'a.other': 'O' }, it: { a: 'x' } },
      'a.book a=x',
    ],
    [
      'two groups',
      { en: { hi: STATUS }, it: { hi: GROUP } },
      'hi.open hi.paused hi.other=Benvenuto',
    ],
    ['a group that only translations have', { en: {}, it: { hi: GROUP }, nl: { hi: 'x' } }, ''],
    [
      'dotted phrases beside `other`',
      { en: { a: 'A', 'a.other': 'B' }, it: { a: 'w', 'a.book': 'x', 'a.other': 'y' } },
      'a=w a.other=y',
    ],
    [
      'a dotted phrase in the source too',
      { en: { a: 'A', 'a.book': 'B' }, it: { a: 'w', 'a.book': 'x', 'a.other': 'y' } },
      'a=w a.book=x',
    ],
    [
      'a dotted phrase beside forms in the source',
      {
        en: { 'a.title': 'T', 'a.one': 'A', 'a.other': 'B' },
        it: { 'a.title': 'x', 'a.other': 'y' },
      },
      'a.title=x a.one a.other=y',
    ],
    [
      'a dotted phrase beside forms in a translation',
      {
        en: { 'a.title': 'T', 'a.other': 'B' },
        it: { 'a.title': 'x', 'a.one': 'y', 'a.other': 'z' },
      },
      'a.title=x a.one=y a.other=z',
    ],
    [
      'nested phrases that are dotted beside forms in the source',
      {
        en: { 'a.title': 'T', 'a.one': 'A', 'a.other': 'B' },
        it: { a: { title: 'x', other: 'y' } },
      },
      'a.title=x a.one a.other=y',
    ],
    [
      'a dotted phrase beside forms',
      { en: { a: 'A' }, it: { 'a.title': 'x', 'a.one': 'y', 'a.other': 'z' } },
      'a.one=y a.other=z',
    ],
  ])('without templates, goes by the shapes of %s', async (_, files, expected) => {
    const project = projectWith({ files, template: '' });
    expect(cellsOf(await project.exported({ source: 'en', locales: ['it'] }))).toBe(expected);
  });

  test("has a parent's members in a regional sheet", async () => {
    const project = projectWith({ it: GROUP, 'it-CH': undefined, contexts: [] });
    expect(cellsOf(await project.exported({ locales: ['it-CH'] }))).toBe('hi hi.female');
  });

  test('keeps the rows of a phrase together, and leaves out an ignored one', async () => {
    const files = { en: { a: 'A', hi: 'Hi', z: 'Z' }, it: { hi: GROUP } };
    const project = projectWith({ files });
    const keysOf = async (more) => (await project.exported(more)).map(([key]) => key);
    expect(await keysOf()).toEqual(['a', 'hi', 'hi.female', 'hi.male', 'z']);
    expect(await keysOf({ ignoreKeys: ['hi', 'hi.female'] })).toEqual(['a', 'z']);
  });

  test('takes a called key beside a context key for a phrase of its own', async () => {
    const files = { en: { hi: 'Hi', 'hi.title': 'Title' }, it: { hi: 'Ciao' } };
    const project = projectWith({ files, template: `${CALL}{{t 'hi.title'}}` });
    expect(cellsOf(await project.exported({ missing: true }))).toBe('hi.title');
    await project.imported([['hi.title', 'Titolo']]);
    expect(project.json('i18n/it.json')).toEqual({ hi: 'Ciao', 'hi.title': 'Titolo' });
  });

  test.each([
    ['while the general text is missing', { it: null }, 'hi hi.female hi.male'],
    ['not beside one text', { it: 'Ciao' }, ''],
    ['not beside another member', { it: GROUP }, ''],
    ["a member of the source's", { en: STATUS, it: { open: 'a', other: 'b' } }, 'hi.paused'],
    ['not for one text', { en: STATUS, it: 'x' }, ''],
    ['not for only `other`', { en: STATUS, it: { other: 'x' } }, ''],
    ['no forms of an absent member', { en: FORMS, it: FORMS, template: COUNTED }, ''],
    [
      "a member's lacking form",
      { en: FORMS, it: { female: { other: 'x' }, other: FORMS }, template: COUNTED },
      'hi.female.one',
    ],
    [
      'no form that a parent has',
      { en: FORMS, it: FORMS, 'it-CH': { other: 'x' }, template: "{{t 'hi' smart_count=n}}" },
      '',
    ],
  ])('--missing has members: %s', async (_, project, expected) => {
    expect(cellsOf(await projectWith(project).exported({ missing: true }))).toBe(expected);
  });

  test('--since has each own member until it is updated', async () => {
    const project = projectWith({ it: GROUP, de: 'Willkommen' });
    commitAll(project);
    project.write(inFolder({ en: { hi: 'Hello' } }));
    const stale = async () => cellsOf(await project.exported({ since: 'HEAD', locales: ['it'] }));
    expect(await stale()).toBe('hi=Benvenuto hi.female=Benvenuta');
    await project.imported([['hi', 'Ciao']]);
    expect(await stale()).toBe('hi.female=Benvenuta');
    await project.imported([['hi.female', 'Ciao, cara']]);
    expect(await stale()).toBe('');
  });

  test('--since has the whole group if a changed member stands in one text', async () => {
    const project = projectWith({ en: STATUS, it: 'x' });
    commitAll(project);
    project.write(inFolder({ en: { hi: { ...STATUS, open: 'Active' } } }));
    expect(cellsOf(await project.exported({ since: 'HEAD' }))).toBe('hi.open hi.paused hi.other=x');
  });

  test('--unique keeps the rows of a context key', async () => {
    const project = projectWith({ files: { en: { a: 'Hi', hi: 'Hi' }, it: {} } });
    expect(cellsOf(await project.exported({ unique: true }))).toBe('a hi hi.female hi.male');
  });
});

describe('the notes', () => {
  const notesOf = async (project, more) => {
    const rows = await projectWith(project).exported(more);
    return Object.fromEntries(rows.map((row) => [row[0], row.at(-1).replace(/ ?Used in .*/, '')]));
  };

  test('say which context a row is for, and which row stands in for it', async () => {
    expect(await notesOf({ it: null, contexts: ['female'] })).toEqual({
      hi: 'For any context that has no text of its own.',
      'hi.female':
        'For the context "female". The cell may stay empty, and the row hi is used then.',
    });
  });

  test("say that emptying a member's cell does not remove its text", async () => {
    const notes = await notesOf({ it: GROUP });
    expect(notes['hi.female']).toContain('stays in use, even if you empty its cell');
    expect(notes['hi.male']).toMatch(/is used then\.$/);
  });

  test('say nothing of contexts where there is one row', async () => {
    expect(await notesOf({ it: null, contexts: [] })).toEqual({ hi: '' });
  });

  test("ask for each member of the source's, unless the locale has one text", async () => {
    const notes = await notesOf({ en: STATUS, de: null, fr: STATUS, it: 'x' });
    expect(notes['hi.open']).toBe(
      'For the context "open". In it, the row hi.other is used for every context. Fill in the rows of all contexts, or of none.',
    );
    expect((await notesOf({ en: STATUS, it: null }))['hi.open']).toBe('For the context "open".');
  });

  test("say which locales a member's form is for", async () => {
    const notes = await notesOf({ en: FORMS, it: null, pl: null, template: COUNTED });
    expect(notes['hi.female.few']).toMatch(
      /the row hi\.few is used then\. Fill in all forms for this context, or none\. .*\(it: leave empty; pl: 2, 3, 4,/,
    );
  });

  test("say that a parent's member comes first, unless the region has one text", async () => {
    const noteFor = async (hi) => (await notesOf({ it: GROUP, 'it-CH': hi }))['hi.female'];
    expect(await noteFor(undefined)).toContain("In it-CH, the parent locale's text");
    expect(await noteFor('Salve')).not.toContain('parent');
  });
});

describe('the setting', () => {
  const noticesOf = async (project, settings) => {
    const folder = projectWith({ it: null, ...project });
    folder.write({ 'package.json': { 'madlib-locale': { templates: 'a.hbs', ...settings } } });
    const { status, stdout, stderr } = await folder.madlib('export', 'a.csv');
    expect(status).toBe(0);
    return (stdout + stderr).match(/^.*"contexts".*/gm) ?? [];
  };

  test('is named once if it would give more rows', async () => {
    const files = { en: { hi: 'Hi', bye: 'Bye' } };
    const template = `${CALL}${CALL}{{t 'bye' context=gender}}`;
    expect(await noticesOf({ files, template })).toEqual([
      expect.stringContaining('a.hbs:1: "hi" gets a context'),
    ]);
  });

  test.each([
    ['it is set', {}, { contexts: [] }],
    ['the key is a status', { en: STATUS }, {}],
    ['the key is ignored', {}, { ignoreKeys: ['hi'] }],
    ['the context is a literal', { template: "{{t 'hi' context='male'}}" }, {}],
    ['a call lacks the context', { template: `${CALL}{{t 'hi'}}` }, {}],
  ])('is not named if %s', async (_, project, settings) => {
    expect(await noticesOf(project, settings)).toEqual([]);
  });

  test.each(['', ' male', 'a.b', 'few', 1])('cannot have %j', async (name) => {
    await expect(projectWith({ it: null, contexts: [name] }).exported()).rejects.toMatchObject({
      code: 'invalid-option',
      message: expect.stringContaining('Each of contexts must be a name such as "female"'),
    });
  });
});

describe('import', () => {
  const BOTH = [
    ['hi', 'Benvenuto'],
    ['hi.female', 'Benvenuta'],
  ];

  test.each([
    ['a group in the place of null', { it: null }, BOTH, GROUP],
    ['a group for an absent key', { it: undefined }, BOTH, GROUP],
    ['one text if no member is filled', { it: null }, [['hi', 'x']], 'x'],
    ['one text as `other`', { it: 'Benvenuto' }, BOTH.slice(1), GROUP],
    ['the general row in a group', { it: { ...GROUP, other: 'x' } }, BOTH.slice(0, 1), GROUP],
    ['the general row in one text', { en: GROUP, it: 'x' }, [['hi.other', 'y']], 'y'],
    [
      'named forms as `other`',
      { en: FORMS, it: { one: 'a', other: 'b' }, template: COUNTED },
      [
        ['hi.female.one', 'c'],
        ['hi.female.other', 'd'],
      ],
      { female: { one: 'c', other: 'd' }, other: { one: 'a', other: 'b' } },
    ],
    [
      'a general form in a group of plurals',
      { en: FORMS, it: { female: FORMS, other: FORMS }, template: COUNTED },
      [['hi.other', 'x']],
      { female: FORMS, other: { one: 'one', other: 'x' } },
    ],
    [
      'a member that is named like a form',
      { en: { one: 'a', open: 'b', other: 'c' }, it: null },
      [
        ['hi.one', 'x'],
        ['hi.other', 'y'],
      ],
      { one: 'x', other: 'y' },
    ],
    [
      'the forms of a member for an absent key',
      { en: FORMS, it: undefined, template: COUNTED },
      [
        ['hi.one', 'a'],
        ['hi.other', 'b'],
        ['hi.female.one', 'c'],
        ['hi.female.other', 'd'],
      ],
      { female: { one: 'c', other: 'd' }, other: { one: 'a', other: 'b' } },
    ],
    [
      'a plain text in the place of null, beside a group',
      { en: GROUP, it: null },
      [['hi.other', 'x']],
      'x',
    ],
    [
      'a group for an absent key, as in the source',
      { en: GROUP, it: undefined },
      [['hi.other', 'x']],
      { other: 'x' },
    ],
    [
      'a known member with any name',
      { it: { 'a b ': 'x', other: 'y' }, de: { 'a b ': 'x', other: 'y' } },
      [['hi.a b ', 'z']],
      { 'a b ': 'z', other: 'y' },
    ],
  ])('writes %s', async (_, values, rows, expected) => {
    const project = projectWith(values);
    expect(await project.imported(rows)).toMatchObject({ refused: [], notices: [] });
    expect(project.json('i18n/it.json')).toEqual({ hi: expected });
  });

  test.each([
    [
      'tabs and CRLF',
      '{\r\n\t"a": {"b": "c"},\r\n\t"hi": "\\u00c8",\r\n\t"z": "z"\r\n}',
      '{\r\n\t"a": {"b": "c"},\r\n\t"hi": {\r\n\t\t"female": "f",\r\n\t\t"other": "\\u00c8"\r\n\t},\r\n\t"z": "z"\r\n}',
    ],
    ['one line', '{ "hi": "x", "z": "z" }', '{ "hi": {"female": "f", "other": "x"}, "z": "z" }'],
    [
      'dotted keys',
      '{\n  "hi": "x",\n  "a.b": "c"\n}\n',
      '{\n  "hi.female": "f",\n  "hi.other": "x",\n  "a.b": "c"\n}\n',
    ],
    [
      'dotted forms',
      '{\n  "hi.one": "x",\n  "hi.other": "y",\n  "a.b": "c"\n}\n',
      '{\n  "hi.female": "f",\n  "hi.other.one": "x",\n  "hi.other.other": "y",\n  "a.b": "c"\n}\n',
    ],
    [
      'commas in front',
      '{ "a.b": "c"\n, "hi": "x"\n}\n',
      '{ "a.b": "c"\n, "hi.female": "f"\n, "hi.other": "x"\n}\n',
    ],
    [
      'an untranslated `other` beside the text',
      '{\n  "hi": "x",\n  "hi.other": null\n}\n',
      '{\n  "hi": {\n    "female": "f",\n    "other": "x"\n  }\n}\n',
    ],
    [
      'the first of its members before a comma',
      '{ "hi": "x"\n, "a.b": "c"\n}\n',
      '{ "hi.female": "f"\n, "hi.other": "x"\n, "a.b": "c"\n}\n',
    ],
  ])('makes the group in its place, in a file with %s', async (_, before, after) => {
    const project = projectWith({ files: { it: before }, template: COUNTED });
    expect((await project.imported([['hi.female', 'f']])).refused).toEqual([]);
    expect(project.read('i18n/it.json')).toBe(after);
  });

  test.each([
    [
      'another hidden member',
      { hi: 'x', 'hi.male': 'm' },
      { 'hi.female': 'f', 'hi.other': 'x', 'hi.male': 'm' },
    ],
    ['that member hidden', { hi: 'x', 'hi.female': 'old' }, { 'hi.other': 'x', 'hi.female': 'f' }],
    [
      'another `other`',
      { hi: 'x', a: { male: 'm', other: 'y' } },
      { hi: { female: 'f', other: 'x' }, a: { male: 'm', other: 'y' } },
    ],
    [
      'a group beside the text',
      { hi: { male: 'm' }, '': { hi: 'x' } },
      { hi: { male: 'm' }, '': { hi: { female: 'f', other: 'x' } } },
    ],
  ])('loses nothing in a file with %s', async (_, it, expected) => {
    const project = projectWith({ files: { it } });
    await project.imported([['hi.female', 'f']]);
    expect(project.json('i18n/it.json')).toEqual(expected);
    expect(project.read('i18n/it.json').match(/female/g)).toHaveLength(1);
  });

  test('adds a form to a hidden member, and no longer hides it', async () => {
    const files = { it: { hi: 'x |||| y', 'hi.female': { other: 'b' } } };
    const project = projectWith({ en: FORMS, files, template: COUNTED });
    await project.imported([['hi.female.one', 'a']]);
    expect(project.json('i18n/it.json')).toEqual({
      'hi.other': 'x |||| y',
      'hi.female': { one: 'a', other: 'b' },
    });
  });

  test('keeps the `other` that an empty plain text hides', async () => {
    const it = { hi: '', 'hi.female': 'f', 'hi.other': 'y' };
    const project = projectWith({ files: { it } });
    await project.imported([['hi', 'z']]);
    expect(project.json('i18n/it.json')).toEqual({ ...it, hi: 'z' });
  });

  test('takes a context key inside a group for no member of it', async () => {
    const template = `${CALL}{{t 'hi.short' context=gender}}`;
    const project = projectWith({ en: { short: 'a', other: 'b' }, it: 'x', template });
    expect(cellsOf(await project.exported({ missing: true }))).toBe(
      'hi.short hi.short.female hi.short.male',
    );
  });

  test('changes the printed text of a file that has two general texts', async () => {
    const project = projectWith({ files: { it: { hi: 'x', 'hi.other': 'y' } } });
    await project.imported([['hi', 'z']]);
    expect(project.json('i18n/it.json')).toEqual({ hi: 'z', 'hi.other': 'y' });
  });

  test.each([
    ['a.hi', { a: { hi: 'x' } }, { a: { hi: { female: 'f', other: 'x' } } }],
    [
      'a.hi',
      { 'a.hi': 'x', b: { c: 'd' } },
      { 'a.hi.female': 'f', 'a.hi.other': 'x', b: { c: 'd' } },
    ],
    ['name', { name: 'x' }, { name: { female: 'f', other: 'x' } }],
    ['phrases', { phrases: 'x' }, { phrases: { female: 'f', other: 'x' } }],
  ])('follows the way in which a definition has %s in %j', async (key, before, after) => {
    const files = { en: { phrases: { [key]: 'x', b: { c: 'd' } } }, it: { phrases: before } };
    const project = projectWith({ files, template: `{{t '${key}' context=gender}}` });
    await project.imported([[`${key}.female`, 'f']]);
    expect(project.json('i18n/it.json').phrases).toEqual(after);
  });

  test('does not turn a key into a section of the file', async () => {
    const files = { en: { phrases: { phrases: 'x' } }, it: { phrases: 'x', a: 'b' } };
    const project = projectWith({ files, template: "{{t 'phrases' context=gender}}" });
    await project.imported([['phrases.female', 'f']]);
    expect(project.json('i18n/it.json')).toEqual({
      'phrases.female': 'f',
      'phrases.other': 'x',
      a: 'b',
    });
  });

  test("keeps a region's one text for the members that its parent has", async () => {
    const project = projectWith({ it: GROUP, 'it-CH': 'Salve' });
    await project.imported([['hi.male', 'Caro']], ['key', 'it-CH']);
    const { hi } = project.json('i18n/it-CH.json').phrases;
    expect(hi).toEqual({ male: 'Caro', female: 'Salve', other: 'Salve' });
  });

  test.each([undefined, null])(
    "leaves a parent's members in use when a region gets a general text for %j",
    async (hi) => {
      const project = projectWith({ it: GROUP, 'it-CH': hi });
      await project.imported([['hi', 'Salve']], ['key', 'it-CH']);
      expect(project.json('i18n/it-CH.json').phrases).toEqual({ hi: { other: 'Salve' } });
    },
  );

  const FILLER = /which readers would see\. If the row does not apply, leave the cell empty/;
  const HIDDEN = { it: { hi: 'x', 'hi.other': 'y' } };

  test.each([
    ...['-', '–', '?', 'n/a', ' N/A '].map((text) => [{ it: 'x' }, 'hi.female', text, FILLER]),
    [{ it: GROUP }, 'hi.male', '-', FILLER],
    [{ en: STATUS, it: null }, 'hi.open', '-', FILLER],
    [{ en: '→', it: 'x' }, 'hi.female', 'n/a', FILLER],
    [{ en: FORMS, it: FORMS, template: COUNTED }, 'hi.female.one', '-', FILLER],
    [
      { it: 'x', template: `${CALL}\n{{t 'hi'}}` },
      'hi.female',
      'y',
      /the call at .*a\.hbs:2 passes no context=/,
    ],
    [{ it: 'x', template: "{{t 'hi'}}" }, 'hi.female', 'y', /no such key|unknown/],
    [{ it: 'x' }, 'hi.fe.male', 'y', /no such key|unknown/],
    [{ it: 'x' }, 'hi. female', 'y', /no such key|unknown/],
    [{ files: HIDDEN }, 'hi.female', 'z', /has both "hi" and "hi\.other"/],
    [{ en: 'Hi %{name}', it: 'x %{name}' }, 'hi.female', 'y', /lacks %\{name\}/],
    [{ it: 'x' }, 'hi.female', '<script>y</script>', /\[markup\]/],
    [
      { en: STATUS, it: undefined, template: `${CALL}{{t 'hi'}}` },
      'hi.open',
      'y',
      /passes no context=/,
    ],
    [{ it: undefined }, 'hi.other', '-', FILLER],
    [
      { en: GROUP, it: { female: FORMS, other: FORMS }, template: COUNTED },
      'hi.other',
      'x',
      /has named forms/,
    ],
    [
      { en: FORMS, it: 'a |||| b', template: COUNTED },
      'hi.other',
      'x',
      /all its forms in one text/,
    ],
    [{ it: GROUP, template: "{{t 'hi'}}" }, 'hi', 'x', /has named forms or contexts/],
  ])('in %j, refuses %s with %j', async (values, key, text, cause) => {
    const { files, refused } = await projectWith(values).imported([[key, text]]);
    expect(files).toEqual([]);
    expect(refused).toEqual([{ row: 2, key, cause: expect.stringMatching(cause) }]);
  });

  test.each([
    [{ en: '→', it: 'x' }, 'hi.female', '←'],
    [{ en: 'N/A', it: 'x' }, 'hi.female', 'n/a'],
    [{ it: 'x' }, 'hi.female', 'n. 1'],
    [{ it: GROUP }, 'hi.female', '-'],
    [{ it: null }, 'hi', '-'],
    [{ en: STATUS, it: null }, 'hi.other', '-'],
    [{ it: GROUP, template: `${CALL}{{t 'hi'}}` }, 'hi.male', 'y'],
  ])('in %j, takes %s with %j', async (values, key, text) => {
    const { files, refused } = await projectWith(values).imported([[key, text]]);
    expect([files.length, refused]).toEqual([1, []]);
  });

  test.each([
    ['hi.femal', 1, {}],
    ['hi.male', 0, {}],
    ['hi.formal', 0, { template: `${CALL}{{t 'hi' context='formal'}}` }],
    ['hi.plural', 0, { de: { plural: 'x', other: 'y' } }],
  ])('of the member %s, warns %i times in %j', async (key, times, values) => {
    const { files, notices } = await projectWith({ it: 'x', ...values }).imported([[key, 'y']]);
    expect(files[0].imported).toEqual([key]);
    const warning = expect.stringContaining(
      'no setting, call or locale file has. Check its spelling',
    );
    expect(notices).toEqual(Array(times).fill(warning));
  });
});

describe('a call in code', () => {
  async function withCode(code, values) {
    const project = projectWith({ it: 'x', contexts: ['female'], ...values });
    project.write({ 'a.js': code });
    project.options.code = `${project.path}/a.js`;
    const rows = cellsOf(await project.exported());
    const { refused } = await project.imported([['hi.female', 'f']]);
    return { isOffered: rows.includes('female'), causes: refused.map(({ cause }) => cause) };
  }

  test.each(["t('hi')", "t('hi', { name })", "t('hi', 'Anna')"])(
    '%s keeps a text from becoming a group',
    async (code) => {
      const causes = [expect.stringMatching(/a\.js:1 passes no context/)];
      expect(await withCode(code)).toEqual({ isOffered: false, causes });
    },
  );

  test.each([
    ["t('hi', { context })", {}],
    ["t('hi', values)", {}],
    ["t('hi', { name, ...values })", {}],
    ["t('hi', { [name]: value })", {}],
    ["t('hi')", { en: GROUP }],
  ])('%s may pass a context, with %j', async (code, values) => {
    expect(await withCode(code, values)).toEqual({ isOffered: true, causes: [] });
  });
});

describe('a sheet of an earlier release', () => {
  const HEADER = ['key', 'en', 'it'];
  const rowsWith = (whole, other) => [
    ['hi', 'Welcome', whole],
    ['hi.female', 'Welcome', 'Benvenuta'],
    ['hi.other', 'Welcome', other],
  ];

  test.each([
    ['', 'x'],
    ['x', ''],
    ['x', 'x'],
  ])('with %j in `hi` and %j in `hi.other` makes one change', async (whole, other) => {
    const { files, refused } = await projectWith({ it: GROUP }).imported(
      rowsWith(whole, other),
      HEADER,
    );
    expect(refused).toEqual([]);
    expect(files[0].replaced).toEqual([{ key: 'hi.other', before: 'Benvenuto', after: 'x' }]);
  });

  test('with different texts in the two is refused', async () => {
    const { files, refused } = await projectWith({ it: GROUP }).imported(
      rowsWith('x', 'y'),
      HEADER,
    );
    expect([files, refused.map(({ key }) => key)]).toEqual([[], ['hi', 'hi.other']]);
  });

  test.each([
    ['x', ['hi.one', 'hi.other'], 'a |||| b'],
    ['x |||| y', ['hi.one'], 'x |||| y'],
  ])(
    'with `hi.one`, and %j in `hi.other`, loses no form of a dotted group',
    async (text, keys, after) => {
      const files = { it: { 'hi.female': 'f |||| g', 'hi.other': 'a |||| b' } };
      const project = projectWith({ en: 'one |||| many', files, template: COUNTED });
      const { refused } = await project.imported([
        ['hi.one', 'w'],
        ['hi.other', text],
      ]);
      expect(refused.map(({ key }) => key)).toEqual(keys);
      expect(project.json('i18n/it.json')['hi.other']).toBe(after);
    },
  );

  test.each([
    ['hi', 'a |||| b'],
    ['hi.female', 'a |||| b'],
    ['hi.other', 'a'],
  ])('with a stray form still gives %s one text in place of %j', async (key, text) => {
    const project = projectWith({ it: { female: text, other: text } });
    const { refused } = await project.imported([
      [`${key}.one`, 'w'],
      [key, 'x'],
    ]);
    expect(refused.map((row) => row.key)).toEqual([`${key}.one`]);
  });

  test('may show the `other` that a plain text hides', async () => {
    const project = projectWith({ files: { it: { hi: 'x', 'hi.other': 'y' } } });
    const rows = [
      ['hi', 'x'],
      ['hi.other', 'y'],
    ];
    expect(await project.imported(rows)).toEqual({ files: [], refused: [], notices: [] });
  });

  test.each([
    [{ female: FORMS, other: FORMS }, ['hi.other.one', 'many', 'x'], { one: 'x', other: 'many' }],
    [{ female: 'a |||| b', other: 'c |||| d' }, ['hi.other', 'many', 'x |||| y'], 'x |||| y'],
  ])('names the texts of %j as the file does', async (it, row, other) => {
    const project = projectWith({ en: FORMS, it, template: COUNTED });
    expect((await project.imported([row], HEADER)).refused).toEqual([]);
    expect(project.json('i18n/it.json').hi).toEqual({ ...it, other });
  });
});

describe('the row `hi.other` of a plural with a context', () => {
  const PIPES = 'a |||| b';

  test.each([
    ['a form of a plural', { en: GROUP, it: FORMS }, 'x', { one: 'one', other: 'x' }],
    ['a form, as in the source', { en: FORMS, ja: null }, 'x', { other: 'x' }],
    ['a form, if the language has more', { en: PIPES, it: null }, 'x', { other: 'x' }],
    [
      'a form of a lacking general text',
      { en: FORMS, it: { male: 'm', other: null } },
      'x',
      { male: 'm', other: { other: 'x' } },
    ],
    ["the source's whole general text", { en: { male: PIPES, other: PIPES }, it: null }, 'x', 'x'],
    [
      "the file's whole general text",
      { en: FORMS, it: { male: 'm', other: PIPES } },
      'x',
      { male: 'm', other: 'x' },
    ],
    ['a whole text, if it has pipes', { en: FORMS, it: null }, PIPES, PIPES],
    ['a whole text in a language with one form', { en: PIPES, ja: null }, 'x', 'x'],
    ['a whole text, if the source is no plural', { it: null }, 'x', 'x'],
  ])('holds %s', async (_, values, text, expected) => {
    const locale = 'ja' in values ? 'ja' : 'it';
    const project = projectWith({ ...values, template: COUNTED });
    expect((await project.imported([['hi.other', text]], ['key', locale])).refused).toEqual([]);
    expect(project.json(`i18n/${locale}.json`)).toEqual({ hi: expected });
  });
});

describe('a source that has `zero`', () => {
  const en = { zero: 'Nobody yet', one: 'One guest', other: '%{smart_count} guests' };
  const template = "{{t 'hi' smart_count=n}}";
  const PIPES = 'Un ospite |||| %{smart_count} ospiti';

  test('gives named forms a row for it', async () => {
    const project = projectWith({ en, it: FORMS, template });
    expect(cellsOf(await project.exported())).toBe('hi.zero hi.one=one hi.other=many');
    expect(cellsOf(await project.exported({ missing: true }))).toBe('hi.zero');
  });

  test('leaves it out of the source cell for forms between pipes', async () => {
    const [[, source]] = await projectWith({ en, it: PIPES, template }).exported();
    expect(source).toBe('One guest |||| %{smart_count} guests');
  });

  test('keeps it there if its language needs it, or if it has nothing else', async () => {
    const files = { lv: { hi: en }, en: { hi: { zero: 'Nobody' } } };
    const project = projectWith({ files, it: PIPES, template });
    const sourceCell = async (source) =>
      (await project.exported({ source, locales: ['it'] }))[0][1];
    expect(await sourceCell('lv')).toBe('Nobody yet |||| One guest |||| %{smart_count} guests');
    expect(await sourceCell('en')).toBe('Nobody');
  });

  test('accepts a sheet whose source cell has it', async () => {
    const row = ['hi', Object.values(en).join(' |||| '), PIPES];
    const project = projectWith({ en, it: 'a |||| b', template });
    expect((await project.imported([row], ['key', 'en', 'it'])).refused).toEqual([]);
    expect(project.json('i18n/it.json')).toEqual({ hi: PIPES });
  });
});

describe('extract', () => {
  test.each([
    ['an offered member', { it: 'x' }, 'x'],
    ['a general text beside a group', { it: GROUP }, GROUP],
    ["a member of the source's", { en: STATUS, it: GROUP }, GROUP],
  ])('does not add %s', async (_, values, expected) => {
    const project = projectWith(values);
    await extract(project.options.templates, project.options);
    expect(project.json('i18n/it.json')).toEqual({ hi: expected });
  });

  test('adds each member of a group that a comment declares', async () => {
    const project = projectWith({ en: GROUP, it: undefined, template: '{{! i18n-keys: hi }}' });
    await extract(project.options.templates, project.options);
    expect(project.json('i18n/it.json')).toEqual({ hi: { female: null, other: null } });
  });

  test("adds the source's members beside a general text that is not translated", async () => {
    const project = projectWith({ en: GROUP, it: { male: null, other: null } });
    await extract(project.options.templates, project.options);
    expect(project.json('i18n/it.json').hi).toEqual({ female: null, male: null, other: null });
  });

  test('adds the general text to a group that lacks it', async () => {
    const project = projectWith({ it: { female: 'x' } });
    await extract(project.options.templates, project.options);
    expect(project.json('i18n/it.json')).toEqual({ hi: { female: 'x', other: null } });
  });

  test("--reuse does not copy a group's general text, which may have a gender", async () => {
    const files = { en: { hi: 'Welcome', b: 'Welcome' }, it: { hi: GROUP, b: null } };
    const project = projectWith({ files });
    await extract(project.options.templates, { ...project.options, reuse: true });
    expect(project.json('i18n/it.json')).toEqual(files.it);
  });
});
