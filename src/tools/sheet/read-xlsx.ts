import { FileError, LocaleError } from '../../errors';
import { quote, toText } from '../../values';
import { loadExcelParser } from '../shared/libraries';
import { type Cell, EMPTY_CELL } from './cells';
import { DAY_ZERO, prepareWorkbook } from './prepare-workbook';
import { type HeaderTest, RowCollector, type Table } from './table';

export const NOT_READABLE =
  'Save it as CSV UTF-8 or as .xlsx, without a password, and import that.';

interface Worksheet {
  name: string;
  isHidden: boolean;
  data: unknown[][];
}

/** A time without a date falls on the day before a workbook's calendar starts. */
function describeDate(date: Date): string {
  const iso = new Date(Math.round(date.getTime() / 1000) * 1000).toJSON() as string | null;
  if (!iso) return 'a date';
  return iso.startsWith(DAY_ZERO) ? iso.slice(11, 19) : iso.slice(0, 10);
}

function toCell(value: unknown): Cell {
  if (value === null) return EMPTY_CELL;
  // Excel stores CR LF as `_x000D_` and then a line end, which may be CR LF itself. A carriage
  // return that belongs to a text was exported as an escape.
  if (typeof value === 'string') {
    return { written: value.replace(/\r?\r\n|\r/g, '\n'), type: 'text' };
  }
  if (value instanceof Date) return { written: describeDate(value), type: 'value' };
  return { written: toText(value).toUpperCase(), type: 'value' };
}

/** The worksheets that have content. */
async function worksheetsOf(bytes: Uint8Array, file: string): Promise<Worksheet[]> {
  const read = loadExcelParser();
  try {
    const { workbook, hiddenTabs } = prepareWorkbook(bytes, file);
    const tabs = await read(Buffer.from(workbook), { trim: false });
    // A tab that holds a chart comes without data.
    return tabs
      .map(({ sheet, data = [] }, index) => ({ name: sheet, isHidden: !!hiddenTabs[index], data }))
      .filter(({ data }) => data.length);
  } catch (cause) {
    if (cause instanceof LocaleError) throw cause;
    const error = new FileError(file, `is not an .xlsx workbook, or is damaged. ${NOT_READABLE}`);
    throw Object.assign(error, { cause });
  }
}

const headingsOf = (row: unknown[]): string[] => row.map((value) => toCell(value).written);

/** The table on the first visible worksheet that has a header. `undefined` if none has. */
export async function readXlsx(
  bytes: Uint8Array,
  file: string,
  isHeader: HeaderTest,
): Promise<Table | undefined> {
  const worksheets = await worksheetsOf(bytes, file);
  const visibleFirst = worksheets.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden));
  for (const worksheet of visibleFirst) {
    const { name, isHidden, data } = worksheet;
    const top = data.findIndex((row, index) => isHeader(headingsOf(row), index + 1));
    if (top < 0) continue;
    if (isHidden) {
      const cause = `has a header row only on the hidden worksheet ${quote(name)}`;
      throw new FileError(file, `${cause}. Unhide that, or give the visible one its header back.`);
    }

    const collector = new RowCollector(file);
    for (const [index, row] of data.entries()) {
      if (index !== top) collector.add(index + 1, row.map(toCell));
    }
    const others = worksheets.filter((other) => other !== worksheet);
    return {
      format: 'xlsx',
      header: headingsOf(data[top]!),
      headerRow: top + 1,
      rows: collector.rows,
      repertoire: 'unicode',
      otherSheets: others.map(({ name, isHidden }) => ({ name, isHidden })),
    };
  }
  return undefined;
}
