import { join } from 'node:path';
import { SEPARATOR } from '../format/plural';
import type { LocaleDefinition } from '../locale/definition';
import { isObject } from '../values';
import { type FolderOptions, PSEUDO_LOCALE, readFolder } from './catalog/folder';
import { findSource } from './catalog/source-locale';
import { writeFiles } from './files/write';
import { anyOf } from './shared/utilities';
import { CLOSED_ENTITY } from './usage/html/elements';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';
/** Translations from English are often this much longer. */
const GROWTH = 0.3;

/** `%{name}`, or the rest of the line if it is never closed. */
const PLACEHOLDER = /%\{.*?(?:\}|$)/;
/** `<a title="x > y">` */
const TAG = /<[/!a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/;
/** `https://example.com/help`, `www.example.de` or `mailto:help@example.com` */
const WEB_ADDRESS = /\b(?:[a-z]{2,20}:\/\/|www\.|mailto:)[^\s<>]+/;
/** `help@example.com` */
const MAIL_ADDRESS = /(?<![\w.+-])[\w.+-]*@[\w-]+(?:\.[\w-]+)+/;
/** `example.com` or `example.de/help`. A name like `Node.js` is text. */
const DOMAIN = /(?<![\w.-])(?:[\w-]+\.)+(?:[a-z]{2,}\/[^\s<>]*|(?:com|org|net)\b)/;
const KEPT = anyOf(PLACEHOLDER, TAG, CLOSED_ENTITY, WEB_ADDRESS, MAIL_ADDRESS, DOMAIN);
const PIECES = new RegExp(`${KEPT}|([a-z])`, 'gim');

/** `Pay now` becomes `[Þáý ñóŵ ~~~]`. */
function disguiseForm(form: string): string {
  const text = form.trim();
  if (!text) return form;
  const accented = text.replace(PIECES, (piece, letter?: string) =>
    letter ? ACCENTED[PLAIN.indexOf(letter)]! : piece,
  );
  const padding = '~'.repeat(Math.ceil(text.length * GROWTH));
  return form.replace(text, () => `[${accented} ${padding}]`);
}

/** The same phrases, with every text accented, longer and in brackets. */
function disguise(phrases: unknown): unknown {
  if (typeof phrases === 'string') {
    return phrases.split(SEPARATOR).map(disguiseForm).join(SEPARATOR);
  }
  if (Array.isArray(phrases)) return phrases.map(disguise);
  if (!isObject(phrases)) return phrases;
  return Object.fromEntries(Object.entries(phrases).map(([key, value]) => [key, disguise(value)]));
}

/**
 * Writes the test locale `en-XA.json`, in which each phrase of the source locale is accented,
 * longer and in brackets. A page in that locale shows which text is untranslated or cut off.
 *
 * @returns The file that was written, and the source locale's file.
 * @example
 * ```js
 * const { file } = await pseudo({ dir: 'i18n' });
 * console.log(file); // i18n/en-XA.json
 * ```
 */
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
