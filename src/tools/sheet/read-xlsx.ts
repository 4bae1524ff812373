import { FileError, LocaleError, toText } from '../../errors';
import { loadExcelReader } from '../shared/libraries';
import { type Cell, EMPTY_CELL } from './cells';
import { type HeaderTest, RowCollector, ROWS_ABOVE_HEADER, type Table } from './table';
import { prepareWorkbook } from './prepare-workbook';

export const NOT_READABLE =
  'Save it as CSV UTF-8 or as .xlsx, without a password, and import that.';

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
