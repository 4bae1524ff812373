import { invalidOption } from '../../errors';
import { checkName } from '../../locale/names';
import { quote } from '../../values';
import { addKeys, type Entry } from '../catalog/add-keys';
import { membersByName, treeOf } from '../catalog/json-tree';
import { findFiles, type Patterns, TEMPLATES } from '../files/find';
import { readTextFile, type TextFile } from '../files/read';
import { writeFiles } from '../files/write';
import { type Found, nothingFound, type PhraseCall } from '../usage/found';
import { addMustaches } from '../usage/embedded-calls';
import { generatedText, isCollected, type Wanted, wantedBy } from './generated-text';
import { checkIsReplaceable, leavesOf, nodeAt, readTarget, sorted } from './target';

/** The options of `i18nCollect`, which have the names of the command's long flags. */
export interface CollectOptions {
  /** The languages, as a list or as `'de,en'`. The default is `en`. */
  lng?: readonly string[] | string;
  /** The helper to look for. The default is `__`. */
  translFunc?: string;
  /** Sorts the keys. Otherwise, they are in their order of appearance. */
  alphabetical?: boolean;
  /** Prints the JSON, and writes nothing. */
  dryRun?: boolean;
  /** Gives a new key only its variables, or `""`, instead of a text such as `de of title`. */
  empty?: boolean;
  /** Overwrites a file even if it has translations. */
  force?: boolean;
  /** Also prints the JSON. */
  log?: boolean;
  /** Writes a file for each language, such as `translations.de.json`. */
  separateLngFiles?: boolean;
  /** Keeps all that is in the file, and adds the new keys. */
  update?: boolean;
}

/** What `i18nCollect` has written, or would write in a dry run. */
export interface CollectResult {
  /** Each file with its JSON text. There is none if no call was found. */
  files: { file: string; text: string }[];
  /** The warnings that were printed, such as those about a key that cannot be read. */
  warnings: string[];
}

/** i18next reads what is before a colon as a namespace, unless the key looks like a sentence. */
const NAMESPACED = /^[^\s,?!;]*:[^\s,?!;]*$/;

const hasNamespace = ({ key, named }: PhraseCall): boolean =>
  NAMESPACED.test(key) || named.has('ns');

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

/**
 * The content that the new keys are added to. `undefined` if the file is new or may be replaced.
 */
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
  const level = membersByName(root).get(language);
  return !level || level.type === 'string';
}

function languagesOf({ lng }: CollectOptions): string[] {
  const languages = new Set([lng ?? []].flat().flatMap((list) => list.split(',')));
  languages.forEach((language) => checkName(language));
  return languages.size ? [...languages] : ['en'];
}

/** Where a language's phrases are in its file. A new file takes the shape of the other files. */
function pathOf(language: string, shapes: Map<string, boolean | undefined>): string[] {
  const hasPhrasesAtTop = shapes.get(language) ?? [...shapes.values()].includes(true);
  return hasPhrasesAtTop ? [] : [language];
}

/** The keys that are not yet at `path`. A plural's `key_other` counts as `key`. */
function missingKeys(keys: Map<string, Wanted>, content: TextFile, path: string[]): string[] {
  const present = new Set(leavesOf(nodeAt(content.text, path)).map(({ key }) => key));
  return [...keys.keys()].filter((key) => !present.has(key) && !present.has(`${key}_other`));
}

/** Does the work of `i18nCollect`, and prints nothing. */
async function collect(
  source: Patterns,
  target: string,
  options: CollectOptions,
): Promise<CollectResult> {
  if (!target || typeof target !== 'string') throw invalidOption('The target', 'a path', target);
  const languages = languagesOf(options);

  const found = nothingFound();
  const helper = options.translFunc ?? '__';
  const search = { helpers: [helper], takesUnquoted: true };
  for (const file of await findFiles(source, TEMPLATES)) {
    addMustaches(found, (await readTextFile(file)).text, { file, line: 1 }, search);
  }
  const keys = wantedBy(found.calls);
  const warnings = warningsOf(found);
  if (!keys.size) {
    warnings.push(`Found no call of ${helper}, so nothing was written.`);
    return { files: [], warnings };
  }

  const { separateLngFiles } = options;
  const fileOf = (language: string): string =>
    separateLngFiles ? `${target.replace(/\.json$/i, '')}.${language}.json` : target;
  const contents = new Map<string, TextFile | undefined>();
  const shapes = new Map<string, boolean | undefined>();
  for (const language of languages) {
    const file = fileOf(language);
    if (!contents.has(file)) contents.set(file, await startFrom(file, language, keys, options));
    if (separateLngFiles) shapes.set(language, isFlat(contents.get(file), language));
  }

  for (const language of languages) {
    const file = fileOf(language);
    const before = contents.get(file) ?? { file, text: '{}\n' };
    const path = separateLngFiles ? pathOf(language, shapes) : ['translations', language];
    const entries = missingKeys(keys, before, path).map((key): Entry => {
      const wanted = keys.get(key)!;
      const given = language === languages[0] ? wanted.defaultValue : undefined;
      return {
        key,
        json: JSON.stringify(given ?? generatedText(language, key, wanted, options.empty)),
      };
    });
    const { text, blocked } = addKeys(before, path, entries, { nests: true });
    for (const { key } of blocked) {
      warnings.push(`${file}: skipped ${quote(key)}, which is a group`);
    }
    contents.set(file, {
      ...before,
      text: options.alphabetical ? sorted(text, path.length) : text,
    });
  }
  const files = [...contents.values()] as TextFile[];
  if (!options.dryRun) await writeFiles(files);
  return { files: files.map(({ file, text }) => ({ file, text })), warnings };
}

/**
 * Collects the keys of `{{__ …}}` calls into i18next resource files, as the command `i18n-collect`
 * does. Like the original, it prints its warnings.
 *
 * @param source The templates, as files, folders or globs.
 * @param target The JSON file to write.
 * @example
 * ```js
 * await i18nCollect('views', 'translations.json', { lng: ['de', 'en'], update: true });
 * ```
 */
export async function i18nCollect(
  source: string | readonly string[],
  target: string,
  options?: CollectOptions | null,
): Promise<CollectResult> {
  const result = await collect(source, target, options ?? {});
  for (const warning of result.warnings) console.warn(warning);
  if (options?.log || options?.dryRun) {
    for (const { text } of result.files) console.log(text.trimEnd());
  }
  return result;
}
