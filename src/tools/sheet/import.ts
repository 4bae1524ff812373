import { checkRuleLevels, type RuleLevels } from '../check/finding';
import type { Patterns } from '../files/find';
import { writeFiles } from '../files/write';
import { noticesOf } from '../project/notices';
import { openProject, type ProjectOptions } from '../project/open';
import { messagesOf, type WithKinds } from '../shared/messages';
import { accept } from './accept';
import { type Applied, applyChanges } from './apply';
import { readChanges, type RefusedRow } from './changes';
import { targetsOf } from './columns';
import { rowNotices, sheetNotices } from './import-notices';

/** The options of `importSheet`. */
export interface ImportOptions extends ProjectOptions {
  /**
   * The templates, as files, folders or globs. With them, a translation is also compared with the
   * calls of its key.
   */
  templates?: Patterns;
  /** Takes only the columns of these locales. By default, all but the source locale are taken. */
  locales?: readonly string[];
  /** The levels of the rules of `check`. A row is refused if its translation would be an error. */
  rules?: RuleLevels;
  /** The encoding of a CSV file that is not UTF-8 or UTF-16, such as `windows-1252`. */
  encoding?: string;
  /** Returns what would change, and writes nothing. */
  dryRun?: boolean;
}

interface ImportedFile {
  file: string;
  /** The keys that get a new text. */
  imported: string[];
  /** Those of them that had a translation before. Left out if there are none. */
  replaced?: { key: string; before: string; after: string }[];
}

/** What `importSheet` has changed, or would change in a dry run. */
export interface ImportResult {
  /** The locale files that change. */
  files: ImportedFile[];
  /** The rows that were not imported, each with the reason. */
  refused: RefusedRow[];
  /** What was skipped, and the warnings about the rows that were taken. */
  notices: string[];
}

function summarize({ content: { file }, changes }: Applied): ImportedFile {
  const imported = [...changes.keys()];
  const replaced = [...changes]
    .map(([key, { current, text }]) => ({ key, before: current, after: text }))
    .filter(({ before }) => before);
  return replaced.length ? { file, imported, replaced } : { file, imported };
}

/** `importSheet`, for its command. */
export async function runImport(
  file: string,
  options: ImportOptions,
): Promise<WithKinds<ImportResult>> {
  const { templates = [], locales, rules, encoding, dryRun } = options;
  checkRuleLevels(rules);
  const project = await openProject(templates, options);
  const only = locales?.length ? targetsOf(project, locales) : undefined;
  const reading = await readChanges(file, project, { encoding, only });
  const accepted = accept(reading, project, rules);

  const applied = applyChanges(accepted, project);
  const contents = applied.map(({ content }) => content);
  if (!dryRun) await writeFiles(contents, project.folder.dir);

  const aboutSheet = [
    ...sheetNotices(reading, project),
    ...rowNotices(accepted, reading, project, rules),
  ].map(({ kind, message }) => ({ kind, message: `${file}: ${message}` }));
  return {
    files: applied.map(summarize),
    refused: [...reading.refused.values()].sort((a, b) => a.row - b.row),
    notices: [...noticesOf(project), ...aboutSheet],
  };
}

/**
 * Puts a sheet's translations into the locale files. A row that is damaged or would break a page is
 * refused, and the others are still imported. It writes all of the files or none.
 *
 * @param file A CSV or an .xlsx file. For .xlsx, the package read-excel-file must be installed.
 * @example
 * ```js
 * const { refused } = await importSheet('done.csv', { locales: ['de'] });
 * for (const { row, key, cause } of refused) console.log(`Row ${row}, ${key}: ${cause}`);
 * ```
 */
export async function importSheet(
  file: string,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const result = await runImport(file, options);
  return { ...result, notices: messagesOf(result.notices) };
}
