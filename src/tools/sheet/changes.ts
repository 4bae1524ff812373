// Compares a sheet with a project: what it would change, and which of its rows cannot be read.
import { quote } from '../../errors';
import type { Catalog } from '../catalog/catalog';
import type { Project } from '../project/project';
import { listOf } from '../shared/messages';
import { groupBy } from '../shared/utilities';
import { asCsv, type Cell, hasApostrophe, isCellOf, isFilled, textOfCell, trimmed } from './cells';
import type { Columns } from './columns';
import { ONE_COLUMN, rowsWithin } from './csv';
import { isDamagedCopy, isGarbled, LOST_LETTERS } from './damage';
import { readSheet, type SheetOptions } from './read-sheet';
import {
  isBlankInSource,
  nameOfSlot,
  type Slot,
  slotNamed,
  slotOfCell,
  sourceTextOf,
  textIn,
} from './slots';
import { cellAt, type SheetRow, type Table } from './table';

/** A filled cell, and the text that it gives a slot of a locale file. */
export interface Change {
  row: number;
  slot: Slot;
  catalog: Catalog;
  cell: Cell;
  text: string;
}

export interface RefusedRow {
  row: number;
  key: string;
  cause: string;
}

export interface Reading {
  /** The cells whose text is not yet in the locale file. */
  changes: Change[];
  /** The cells that differ from the locale file only by spaces at their ends. */
  respaced: Change[];
  /** By row number. */
  refused: Map<number, RefusedRow>;
  /** The rows that change nothing, and whose source cell is not the source locale's text. */
  otherSourceRows: number[];
  columns: Columns;
  /** If the header was sorted in among the rows: those above it whose key is unknown. */
  unknownRowsAbove: number[];
  otherSheets: Table['otherSheets'];
  repertoire: Table['repertoire'];
}

interface RowReading {
  /** Its filled cells, changed or not. */
  entries: Change[];
  /** Why the row is refused. */
  cause?: string;
  hasOtherSource?: boolean;
}

const refusal = (cause: string): RowReading => ({ entries: [], cause });

const currentTextOf = ({ catalog, slot }: Change): string => textIn(catalog, slot);

function isChanged(entry: Change): boolean {
  const current = currentTextOf(entry);
  return current ? entry.text.trim() !== current.trim() : true;
}

/** Whether a row's source cell has the apostrophe that it got in a CSV file. */
function hasCsvSource(row: SheetRow, slot: Slot, { source }: Columns, project: Project): boolean {
  if (source === undefined) return false;
  const cell = asCsv(cellAt(row, source));
  return hasApostrophe(cell) && textOfCell(cell) === sourceTextOf(project, slot);
}

const LINE_END_AT_END = /\n\s*$/;

/** Alt+Enter and pasting leave a line break at the end of a cell, where no one sees it. */
function withoutStrayLineEnd(cell: Cell, source: string): Cell {
  if (LINE_END_AT_END.test(source)) return cell;
  return { ...cell, written: cell.written.replace(LINE_END_AT_END, '') };
}

function showsSource(cell: Cell, slot: Slot, project: Project): boolean {
  const source = sourceTextOf(project, slot);
  if (isCellOf(cell, source) || textOfCell(cell).trim() === source.trim()) return true;
  // Older sheets show another form in the place of a blank one.
  return isBlankInSource(project, slot);
}

function otherSourceCause(shown: string, slot: Slot, project: Project<Catalog>): string {
  const source = sourceTextOf(project, slot);
  if (isDamagedCopy(shown, source)) return `its source text ${LOST_LETTERS}`;
  if (isGarbled(shown)) return 'its source text is garbled UTF-8. Open the original as UTF-8';
  const cause = `its source text is no longer ${project.source.locale}'s, which is now ${quote(source)}`;
  return `${cause}. The source has changed since the export, or the cell was typed over`;
}

