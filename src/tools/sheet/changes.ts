// Compares a sheet with a project: what it would change, and which of its rows cannot be read.
import type { Catalog } from '../catalog/catalog';
import type { Project } from '../project/project';
import { listOf } from '../shared/messages';
import { groupBy } from '../shared/utilities';
import { textOfCell } from './cells';
import type { Columns } from './columns';
import { isChanged, readRow } from './read-row';
import { readSheet, type SheetOptions } from './read-sheet';
import type { SkippedAbove } from './rows-above';
import { type Change, nameOfSlot } from './slots';
import { cellAt, type Table } from './table';

/** A row of a sheet that was not imported. */
export interface RefusedRow {
  /** Its number as a spreadsheet shows it, starting at 1. */
  row: number;
  key: string;
  /** Why it was refused. */
  cause: string;
}

export interface Reading extends SkippedAbove {
  /** The cells whose text is not yet in the locale file. */
  changes: Change[];
  /** The cells that differ from the locale file only by spaces at their ends. */
  respaced: Change[];
  /** The cells whose line break at the end is dropped, whether or not they change a text. */
  shortened: Change[];
  /** By row number. */
  refused: Map<number, RefusedRow>;
  /** The rows that change nothing, and whose source cell is not the source locale's text. */
  otherSourceRows: number[];
  columns: Columns;
  otherSheets: Table['otherSheets'];
  repertoire: Table['repertoire'];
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
    for (const { row, rowName } of group) refused.set(row, { row, key: rowName, cause });
  }
}

export async function readChanges(
  file: string,
  project: Project<Catalog>,
  options: SheetOptions = {},
): Promise<Reading> {
  const { table, columns, ...skippedAbove } = await readSheet(file, project, options);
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

  const differing = entries.filter(({ text, current }) => text !== current);
  return {
    changes: differing.filter(isChanged),
    respaced: differing.filter((entry) => !isChanged(entry)),
    shortened: entries.filter(({ dropsLineEnd }) => dropsLineEnd),
    refused,
    otherSourceRows,
    ...skippedAbove,
    columns,
    otherSheets: table.otherSheets,
    repertoire: table.repertoire,
  };
}
