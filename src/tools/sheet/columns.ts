// Works out what each column of a sheet is for.
import { FileError, quote } from '../../errors';
import { meansSame } from '../../locale/names';
import type { Catalog } from '../catalog/catalog';
import { isLanguageName } from '../catalog/folder';
import type { Project } from '../project/project';
import { listOf } from '../shared/list-of';
import { isFilled, trimmed } from './cells';
import { followsOurColumn, inOneColumn, ONE_COLUMN, rowsWithin } from './csv';
import { readTable } from './read-table';
import { slotOfCell } from './slots';
import { cellAt, type HeaderTest, isHeading, type SheetRow, type Table } from './table';

export interface Columns {
  key: number;
  /** `undefined` if the sheet has no column for the source locale. */
  source: number | undefined;
  /** The columns to import. */
  targets: { column: number; catalog: Catalog }[];
  /** For each filled column that is not imported: its name, and why. */
  skipped: string[];
}

export interface SheetOptions {
  encoding?: string;
  /** The locales to import. Default: all but the source. */
  only?: Catalog[];
}

function catalogFor(heading: string, { folder }: Project): Catalog | undefined {
  const name = heading.trim();
  const catalog =
    folder.catalogs.find(({ locale }) => locale === name) ??
    folder.catalogs.find(({ locale }) => meansSame(locale.toLowerCase(), name.toLowerCase()));
  return catalog?.real;
}

const hasKey = (headings: string[]): boolean =>
  headings.some((heading) => isHeading(heading, 'key'));

/** `A` for the first column, and `AA` for the 27th. */
function letterOf(column: number): string {
  const letter = String.fromCharCode('A'.charCodeAt(0) + (column % 26));
  return column < 26 ? letter : letterOf(Math.floor(column / 26) - 1) + letter;
}

function localesToImport({ folder, source }: Project, only?: Catalog[]): string {
  const catalogs = only ?? folder.catalogs.filter((catalog) => catalog !== source);
  return listOf(catalogs.map(({ locale }) => locale));
}

function describeSkipped(heading: string, column: number, project: Project): string {
  const name = heading.trim();
  if (!name) return `${letterOf(column)}, as it has no heading`;
  if (followsOurColumn(name)) return `${quote(name)}. The rows seem to sit ${ONE_COLUMN}`;

  const catalog = catalogFor(name, project);
  if (catalog === project.source?.real) return `${name}, as the source locale is never imported`;
  if (catalog) return `${name}, as --locales does not name it`;
  if (isLanguageName(name)) return `${name}, as that locale has no file`;
  return `${quote(name)}, as its heading is not a locale (${localesToImport(project)})`;
}

function filledColumnsOf({ rows }: Table): number[] {
  const filled = new Set<number>();
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries()) if (isFilled(cell)) filled.add(column);
  }
  return [...filled].sort((a, b) => a - b);
}

function columnsOf(table: Table, project: Project<Catalog>, only?: Catalog[]): Columns {
  const { header } = table;
  const catalogs = header.map((heading) => catalogFor(heading, project));
  const key = header.findIndex((heading) => isHeading(heading, 'key'));
  const notes = header.findIndex((heading) => isHeading(heading, 'notes'));
  const source = catalogs.indexOf(project.source.real);
  const targets = catalogs.flatMap((catalog, column) => {
    const isWanted =
      catalog && catalog !== project.source.real && (!only || only.includes(catalog));
    return isWanted ? { column, catalog } : [];
  });

  const known = [key, source, notes, ...targets.map(({ column }) => column)];
  const skipped = filledColumnsOf(table)
    .filter((column) => !known.includes(column))
    .map((column) => describeSkipped(header[column] ?? '', column, project));
  return { key, source: source < 0 ? undefined : source, targets, skipped };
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

/** The rows above the header that have no known key, such as a title. */
function strangersAbove({ header, headerRow, rows }: Table, project: Project): Set<SheetRow> {
  const keyColumn = header.findIndex((heading) => isHeading(heading, 'key'));
  const hasKnownKey = (row: SheetRow): boolean => {
    const cell = cellAt(row, keyColumn);
    return !!(slotOfCell(cell, project) ?? slotOfCell(trimmed(cell), project));
  };
  return new Set(rows.filter((row) => row.number < headerRow && !hasKnownKey(row)));
}

/** Reads a sheet that has a column of keys, and at least one of translations to import. */
export async function readSheet(
  file: string,
  project: Project<Catalog>,
  options: SheetOptions,
): Promise<{ table: Table; columns: Columns; unknownRowsAbove: number[] }> {
  const isHeader = (headings: string[]): boolean =>
    hasKey(headings) && headings.some((heading) => catalogFor(heading, project));
  const whole = await readTable(file, isHeader, options.encoding);
  if (!whole) throw await explainMissingHeader(file, project, options);

  const strangers = strangersAbove(whole, project);
  const table = { ...whole, rows: whole.rows.filter((row) => !strangers.has(row)) };
  const columns = columnsOf(table, project, options.only);
  if (!columns.targets.length) throw await explainMissingHeader(file, project, options, table);
  const isSorted = table.rows.some(({ number }) => number < table.headerRow);
  const unknownRowsAbove = isSorted ? [...strangers].map(({ number }) => number) : [];
  return { table, columns, unknownRowsAbove };
}
