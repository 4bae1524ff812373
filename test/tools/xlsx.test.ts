import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { folderWith } from '../support/folder';
import { AWKWARD, excelWorkbookOf, rowsOfWorkbook, workbookOf } from '../support/sheets';

const HEADER = ['key', 'en', 'de'];
const WORKSHEET = 'xl/worksheets/sheet1.xml';

const project = (more = {}) =>
  folderWith({ 'i18n/en.json': { day: 'May Day', code: '404' }, 'i18n/de.json': {}, ...more });

test('export writes every cell as wrapped text, under a frozen header and in wide columns', async () => {
  const folder = project({ 'i18n/en.json': { add: '+ New', sum: '=1+1' } });
  expect((await folder.madlib('export', 'a.xlsx')).stdout).toContain('a.xlsx: 2 rows for de');
  expect(await rowsOfWorkbook(folder.bytes('a.xlsx'))).toEqual([
    ['key', 'en', 'de', 'notes'],
    ['add', '+ New', null, null],
    ['sum', '=1+1', null, null],
  ]);

  const parts = unzipSync(folder.bytes('a.xlsx'));
  const sheet = strFromU8(parts[WORKSHEET]);
  expect(sheet).toMatch(/<pane [^>]*ySplit="1"[^>]*state="frozen"/);
  expect(sheet.match(/<col [^>]*width="[3-9]\d"/g)).toHaveLength(4);

  const styles = strFromU8(parts['xl/styles.xml']);
  const textFormat = /numFmtId="(\d+)" formatCode="@"/.exec(styles)[1];
  const cellStyles = styles.split('<cellXfs')[1].split('<xf').slice(1);
  const used = [...sheet.matchAll(/<c r="\w+" s="(\d+)"/g)].map(([, id]) => cellStyles[id]);
  expect(used).toEqual(
    Array(12).fill(expect.stringMatching(`numFmtId="${textFormat}".*wrapText="1"`)),
  );
});

test('export makes a row high enough for its text, and lets it grow', async () => {
  const folder = project({ 'i18n/en.json': { long: `${'word '.repeat(15)}\nend` } });
  await folder.madlib('export', 'a.xlsx');
  const sheet = strFromU8(unzipSync(folder.bytes('a.xlsx'))[WORKSHEET]);
  expect(sheet.match(/<row [^>]*>/g)).toEqual(['<row r="1" ht="15">', '<row r="2" ht="45">']);
});

test('awkward keys and texts survive export and import', async () => {
  const texts = [...AWKWARD, '\ud800', '\uffff\u{1ffff}', '\ufeff', '_x005F_x0041_', '<&>'];
  const catalogOf = (values) =>
    Object.fromEntries(texts.map((text, index) => [text.replaceAll('.', ','), values[index]]));
  const de = catalogOf(texts.toReversed());
  const folder = folderWith({ 'i18n/en.json': catalogOf(texts), 'i18n/de.json': de });
  await folder.madlib('export', 'a.xlsx');
  expect(await folder.madlib('import', 'a.xlsx')).toEqual({
    status: 0,
    stdout: 'a.xlsx: nothing to import\n',
    stderr: '',
  });

  folder.write({ 'i18n/de.json': {} });
  expect((await folder.madlib('import', 'a.xlsx')).status).toBe(0);
  expect(folder.json('i18n/de.json')).toEqual(de);
});

test('export overwrites a workbook only after its translations are imported', async () => {
  const folder = project({ 'a.xlsx': await workbookOf([HEADER, ['day', 'May Day', '1. Mai']]) });
  expect((await folder.madlib('export', 'a.xlsx')).stderr).toContain('Import it first');
  await folder.madlib('import', 'a.xlsx');
  expect((await folder.madlib('export', 'a.xlsx')).status).toBe(0);
});

test.each(['a.po', 'a.xlf', 'a.xls', 'a.json'])('export refuses to write %s', async (name) => {
  expect(await project().madlib('export', name)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('must be an .xlsx or a .csv file'),
  });
});

test('export refuses a phrase that is too long for a cell', async () => {
  const folder = project({ 'i18n/en.json': { terms: 'x'.repeat(40_000) } });
  expect((await folder.madlib('export', 'a.xlsx')).stderr).toMatch(/"terms" is longer.*\.csv/);
});

test.each([
  ['a date', new Date('2026-05-01'), 'has become the date "2026-05-01"'],
  ['a number', 46143, 'has become the number "46143"'],
  ['a truth value', true, 'has become the truth value "TRUE"'],
])('import refuses %s, but takes a number that is the source', async (_, value, cause) => {
  const rows = [['Title'], [], HEADER, ['day', 'May Day', value], ['code', 404, 404]];
  const folder = project({ 'a.xlsx': await workbookOf(rows) });
  const { status, stdout } = await folder.madlib('import', 'a.xlsx');
  expect([status, folder.json('i18n/de.json')]).toEqual([1, { code: '404' }]);
  expect(stdout).toContain(`row 4: refused "day": de ${cause}`);
});

