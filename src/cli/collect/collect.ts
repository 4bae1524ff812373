import { findNodeAtLocation } from 'jsonc-parser';
import { invalidOption, LocaleError, quote } from '../../errors';
import { parseJson } from '../../locale/json';
import { checkName } from '../../locale/names';
import { joinKey } from '../../locale/phrasebook';
import type { KeyCall } from '../extract-keys';
import { exists, findFiles, readTextFile, type TextFile, writeFiles } from '../files';
import { addKeys } from '../json/add-keys';
import { layoutOf, write } from '../json/edit';
import { endOf, indexOf, isContainer, type Node, type Tree, treeOf } from '../json/tree';
import { scan } from './scan';

/** Named as the command's long flags. */
export interface CollectOptions {
  lng?: readonly string[] | string;
  translFunc?: string;
  alphabetical?: boolean;
  dryRun?: boolean;
  empty?: boolean;
  force?: boolean;
  log?: boolean;
  separateLngFiles?: boolean;
  update?: boolean;
}

export interface CollectResult {
  files: { file: string; text: string }[];
  warnings: string[];
}

/** Named arguments that steer i18next and fill no placeholder. */
const NOT_VARIABLES =
  /^(\d+|lngs?|ns|fallbackLng|defaultValue.*|returnObjects|joinArrays|ordinal)$/;

/** Each key, in order of appearance, with the variables of all its calls. */
function variablesByKey(calls: KeyCall[]): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  for (const { key, variables } of calls) {
    const names = variables.filter((name) => !NOT_VARIABLES.test(name));
    keys.set(key, [...new Set([...(keys.get(key) ?? []), ...names])]);
  }
  return keys;
}

function standIn(language: string, key: string, variables: string[], isEmpty?: boolean): string {
  const placeholders = variables.map((name) => `{{${name}}}`).join(' ');
  if (isEmpty) return placeholders;
  return `${language} of ${key}${placeholders && ` with variables ${placeholders}`}`;
}

function leavesOf(node: Node | undefined, path = ''): [key: string, value: unknown][] {
  if (!node || !isContainer(node)) return node ? [[path, node.value]] : [];
  return [...indexOf(node)].flatMap(([name, member]) => leavesOf(member, joinKey(path, name)));
}

/** Whether a value is what `standIn` writes. `path` starts with the language. */
function isStandIn(path: string, value: unknown): boolean {
  if (typeof value !== 'string') return false;
  const text = value.replace(/( with variables )?\{\{[^{}]+\}\}( \{\{[^{}]+\}\})*$/, '');
  return !text || text === path.replace(/^translations\./, '').replace('.', ' of ');
}

/** What the new keys go into: the file as it is, or an empty one if it may be replaced. */
async function startFrom(
  file: string,
  { update, force, dryRun }: CollectOptions,
): Promise<TextFile> {
  const fresh = { file, text: '{}\n' };
  if ((!update && (force || dryRun)) || !(await exists(file))) return fresh;
  const refuse = (cause: string): never => {
    const remedy = 'Use --update to keep what is there, or --force to overwrite it.';
    throw new LocaleError('write-refused', `${cause} ${remedy}`);
  };
  let existing: TextFile;
  try {
    existing = await readTextFile(file);
    if (!existing.text.trim()) return fresh;
    parseJson(existing.text, file);
  } catch (error) {
    if (update) throw error;
    return refuse((error as Error).message);
  }
  if (update) return existing;
  const [translated] = leavesOf(treeOf(existing.text)).find((leaf) => !isStandIn(...leaf)) ?? [];
  return translated === undefined
    ? fresh
    : refuse(`${file} has a translation of ${quote(translated)}.`);
}

/** Sorts the phrases, which lie below `depth` levels. Values keep their spelling. */
function sorted(text: string, node: Node, depth: number): Tree | string {
  if (node.type !== 'object') return text.slice(node.offset, endOf(node));
  const members = [...indexOf(node)];
  if (depth <= 0) members.sort(([a], [b]) => a.localeCompare(b, 'en'));
  return new Map(members.map(([name, member]) => [name, sorted(text, member, depth - 1)]));
}

/** Collects the keys of `{{__ …}}` calls into i18next resource files. */
export async function collect(
  source: string | readonly string[],
  target: string,
  options: CollectOptions,
): Promise<CollectResult> {
  if (!target || typeof target !== 'string') throw invalidOption('The target', 'a path', target);
  const languages = [...new Set([options.lng ?? []].flat().flatMap((list) => list.split(',')))];
  if (!languages.length) languages.push('en');
  languages.forEach(checkName);

  const scans = [];
  for (const file of await findFiles(source)) {
    scans.push(scan((await readTextFile(file)).text, file, options.translFunc ?? '__'));
  }
  const keys = variablesByKey(scans.flatMap(({ calls }) => calls));
  const warnings = scans
    .flatMap(({ skipped }) => skipped)
    .map(({ file, line }) => `${file}:${line}: skipped a call whose key cannot be read`);
  if (!keys.size) warnings.push(`Found no call of ${options.translFunc ?? '__'}.`);

  const outputs = new Map<string, TextFile>();
  for (const language of languages) {
    const [file, path] = options.separateLngFiles
      ? [`${target.replace(/\.json$/i, '')}.${language}.json`, [language]]
      : [target, ['translations', language]];
    const before = outputs.get(file) ?? (await startFrom(file, options));
    const present = new Map(leavesOf(findNodeAtLocation(treeOf(before.text), path)));
    const entries = [...keys]
      .filter(([key]) => !present.has(key) && !present.has(`${key}_other`))
      .map(([key, names]): [string, string] => [key, standIn(language, key, names, options.empty)]);
    const added = addKeys(before, path, entries, { nests: true });
    warnings.push(
      ...added.blocked.map((key) => `${file}: skipped ${quote(key)}, which is a group`),
    );

    let { text } = added;
    if (options.alphabetical) {
      const layout = layoutOf(text);
      text = write(sorted(text, treeOf(text), path.length), layout) + layout.newline;
    }
    outputs.set(file, { ...before, text });
  }
  if (!options.dryRun) await writeFiles([...outputs.values()]);
  return { files: [...outputs.values()].map(({ file, text }) => ({ file, text })), warnings };
}
