// A row above the header may be a title, an example, or a translation that sorting has moved there.
import type { Catalog } from '../catalog/catalog';
import type { Project } from '../project/project';
import { groupBy } from '../shared/utilities';
import { EMPTY_CELL, textOfCell, trimmed } from './cells';
import { type Columns, columnsOf } from './columns';
import { nameInCell } from './slots';
import { cellAt, isHeading, type SheetRow, type Table } from './table';

export interface SkippedAbove {
  /** If the header was sorted in among the rows: those above it whose key is unknown. */
  unknownRowsAbove: number[];
  /** The rows above the header with a cell that a row below it fills with another text. */
  overruledRows: number[];
}

const textsIn = (rows: SheetRow[], targets: Columns['targets']): string[] =>
  rows
    .flatMap((row) => targets.map(({ column }) => textOfCell(trimmed(cellAt(row, column)))))
    .filter(Boolean);

/** Above the header, drops the rows without a known key and the cells that a row below also fills. */
export function withRowsAboveSettled(
  whole: Table,
  project: Project<Catalog>,
  only?: Catalog[],
): { table: Table; columns: Columns } & SkippedAbove {
  const keyColumn = whole.header.findIndex((heading) => isHeading(heading, 'key'));
  const keyOf = (row: SheetRow): string | undefined => {
    const cell = cellAt(row, keyColumn);
    return nameInCell(cell, project) ?? nameInCell(trimmed(cell), project);
  };
  const above = whole.rows.filter(({ number }) => number < whole.headerRow);
  const below = whole.rows.slice(above.length);
  const known = above.filter((row) => keyOf(row) !== undefined);
  const columns = columnsOf({ ...whole, rows: [...known, ...below] }, project, only);
  const belowByKey = groupBy(known.length ? below : [], keyOf);

  const overruledRows = new Set<number>();
  const kept = known.flatMap((row) => {
    const lowerRows = belowByKey.get(keyOf(row)) ?? [];
    const cells = [...row.cells];
    for (const target of columns.targets) {
      const ofLocale = columns.targets.filter(({ catalog }) => catalog === target.catalog);
      const lowerTexts = textsIn(lowerRows, ofLocale);
      const [text] = textsIn([row], [target]);
      if (!text || !lowerTexts.length) continue;
      if (!lowerTexts.includes(text)) overruledRows.add(row.number);
      cells[target.column] = EMPTY_CELL;
    }
    const rest = { ...row, cells };
    const isOnlyExample =
      textsIn(lowerRows, columns.targets).length > 0 && !textsIn([rest], columns.targets).length;
    return isOnlyExample ? [] : rest;
  });

  const unknown = kept.length ? above.filter((row) => keyOf(row) === undefined) : [];
  return {
    table: { ...whole, rows: [...kept, ...below] },
    columns,
    unknownRowsAbove: unknown.map(({ number }) => number),
    overruledRows: [...overruledRows],
  };
}