test('import refuses a cell whose formula failed, and does not take it for empty', async () => {
  const parts = unzipSync(await workbookOf([HEADER, ['day', 'May Day', 1]]));
  const failed = '<c r="C2" t="e"><f>+Neu</f><v>#NAME?</v></c><c r="D2" t="e"/>';
  parts[WORKSHEET] = strToU8(strFromU8(parts[WORKSHEET]).replace(/<c r="C2".*?<\/c>/, failed));
  const { status, stdout } = await project({ 'a.xlsx': zipSync(parts) }).madlib('import', 'a.xlsx');
  expect([status, stdout]).toEqual([1, expect.stringContaining('error "#NAME?"')]);
});

test('import takes the apostrophes off a CSV row that was saved as a workbook, and off no other', async () => {
  const rows = [HEADER, ['add', "'+ New", "'+ Neu"], ['sum', '=x', "'=y"]];
  const folder = project({
    'i18n/en.json': { add: '+ New', sum: '=x' },
    'a.xlsx': await workbookOf(rows),
  });
  await folder.madlib('import', 'a.xlsx');
  expect(folder.json('i18n/de.json')).toEqual({ add: '+ Neu', sum: "'=y" });
});

test('import finds its worksheet, and names the others and any cell beside the table', async () => {
  const workbook = await writeExcelFile([
    { sheet: 'Read me', data: [['Please translate']] },
    { sheet: 'Texts', data: [HEADER, ['day', 'May Day', 'Erster\r\nMai', 'Is this right?']] },
    { sheet: 'Empty', data: [] },
  ]).toBuffer();
  const folder = project({ 'a.xlsx': workbook });
  expect((await folder.madlib('import', 'a.xlsx')).stderr).toBe(
    'a.xlsx: skipped the column D, as it has no heading.\n' +
      'a.xlsx: skipped the worksheet "Read me", as only one is read.\n',
  );
  expect(folder.json('i18n/de.json')).toEqual({ day: 'Erster\nMai' });
});

test.each([
  ['a.xls', Buffer.from('d0cf11e0a1b1', 'hex'), /cannot be read. Save it as/],
  ['a.ods', zipSync({ 'content.xml': strToU8('<a/>') }), /cannot be read. Save it as/],
  ['a.xlsx', zipSync({ 'word/document.xml': strToU8('<a/>') }), /is not an .xlsx workbook/],
  ['a.po', 'msgid "day"\nmsgstr "Tag"\n', /Only .xlsx and CSV/],
])('import says what to do with %s', async (name, content, message) => {
  const { status, stderr } = await project({ [name]: content }).madlib('import', name);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

describe('in a workbook as Excel saves it, import', () => {
  const rowsWith = (cell) => [HEADER, ['day', 'May Day', cell]];
  async function importTabs(...tabs) {
    const folder = project({ 'a.xlsx': excelWorkbookOf(tabs) });
    return { ...(await folder.madlib('import', 'a.xlsx')), de: folder.json('i18n/de.json') };
  }

  test.each([
    ['Erster_x000D_\r\nMai', 'Erster\nMai'],
    ['Erster_x000D_\nMai', 'Erster\nMai'],
    ['Erster\r\nMai_x000D_\r\n', 'Erster\nMai'],
    ['Erster_x000D_\r\n_x000D_\r\nMai', 'Erster\n\nMai'],
  ])('reads the line breaks in %j', async (stored, day) => {
    expect((await importTabs({ name: 'Texts', rows: rowsWith(stored) })).de).toEqual({ day });
  });

  test.each(['hidden', 'veryHidden'])(
    'skips a chart, and a worksheet that is %s',
    async (state) => {
      const result = await importTabs(
        { name: 'Chart1' },
        { name: 'Draft', state, rows: rowsWith('Entwurf') },
        { name: 'Texts', rows: rowsWith('Maifeiertag') },
      );
      expect(result).toMatchObject({
        status: 0,
        de: { day: 'Maifeiertag' },
        stderr: 'a.xlsx: skipped the worksheet "Draft", as it is hidden.\n',
      });
    },
  );

  test('says so if only a hidden worksheet has a header', async () => {
    const { status, stderr, de } = await importTabs(
      { name: 'Draft', state: 'hidden', rows: rowsWith('Entwurf') },
      { name: 'Read me', rows: [['Please translate']] },
    );
    expect([status, de]).toEqual([2, {}]);
    expect(stderr).toContain('only on the hidden worksheet "Draft"');
  });

  test.each([
    ['t="d"', '12:30:00', 'time "12:30:00"'],
    ['t="d"', 'T12:30:00.000', 'time "12:30:00"'],
    ['t="d"', '2026-05-01T00:00:00', 'date "2026-05-01"'],
    ['s="1"', '0.52083333333333337', 'time "12:30:00"'],
  ])('refuses only the row whose cell has %s and holds %s', async (attributes, value, cause) => {
    const rows = [...rowsWith({ attributes, value }), ['code', '404', '405']];
    const { status, stdout, de } = await importTabs({ name: 'Texts', rows });
    expect([status, de]).toEqual([1, { code: '405' }]);
    expect(stdout).toContain(`row 2: refused "day": de has become the ${cause}`);
  });
});
