import { FileError } from '../../errors';
import { linesOf } from '../../locale/bytes';
import { decodeLoosely, readBytes } from '../files/read';
import { unescapeString } from './code';
import type { Place } from './found';

const HANDLEBARS_COMMENT = /\{\{~?!--[^]*?(--~?\}\}|$)|\{\{~?![^]*?(\}\}|$)/g;
/** `status.` in `"status.#{code}"`, `` `status.${code}` `` and `'status.%s'`. */
const GROUP_BEFORE_A_VALUE = /^[^$#%{]+\.(?=[$#%{])/;

/**
 * All that stands between a quote and the next of its kind. It pairs no quotes, so an apostrophe in
 * a comment hides nothing, and it needs to know no language.
 */
function* quotedIn(text: string, maxLength: number): Generator<[text: string, offset: number]> {
  for (const quote of ['"', "'", '`']) {
    // A backslash may escape a quote within the string, or the quotes of a string in a string.
    for (const mark of [`(?<!\\\\)${quote}`, `\\\\?${quote}`]) {
      let start: number | undefined;
      for (const { 0: found, index } of text.matchAll(new RegExp(mark, 'g'))) {
        if (start !== undefined && index - start <= maxLength) {
          const written = text.slice(start, index);
          yield [written, start];
          if (written.includes('\\')) yield [unescapeString(written), start];
        }
        start = index + found.length;
      }
    }
  }
}

async function searchableText(file: string): Promise<string> {
  let text: string;
  try {
    text = decodeLoosely(await readBytes(file));
  } catch (error) {
    if (error instanceof FileError) return ''; // Too large to be a source.
    throw error;
  }
  if (!/\.(hbs|handlebars|html)$/i.test(file)) return text;
  return text.replace(HANDLEBARS_COMMENT, (comment) => comment.replace(/[^\r\n]/g, ''));
}

/** Where each of these texts first stands quoted. One that ends in a dot may have a value after it. */
export async function findQuoted(
  texts: Set<string>,
  files: AsyncIterable<string>,
): Promise<Map<string, Place>> {
  const places = new Map<string, Place>();
  const longest = [...texts].reduce((max, { length }) => Math.max(max, length), 0);
  for await (const file of texts.size ? files : []) {
    const text = await searchableText(file);
    const offsets = new Map<string, number>();
    // Escapes make a text longer, and so does a value after it.
    for (const [quoted, offset] of quotedIn(text, longest * 6 + 200)) {
      const found = texts.has(quoted) ? quoted : GROUP_BEFORE_A_VALUE.exec(quoted)?.[0];
      if (!found || !texts.has(found) || places.has(found)) continue;
      offsets.set(found, Math.min(offset, offsets.get(found) ?? offset));
    }
    let [line, position] = [1, 0];
    for (const [found, offset] of [...offsets].sort(([, a], [, b]) => a - b)) {
      line += linesOf(text.slice(position, offset)).length - 1;
      position = offset;
      places.set(found, { file, line });
    }
  }
  return places;
}
