import { extname } from 'node:path';
import { FileError, invalidOption, LocaleError } from '../../errors';
import type { Catalog } from '../catalog/catalog';
import type { Patterns } from '../files/find';
import { statOf } from '../files/read';
import { writeFiles } from '../files/write';
import { contextsSettingNotices, noticesOf } from '../project/notices';
import { openProject, type ProjectOptions } from '../project/open';
import type { Project } from '../project/project';
import { findStale } from '../project/stale';
import { checkRoom } from '../shared/limits';
import { messagesOf, type WithKinds } from '../shared/messages';
import { readChanges } from './changes';
import { targetsOf } from './columns';
import { toCsv } from './csv';
import { rowsOf } from './rows';
import { toXlsx } from './write-xlsx';

/** The options of `exportSheet`. */
export interface ExportOptions extends ProjectOptions {
  /** The templates, as files, folders or globs. The notes then say where each key is used. */
  templates?: Patterns;
  /** The locales that get a column. By default, all but the source locale do. */
  locales?: readonly string[];
  /** Exports only the rows that a locale has not translated yet. */
  missing?: boolean;
  /**
   * A git ref, such as `main`. Exports only the missing rows, and those whose source text has
   * changed since then while the translation has not.
   */
  since?: string;
  /**
   * Leaves out the rows that repeat a source text, if each locale has the same translation for them
   * or gets it from `extract` with `reuse` after the import. With `missing` or `since`, a locale may
   * also inherit it from another exported one.
   */
  unique?: boolean;
  /** Overwrites a sheet even if its translations are not imported yet. */
  force?: boolean;
}

/** What `exportSheet` has written. */
export interface ExportResult {
  /** The sheet's file. */
  file: string;
  /** The number of rows, without the header. */
  rows: number;
  /** The source locale's file. */
  source: string;
  /** The locales that have a column for their translations. */
  locales: string[];
  /** Messages about files that were skipped or do not parse, and about a setting that is lacking. */
  notices: string[];
}

/** A name without an extension gets CSV. */
function formatOf(file: string): 'xlsx' | 'csv' {
  const extension = extname(file).toLowerCase();
  if (extension === '.xlsx') return 'xlsx';
  if (extension === '.csv' || !extension) return 'csv';
  throw invalidOption('The sheet', 'an .xlsx or a .csv file', file);
}

/** Refuses to overwrite a sheet that holds a translator's work. */
async function checkIsReplaceable(file: string, project: Project<Catalog>): Promise<void> {
  if (!(await statOf(file))?.size) return;
  const refuse = (cause: string): never => {
    throw new LocaleError('write-refused', `${cause} Use --force to overwrite it.`);
  };
  const reading = await readChanges(file, project).catch((error) => {
    if (!(error instanceof FileError)) throw error;
    return refuse(`${file} may hold translations, and cannot be read. It ${error.reason}`);
  });
  if (reading.changes.length || reading.refused.size || reading.unknownRowsAbove.length) {
    refuse(`${file} has translations that are not imported yet. Import it first.`);
  }
  if (reading.overruledRows.length) {
    refuse(`${file} has a translation above its header that differs from the one below it.`);
  }
  if (reading.columns.skipped.length || reading.otherSheets.length) {
    refuse(`${file} has a column or worksheet that is not imported, and may hold translations.`);
  }
}

/** `exportSheet`, for its command. */
export async function runExport(
  file: string,
  options: ExportOptions,
): Promise<WithKinds<ExportResult>> {
  const { templates = [], missing, since, unique, force } = options;
  const format = formatOf(file);
  const project = await openProject(templates, options);
  const { source, folder } = project;
  const targets = targetsOf(project, options.locales);
  const stale = since === undefined ? undefined : await findStale(project, targets, since);
  if (!force) await checkIsReplaceable(file, project);

  const locales = targets.map(({ locale }) => locale);
  const rows = [['key', source.locale, ...locales, 'notes']];
  const unit = format === 'xlsx' ? 'workbook cells' : 'cells';
  for (const row of rowsOf(project, targets, { onlyWork: !!(missing || stale), stale, unique })) {
    rows.push(row);
    checkRoom(rows.length * row.length, unit, file, 'Export fewer at a time with --locales');
  }
  const content =
    format === 'xlsx'
      ? { file, bytes: await toXlsx(rows) }
      : { file, text: toCsv(rows), hasBom: true };
  await writeFiles([content], folder.dir);
  const notices = [...noticesOf(project), ...contextsSettingNotices(project)];
  return { file, rows: rows.length - 1, source: source.file, locales, notices };
}

/**
 * Writes a sheet for a translator, with the keys, the source texts, the translations and notes.
 *
 * @param file A .csv or an .xlsx file. For .xlsx, the package write-excel-file must be installed.
 * @example
 * ```js
 * const { rows } = await exportSheet('todo.csv', { locales: ['de'], missing: true });
 * console.log(`${rows} rows need a translation.`);
 * ```
 */
export async function exportSheet(
  file: string,
  options: ExportOptions = {},
): Promise<ExportResult> {
  const result = await runExport(file, options);
  return { ...result, notices: messagesOf(result.notices) };
}
