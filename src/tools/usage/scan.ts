import { FileError } from '../../errors';
import { linesOf } from '../../locale/bytes';
import type { Found, Place } from './found';
import { addTemplate, type Search } from './template';

const SKIPPED = String.raw`\{\{~?!--[^]*?--~?\}\}|\{\{~?![^]*?\}\}|(?<!\\)\\\{\{|\{{4}[^/][^]*?\{{4}\/`;
const QUOTED = String.raw`\\"[^"\n]*\\"|\\'[^'\n]*\\'|"(?:\\"|[^"\n])*"|'(?:\\'|[^'\n])*'`;
/** Comments, escaped mustaches and raw blocks, or else a mustache with its inside as group 1. */
const MUSTACHES = new RegExp(
  String.raw`${SKIPPED}|\{\{~?\{?((?:${QUOTED}|[^{}"']){1,5000}?)\}?~?\}\}`,
  'g',
);
/** A string, or else a word and the unquoted argument after it. */
const FIRST_ARGUMENT = /"[^"]*"|'[^']*'|(?<=^|[\s(])([^\s"'()]+)(?=\s+([^\s"'()=]+)(?:[\s)]|$))/g;

/** Quotes the keys that Handlebars cannot read as a path, such as `errors.404`. */
function quoteKeys(call: string, helpers: readonly string[]): string {
  let quoted = call;
  for (const { 1: word = '', 2: key = '', index } of [...call.matchAll(FIRST_ARGUMENT)].reverse()) {
    if (!helpers.includes(word)) continue;
    const end = index + word.length;
    quoted = quoted.slice(0, end) + quoted.slice(end).replace(key, () => `"${key}"`);
  }
  return quoted;
}

/** Ways to read the inside of a mustache as a call that parses alone, without its block. */
function readingsOf(inside: string, { helpers, takesUnquoted }: Search): string[] {
  const call = inside.replace(/^(#?[>*]|[#^&]|\s*else\s)/, '').replace(/\sas\s+\|[^|]*\|\s*$/, '');
  // In a string of a script, quotes are escaped once more.
  const unescaped = call.replace(/\\(["'])/g, '$1');
  const readings = [call, unescaped, ...(takesUnquoted ? [quoteKeys(unescaped, helpers)] : [])];
  return readings.map((reading) => `{{ ${reading} }}`);
}

/** Adds the calls in any text, also one that is no template as a whole. */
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

  let [line, position] = [start.line, 0];
  for (const { 1: inside, index } of text.matchAll(MUSTACHES)) {
    if (!inside?.split(/[\s(#^&]/).some((word) => search.helpers.includes(word))) continue;
    line += linesOf(text.slice(position, index)).length - 1;
    position = index;
    const place = { file: start.file, line };
    const isRead = readingsOf(inside, search).some((source) => tryToAdd(source, place));
    if (!isRead) found.dynamic.push(place);
  }
}
