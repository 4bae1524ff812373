import { join } from 'node:path';
import { SEPARATOR } from '../format/plural';
import { isObject } from '../locale/definition';
import {
  chooseSource,
  DEFAULT_DIR,
  findLocaleFiles,
  type FolderOptions,
  PSEUDO_LOCALE,
  readCatalog,
} from './catalog';
import { writeFiles } from './files';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';
/** Placeholders, tags and entities, which stay as they are, or else one letter. */
const PIECES = /%\{.*?\}|<[/!a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>|&#?\w+;|([a-z])/gi;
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
  if (typeof phrases === 'string')
    return phrases.split(SEPARATOR).map(disguiseForm).join(SEPARATOR);
  if (Array.isArray(phrases)) return phrases.map(disguise);
  if (!isObject(phrases)) return phrases;
  return Object.fromEntries(Object.entries(phrases).map(([key, it]) => [key, disguise(it)]));
}

/** Writes `en-XA.json` from the source locale, to show untranslated and cut-off text. */
export async function pseudo(
  options: FolderOptions = {},
): Promise<{ file: string; source: string }> {
  const { dir = DEFAULT_DIR } = options;
  const source = chooseSource(await findLocaleFiles(dir), options);
  const { definition } = await readCatalog(source);
  const disguised = { ...definition, name: PSEUDO_LOCALE, phrases: disguise(definition.phrases) };
  const file = join(dir, `${PSEUDO_LOCALE}.json`);
  await writeFiles([{ file, text: `${JSON.stringify(disguised, null, 2)}\n` }]);
  return { file, source };
}
