import { readdir, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { glob } from 'tinyglobby';
import { FileError, LocaleError } from '../../errors';
import { parseLanguage } from '../../format/language';
import { isBareCatalog, type LocaleDefinition } from '../../locale/definition';
import { parseJson } from '../../locale/json';
import { isName } from '../../locale/names';
import { isObject } from '../../values';
import { couldNotRead, decodeLoosely, readBytes, readTextFile } from '../files/read';
import { sourceFilesIn } from '../files/walk';
import { checkRoom } from '../shared/limits';
import { listOf, type Notice, noticesOfKind } from '../shared/messages';
import { Catalog, isFileOf, localeOfFile } from './catalog';
import { countValues } from './json-tree';

export interface FolderOptions {
  /** The folder of locale files. The default is `i18n`. */
  dir?: string;
  /**
   * The locale that the others are translated from. By default, it is the English file with the
   * most phrases, or else any file with the most.
   */
  source?: string;
}

export interface Folder {
  dir: string;
  catalogs: Catalog[];
  unreadable: FileError[];
  /** Every JSON file directly in the folder, whether it is a locale file or not. */
  files: string[];
  /** Messages about the files that were skipped. */
  notices: Notice[];
}

const DEFAULT_DIR = 'i18n';
export const PSEUDO_LOCALE = 'en-XA';

const SKIPPED = 'files were skipped, as they are not locale files';
const NEVER_LOCALES = ['app', 'context', 'index'];
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export function isLanguageName(name: string): boolean {
  const language = parseLanguage(name)?.language;
  return !!language && !!languageNames.of(language);
}

/** A file is a locale file if it is named for a language, or if it holds a definition. */
async function isLocaleFile(file: string, named: readonly string[]): Promise<boolean> {
  const name = localeOfFile(file);
  if (!isName(name) || NEVER_LOCALES.includes(name)) return false;
  if (isLanguageName(name) || named.includes(name)) return true;
  const text = await readBytes(file).then(decodeLoosely, () => '');
  try {
    const content = parseJson(text, file) as LocaleDefinition;
    const isItsOwn = content.name === name || isName(content.extends);
    return !isBareCatalog(content) && (isItsOwn || !!(content.phrases ?? content.formatting));
  } catch {
    return text.includes('"phrases"');
  }
}

const holdsOnlyText = (value: unknown): boolean =>
  isObject(value)
    ? Object.values(value).every(holdsOnlyText)
    : value === null || typeof value === 'string';

/** Outside the folder of locale files, a name such as `id.json` is not proof enough. */
async function holdsPhrases(file: string): Promise<boolean> {
  try {
    const content = parseJson((await readTextFile(file)).text, file) as LocaleDefinition;
    return isBareCatalog(content) ? holdsOnlyText(content) : !Array.isArray(content);
  } catch {
    return false;
  }
}

/** Without this, `extract --locales` would start a second folder beside the project's own. */
async function throwIfLocalesAreElsewhere(isIgnored: (file: string) => boolean): Promise<void> {
  const folders = new Set<string>();
  for await (const file of sourceFilesIn('.')) {
    const isCandidate =
      file.endsWith('.json') && isLanguageName(localeOfFile(file)) && !isIgnored(file);
    if (isCandidate && (await holdsPhrases(file))) folders.add(dirname(file));
  }
  if (!folders.size) return;
  const cause = `There is no folder ${DEFAULT_DIR}, but there are locale files in ${listOf([...folders])}`;
  const remedy = 'Name their folder with --dir, or with the "dir" setting in package.json';
  const alternative = `To start a new folder, use --dir ${DEFAULT_DIR}`;
  throw new LocaleError('no-files', `${cause}. ${remedy}. ${alternative}.`);
}

/** Files such as `fr/translation.json` are skipped, because the runtime does not load them. */
async function noticeOfNested(dir: string): Promise<string[]> {
  const ignore = ['**/node_modules/**'];
  const [first, ...others] = (await glob('*/**/*.json', { cwd: dir, ignore, deep: 3 })).sort();
  if (!first) return [];
  const files = join(dir, first) + (others.length ? ` and ${others.length} more` : '');
  return [`${files}: passed over. A locale is one file, as in ${join(dir, 'fr.json')}.`];
}

/** The link that would close a cycle is left out, so that file has `extends` but no parent. */
function linkParents(catalogs: Catalog[]): void {
  for (const catalog of catalogs) {
    const parent = catalogs.find(({ locale }) => locale === catalog.parentName);
    if (!parent?.lineage.includes(catalog)) catalog.parent = parent;
  }
}

/** Finds the locale files that are links to one another, such as `de-AT.json` to `de.json`. */
async function linkAliases(catalogs: Catalog[], dir: string): Promise<void> {
  const paths = await Promise.all(catalogs.map(({ file }) => realpath(file)));
  const realDir = paths.length ? await realpath(dir) : dir;
  for (const [index, catalog] of catalogs.entries()) {
    const same = catalogs.filter((_, other) => paths[other] === paths[index]);
    const isReal = ({ locale }: Catalog): boolean =>
      join(realDir, `${locale}.json`) === paths[index];
    catalog.real = same.find(isReal) ?? same[0]!;
  }
}

/** Reads every locale file but the pseudo-locale. A file that an option names is always one. */
export async function readFolder(
  options: FolderOptions & { locales?: readonly string[] },
  isIgnored: (file: string) => boolean = () => false,
): Promise<Folder> {
  const { dir = DEFAULT_DIR, source, locales = [] } = options;
  const names = await readdir(dir).catch(async (cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'ENOENT') throw couldNotRead(dir, cause);
    if (options.dir === undefined) await throwIfLocalesAreElsewhere(isIgnored);
    return [];
  });
  const files = names.filter((name) => /\.json$/i.test(name)).map((name) => join(dir, name));
  const notices = noticesOfKind('folders were passed over', await noticeOfNested(dir));
  const named = source ? [source, ...locales] : locales;

  const localeFiles = [];
  for (const file of files.sort()) {
    if (isIgnored(file) || isFileOf(file, PSEUDO_LOCALE)) continue;
    if (await isLocaleFile(file, named)) localeFiles.push(file);
    else notices.push({ kind: SKIPPED, message: `${file}: skipped, as it is not a locale file.` });
  }

  const folder: Folder = { dir, catalogs: [], unreadable: [], files, notices };
  for (const file of localeFiles) {
    try {
      const content = await readTextFile(file);
      // Each key of this file may be added to every other file, or reported as missing there.
      const where = `${file}, counted for each of ${localeFiles.length} locale file(s)`;
      checkRoom(countValues(content.text) * localeFiles.length, 'keys', where);
      folder.catalogs.push(new Catalog(content));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      folder.unreadable.push(error);
    }
  }
  linkParents(folder.catalogs);
  await linkAliases(folder.catalogs, dir);
  return folder;
}

/** The file of a locale that an option names. */
export function catalogNamed(catalogs: Catalog[], locale: string, dir: string): Catalog {
  const found =
    catalogs.find((catalog) => catalog.locale === locale) ??
    catalogs.find(({ file }) => isFileOf(file, locale));
  if (found) return found;
  const known = catalogs.map((catalog) => catalog.locale).join(', ') || 'none';
  const message = `${dir} has no ${locale}. Its locales: ${known}. extract --locales creates one.`;
  throw new LocaleError('no-files', message);
}
