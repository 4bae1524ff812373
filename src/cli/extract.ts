import { join } from 'node:path';
import { LocaleError } from '../errors';
import { parseLanguage } from '../format/language';
import { parseJson } from '../locale/json';
import { checkName } from '../locale/names';
import { joinKey } from '../locale/phrasebook';
import {
  Catalog,
  chooseSource,
  DEFAULT_DIR,
  findLocaleFiles,
  type FolderOptions,
  isFileOf,
  readCatalog,
} from './catalog';
import type { Place } from './extract-keys';
import { findFiles, type TextFile, writeFiles } from './files';
import { addKeys, isPath } from './json/add-keys';
import { applyEdits, DEFAULT_LAYOUT, type Edit, layoutOf, remove, write } from './json/edit';
import { indexOf, isContainer, membersOf, type Node } from './json/tree';
import { readTemplate, Usage } from './usage';

export interface ExtractOptions extends FolderOptions {
  /** Locales whose files to create if they do not exist. */
  locales?: readonly string[];
  /** More helpers whose first argument is a key. */
  helpers?: readonly string[];
  /** Also delete the phrases that no template uses. */
  prune?: boolean;
  dryRun?: boolean;
}

export interface ExtractResult {
  files: { file: string; created: boolean; added: string[]; removed: string[] }[];
  /** Calls with a dynamic key that no comment declares. */
  dynamic: Place[];
}

/** Whether a file nests its keys; `undefined` if it shows neither way. */
function nestingOf(catalog: Catalog): boolean | undefined {
  const members = catalog.phrases ? membersOf(catalog.phrases) : [];
  const isGroup = ([name, node]: [string, Node]): boolean =>
    node.type === 'object' && !catalog.phrase(name)?.categories;
  if (members.some(isGroup)) return true;
  return members.some(([name]) => isPath(name)) ? false : undefined;
}

/** The file without its unused phrases. A list stays whole, as its items are known by position. */
function prune(catalog: Catalog, usage: Usage): Catalog {
  const isUnused = (node: Node, key: string): boolean => {
    if (!isContainer(node)) return !usage.uses(key) && !usage.uses(catalog.pluralOf(key) ?? key);
    const members = membersOf(node);
    return members.length > 0 && members.every(([name, it]) => isUnused(it, joinKey(key, name)));
  };
  const editsIn = (group: Node, key: string): Edit[] => {
    if (group.type !== 'object') return [];
    const members = membersOf(group);
    // A name is judged by its last value, so that deleting one never uncovers a duplicate.
    const unused = members.map(([name]) => isUnused(indexOf(group).get(name)!, joinKey(key, name)));
    const kept = members.filter((_, at) => !unused[at]);
    return [
      ...remove(group, unused),
      ...kept.flatMap(([name, it]) => editsIn(it, joinKey(key, name))),
    ];
  };
  const edits = catalog.phrases ? editsIn(catalog.phrases, '') : [];
  if (!edits.length) return catalog;
  return new Catalog({ ...catalog.content, text: applyEdits(catalog.content.text, edits) });
}

function withKeys(catalog: Catalog, keys: string[], usage: Usage, nests: boolean): TextFile {
  const add = (text: string, path: string[], wanted: string[]): ReturnType<typeof addKeys> =>
    addKeys(
      { file: catalog.file, text },
      path,
      wanted.map((key) => [key, '']),
      {
        nests,
        isClosed: (key) => usage.keys.has(key) && !!catalog.phrase(key)?.categories,
      },
    );
  if (!keys.length) return catalog.content;
  const { text, blocked } = add(catalog.content.text, ['phrases'], keys);
  // Beside a group `a` there is no room for a phrase `a`, but a group without a name adds no prefix.
  return {
    ...catalog.content,
    text: blocked.length ? add(text, ['phrases', ''], blocked).text : text,
  };
}

function newCatalog(file: string, name: string, model?: Catalog): Catalog {
  const modelled = model && layoutOf(model.content.text);
  const layout = modelled?.newline ? modelled : DEFAULT_LAYOUT;
  const members = new Map([
    ['name', JSON.stringify(name)],
    ['phrases', '{}'],
  ]);
  return new Catalog({ file, text: write(members, layout) + layout.newline });
}

/** With `--dir .`, package.json would pass for a locale that has no phrases yet. */
function checkIsLocale({ file, locale, definition }: Catalog): void {
  const fields = Object.keys(definition).filter((field) => field !== 'name');
  const looksRight = !fields.length || definition.phrases || definition.formatting;
  if (looksRight || parseLanguage(locale)?.script) return;
  const message = `${file} is not a locale file. Keep those in a folder of their own, named by --dir.`;
  throw new LocaleError('write-refused', message);
}

function checkSafeToPrune({ undeclared }: Usage, needed: Set<string>): void {
  const places = undeclared.map(({ file, line }) => `${file}:${line}`).join(', ');
  const cause = places
    ? `the key at ${places} is dynamic. Declare what it can be, as in {{!-- i18n-keys: status.* --}}`
    : !needed.size && 'the templates use no key. Check the pattern and --helper';
  if (cause) throw new LocaleError('write-refused', `Nothing was pruned or written: ${cause}.`);
}

/** Adds the keys that templates use to every locale file. If anything fails, nothing is written. */
export async function extract(
  templates: string | readonly string[],
  options: ExtractOptions = {},
): Promise<ExtractResult> {
  const { dir = DEFAULT_DIR, locales = [], helpers } = options;
  const found = [];
  for (const file of await findFiles(templates)) found.push(await readTemplate(file, helpers));
  const usage = new Usage(found);

  const existing = await Promise.all((await findLocaleFiles(dir)).map(readCatalog));
  existing.forEach(checkIsLocale);
  const catalogs = [...existing];
  for (const name of locales) {
    checkName(name);
    if (catalogs.some(({ file }) => isFileOf(file, name))) continue;
    catalogs.push(newCatalog(join(dir, `${name}.json`), name, existing[0]));
  }
  // A new file has nothing to refer to.
  const candidates = existing.length && !options.source ? existing : catalogs;
  const sourceFile = chooseSource(
    candidates.map(({ file }) => file),
    options,
  );
  const source = catalogs.find(({ file }) => file === sourceFile)!;
  const needed = usage.neededKeys(source.keys(usage.keys));
  if (options.prune) checkSafeToPrune(usage, needed);

  const changed: TextFile[] = [];
  const files = catalogs.map((before) => {
    const kept = options.prune ? prune(before, usage) : before;
    const added = [...needed].filter((key) => !kept.leaves.has(key) && !kept.phrase(key));
    const content = withKeys(kept, added, usage, nestingOf(before) ?? nestingOf(source) ?? true);
    const created = !existing.includes(before);
    if (created || content.text !== before.content.text) changed.push(content);
    const removed = [...before.leaves.keys()].filter((key) => !kept.leaves.has(key));
    return { file: before.file, created, added, removed };
  });
  // A key of more than 64 parts would make a file that no longer loads.
  for (const { text, file } of changed) parseJson(text, file);
  if (!options.dryRun) await writeFiles(changed);
  return { files, dynamic: usage.undeclared };
}
