import { invalidOption, quote } from '../../errors';
import { checkName } from '../../locale/names';
import { addKeys, type Entry } from '../catalog/add-keys';
import { indexOf, treeOf } from '../catalog/json-tree';
import { findFiles, type Patterns, TEMPLATES } from '../files/find';
import { readTextFile, type TextFile } from '../files/read';
import { writeFiles } from '../files/write';
import { type Call, type Found, nothingFound } from '../usage/found';
import { addMustaches } from '../usage/scan';
import { isCollected, standIn, type Wanted, wantedBy } from './stand-in';
import { checkIsReplaceable, leavesOf, nodeAt, readTarget, sorted } from './target';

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

/** i18next reads what is before a colon as a namespace, unless the key looks like a sentence. */
const NAMESPACED = /^[^\s,?!;]*:[^\s,?!;]*$/;

const hasNamespace = ({ key, named }: Call): boolean => NAMESPACED.test(key) || named.has('ns');

function warningsOf({ calls, dynamic }: Found): string[] {
  const skipped = dynamic.filter(({ isProbe }) => !isProbe);
  return [
    ...skipped.map(({ file, line }) => `${file}:${line}: skipped a call whose key cannot be read`),
    ...calls
      .filter(hasNamespace)
      .map(
        ({ file, line, key }) =>
          `${file}:${line}: ${quote(key)} names a namespace, so i18next will not find it in this file. Move it to that namespace's.`,
      ),
  ];
}

/** What the new keys go into: each file as it is, or none if it is new or may be replaced. */
async function startFrom(
  file: string,
  fileLanguage: string,
  keys: Map<string, Wanted>,
  { update, force, dryRun, separateLngFiles }: CollectOptions,
): Promise<TextFile | undefined> {
  if (update) return readTarget(file);
  if (force || dryRun) return undefined;
  await checkIsReplaceable(file, (path, text) => {
    const [language = '', ...rest] = path.replace(/^translations\./, '').split('.');
    const key = rest.join('.');
    if (isCollected(text, language, key, keys.get(key))) return true;
    // A file for one language need not have the language level.
    return !!separateLngFiles && isCollected(text, fileLanguage, path, keys.get(path));
  });
  return undefined;
}

/** Whether a file for one language has its phrases at the top; `undefined` if it has nothing. */
function isFlat(content: TextFile | undefined, language: string): boolean | undefined {
  const root = content && treeOf(content.text);
  if (!root?.members?.length) return undefined;
  const level = indexOf(root).get(language);
  return !level || level.type === 'string';
}

/** Collects the keys of `{{__ …}}` calls into i18next resource files. */
export async function collect(
  source: Patterns,
  target: string,
  options: CollectOptions,
): Promise<CollectResult> {
  if (!target || typeof target !== 'string') throw invalidOption('The target', 'a path', target);
  const languages = [...new Set([options.lng ?? []].flat().flatMap((list) => list.split(',')))];
  if (!languages.length) languages.push('en');
  languages.forEach(checkName);

  const found = nothingFound();
  const search = { helpers: [options.translFunc ?? '__'], takesUnquoted: true };
  for (const file of await findFiles(source, TEMPLATES)) {
    addMustaches(found, (await readTextFile(file)).text, { file, line: 1 }, search);
  }
  const [keys, warnings] = [wantedBy(found.calls), warningsOf(found)];
  if (!keys.size) {
    warnings.push(`Found no call of ${search.helpers[0]}, so nothing was written.`);
    return { files: [], warnings };
  }

  const { separateLngFiles } = options;
  const fileOf = (language: string): string =>
    separateLngFiles ? `${target.replace(/\.json$/i, '')}.${language}.json` : target;
  const contents = new Map<string, TextFile | undefined>();
  for (const language of languages) {
    const file = fileOf(language);
    if (!contents.has(file)) contents.set(file, await startFrom(file, language, keys, options));
  }
  const shapes = separateLngFiles
    ? languages.map((language) => isFlat(contents.get(fileOf(language)), language))
    : [];

  for (const [at, language] of languages.entries()) {
    const file = fileOf(language);
    const before = contents.get(file) ?? { file, text: '{}\n' };
    // A new file takes the shape of the others.
    const ownPath = (shapes[at] ?? shapes.includes(true)) ? [] : [language];
    const path = separateLngFiles ? ownPath : ['translations', language];
    const present = new Map(leavesOf(nodeAt(before.text, path)));
    const entries = [...keys]
      .filter(([key]) => !present.has(key) && !present.has(`${key}_other`))
      .map(([key, wanted]): Entry => {
        const given = at === 0 ? wanted.defaultValue : undefined;
        return [key, JSON.stringify(given ?? standIn(language, key, wanted, options.empty))];
      });
    const { text, blocked } = addKeys(before, path, entries, { nests: true });
    warnings.push(...blocked.map(([key]) => `${file}: skipped ${quote(key)}, which is a group`));
    contents.set(file, {
      ...before,
      text: options.alphabetical ? sorted(text, path.length) : text,
    });
  }
  const files = [...contents.values()] as TextFile[];
  if (!options.dryRun) await writeFiles(files);
  return { files: files.map(({ file, text }) => ({ file, text })), warnings };
}
