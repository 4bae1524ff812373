import { FileError, reasonOf } from '../errors';
import { locateSyntaxError } from './platform';
import { MAX_DEPTH, tooDeep } from './validate';

/** This runs before `JSON.parse`, which would run out of memory on megabytes of brackets. */
function checkDepth(text: string, file: string): void {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (character === '\\') index++;
    else if (inString) continue;
    else if (character === '}' || character === ']') depth--;
    else if (character === '{' || character === '[') depth++;
    if (depth > MAX_DEPTH) throw tooDeep(file);
  }
}

/** `JSON.parse` copes with this many brackets. */
const SMALL_FILE = 2 ** 20;

/** This does not limit the depth of a small file, so that a page does not wait for a second check. */
export function parseLocaleFile(
  text: string,
  file: string,
  remedy = 'Check the name and the location.',
): unknown {
  // The server of a single-page app answers any unknown path with the page.
  if (/^\s*</.test(text)) throw new FileError(file, `is an HTML page, not JSON. ${remedy}`);
  if (text.length > SMALL_FILE) checkDepth(text, file);
  try {
    return JSON.parse(text);
  } catch (error) {
    checkDepth(text, file);
    const located = locateSyntaxError(text);
    throw new FileError(file, `is not valid JSON: ${located?.reason ?? reasonOf(error)}.`, located);
  }
}

/** For the tools, which go on to read the text with a recursive parser. */
export function parseJson(text: string, file: string): unknown {
  const content = parseLocaleFile(text, file);
  checkDepth(text, file);
  return content;
}
