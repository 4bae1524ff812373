import { join } from 'node:path';
import { checkName } from '../../locale/names';
import { quote } from '../../values';
import { type Catalog, isFileOf } from '../catalog/catalog';
import { keepOnly, newCatalog, withPhrases } from '../catalog/edit';
import type { Folder } from '../catalog/folder';
import { chooseSource, fullestOf } from '../catalog/source-locale';
import type { Patterns } from '../files/find';
import type { TextFile } from '../files/read';
import { writeFiles } from '../files/write';
import { noticesOf, uncalledHelperNotices, widePatternNotices } from '../project/notices';
import { type ProjectOptions, readValidFiles } from '../project/open';
import { Project } from '../project/project';
import { planSafePruning, type Mention } from '../project/pruning';
import { checkRoom } from '../shared/limits';
import { messagesOf, type Notice, type WithKinds } from '../shared/messages';
import type { Place } from '../usage/found';
import { additionsTo, escapedDefaultNotices, keysToAdd } from './additions';
import { Reuse, type Reused, withReused } from './reuse';

/** The options of `extract`. */
export interface ExtractOptions extends ProjectOptions {
  /** Creates the files of these locales, if they do not exist. */
  locales?: readonly string[];
  /**
   * Also deletes the phrases that nothing uses. If a dynamic key is not declared in an `i18n-keys:`
   * comment, `extract` rejects and writes nothing.
   */
  prune?: boolean;
  /**
   * Gives each untranslated phrase the translation that its locale has for the same source text,
   * unless there are two different ones.
   */
  reuse?: boolean;
  /** Returns what would change, and writes nothing. */
  dryRun?: boolean;
}

/** What `extract` has changed, or would change in a dry run. */
export interface ExtractResult {
  /** Each locale file, whether it has changed or not. */
  files: {
    file: string;
    /** Whether the file is new, because `locales` names it. */
    created: boolean;
    /** The keys that were added to it. */
    added: string[];
    /** The keys that `prune` deleted from it. */
    removed: string[];
    /** Only with `reuse`: the translations that were copied. */
    reused?: Reused[];
  }[];
  /** Calls with a dynamic key that no comment declares. */
  dynamic: Place[];
  /** The source locale's file. */
  source: string;
  /** The keys that pruning kept because they, or their group, are quoted somewhere. */
  kept: (Place & { key: string })[];
  /** The dynamic calls that pruning accepted because their file has an `i18n-keys:` comment. */
  trusted: Place[];
  /** Messages about files that were skipped or do not parse, and settings that seem wrong. */
  notices: string[];
}

export function newCatalogs({ dir, files, catalogs }: Folder, names: readonly string[]): Catalog[] {
  const created: Catalog[] = [];
  const model = names.length ? fullestOf(catalogs) : undefined;
  for (const name of names) {
    checkName(name);
    const taken = [...files, ...created.map(({ file }) => file)];
    if (taken.some((file) => isFileOf(file, name))) continue;
    created.push(newCatalog(join(dir, `${name}.json`), name, model));
  }
  return created;
}

function strayParentNotice({ file, strayParent }: Catalog): Notice {
  const cause = `it is meant to extend ${quote(strayParent)}, but "extends" is only a phrase in a bare catalog`;
  return {
    kind: 'files get no keys, as their "extends" only works if the phrases are under "phrases"',
    message: `${file}: gets no keys. It seems that ${cause}. Put its phrases under "phrases".`,
  };
}

/** The result for the command, which also says which quoted text has kept each key. */
export type ExtractReport = Omit<WithKinds<ExtractResult>, 'kept'> & { kept: Mention[] };

/** `extract`, for its command. */
export async function runExtract(
  templates: Patterns = [],
  options: ExtractOptions = {},
): Promise<ExtractReport> {
  const { usage, folder } = await readValidFiles(templates, options);
  const created = newCatalogs(folder, options.locales ?? []);
  const catalogs = [...folder.catalogs, ...created];
  // A new file is empty, so it is the source only if there is no other or the option names it.
  const sourceMayBeNew = !folder.catalogs.length || options.source;
  const source = chooseSource(sourceMayBeNew ? { ...folder, catalogs } : folder, options);
  const project = new Project(folder, source, usage, options);
  const pruning = options.prune ? await planSafePruning(project) : undefined;
  const { forExisting, forNew } = keysToAdd(project, pruning);
  const reuse = options.reuse ? new Reuse(project, { forExisting, forNew }) : undefined;

  const changed: TextFile[] = [];
  const reuseNotices: Notice[][] = [];
  const files: ExtractResult['files'] = [];
  let newKeys = 0;
  for (const before of catalogs.filter((catalog) => catalog.real === catalog)) {
    const isNew = created.includes(before);
    const kept = pruning ? keepOnly(before, (leaf) => pruning.isKept(before, leaf)) : before;
    const keys = isNew ? forNew : forExisting;
    const additions = additionsTo(kept, keys, project, before === source.real);
    newKeys += additions.size;
    checkRoom(newKeys, 'new keys', folder.dir, 'Name fewer templates at a time');

    const plans = reuse?.groups.map((group) => reuse.planFor(group, before)) ?? [];
    const reused = plans.flatMap((plan) => plan.reused);
    reuseNotices.push(plans.flatMap((plan) => plan.notices));
    const content = withPhrases(kept, withReused(additions, reused), source);
    if (isNew || content.text !== before.content.text) changed.push(content);
    const removed = [...before.leaves.keys()].filter((key) => !kept.leaves.has(key));
    const result = { file: before.file, created: isNew, added: [...additions.keys()], removed };
    files.push(options.reuse ? { ...result, reused } : result);
  }
  if (!options.dryRun) await writeFiles(changed, folder.dir);
  return {
    files,
    dynamic: usage.undeclared,
    source: source.file,
    kept: pruning?.mentions ?? [],
    trusted: pruning ? usage.declared : [],
    notices: [
      ...noticesOf(project),
      ...catalogs.filter(({ strayParent }) => strayParent).map(strayParentNotice),
      ...reuseNotices.flat(),
      ...escapedDefaultNotices(project),
      ...uncalledHelperNotices(project, options.helpers),
      ...(pruning ? widePatternNotices(project) : []),
    ],
  };
}

/**
 * Adds the keys in use to every locale file, with `null` for a phrase that is not translated yet.
 * If anything fails, nothing is written.
 *
 * @param templates Files, folders or globs. Without templates or `code`, the keys of the source
 * locale are added to the other files.
 * @example
 * ```js
 * const { files } = await extract('views', { locales: ['en', 'de'] });
 * for (const { file, added } of files) console.log(file, added);
 * ```
 */
export async function extract(
  templates: Patterns = [],
  options: ExtractOptions = {},
): Promise<ExtractResult> {
  const result = await runExtract(templates, options);
  const kept = result.kept.map(({ key, file, line }) => ({ key, file, line }));
  return { ...result, kept, notices: messagesOf(result.notices) };
}
