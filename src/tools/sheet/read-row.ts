// Reads one row of a sheet: the translations in it, or else why it is refused.
import { quote } from '../../values';
import { type Catalog, textOfPhrase } from '../catalog/catalog';
import type { Project } from '../project/project';
import { asCsv, type Cell, hasApostrophe, isCellOf, isFilled, textOfCell, trimmed } from './cells';
import type { Columns } from './columns';
import { ONE_COLUMN, rowsWithin } from './csv';
import { isDamagedCopy, isGarbled, LOST_LETTERS } from './damage';
import {
  type Change,
  isBlankInSource,
  leafIn,
  nameInCell,
  nameOfSlot,
  type Slot,
  slotInRowOfOther,
  slotNamed,
  sourceTextOf,
  textIn,
} from './slots';
import { cellAt, type SheetRow, type Table } from './table';

interface RowReading {
  /** Its filled cells, changed or not. */
  entries: Change[];
  /** Why the row is refused. */
  cause?: string;
  /** It changes nothing, and its source cell is not the source locale's text. */
  hasOtherSource?: boolean;
}

const EXTRA_CELLS = 'it has more cells than the header. Put a text with a comma between quotes';

const refusedBecause = (cause: string): RowReading => ({ entries: [], cause });

/** Spaces at the ends of a translation do not count as a change. */
export const isChanged = ({ text, current }: Change): boolean =>
  current ? text.trim() !== current.trim() : true;

/** Whether a row's source cell has the apostrophe that it got in a CSV file. */
function hasCsvSource(row: SheetRow, source: string, columns: Columns): boolean {
  if (columns.source === undefined) return false;
  const cell = asCsv(cellAt(row, columns.source));
  return hasApostrophe(cell) && textOfCell(cell) === source;
}

const LINE_END_AT_END = /\n\s*$/;

/** Alt+Enter and pasting leave a line break at the end of a cell, where no one sees it. */
function withoutStrayLineEnd(cell: Cell, source: string): Cell {
  if (LINE_END_AT_END.test(source)) return cell;
  return { ...cell, written: cell.written.replace(LINE_END_AT_END, '') };
}

/**
 * The texts that a row's source cell may have. An older sheet also shows `zero` between the pipes,
 * and shows the source's last form in a row such as `hi.other.one`.
 */
function sourceTextsOf(name: string, slot: Slot, project: Project): string[] {
  const phrase = project.translationIn(project.source, slot.key);
  const texts = [sourceTextOf(project, slot)];
  if (phrase && !slot.form) texts.push(textOfPhrase(phrase));
  if (name !== nameOfSlot(slot)) texts.push(sourceTextOf(project, { ...slot, form: 'other' }));
  return texts;
}

function showsSource(cell: Cell, name: string, slot: Slot, project: Project): boolean {
  const shows = (text: string): boolean =>
    isCellOf(cell, text) || textOfCell(cell).trim() === text.trim();
  // Older sheets show another form in the place of a blank one.
  return sourceTextsOf(name, slot, project).some(shows) || isBlankInSource(project, slot);
}

function otherSourceCause(shown: string, slot: Slot, project: Project<Catalog>): string {
  const source = sourceTextOf(project, slot);
  if (isDamagedCopy(shown, source)) return `its source text ${LOST_LETTERS}`;
  if (isGarbled(shown)) return 'its source text is garbled UTF-8. Open the original as UTF-8';
  const cause = `its source text is no longer ${project.source.locale}'s, which is now ${quote(source)}`;
  return `${cause}. The source has changed since the export, or the cell was typed over`;
}

/** A key that is not known as it is written may have spaces around it, and then so has each cell. */
function withoutPadding(row: SheetRow, columns: Columns, project: Project): SheetRow {
  const isKeyKnown = nameInCell(cellAt(row, columns.key), project) !== undefined;
  return isKeyKnown ? row : { ...row, cells: row.cells.map(trimmed) };
}

const filledTargetsIn = (row: SheetRow, { targets }: Columns): Columns['targets'] =>
  targets.filter(({ column }) => isFilled(cellAt(row, column)));

/** A row whose key is unknown is refused if it may hold a translation. Otherwise it is skipped. */
function readUnknownRow(row: SheetRow, columns: Columns, project: Project): RowReading {
  const hasKnownKey = (cells: string[]): boolean => !!slotNamed(project, cells[columns.key] ?? '');
  const isAllInFirstCell = rowsWithin(cellAt(row, 0).written).some(hasKnownKey);
  if (isAllInFirstCell) return refusedBecause(`it sits ${ONE_COLUMN}`);
  if (filledTargetsIn(row, columns).length) return refusedBecause('the key is unknown');
  return { entries: [] };
}

/** A cell that is still as it was exported gives the file's own text, so that it changes nothing. */
function readTranslation(
  typed: Cell,
  current: string,
  source: string,
): Pick<Change, 'cell' | 'text'> {
  const cell = withoutStrayLineEnd(typed, source);
  const isAsExported = isCellOf(typed, current) || isCellOf(typed, current.trim());
  return { cell, text: isAsExported ? current : textOfCell(cell) };
}

const hasExtraCells = ({ cells }: SheetRow, { format, header }: Table): boolean =>
  format === 'csv' && cells.length > header.length;

/** Finds a row's slot, reads its translations, and checks that they are for today's source text. */
export function readRow(
  asWritten: SheetRow,
  table: Table,
  columns: Columns,
  project: Project<Catalog>,
): RowReading {
  const row = withoutPadding(asWritten, columns, project);
  const rowName = nameInCell(cellAt(row, columns.key), project);
  if (rowName === undefined) return readUnknownRow(asWritten, columns, project);
  const rowSlot = slotNamed(project, rowName)!;

  const filled = filledTargetsIn(row, columns);
  if (filled.length && hasExtraCells(row, table)) return refusedBecause(EXTRA_CELLS);

  const source = sourceTextOf(project, rowSlot);
  const cameFromCsv = hasCsvSource(asWritten, source, columns);
  const entries = filled.flatMap(({ column, catalog }): Change[] => {
    const typed = cameFromCsv ? asCsv(cellAt(row, column)) : cellAt(row, column);
    const slot = slotInRowOfOther(project, catalog, rowName, typed.written) ?? rowSlot;
    const current = textIn(project, catalog, slot);
    const { cell, text } = readTranslation(typed, current, source);
    // An older sheet shows the `hi.other` that a plain text `hi` hides.
    const isHidden = rowName !== leafIn(project, catalog, slot);
    if (isHidden && text === catalog.leaves.get(rowName)?.text) return [];
    const { written } = cellAt(asWritten, column);
    const dropsLineEnd = LINE_END_AT_END.test(written) && !LINE_END_AT_END.test(text);
    return [{ row: row.number, rowName, slot, catalog, cell, text, current, dropsLineEnd }];
  });

  const sourceCell = columns.source === undefined ? undefined : cellAt(row, columns.source);
  if (!sourceCell || showsSource(sourceCell, rowName, rowSlot, project)) return { entries };
  // The row shows another source text, which only matters if it has a new translation.
  if (!entries.some(isChanged)) return { entries, hasOtherSource: isFilled(sourceCell) };
  return refusedBecause(otherSourceCause(textOfCell(sourceCell), rowSlot, project));
}
