import { withPhrases } from '../catalog/edit';
import { checkRuleLevels, type RuleLevels } from '../check/finding';
import type { Patterns } from '../files/find';
import { writeFiles } from '../files/write';
import { noticesOf } from '../project/notices';
import { openProject, type ProjectOptions } from '../project/open';
import { messagesOf, type WithKinds } from '../shared/messages';
import { groupBy } from '../shared/utilities';
import { accept } from './accept';
import { type Change, readChanges, type RefusedRow } from './changes';
import { targetsOf } from './columns';
import { rowNotices, sheetNotices } from './import-notices';
import { nameOfSlot, textIn } from './slots';

export interface ImportOptions extends ProjectOptions {
  templates?: Patterns;
  /** Take only the columns of these locales. Default: all but the source. */
  locales?: readonly string[];
  /** A row is refused if it has what these rules call an error. */
  rules?: RuleLevels;
  /** The encoding of a CSV file that is not UTF-8 or UTF-16. */
  encoding?: string;
  dryRun?: boolean;
}

interface ImportedFile {
  file: string;
  /** The keys that get a new text. */
  imported: string[];
  /** Those of them that had a translation before. Left out if there are none. */
  replaced?: { key: string; before: string; after: string }[];
}

export interface ImportResult {
  /** The locale files that change. */
  files: ImportedFile[];
  refused: RefusedRow[];
  /** What was skipped, and the warnings about the rows that were taken. */
  notices: string[];
}

/** One change for each key, as a row may stand twice with the same text. */
const byKey = (changes: Change[]): Map<string, Change> =>
  new Map(changes.map((change) => [nameOfSlot(change.slot), change]));

function summarize(file: string, changes: Map<string, Change>): ImportedFile {
  const imported = [...changes.keys()];
  const replaced = [...changes]
    .map(([key, { catalog, slot, text }]) => ({ key, before: textIn(catalog, slot), after: text }))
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

  const files: ImportedFile[] = [];
  const contents = [];
  for (const [catalog, group] of groupBy(accepted, (change) => change.catalog)) {
    const changes = byKey(group);
    const texts = new Map([...changes].map(([key, { text }]) => [key, text]));
    contents.push(withPhrases(catalog, texts, project.source));
    files.push(summarize(catalog.file, changes));
  }
  if (!dryRun) await writeFiles(contents, project.folder.dir);

  const aboutSheet = [
    ...sheetNotices(reading, project),
    ...rowNotices(accepted, reading, project, rules),
  ].map(({ kind, message }) => ({ kind, message: `${file}: ${message}` }));
  return {
    files,
    refused: [...reading.refused.values()].sort((a, b) => a.row - b.row),
    notices: [...noticesOf(project), ...aboutSheet],
  };
}

/** Puts a sheet's translations into the locale files: into all of them, or none. */
export async function importSheet(
  file: string,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const result = await runImport(file, options);
  return { ...result, notices: messagesOf(result.notices) };
}
