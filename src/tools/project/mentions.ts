// Searches a whole project for quoted keys, so that pruning keeps what an unknown helper, a script
// or a back end in another language may use.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { dirname, isAbsolute, resolve } from 'node:path';
import { FileError } from '../../errors';
import { checkSize, linesOf } from '../../locale/bytes';
import { isInside } from '../files/find';
import { couldNotRead, decodeLoosely } from '../files/read';
import { sourceFilesIn } from '../files/walk';
import type { Place } from '../usage/found';
import { quotedIn } from '../usage/quoted';
import { PHRASE_HELPERS } from '../usage/template';
import type { Project } from './project';

/** `{{!-- … --}}` or `{{! … }}`, closed or not. */
const HANDLEBARS_COMMENT = /\{\{~?!--[^]*?(--~?\}\}|$)|\{\{~?![^]*?(\}\}|$)/g;
/** The start of `{{t 'cart'}}`, up to the end of its key. */
const PLAIN_CALL = new RegExp(
  String.raw`\{\{~?\{?\s*(${PHRASE_HELPERS.join('|')})\s+("[^"\\]*"|'[^'\\]*')`,
  'g',
);
/** `status.` in `"status.#{code}"`, `` `status.${code}` `` and `'status.%s'`. */
const GROUP_BEFORE_A_VALUE = /^[^$#%{]+\.(?=[$#%{])/;

/**
 * The working directory. If the project lies outside it, also the folder that holds the project.
 */
function foldersToSearch({ folder, usage }: Project): string[] {
  const paths = [folder.dir, ...usage.files];
  if (paths.some((path) => isInside('.', path))) return ['.'];
  let common = resolve(folder.dir);
  while (common !== dirname(common) && !paths.every((path) => isInside(common, path))) {
    common = dirname(common);
  }
  if (isInside(common, '.')) return ['.'];
  // A script that names another project by absolute paths is no part of that project.
  return paths.every((path) => isAbsolute(path)) ? [common] : ['.', common];
}

/** Every source file but the locale files. Templates and code count even if git ignores them. */
export async function filesToSearch(project: Project): Promise<string[]> {
  const { dir, files: jsonFiles } = project.folder;
  const catalogs = new Set(
    await Promise.all(jsonFiles.map((file) => realpath(file).catch(() => file))),
  );
  const holdsOnlyLocales = !isInside(dir, '.');
  const files = new Set<string>();
  for (const folder of foldersToSearch(project)) {
    for await (const file of sourceFilesIn(folder)) {
      const isNestedCatalog = holdsOnlyLocales && /\.json$/i.test(file) && isInside(dir, file);
      if (!isNestedCatalog && !catalogs.has(realpathSync.native(file))) files.add(file);
    }
  }
  for (const { file } of project.usage.sources) files.add(file);
  return [...files];
}

const blankOut = (text: string, parts: RegExp): string =>
  text.replace(parts, (part) => part.replace(/[^\r\n]/g, ''));

/** Reading without promises is several times as fast for the thousands of files in a project. */
export function searchableText(file: string, areCallsKnown: boolean): string {
  let text: string;
  try {
    checkSize(statSync(file).size, file);
    text = decodeLoosely(readFileSync(file));
  } catch (error) {
    if (error instanceof FileError) return ''; // It is too large to be a source file.
    throw couldNotRead(file, error);
  }
  if (/\.(hbs|handlebars|html)$/i.test(file)) text = blankOut(text, HANDLEBARS_COMMENT);
  // `{{t 'cart'}}` prints one phrase, so it is no reason to keep a whole group named `cart`.
  return areCallsKnown ? blankOut(text, PLAIN_CALL) : text;
}

/** The line on which each wanted text is first quoted in a file. */
function linesOfQuoted(
  source: string,
  wanted: Set<string>,
  maxLength: number,
): Map<string, number> {
  const offsets = new Map<string, number>();
  for (const { text, offset } of quotedIn(source, maxLength)) {
    const found = wanted.has(text) ? text : GROUP_BEFORE_A_VALUE.exec(text)?.[0];
    if (!found || !wanted.has(found)) continue;
    offsets.set(found, Math.min(offset, offsets.get(found) ?? offset));
  }
  const lines = new Map<string, number>();
  let line = 1;
  let position = 0;
  for (const [text, offset] of [...offsets].sort(([, a], [, b]) => a - b)) {
    line += linesOf(source.slice(position, offset)).length - 1;
    position = offset;
    lines.set(text, line);
  }
  return lines;
}

/** Where each of these texts is first quoted. One that ends in a dot may have a value after it. */
export async function findMentions(
  texts: Set<string>,
  project: Project,
): Promise<Map<string, Place>> {
  const places = new Map<string, Place>();
  if (!texts.size) return places;

  const longest = [...texts].reduce((most, { length }) => Math.max(most, length), 0);
  // An escape such as \u00e9 takes six characters, and a value may follow the text.
  const maxLength = longest * 6 + 200;
  const templates = project.usage.sources.filter(({ kind }) => kind === 'template');
  const parsed = new Set(templates.map(({ file }) => resolve(file)));
  for (const file of await filesToSearch(project)) {
    const source = searchableText(file, parsed.has(resolve(file)));
    for (const [text, line] of linesOfQuoted(source, texts, maxLength)) {
      if (!places.has(text)) places.set(text, { file, line });
    }
  }
  return places;
}
