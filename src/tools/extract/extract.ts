import { join } from 'node:path';
import Handlebars from 'handlebars';
import { checkName } from '../../locale/names';
import { type Catalog, splitKey } from '../catalog/catalog';
import { keepOnly, newCatalog, withPhrases } from '../catalog/edit';
import { chooseSource, type Folder, fullestOf, isFileOf } from '../catalog/folder';
import type { Patterns } from '../files/find';
import type { TextFile } from '../files/read';
import { writeFiles } from '../files/write';
import { Project, type ProjectOptions, readSoundFiles } from '../project';
import type { Place } from '../usage/found';
import { planPruning, type Pruning } from './prune';

export interface ExtractOptions extends ProjectOptions {
  /** Locales whose files to create if they do not exist. */
  locales?: readonly string[];
  /** Also delete the phrases that nothing uses. */
  prune?: boolean;
  dryRun?: boolean;
}

export interface ExtractResult {
  files: { file: string; created: boolean; added: string[]; removed: string[] }[];
  /** Calls with a dynamic key that no comment declares. */
  dynamic: Place[];
  /** The source locale's file. */
  source: string;
  /** The keys that pruning kept because they stand quoted somewhere. */
  kept: Pruning['quoted'];
  /** The dynamic calls that pruning passed because their file has an `i18n-keys:` comment. */
  trusted: Place[];
  /** The files that were passed over. */
  notices: string[];
}

function newCatalogs({ dir, files, catalogs }: Folder, names: readonly string[]): Catalog[] {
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

/** The `_` of a key's calls, if every page would print the same with that as the phrase. */
function defaultTextOf(key: string, { usage, folder }: Project): string | undefined {
  const calls = usage.callsOf(key);
  const text = calls[0]?.named.get('_');
  if (!text || calls.some(({ named }) => named.get('_') !== text)) return undefined;
  // `_html` escapes a default text, and not a phrase.
  const isEscaped = calls.some(({ helper }) => helper === '_html');
  if (isEscaped && Handlebars.escapeExpression(text) !== text) return undefined;
  // A locale that prints nothing for it would fall back on the new phrase.
  const written = folder.catalogs.flatMap(({ leaves }) => leaves.get(key) ?? []);
  if (written.some((it) => it.type === 'string' && !it.text)) return undefined;
  // `keyExists` would find it, and so might a call of its group, as a form or for a context.
  const [group] = splitKey(key);
  const groups = [group, splitKey(group)[0]];
  const isFoundElsewhere =
    usage.probes.has(key) || groups.some((it) => usage.keys.has(it) || usage.probes.has(it));
  return isFoundElsewhere ? undefined : text;
}

/** What a file lacks of these keys, each with the text to write. */
function additionsTo(
  catalog: Catalog,
  keys: string[],
  project: Project,
  isSource: boolean,
): Map<string, string | null> {
  const additions = new Map<string, string | null>();
  for (const key of catalog.definition.extends ? [] : keys) {
    const phrase = project.phraseIn(catalog, key);
    const isAbsent = !phrase && !catalog.leaves.has(key);
    const isNull = phrase?.node.type === 'null' && phrase.node === catalog.leaves.get(key);
    const text = isSource && (isAbsent || isNull) ? defaultTextOf(key, project) : undefined;
    if (isAbsent || text) additions.set(key, text ?? null);
  }
  return additions;
}

/** Every file needs the keys in use. A new one also gets all that the source keeps. */
function keysToAdd(project: Project, source: Catalog, pruning?: Pruning): [string[], string[]] {
  const inOrder = [...new Set([...project.called, ...project.keys])];
  const isNeeded = (key: string): boolean =>
    !project.isIgnored(key) && (!project.usage.files.length || project.uses(key));
  const staysInSource = (key: string): boolean =>
    !!source.phrase(key) && (!pruning || pruning.isKept(source, key));
  return [inOrder.filter(isNeeded), inOrder.filter((key) => isNeeded(key) || staysInSource(key))];
}

/** Adds the keys in use to every locale file. If anything fails, nothing is written. */
export async function extract(
  templates: Patterns = [],
  options: ExtractOptions = {},
): Promise<ExtractResult> {
  const { usage, folder } = await readSoundFiles(templates, options);
  const created = newCatalogs(folder, options.locales ?? []);
  const catalogs = [...folder.catalogs, ...created];
  // A new file has nothing to refer to.
  const mayBeNew = !folder.catalogs.length || options.source;
  const source = chooseSource(mayBeNew ? { ...folder, catalogs } : folder, options);
  const project = new Project(folder, source, usage, options);
  const pruning = options.prune ? await planPruning(project) : undefined;

  const [forExisting, forNew] = keysToAdd(project, source, pruning);

  const changed: TextFile[] = [];
  const files = catalogs
    .filter((catalog) => catalog.real === catalog)
    .map((before) => {
      const isNew = created.includes(before);
      const kept = pruning ? keepOnly(before, (leaf) => pruning.isKept(before, leaf)) : before;
      const isSource = before === source.real;
      const additions = additionsTo(kept, isNew ? forNew : forExisting, project, isSource);
      const content = withPhrases(kept, additions, source);
      if (isNew || content.text !== before.content.text) changed.push(content);
      const removed = [...before.leaves.keys()].filter((key) => !kept.leaves.has(key));
      return { file: before.file, created: isNew, added: [...additions.keys()], removed };
    });
  if (!options.dryRun) await writeFiles(changed);
  return {
    files,
    dynamic: usage.undeclared,
    source: source.file,
    kept: pruning?.quoted ?? [],
    trusted: pruning ? usage.declared : [],
    notices: folder.notices,
  };
}
