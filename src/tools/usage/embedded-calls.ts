// Finds calls in a text that is no template as a whole, such as a script with templates in its
// strings. Each mustache is cut out and given to Handlebars' parser on its own.
import { FileError } from '../../errors';
import { linesOf } from '../../locale/bytes';
import { anyOf } from '../shared/utilities';
import type { Found, Place } from './found';
import { addTemplate, type Search } from './template';

/** `{{!-- … --}}` */
const LONG_COMMENT = /\{\{~?!--[^]*?--~?\}\}/;
/** `{{! … }}` */
const SHORT_COMMENT = /\{\{~?![^]*?\}\}/;
/** `\{{` */
const ESCAPED_MUSTACHE = /(?<!\\)\\\{\{/;
/** From `{{{{raw}}}}` to `{{{{/`. */
const RAW_BLOCK = /\{{4}[^/][^]*?\{{4}\//;
const SKIPPED = anyOf(LONG_COMMENT, SHORT_COMMENT, ESCAPED_MUSTACHE, RAW_BLOCK);

/** `\"a\"` or `\'a\'`, as a string is written within a script's string. */
const ESCAPED_STRING = /\\"[^"\n]*\\"|\\'[^'\n]*\\'/;
const STRING = /"(?:\\"|[^"\n])*"|'(?:\\'|[^'\n])*'/;
const INSIDE = `(?:${anyOf(ESCAPED_STRING, STRING, /[^{}"']/)}){1,5000}?`;
const MUSTACHES = new RegExp(String.raw`${SKIPPED}|\{\{~?\{?(?<inside>${INSIDE})\}?~?\}\}`, 'g');

/** The `__` in `__ errors.404`, where the argument after it is captured but not consumed. */
const WORD_AND_ARGUMENT = /(?<=^|[\s(])(?<word>[^\s"'()]+)(?=\s+(?<key>[^\s"'()=]+)(?:[\s)]|$))/;
/** Strings are matched too, so that no word is found within one. */
const WORDS = new RegExp(anyOf(/"[^"]*"|'[^']*'/, WORD_AND_ARGUMENT), 'g');

/** What makes a mustache a block, a partial or a branch: `#`, `>`, `^`, `else` and the like. */
const OPENING_MARK = /^(#?[>*]|[#^&]|\s*else\s)/;
/** `as |item|` */
const BLOCK_PARAMETERS = /\sas\s+\|[^|]*\|\s*$/;

/** Quotes the keys that Handlebars cannot read as a path, such as `errors.404`. */
function quoteKeys(call: string, helpers: readonly string[]): string {
  let quoted = call;
  // From the last to the first, so that the earlier offsets stay right.
  for (const { groups, index } of [...call.matchAll(WORDS)].reverse()) {
    const { word = '', key = '' } = groups!;
    if (!helpers.includes(word)) continue;
    const end = index + word.length;
    quoted = quoted.slice(0, end) + quoted.slice(end).replace(key, () => `"${key}"`);
  }
  return quoted;
}

/** Ways to read the inside of a mustache as a call that parses alone, without its block. */
function readingsOf(inside: string, { helpers, takesUnquoted }: Search): string[] {
  const call = inside.replace(OPENING_MARK, '').replace(BLOCK_PARAMETERS, '');
  // In a string of a script, quotes are escaped once more.
  const unescaped = call.replace(/\\(["'])/g, '$1');
  const readings = [call, unescaped];
  if (takesUnquoted) readings.push(quoteKeys(unescaped, helpers));
  return readings.map((reading) => `{{ ${reading} }}`);
}

/** True for `t`, and for a path that ends in it. */
const namesHelper = (word: string, { helpers }: Search): boolean =>
  helpers.includes(word) || helpers.includes(word.split(/[./]/).at(-1)!);

/** Adds the calls in any text. `start` is where the first line of that text stands. */
export function addMustaches(found: Found, text: string, start: Place, search: Search): void {
  const tryToAdd = (source: string, place: Place): boolean => {
    try {
      addTemplate(found, source, place, search);
      return true;
    } catch (error) {
      if (error instanceof FileError) return false;
      throw error;
    }
  };
  if (tryToAdd(text, start)) return;

  let { line } = start;
  let position = 0;
  for (const { groups, index } of text.matchAll(MUSTACHES)) {
    const inside = groups?.inside;
    if (!inside?.split(/[\s(#^&]/).some((word) => namesHelper(word, search))) continue;
    line += linesOf(text.slice(position, index)).length - 1;
    position = index;
    const place = { file: start.file, line };
    const isRead = readingsOf(inside, search).some((source) => tryToAdd(source, place));
    if (!isRead) found.dynamic.push(place);
  }
}
