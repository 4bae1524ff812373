import { FileError, reasonOf } from '../errors';
import { locateSyntaxError } from './platform';
import { MAX_DEPTH, tooDeep } from './validate';

/** Comes before `JSON.parse`, which would run out of memory on megabytes of brackets. */
function checkDepth(text: string, file: string): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += Number(character === '\\');
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > MAX_DEPTH) throw tooDeep(file);
  }
}

export function parseJson(text: string, file: string): unknown {
  if (/^\s*</.test(text)) {
    throw new FileError(file, 'is an HTML page, not JSON. Check the name and the location.');
  }
  checkDepth(text, file);
  try {
    return JSON.parse(text);
  } catch (error) {
    const located = locateSyntaxError(text);
    throw new FileError(file, `is not valid JSON: ${located?.reason ?? reasonOf(error)}.`, located);
  }
}
