// Chooses the source locale: the one that the others are translated from and compared with.
import { LocaleError } from '../../errors';
import { languageOf, parseLanguage } from '../../format/language';
import { messagesOf } from '../shared/messages';
import { type Catalog, isFileOf, localeOfFile } from './catalog';
import { catalogNamed, type Folder, type FolderOptions } from './folder';

const isEnglish = (file: string): boolean => parseLanguage(localeOfFile(file))?.language === 'en';

function countPhrases(catalog: Catalog): number {
  const translated = [...catalog.leaves].filter(([, { text }]) => text);
  return new Set(translated.map(([leaf]) => catalog.keyOf(leaf))).size;
}

/** The English file with the most phrases, or else any file with the most. `en` wins a tie. */
export function fullestOf(catalogs: Catalog[]): Catalog | undefined {
  const candidates = catalogs.filter(({ parentName }) => !parentName);
  const english = candidates.filter(({ file }) => isEnglish(file));
  const ranked = (english.length ? english : candidates).map((catalog) => ({
    catalog,
    size: countPhrases(catalog),
    hasRegion: !!languageOf(catalog.locale).region,
  }));
  ranked.sort((a, b) => b.size - a.size || Number(a.hasRegion) - Number(b.hasRegion));
  return ranked[0]?.catalog.real;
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
  throw new LocaleError('no-files', [message, ...messagesOf(notices)].join('\n'));
}

/**
 * Gives `undefined` if the source may be a file that does not parse, as any other would mislead.
 */
export function findSource(folder: Folder, options: FolderOptions): Catalog | undefined {
  const { catalogs, unreadable } = folder;
  const mayBeSource = (file: string): boolean =>
    options.source ? isFileOf(file, options.source) : isEnglish(file);
  const isBroken = unreadable.some(({ file }) => mayBeSource(file) || !catalogs.length);
  return isBroken ? undefined : chooseSource(folder, options);
}
