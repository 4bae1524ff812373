// Reads a sheet against a project: what it would change, and which of its rows cannot be read.
import { FileError, quote } from '../../errors';
import { meansSame } from '../../locale/names';
import type { Catalog } from '../catalog/catalog';
import { isLanguageName } from '../catalog/folder';
import { listOf } from '../check/finding';
import { groupBy } from '../group-by';
import type { Project } from '../project';
import { fromCell, isCellOf } from './cells';
import { isKeyHeading, readTable, type Row, type Table } from './csv';
import { isDamagedCopy } from './lost-letters';
import { nameOf, type Slot, slotNamed, sourceTextOf, textIn } from './slots';

/** A cell whose text is not the locale file's. */
export interface Change {
  row: number;
  slot: Slot;
  catalog: Catalog;
  text: string;
}

export interface Refusal {
  row: number;
  key: string;
  cause: string;
}

export interface Reading {
  changes: Change[];
  /** By row. */
  refused: Map<number, Refusal>;
  /** The headings of columns with text that look like a locale, but have no file. */
  strangers: string[];
  hasSourceColumn: boolean;
  repertoire: Table['repertoire'];
}

interface Columns {
  key: number;
  source: number;
  targets: [at: number, catalog: Catalog][];
  width: number;
}

export const LOST_LETTERS =
  'has "?" in place of letters. Save the sheet as CSV UTF-8 from the original';

function catalogFor(heading: string, { folder }: Project): Catalog | undefined {
  const name = heading.trim();
  return (
    folder.catalogs.find(({ locale }) => locale === name) ??
    folder.catalogs.find(({ locale }) => meansSame(locale.toLowerCase(), name.toLowerCase()))
  );
}

function columnsOf(header: string[], project: Project): Columns {
  const catalogs = header.map((heading) => catalogFor(heading, project)?.real);
  const source = project.source?.real;
  return {
    key: header.findIndex(isKeyHeading),
    source: catalogs.indexOf(source),
    targets: catalogs.flatMap((it, at) =>
      it && it !== source ? [[at, it] as [number, Catalog]] : [],
    ),
    width: header.length,
  };
}

/** A row's filled cells, changed or not, or why it cannot be read. */
function readRow({ number, cells }: Row, columns: Columns, project: Project): Change[] | string {
  const written = cells[columns.key] ?? '';
  const exact = slotNamed(project, fromCell(written));
  // Space around a key is padding, and then so is that around the row's texts.
  const cellAt = (at: number): string => (exact ? (cells[at] ?? '') : (cells[at] ?? '').trim());
  const filled = columns.targets.filter(([at]) => cellAt(at).trim());
  if (!filled.length) return [];
  const slot = exact ?? slotNamed(project, fromCell(written.trim()));
  if (!slot) return 'the key is unknown';
  if (cells.slice(columns.width).some((cell) => cell.trim())) {
    return 'it has more cells than the header. Put a text with a comma between quotes';
  }

  const texts = filled.map(([at, catalog]) => {
    const current = textIn(catalog, slot);
    const isAsItWas =
      isCellOf(cellAt(at), current) || (!exact && isCellOf(cellAt(at), current.trim()));
    return { row: number, slot, catalog, text: isAsItWas ? current : fromCell(cellAt(at)) };
  });
  if (columns.source < 0 || !texts.some(isChanged)) return texts;
  const [shown, source] = [cellAt(columns.source), sourceTextOf(project, slot)];
  if (isCellOf(shown, source) || fromCell(shown).trim() === source.trim()) return texts;
  if (isDamagedCopy(fromCell(shown), source)) return `its source text ${LOST_LETTERS}`;
  return `its source text is no longer ${project.source!.locale}'s, which is now ${quote(source)}`;
}

const isChanged = ({ catalog, slot, text }: Change): boolean => text !== textIn(catalog, slot);

/** The cells that give one locale different texts for one key. */
function conflictsAmong(cells: Change[]): Change[][] {
  const groups = groupBy(cells, ({ catalog, slot }) => `${catalog.locale} ${nameOf(slot)}`);
  return [...groups.values()].filter((group) => group.some(({ text }) => text !== group[0]!.text));
}

export async function readChanges(
  file: string,
  project: Project,
  encoding?: string,
): Promise<Reading> {
  const isHeader = (cells: string[]): boolean =>
    cells.some(isKeyHeading) && cells.some((cell) => catalogFor(cell, project));
  const table = await readTable(file, isHeader, encoding);
  const columns = table && columnsOf(table.header, project);
  if (!columns?.targets.length) {
    const locales = listOf(
      project.folder.catalogs.filter((it) => it !== project.source).map((it) => it.locale),
    );
    throw new FileError(file, `has no header row with "key" and a locale to import (${locales}).`);
  }

  const { header, rows, repertoire } = table!;
  const refused = new Map<number, Refusal>();
  const cells: Change[] = [];
  for (const row of rows) {
    const read = readRow(row, columns, project);
    if (typeof read !== 'string') cells.push(...read);
    else {
      refused.set(row.number, {
        row: row.number,
        key: fromCell(row.cells[columns.key]),
        cause: read,
      });
    }
  }
  for (const group of conflictsAmong(cells)) {
    const cause = `the key stands twice with different texts, in rows ${listOf(group.map(({ row }) => String(row)))}`;
    for (const { row, slot } of group) refused.set(row, { row, key: nameOf(slot), cause });
  }
  const isStranger = (heading: string, at: number): boolean =>
    isLanguageName(heading.trim()) &&
    !catalogFor(heading, project) &&
    rows.some((row) => row.cells[at]?.trim());
  return {
    changes: cells.filter(isChanged),
    refused,
    strangers: header.filter(isStranger),
    hasSourceColumn: columns.source >= 0,
    repertoire,
  };
}
