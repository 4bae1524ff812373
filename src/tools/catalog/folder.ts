import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import { FileError, LocaleError } from '../../errors';
import { languageOf, parseLanguage } from '../../format/language';
import { isBareCatalog, type LocaleDefinition } from '../../locale/definition';
import { parseJson } from '../../locale/json';
import { isName, meansSame } from '../../locale/names';
import { couldNotRead, decodeLoosely, readBytes, readTextFile } from '../files/read';
import { checkRoom } from '../limits';
import { Catalog, localeOf } from './catalog';
import { countValues } from './json-tree';

export interface FolderOptions {
  /** The folder of locale files. Default `i18n`. */
  dir?: string;
  /** The reference locale. Default: the fullest English one, else the fullest. */
  source?: string;
}

export interface Folder {
  dir: string;
  catalogs: Catalog[];
  unreadable: FileError[];
  /** Every JSON file at its top, locale or not. */
  files: string[];
  /** What was passed over. */
  notices: string[];
}

const DEFAULT_DIR = 'i18n';
export const PSEUDO_LOCALE = 'en-XA';

const NEVER_LOCALES = ['app', 'context', 'index'];
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export const isFileOf = (file: string, locale: string): boolean =>
  meansSame(localeOf(file), locale);

export function isLanguageName(name: string): boolean {
  const language = parseLanguage(name)?.language;
  return !!language && !!languageNames.of(language);
}

/** By its name, or else by its content: any name can have a definition. */
async function isLocaleFile(file: string, named: readonly string[]): Promise<boolean> {
  const name = localeOf(file);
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

/** Such as `fr/translation.json`, which the runtime does not load either. */
async function noticeOfNested(dir: string): Promise<string[]> {
  const ignore = ['**/node_modules/**'];
  const [first, ...others] = (await glob('*/**/*.json', { cwd: dir, ignore, deep: 3 })).sort();
  if (!first) return [];
  const files = join(dir, first) + (others.length ? ` and ${others.length} more` : '');
  return [`${files}: passed over. A locale is one file, as in ${join(dir, 'fr.json')}.`];
}

/** A cycle stays open, so its last file has an `extends` and no parent. */
function linkParents(catalogs: Catalog[]): void {
  for (const catalog of catalogs) {
    const parent = catalogs.find(({ locale }) => locale === catalog.definition.extends);
    if (!parent?.lineage.includes(catalog)) catalog.parent = parent;
  }
}

async function linkAliases(catalogs: Catalog[], dir: string): Promise<void> {
  const paths = await Promise.all(catalogs.map(({ file }) => realpath(file)));
  const realDir = paths.length ? await realpath(dir) : dir;
  for (const [at, catalog] of catalogs.entries()) {
    const same = catalogs.filter((_, other) => paths[other] === paths[at]);
    const isReal = ({ locale }: Catalog): boolean => join(realDir, `${locale}.json`) === paths[at];
    catalog.real = same.find(isReal) ?? same[0]!;
  }
}

/** Reads the locale files, the pseudo-locale aside. One that the options name counts as a locale. */
export async function readFolder(
  { dir = DEFAULT_DIR, source, locales = [] }: FolderOptions & { locales?: readonly string[] },
  isIgnored: (file: string) => boolean = () => false,
): Promise<Folder> {
  const names = await readdir(dir).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === 'ENOENT') return [];
    throw couldNotRead(dir, cause);
  });
  const files = names.filter((name) => /\.json$/i.test(name)).map((name) => join(dir, name));
  const notices = await noticeOfNested(dir);
  const named = source ? [source, ...locales] : locales;

  const localeFiles = [];
  for (const file of files.sort()) {
    if (isIgnored(file) || isFileOf(file, PSEUDO_LOCALE)) continue;
    if (await isLocaleFile(file, named)) localeFiles.push(file);
    else notices.push(`${file}: skipped, as it is not a locale file.`);
  }

  const folder: Folder = { dir, catalogs: [], unreadable: [], files, notices };
  for (const file of localeFiles) {
    try {
      const content = await readTextFile(file);
      // Each locale may come to hold, or be told that it lacks, each key of the fullest.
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

const isEnglish = (file: string): boolean => parseLanguage(localeOf(file))?.language === 'en';

function countPhrases(catalog: Catalog): number {
  const translated = [...catalog.leaves].filter(([, { text }]) => text);
  return new Set(translated.map(([leaf]) => catalog.keyOf(leaf))).size;
}

/** The English file with the most phrases, else the file with the most; on a tie, the plainest. */
export function fullestOf(catalogs: Catalog[]): Catalog | undefined {
  const candidates = catalogs.filter(({ definition }) => !definition.extends);
  const english = candidates.filter(({ file }) => isEnglish(file));
  const ranked = (english.length ? english : candidates).map((catalog) => ({
    catalog,
    size: countPhrases(catalog),
    plain: Number(!languageOf(catalog.locale).region),
  }));
  ranked.sort((a, b) => b.size - a.size || b.plain - a.plain);
  return ranked[0]?.catalog.real;
}

/** The file of a locale that an option names. */
export function catalogNamed(catalogs: Catalog[], locale: string, dir: string): Catalog {
  const found =
    catalogs.find((it) => it.locale === locale) ?? catalogs.find((it) => isFileOf(it.file, locale));
  if (found) return found;
  const known = catalogs.map((it) => it.locale).join(', ') || 'none';
  const message = `${dir} has no ${locale}. Its locales: ${known}. extract --locales creates one.`;
  throw new LocaleError('no-files', message);
}

export function chooseSource(
  { catalogs, dir, notices }: Folder,
  { source }: FolderOptions,
): Catalog {
  const chosen = source ? catalogNamed(catalogs, source, dir) : fullestOf(catalogs);
  if (chosen) return chosen;
  const message = catalogs.length
    ? `Every locale in ${dir} extends another. Add the parent, or name one with --source.`
    : `${dir} has no locale files. Name their folder with --dir, or create them with extract --locales.`;
  throw new LocaleError('no-files', [message, ...notices].join('\n'));
}

/** None, if it may be a file that does not parse: any other would mislead. */
export function findSource(folder: Folder, options: FolderOptions): Catalog | undefined {
  const { catalogs, unreadable } = folder;
  const mayBeSource = (file: string): boolean =>
    options.source ? isFileOf(file, options.source) : isEnglish(file);
  const isBroken = unreadable.some(({ file }) => mayBeSource(file) || !catalogs.length);
  return isBroken ? undefined : chooseSource(folder, options);
}
