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

export const isHtmlPage = (text: string): boolean => /^\s*</.test(text);

export function parseJson(text: string, file: string): unknown {
  if (isHtmlPage(text)) {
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
