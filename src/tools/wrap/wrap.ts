import { LocaleError } from '../../errors';
import type { Catalog } from '../catalog/catalog';
import { withPhrases } from '../catalog/edit';
import { chooseSource } from '../catalog/source-locale';
import type { HardCodedTextOptions } from '../check/hard-coded-text';
import { additionsTo } from '../extract/additions';
import { newCatalogs } from '../extract/extract';
import type { Patterns } from '../files/find';
import type { TextFile } from '../files/read';
import { writeFiles } from '../files/write';
import { noticesOf } from '../project/notices';
import { type ProjectOptions, readValidFiles } from '../project/open';
import { Project } from '../project/project';
import { checkRoom } from '../shared/limits';
import { messagesOf, type WithKinds } from '../shared/messages';
import { applyEdits, type Edit } from '../shared/utilities';
import { comparisonNotices } from './comparisons';
import { Keys } from './keys';
import { mayNeedPlural } from './placeholders';
import { type PlacedText, plansFor } from './plan';
import { callOf } from './rewrite';

/** The options of `wrap`. */
export interface WrapOptions extends Omit<ProjectOptions, 'locales'>, HardCodedTextOptions {
  /** Returns what would change, and writes nothing. */
  dryRun?: boolean;
}

/** What `wrap` has changed, or would change in a dry run. Places are those before the change. */
export interface WrapResult {
  /** The texts that have become phrases. */
  wrapped: (PlacedText & {
    key: string;
    /** What the source locale has under the key. */
    phrase: string;
    /** What the template has in the place of the text. */
    call: string;
  })[];
  /** The texts that are still hard-coded. */
  left: (PlacedText & { reason: string })[];
  /** Each locale file that gets keys. */
  files: { file: string; created: boolean; added: string[] }[];
  /** The source locale's file. */
  source: string;
  /** Messages about files that were skipped or do not parse, and scripts that compare a text. */
  notices: string[];
}

/** The result for the command, which also prints hints about plurals. */
export interface WrapReport extends WithKinds<WrapResult> {
  /** The phrases that may need plural forms. */
  plurals: (PlacedText & { key: string })[];
}

async function open(templates: Patterns, options: WrapOptions): Promise<Project<Catalog>> {
  const { usage, folder } = await readValidFiles(templates, options);
  if (!usage.templates.size) {
    throw new LocaleError('no-files', 'There is no template to wrap. Name some, as in: wrap views');
  }
  const [created] = folder.catalogs.length ? [] : newCatalogs(folder, [options.source ?? 'en']);
  return new Project(folder, created ?? chooseSource(folder, options), usage, options);
}

/** The source locale gets the phrases, and the other locales get `null` for them. */
function addToLocales(
  project: Project<Catalog>,
  phrases: Map<string, string>,
): { contents: TextFile[]; files: WrapResult['files'] } {
  const { source, folder } = project;
  const catalogs = new Set([source, ...folder.catalogs].map(({ real }) => real));
  checkRoom(phrases.size * catalogs.size, 'new keys', folder.dir, 'Name fewer templates at a time');
  const contents: TextFile[] = [];
  const files: WrapResult['files'] = [];
  for (const catalog of catalogs) {
    const additions =
      catalog === source.real
        ? new Map([...phrases].filter(([key]) => !source.leaves.has(key)))
        : additionsTo(catalog, [...phrases.keys()], project, false);
    if (!additions.size) continue;
    contents.push(withPhrases(catalog, additions, source));
    const created = !folder.catalogs.includes(catalog);
    files.push({ file: catalog.file, created, added: [...additions.keys()] });
  }
  return { contents, files };
}

/** `wrap`, for its command. */
export async function runWrap(
  templates: Patterns = [],
  options: WrapOptions = {},
): Promise<WrapReport> {
  const project = await open(templates, options);
  const keys = new Keys(project, templates);
  const wrapped: WrapResult['wrapped'] = [];
  const left: WrapResult['left'] = [];
  const plurals = new Map<string, WrapReport['plurals'][number]>();
  const changed: TextFile[] = [];

  for (const { content, candidates } of await plansFor(project, templates, options)) {
    const keyOf = keys.forTemplate(content.file);
    const edits: Edit[] = [];
    for (const { start, end, found, outcome } of candidates) {
      if (typeof outcome === 'string') {
        left.push({ ...found, reason: outcome });
        continue;
      }
      const key = keyOf(outcome.phrase, found.text);
      const call = callOf(outcome, key);
      edits.push({ start, end, text: call });
      wrapped.push({ ...found, key, phrase: outcome.phrase, call });
      if (mayNeedPlural(outcome.phrase, outcome.values)) plurals.set(key, { ...found, key });
    }
    if (edits.length) changed.push({ ...content, text: applyEdits(content.text, edits) });
  }

  const texts = wrapped.flatMap(({ text, phrase }) => [text, phrase]);
  const comparisons = await comparisonNotices(texts, project);
  const { contents, files } = addToLocales(project, keys.phrases);
  // The phrases come first, so that even a killed command loses no text.
  if (!options.dryRun) await writeFiles([...contents, ...changed], project.folder.dir);
  return {
    wrapped,
    left,
    files,
    source: project.source.file,
    notices: [...noticesOf(project), ...comparisons],
    plurals: [...plurals.values()],
  };
}

/**
 * Moves the hard-coded texts of templates into the source locale, and puts calls in their place.
 * It checks each replacement by rendering it, with the option `missingValue: ''` of `initialize`.
 * If anything fails, nothing is written.
 *
 * @param templates Files, folders or globs.
 * @example
 * ```js
 * const { wrapped, left } = await wrap('views', { dryRun: true });
 * console.log(`${wrapped.length} texts can be wrapped.`);
 * for (const { file, line, reason } of left) console.log(`${file}:${line}: ${reason}`);
 * ```
 */
export async function wrap(templates: Patterns, options: WrapOptions = {}): Promise<WrapResult> {
  const { wrapped, left, files, source, notices } = await runWrap(templates, options);
  return { wrapped, left, files, source, notices: messagesOf(notices) };
}
