// A sheet as rows of cells, whichever kind of file it came from.
import { checkRoom } from '../shared/limits';
import { type Cell, EMPTY_CELL, isFilled } from './cells';

export interface SheetRow {
  /** As a spreadsheet shows it, starting at 1. */
  number: number;
  cells: Cell[];
}

export interface Table {
  format: 'csv' | 'xlsx';
  header: string[];
  headerRow: number;
  /** The other rows that are not empty. Sorting may have put some above the header. */
  rows: SheetRow[];
  /**
   * What the file's bytes show. A legacy encoding may have lost letters, and so may plain ASCII.
   */
  repertoire: 'unicode' | 'legacy' | 'ascii';
  /** The other worksheets of a workbook that have content. */
  otherSheets: { name: string; isHidden: boolean }[];
}

export type HeaderTest = (headings: string[], row: number) => boolean;

export const isHeading = (cell: string, name: string): boolean =>
  cell.trim().toLowerCase() === name;

export const cellAt = ({ cells }: SheetRow, column: number): Cell => cells[column] ?? EMPTY_CELL;

/** Gathers the rows that have content. A spreadsheet may pad a file with a million empty ones. */
export class RowCollector {
  readonly rows: SheetRow[] = [];
  private cellCount = 0;

  constructor(private readonly file: string) {}

  add(number: number, cells: Cell[]): void {
    const width = cells.findLastIndex(isFilled) + 1;
    if (!width) return;
    // A row takes about as much memory of its own as four cells do.
    this.cellCount += Math.max(width, 4);
    checkRoom(this.cellCount, 'cells', this.file);
    this.rows.push({ number, cells: cells.slice(0, width) });
  }
}
