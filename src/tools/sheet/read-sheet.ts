// Reads a sheet from a file and finds its header, or else explains why it has none.
import { FileError } from '../../errors';
import { quote } from '../../values';
import type { Catalog } from '../catalog/catalog';
import { readBytes } from '../files/read';
import type { Project } from '../project/project';
import { listOf } from '../shared/messages';
import { catalogFor, type Columns, hasKey, localesToImport } from './columns';
import { inOneColumn, readCsv, rowsWithin } from './csv';
import { NOT_READABLE, readXlsx } from './read-xlsx';
import { type SkippedAbove, withRowsAboveSettled } from './rows-above';
import type { HeaderTest, Table } from './table';

export interface SheetOptions {
  encoding?: string;
  /** The locales to import. Default: all but the source. */
  only?: Catalog[];
}

/** The first bytes of an .xlsx or .ods file. */
const ZIP_FILE = '504b0304';
/** The first bytes of an .xls file, or of a workbook with a password. */
const COMPOUND_FILE = 'd0cf11e0';

/** Reads a workbook or a CSV file. The content decides, as people save CSV as .txt or .tsv too. */
async function readTable(
  file: string,
  isHeader: HeaderTest,
  encoding?: string,
): Promise<Table | undefined> {
  const bytes = await readBytes(file);
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === COMPOUND_FILE || /\.(ods|numbers)$/i.test(file)) {
    throw new FileError(file, `is a kind of workbook that cannot be read. ${NOT_READABLE}`);
  }
  if (signature === ZIP_FILE) return readXlsx(bytes, file, isHeader);
  return readCsv(bytes, file, isHeader, encoding);
}

/** Further down, a cell that says "Key" is more likely a phrase than a heading. */
const ROWS_AT_THE_TOP = 100;

const atTheTop =
  (test: (cells: string[]) => boolean): HeaderTest =>
  (cells, row) =>
    row <= ROWS_AT_THE_TOP && test(cells);

/** Reads the sheet again with less demand on its header, to tell the user what it has instead. */
async function explainMissingHeader(
  file: string,
  project: Project,
  { encoding, only }: SheetOptions,
  sheet?: Table,
): Promise<FileError> {
  const hasHeaderInOneCell = (cells: string[]): boolean => cells.flatMap(rowsWithin).some(hasKey);
  // With the wrong delimiter, any CSV file has its header in one cell, so a real header goes first.
  const table =
    sheet ??
    (await readTable(file, atTheTop(hasKey), encoding)) ??
    (await readTable(file, atTheTop(hasHeaderInOneCell), encoding));
  if (table && !hasKey(table.header)) return inOneColumn(file);

  const cause = `has no header row with "key" and a locale to import (${localesToImport(project, only)}).`;
  if (!table) {
    const remedy = /\.(xlsx|csv|tsv)$/i.test(file)
      ? 'Add a row that heads the keys with "key", and each other column with its locale.'
      : 'Only .xlsx and CSV sheets can be imported.';
    return new FileError(file, `${cause} ${remedy}`);
  }
  const headings = listOf(table.header.filter(Boolean).map(quote), 30);
  return new FileError(file, `${cause} Its columns are ${headings}. Head each with its locale.`);
}

/** Reads a sheet that has a column of keys, and at least one of translations to import. */
export async function readSheet(
  file: string,
  project: Project<Catalog>,
  options: SheetOptions,
): Promise<{ table: Table; columns: Columns } & SkippedAbove> {
  const isHeader = (headings: string[]): boolean =>
    hasKey(headings) && headings.some((heading) => catalogFor(heading, project));
  const whole = await readTable(file, isHeader, options.encoding);
  if (!whole) throw await explainMissingHeader(file, project, options);

  const sheet = withRowsAboveSettled(whole, project, options.only);
  if (!sheet.columns.targets.length) {
    throw await explainMissingHeader(file, project, options, whole);
  }
  return sheet;
}
