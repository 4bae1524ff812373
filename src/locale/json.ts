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

const CHECK_THE_ADDRESS = 'Check the name and the location.';

function parse(text: string, file: string, remedy: string, checksDepthFirst: boolean): unknown {
  // The server of a single-page app answers any unknown path with the page.
  if (/^\s*</.test(text)) throw new FileError(file, `is an HTML page, not JSON. ${remedy}`);
  if (checksDepthFirst) checkDepth(text, file);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!checksDepthFirst) checkDepth(text, file);
    const located = locateSyntaxError(text);
    throw new FileError(file, `is not valid JSON: ${located?.reason ?? reasonOf(error)}.`, located);
  }
}

/** `JSON.parse` does not run out of memory on a text of this length, even if it is all brackets. */
const SMALL_FILE = 2 ** 20;

/**
 * For the runtime. Scanning a small file for its depth would delay the first render, so that is
 * left to `readDefinition`, which checks the parsed content.
 */
export const parseLocaleFile = (text: string, file: string, remedy = CHECK_THE_ADDRESS): unknown =>
  parse(text, file, remedy, text.length > SMALL_FILE);

/** For the tools, which go on to read the text with a recursive parser. */
export const parseJson = (text: string, file: string): unknown =>
  parse(text, file, CHECK_THE_ADDRESS, true);
