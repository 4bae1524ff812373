// Works out which locales get a column in a sheet, and what each column of a sheet is for.
import { LocaleError } from '../../errors';
import { meansSame } from '../../locale/names';
import { quote } from '../../values';
import type { Catalog } from '../catalog/catalog';
import { catalogNamed, isLanguageName } from '../catalog/folder';
import type { Project } from '../project/project';
import { listOf } from '../shared/messages';
import { isFilled } from './cells';
import { followsOurColumn, ONE_COLUMN } from './csv';
import { isHeading, type Table } from './table';

export interface Columns {
  key: number;
  /** `undefined` if the sheet has no column for the source locale. */
  source: number | undefined;
  /** The columns to import. */
  targets: { column: number; catalog: Catalog }[];
  /** For each filled column that is not imported: its name, and why. */
  skipped: string[];
}

/** The locale files that a sheet is for: those named, or else all. The source is never one. */
export function targetsOf(
  { folder, source }: Project<Catalog>,
  locales?: readonly string[],
): Catalog[] {
  const named = locales?.length
    ? locales.map((name) => catalogNamed(folder.catalogs, name, folder.dir))
    : folder.catalogs;
  const files = new Set(named.map(({ real }) => real));
  files.delete(source.real);
  if (files.size) return [...files];

  const remedy = locales?.length
    ? 'Name another with --locales.'
    : 'Create one with extract --locales.';
  const message = `There is no locale to translate ${source.locale} into. ${remedy}`;
  throw new LocaleError('no-files', message);
}

export function catalogFor(heading: string, { folder }: Project): Catalog | undefined {
  const name = heading.trim();
  const catalog =
    folder.catalogs.find(({ locale }) => locale === name) ??
    folder.catalogs.find(({ locale }) => meansSame(locale.toLowerCase(), name.toLowerCase()));
  return catalog?.real;
}

/** Translators add such columns for numbers of their own, but they also name languages. */
const EVERYDAY_HEADINGS = ['id', 'no'];

/** The locale of each column. In `key,en,ID`, unlike in `KEY,EN,ID`, the last is not Indonesian. */
function catalogsFor(header: string[], project: Project): (Catalog | undefined)[] {
  const isExact = (name: string): boolean =>
    project.folder.catalogs.some(({ locale }) => locale === name);
  const names = header.map((heading) => heading.trim());
  const keepsCase = names.some(isExact);
  return names.map((name) => {
    const isEverydayWord = EVERYDAY_HEADINGS.includes(name.toLowerCase()) && !isExact(name);
    return keepsCase && isEverydayWord ? undefined : catalogFor(name, project);
  });
}

export const hasKey = (headings: string[]): boolean =>
  headings.some((heading) => isHeading(heading, 'key'));

/** `A` for the first column, and `AA` for the 27th. */
function letterOf(column: number): string {
  const letter = String.fromCharCode('A'.charCodeAt(0) + (column % 26));
  return column < 26 ? letter : letterOf(Math.floor(column / 26) - 1) + letter;
}

export function localesToImport({ folder, source }: Project, only?: Catalog[]): string {
  const catalogs = only ?? folder.catalogs.filter((catalog) => catalog !== source);
  return listOf(catalogs.map(({ locale }) => locale));
}

function describeSkipped(
  heading: string,
  column: number,
  project: Project,
  catalog?: Catalog,
): string {
  const name = heading.trim();
  if (!name) return `${letterOf(column)}, as it has no heading`;
  if (followsOurColumn(name)) return `${quote(name)}. The rows seem to sit ${ONE_COLUMN}`;

  if (catalog === project.source?.real) return `${name}, as the source locale is never imported`;
  if (catalog) return `${name}, as --locales does not name it`;
  const namesake = catalogFor(name, project);
  if (namesake) {
    const remedy = `If it holds translations, head it ${quote(name.toLowerCase())}`;
    return `${quote(name)}, as it is not spelled like ${namesake.file}. ${remedy}`;
  }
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

export function columnsOf(table: Table, project: Project<Catalog>, only?: Catalog[]): Columns {
  const { header } = table;
  const catalogs = catalogsFor(header, project);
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
    .map((column) => describeSkipped(header[column] ?? '', column, project, catalogs[column]));
  return { key, source: source < 0 ? undefined : source, targets, skipped };
}
