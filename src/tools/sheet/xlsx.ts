import { FileError, LocaleError, quote, toText } from '../../errors';
import { loadExcelReader, loadExcelWriter } from '../shared/libraries';
import { type Cell, EMPTY_CELL, escapeText } from './cells';
import { type HeaderTest, RowCollector, ROWS_ABOVE_HEADER, type Table } from './table';
import { prepareWorkbook } from './workbook';

/** In characters. */
const KEY_WIDTH = 32;
const TEXT_WIDTH = 50;
/** Excel calls a workbook damaged if a cell is longer. */
const MAX_CELL_LENGTH = 32_767;

/** With the format `@`, a spreadsheet also takes whatever is typed into the cell as text. */
const TEXT_CELL = { type: String, format: '@', wrap: true, alignVertical: 'top' } as const;
const HEADER_CELL = { ...TEXT_CELL, fontWeight: 'bold', backgroundColor: '#E7E6E6' } as const;

/** A workbook has escapes of its own, such as `_x000D_`. This is the `_` of a text like that. */
const LOOKS_ESCAPED = /_(?=x[\dA-Fa-f]{4}_)/g;

export const NOT_READABLE =
  'Save it as CSV UTF-8 or as .xlsx, without a password, and import that.';

function valueOf(text: string, key: string): string {
  // LibreOffice may drop a tab from a cell.
  const escaped = escapeText(text).replaceAll('\t', '[U+0009]');
  if (escaped.length > MAX_CELL_LENGTH) {
    const cause = `${quote(key)} is longer than the 32,767 characters that fit in an Excel cell`;
    throw new LocaleError('too-large', `${cause}. Export a .csv file, or add it to ignoreKeys.`);
  }
  return escaped.replace(LOOKS_ESCAPED, '_x005F_');
}

/** A workbook in which every cell is text. The first row is the header, and stays in view. */
export async function toXlsx(rows: string[][]): Promise<Uint8Array> {
  const write = loadExcelWriter();
  const cells = rows.map((row, index) => {
    const style = index === 0 ? HEADER_CELL : TEXT_CELL;
    return row.map((text) => ({ ...style, value: valueOf(text, row[0]!) }));
  });
  const columns = rows[0]!.map((_, index) => ({ width: index === 0 ? KEY_WIDTH : TEXT_WIDTH }));
  return write(cells, { sheet: 'Translations', columns, stickyRowsCount: 1 }).toBuffer();
}

function toCell(value: unknown): Cell {
  if (value === null) return EMPTY_CELL;
  // A carriage return that belongs to a text was exported as an escape.
  if (typeof value === 'string') return { written: value.replace(/\r\n?/g, '\n'), type: 'text' };
  if (value instanceof Date) {
    return { written: value.toJSON()?.slice(0, 10) ?? 'a date', type: 'value' };
  }
  return { written: toText(value).toUpperCase(), type: 'value' };
}

async function worksheetsOf(
  bytes: Uint8Array,
  file: string,
): Promise<{ sheet: string; data: unknown[][] }[]> {
  const read = loadExcelReader();
  try {
    return await read(Buffer.from(prepareWorkbook(bytes, file)), { trim: false });
  } catch (cause) {
    if (cause instanceof LocaleError) throw cause;
    const error = new FileError(file, `is not an .xlsx workbook, or is damaged. ${NOT_READABLE}`);
    throw Object.assign(error, { cause });
  }
}

const headingsOf = (row: unknown[]): string[] => row.map((value) => toCell(value).written);

/** The table on the first worksheet that has a header. `undefined` if none has. */
export async function readXlsx(
  bytes: Uint8Array,
  file: string,
  isHeader: HeaderTest,
): Promise<Table | undefined> {
  const worksheets = (await worksheetsOf(bytes, file)).filter(({ data }) => data.length);
  for (const { sheet, data } of worksheets) {
    const top = data.slice(0, ROWS_ABOVE_HEADER).map(headingsOf).findIndex(isHeader);
    if (top < 0) continue;

    const collector = new RowCollector(file);
    for (const [index, row] of data.entries()) {
      if (index > top) collector.add(index + 1, row.map(toCell));
    }
    return {
      format: 'xlsx',
      header: headingsOf(data[top]!),
      rows: collector.rows,
      repertoire: 'unicode',
      otherSheets: worksheets.map((other) => other.sheet).filter((name) => name !== sheet),
    };
  }
  return undefined;
}
