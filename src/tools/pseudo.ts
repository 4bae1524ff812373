import { join } from 'node:path';
import { SEPARATOR } from '../format/plural';
import { isObject, type LocaleDefinition } from '../locale/definition';
import { findSource, type FolderOptions, PSEUDO_LOCALE, readFolder } from './catalog/folder';
import { writeFiles } from './files/write';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';
/** Placeholders, tags and entities, which stay as they are, or else one letter. */
const PIECES = /%\{.*?(?:\}|$)|<[/!a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>|&#?\w+;|([a-z])/gim;
/** Translations from English are often this much longer. */
const GROWTH = 0.3;

function disguiseForm(form: string): string {
  const text = form.trim();
  if (!text) return form;
  const accented = text.replace(PIECES, (piece, letter?: string) =>
    letter ? ACCENTED[PLAIN.indexOf(letter)]! : piece,
  );
  return form.replace(text, () => `[${accented} ${'~'.repeat(Math.ceil(text.length * GROWTH))}]`);
}

function disguise(phrases: unknown): unknown {
  if (typeof phrases === 'string') {
    return phrases.split(SEPARATOR).map(disguiseForm).join(SEPARATOR);
  }
  if (Array.isArray(phrases)) return phrases.map(disguise);
  if (!isObject(phrases)) return phrases;
  return Object.fromEntries(Object.entries(phrases).map(([key, it]) => [key, disguise(it)]));
}

/** Writes `en-XA.json` from the source locale, to show untranslated and cut-off text. */
export async function pseudo(
  options: FolderOptions = {},
): Promise<{ file: string; source: string }> {
  const folder = await readFolder(options);
  const source = findSource(folder, options);
  if (!source) throw folder.unreadable[0]!;
  const content = JSON.parse(source.content.text) as LocaleDefinition;
  const disguised = source.isBare
    ? disguise(content)
    : { ...content, name: PSEUDO_LOCALE, phrases: disguise(content.phrases) };
  const file = join(folder.dir, `${PSEUDO_LOCALE}.json`);
  await writeFiles([{ file, text: `${JSON.stringify(disguised, null, 2)}\n` }]);
  return { file, source: source.file };
}