function readRow(
  row: SheetRow,
  table: Table,
  columns: Columns,
  project: Project<Catalog>,
): RowReading {
  const keyCell = cellAt(row, columns.key);
  const exactSlot = slotOfCell(keyCell, project);
  const slot = exactSlot ?? slotOfCell(trimmed(keyCell), project);
  // If the key has spaces around it, the whole row is padded.
  const cellIn = (column: number): Cell =>
    exactSlot ? cellAt(row, column) : trimmed(cellAt(row, column));
  const filled = columns.targets.filter(({ column }) => isFilled(cellIn(column)));

  if (!slot) {
    const isWholeRow = (cells: string[]): boolean => !!slotNamed(project, cells[columns.key] ?? '');
    if (rowsWithin(cellAt(row, 0).written).some(isWholeRow)) {
      return refusal(`it sits ${ONE_COLUMN}`);
    }
    return filled.length ? refusal('the key is unknown') : { entries: [] };
  }
  if (filled.length && table.format === 'csv' && row.cells.length > table.header.length) {
    return refusal('it has more cells than the header. Put a text with a comma between quotes');
  }

  const cameFromCsv = hasCsvSource(row, slot, columns, project);
  const entries = filled.map(({ column, catalog }) => {
    const typed = cameFromCsv ? asCsv(cellIn(column)) : cellIn(column);
    const cell = withoutStrayLineEnd(typed, sourceTextOf(project, slot));
    const current = textIn(catalog, slot);
    const isAsExported = isCellOf(typed, current) || isCellOf(typed, current.trim());
    return {
      row: row.number,
      slot,
      catalog,
      cell,
      text: isAsExported ? current : textOfCell(cell),
    };
  });
  if (columns.source === undefined) return { entries };

  const sourceCell = cellIn(columns.source);
  if (showsSource(sourceCell, slot, project)) return { entries };
  if (!entries.some(isChanged)) return { entries, hasOtherSource: isFilled(sourceCell) };
  return refusal(otherSourceCause(textOfCell(sourceCell), slot, project));
}

/** Refuses the rows that give one locale different texts for one key. */
function refuseConflicts(entries: Change[], refused: Reading['refused']): void {
  const bySlot = groupBy(entries, ({ catalog, slot }) => `${catalog.locale} ${nameOfSlot(slot)}`);
  for (const group of bySlot.values()) {
    if (group.every(({ text }) => text === group[0]!.text)) continue;
    const rows = [...new Set(group.map(({ row }) => String(row)))];
    const cause =
      rows.length > 1
        ? `the key stands twice with different texts, in rows ${listOf(rows)}`
        : `${group[0]!.catalog.locale} has two columns with different texts. Delete or rename one`;
    for (const { row, slot } of group) refused.set(row, { row, key: nameOfSlot(slot), cause });
  }
}

export async function readChanges(
  file: string,
  project: Project<Catalog>,
  options: SheetOptions = {},
): Promise<Reading> {
  const { table, columns, unknownRowsAbove } = await readSheet(file, project, options);
  const refused: Reading['refused'] = new Map();
  const otherSourceRows: number[] = [];
  const entries: Change[] = [];
  for (const row of table.rows) {
    const { number } = row;
    const reading = readRow(row, table, columns, project);
    entries.push(...reading.entries);
    if (reading.hasOtherSource) otherSourceRows.push(number);
    if (reading.cause) {
      const key = textOfCell(cellAt(row, columns.key));
      refused.set(number, { row: number, key, cause: reading.cause });
    }
  }
  refuseConflicts(entries, refused);

  const differing = entries.filter((entry) => entry.text !== currentTextOf(entry));
  return {
    changes: differing.filter(isChanged),
    respaced: differing.filter((entry) => !isChanged(entry)),
    refused,
    otherSourceRows,
    unknownRowsAbove,
    columns,
    otherSheets: table.otherSheets,
    repertoire: table.repertoire,
  };
}
