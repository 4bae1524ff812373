import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { folderWith, ROOT, runNode } from '../../support/folder';
import { workbookOf } from '../../support/sheets';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const catalogOf = (count) =>
  `{${times(count, (index) => `\n"section.key${index}": "The text of phrase ${index} for %{name}"`)}}`;
const callsOf = (count) => times(count, (index) => `<p>{{t 'k${index}' name=name}}</p>\n`).join('');
const nested = (depth) => `${'{{#if a}}'.repeat(depth)}{{t 'a'}}${'{{/if}}'.repeat(depth)}`;
const longPhrase = (piece) => ({ a: times(130_000, piece).join('') });

function runIn256Megabytes(path, ...args) {
  const program = `${ROOT}dist/cli/bin/madlib-locale.js`;
  return runNode(['--max-old-space-size=256', program, ...args], path);
}

describe.each(['check', 'extract'])('%s under a heap of 256 MB', (command) => {
  function run(files) {
    const { path } = folderWith({ 'a.hbs': "{{t 'a'}}", 'i18n/en.json': { a: 'x' }, ...files });
    return runIn256Megabytes(path, command, 'a.hbs');
  }

  test.each([
    ['400,000 keys', () => ({ 'i18n/en.json': catalogOf(400_000) }), /limit of 1,000 keys/],
    ['100,000 calls', () => ({ 'a.hbs': callsOf(100_000) }), /limit of 100 mustaches/],
    ['3,000 levels', () => ({ 'a.hbs': nested(3000) }), /limit of 1,000 levels/],
    [
      '3,000 branches',
      () => ({ 'a.hbs': `{{#if a}}${'{{else if a}}'.repeat(3000)}{{/if}}` }),
      /1,000 levels/,
    ],
  ])('refuses %s and names the limit', (_, files, message) => {
    expect(run(files())).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test.each([
    ['250,000 keys', () => ({ 'i18n/en.json': catalogOf(250_000) })],
    ['25,000 calls', () => ({ 'a.hbs': callsOf(25_000) })],
    ['1,000 levels', () => ({ 'a.hbs': nested(1000) })],
    [
      'phrases of a megabyte',
      () => ({
        'i18n/en.json': longPhrase((index) => `%{p${index}}`),
        'i18n/de.json': longPhrase((index) => `%{q${index}}`),
        'i18n/fr.json': longPhrase(() => '%{<b x="'),
        'i18n/nl.json': longPhrase(() => '<b>{{a </i>'),
      }),
    ],
  ])('gets through %s', (_, files) => {
    expect(run(files())).toMatchObject({ stderr: '', stdout: expect.stringContaining('Source') });
  });
});

test.each([
  ['unclosed', '<span>word '.repeat(20_000)],
  ['nested', `${'<span>{{a}} '.repeat(20_000)}word${'</span>'.repeat(20_000)}`],
])('check and wrap read 20,000 %s elements under a heap of 256 MB', (_, template) => {
  const { path } = folderWith({
    'package.json': { 'madlib-locale': { rules: { 'hard-coded-text': 'warning' } } },
    'a.hbs': `<p>${template}</p>`,
    'i18n/en.json': {},
  });
  expect(runIn256Megabytes(path, 'check', 'a.hbs').stdout).toContain('0 errors, 1 warning');
  expect(runIn256Megabytes(path, 'wrap', 'a.hbs').stdout).toMatch(/1 text wrapped|1 left/);
});

test.each([
  [
    'skip the HTML of 10 MB',
    '<p>Some words.</p>\n'.repeat(550_000),
    /a.hbs: .*limit of 3,500 char/,
    1,
  ],
  ['read the densest HTML that the limit allows', `<p>${'a\n'.repeat(447_000)}</p>`, /^$/, 2],
])('check and wrap under a heap of 256 MB %s', (_, html, notice, wrapped) => {
  const template = `${html}{{t 'absent'}}`;
  const { path, read } = folderWith({
    'a.hbs': template,
    'b.hbs': '<p>Some {{words}}</p>',
    'i18n/en.json': {},
  });
  const stderr = expect.stringMatching(notice);
  expect(runIn256Megabytes(path, 'check', '*.hbs')).toMatchObject({ status: 1, stderr });
  const stdout = expect.stringContaining(`wrapped in ${wrapped} template`);
  expect(runIn256Megabytes(path, 'wrap', '*.hbs')).toMatchObject({ status: 0, stderr, stdout });
  expect(read('a.hbs') === template).toBe(wrapped === 1);
});

const refusal = (limit) => ({ status: 2, stderr: expect.stringContaining(`limit of ${limit}`) });

describe('20 near-empty locales under a heap of 256 MB', () => {
  function projectWith(keys) {
    const templateOf = (file) => callsOf(1000).replaceAll("'k", `'group${file}.k`);
    return folderWith({
      'package.json': { 'madlib-locale': { templates: 'views' } },
      ...Object.fromEntries(times(keys / 1000, (file) => [`views/${file}.hbs`, templateOf(file)])),
      ...Object.fromEntries(times(20, (index) => [`i18n/en-x-${index}.json`, { a: 'x' }])),
    }).path;
  }

  test('check refuses 60,000 keys, and its remedy works', () => {
    const path = projectWith(60_000);
    expect(runIn256Megabytes(path, 'check')).toMatchObject(refusal('3,500 findings'));
    expect(runIn256Megabytes(path, 'check', '--locales', 'en-x-1').status).toBe(1);
  });

  test('check prints the findings of 44,000 keys as JSON', () => {
    const { status, stdout } = runIn256Megabytes(projectWith(44_000), 'check', '--json');
    expect([status, JSON.parse(stdout).findings.length]).toEqual([1, 20 * 44_001]);
  });

  test.each([
    [['extract'], 100_000, '5,000 new keys'],
    [['export', 'a.csv'], 60_000, '4,000 cells'],
    [['export', 'a.xlsx'], 60_000, '1,000 workbook cells'],
  ])('%j refuses %i keys', (args, keys, limit) => {
    expect(runIn256Megabytes(projectWith(keys), ...args)).toMatchObject(refusal(limit));
  });

  test('export writes 11,000 keys to a workbook, and import reads it', () => {
    const path = projectWith(11_000);
    expect(runIn256Megabytes(path, 'export', 'a.xlsx').status).toBe(0);
    expect(runIn256Megabytes(path, 'import', 'a.xlsx').stdout).toContain('nothing to import');
  });
});

describe('import under a heap of 256 MB', () => {
  const MILLION = 1_000_000;
  const CSV = 'key,en,de,notes\r\na,x,y,\r\n';

  async function workbookWith(moreRows) {
    const parts = unzipSync(
      await workbookOf([
        ['key', 'en', 'de'],
        ['a', 'x', 'y'],
      ]),
    );
    const sheet = 'xl/worksheets/sheet1.xml';
    parts[sheet] = strToU8(strFromU8(parts[sheet]).replace('</sheetData>', `${moreRows}$&`));
    return zipSync(parts, { level: 1 });
  }
  const emptyRows = (attributes) =>
    times(MILLION, (index) => `<row r="${index + 3}"${attributes}/>`).join('');
  const IMPORTED = { status: 0, stdout: 'i18n/de.json: 1 translation imported\n' };

  test.each([
    ['reads a CSV file with a million empty rows', () => CSV + ',,,\r\n'.repeat(MILLION), IMPORTED],
    [
      'reads a CSV file with 250,000 rows of junk',
      () => CSV + 'b,x,y,z\r\n'.repeat(250_000),
      { status: 1 },
    ],
    [
      'refuses a CSV file with a million filled rows',
      () => CSV + 'b,,y\r\n'.repeat(MILLION),
      refusal('4,000 cells'),
    ],
    [
      'reads a workbook with a million empty rows',
      () => workbookWith(emptyRows(' ht="12.8"')),
      IMPORTED,
    ],
    [
      'refuses a workbook with a million formatted rows',
      () => workbookWith(emptyRows(' customFormat="false" ht="12.8" hidden="false"')),
      refusal('150,000 unpacked bytes'),
    ],
    [
      'refuses a workbook with a stray cell in its last corner',
      () => workbookWith('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
      refusal('4,000 cells'),
    ],
  ])('%s', async (_, sheet, outcome) => {
    const files = { 'i18n/en.json': { a: 'x' }, 'i18n/de.json': {}, sheet: await sheet() };
    expect(runIn256Megabytes(folderWith(files).path, 'import', 'sheet')).toMatchObject(outcome);
  });
});

test.each([
  ['parses 1.2 MB of code', 50_000, /^$/],
  ['searches 10 MB of code that it has no room to parse', 400_000, /too large to parse/],
])('extract under a heap of 256 MB %s', (_, lines, notice) => {
  const code = `${'f(a, [b, 1], { c: d });\n'.repeat(lines)}t('a');`;
  const { path, json } = folderWith({ 'a.js': code, 'i18n/en.json': { b: 'x' } });
  expect(runIn256Megabytes(path, 'extract', '--code', 'a.js').stderr).toMatch(notice);
  expect(json('i18n/en.json')).toEqual({ b: 'x', a: null });
});

test('what requests send is not kept for ever', () => {
  // Kept whole, the locale names or the default texts would take 60 MB of these 48.
  const { status, stdout } = runNode([
    '--max-old-space-size=48',
    '-e',
    `const handlebars = require('handlebars'), manager = require('madlib-locale');
     console.warn = () => {};
     manager.addLocale({ name: 'en' });
     manager.initialize(handlebars, 'en').then(() => {
       const template = handlebars.compile("{{t text}}{{t 'a' _=text}}{{localeIs text}}");
       for (let n = 0; n < 70000; n++) {
         const text = JSON.stringify(n + '%{a}'.padEnd(900, '.'));
         template({ text }, { data: { locale: text } });
       }
       console.log('done');
     });`,
  ]);
  expect([status, stdout]).toEqual([0, 'done\n']);
});

test.each([
  ['read the markup of 250,000 characters', 250_000, false],
  ['skip the markup of 3.5 MB', 3_500_000, true],
])('check, export and import under a heap of 256 MB %s', (_, length, isSkipped) => {
  const terms = (word) => `<p><b>${word}</b> <i>b</i></p>`.repeat(length / 25);
  const { path } = folderWith({
    'a.hbs': "{{_html 'a'}}",
    'i18n/en.json': { a: terms('en') },
    'i18n/de.json': { a: terms('de') },
    'done.csv': `key,de\na,${terms('DE')}`,
  });
  const runs = [
    ['check', 'a.hbs'],
    ['export', 'todo.csv'],
    ['import', 'done.csv'],
  ].map((args) => runIn256Megabytes(path, ...args));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(runs[0].stdout.includes('is too long to check')).toBe(isSkipped);
});
