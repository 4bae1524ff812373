import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/node';
import writeExcelFile from 'write-excel-file/node';
import { folderWith } from './folder';

export const SOURCE_PHRASES = {
  hi: 'Hi <b>%{name}</b>',
  bye: 'Bye',
  files: 'one file |||| %{smart_count} files',
  items: { one: 'one item', other: '%{smart_count} items in %{place}' },
};

/** A project with plurals and markup, of which German and Polish have little or nothing yet. */
export const partlyTranslated = (more) =>
  folderWith({
    'i18n/en.json': SOURCE_PHRASES,
    'i18n/de.json': '{\n\t"bye":  "Tsch\\u00fcss",\n\t"items": null\n}',
    'i18n/pl.json': { hi: null, items: null },
    ...more,
  });

export const rowsOf = (csv) => Papa.parse(csv, { delimiter: ',', skipEmptyLines: true }).data;

export const rowsOfWorkbook = (bytes) => readSheet(bytes, { trim: false });

export const csvOf = (rows, delimiter = ',') => Papa.unparse(rows, { delimiter, newline: '\n' });

export const workbookOf = (rows) => writeExcelFile(rows, { dateFormat: 'dd.mm.yy' }).toBuffer();

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const SPREADSHEET = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="${OFFICE}"`;
const PACKAGE = 'xmlns="http://schemas.openxmlformats.org/package/2006/relationships"';

/**
 * A workbook in the XML that Excel writes. A tab without `rows` is a chart. A cell is a shared
 * string as it is stored, or `{ attributes, value }`. The style `s="1"` is that of a time.
 */
export function excelWorkbookOf(tabs) {
  const strings = [];
  const cellOf = (cell, address) => {
    if (cell.attributes) return `<c r="${address}" ${cell.attributes}><v>${cell.value}</v></c>`;
    strings.push(`<si><t xml:space="preserve">${cell}</t></si>`);
    return `<c r="${address}" t="s"><v>${strings.length - 1}</v></c>`;
  };
  const rowOf = (row, index) => {
    const cells = row.map((cell, column) => cellOf(cell, `${'ABCDEF'[column]}${index + 1}`));
    return `<row r="${index + 1}" spans="1:${row.length}">${cells.join('')}</row>`;
  };

  const parts = {};
  let sheets = '';
  let relations = '';
  for (const [index, { name, state, rows }] of tabs.entries()) {
    const id = index + 1;
    const kind = rows ? 'worksheet' : 'chartsheet';
    const content = rows
      ? `<sheetData>${rows.map(rowOf).join('')}</sheetData>`
      : '<drawing r:id="rId1"/>';
    parts[`${kind}s/sheet${id}.xml`] = `<${kind} ${SPREADSHEET}>${content}</${kind}>`;
    sheets += `<sheet name="${name}" sheetId="${id}"${state ? ` state="${state}"` : ''} r:id="rId${id}"/>`;
    relations += `<Relationship Id="rId${id}" Type="${OFFICE}/${kind}" Target="${kind}s/sheet${id}.xml"/>`;
  }
  const styles =
    '<cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="20" applyNumberFormat="1"/></cellXfs>';
  parts['styles.xml'] = `<styleSheet ${SPREADSHEET}>${styles}</styleSheet>`;
  parts['workbook.xml'] = `<workbook ${SPREADSHEET}><sheets>${sheets}</sheets></workbook>`;
  parts['_rels/workbook.xml.rels'] = `<Relationships ${PACKAGE}>${relations}</Relationships>`;
  parts['sharedStrings.xml'] = `<sst ${SPREADSHEET}>${strings.join('')}</sst>`;

  const prolog = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
  const files = Object.entries(parts).map(([name, xml]) => [`xl/${name}`, strToU8(prolog + xml)]);
  return zipSync(Object.fromEntries(files));
}

/** Texts that a spreadsheet would rewrite if it could. */
export const AWKWARD = [
  '=1+1',
  '+31 6',
  '-5',
  '@home',
  "'=x",
  "'s avonds",
  '007',
  '1.50',
  '1/2',
  '10%',
  '12:30',
  '1e5',
  '2026-03-06',
  'May 5',
  'true',
  '404',
  '12345678901234567890',
  ' padded ',
  ' ',
  'a,b;=c\td "e"',
  'two\nlines\r\nand\rmore',
  '[U+000D]\0',
  '1. Mai',
  '+ Neu',
  'a_x000D_b',
  'zażółć 日本語 😀 مرحبا',
];
