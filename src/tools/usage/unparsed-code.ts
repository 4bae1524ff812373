// What can still be found in a file that does not parse as a whole, such as a .vue file or one
// with a syntax error: its quoted texts, its declarations and the calls that parse on their own.
import type { Node } from '@babel/types';
import { linesOf } from '../../locale/bytes';
import { addCall, functionsFor } from './code';
import { addDeclared } from './dynamic-keys';
import type { Found } from './found';
import { parseExpression } from './parse-code';
import { quotedIn } from './quoted';

const MAX_KEY_LENGTH = 1000;
const MAX_CALL_LENGTH = 1000;
const MAX_CALL_LINES = 20;
const MAX_PARENTHESES = 10;

/** A name and `(`. It does not match the `t(` in `function t(` or in `don't(`. */
const CALL_START = /(?<![\w$]|\w['’]|function )(?<name>[\w$]+)\(/g;
const COMMENT_LINE = /^\s*(\/\/|\/?\*|#|<!--)/;
/** From `i18n-keys:` to the end of its comment or line. */
const DECLARATION = /i18n-keys:.*?(?=\*\/|-->|(--)?\}\}|$)/;
/** A declaration whose keys may follow on the next line must not count as an empty one. */
const CONTINUED = /(?<!\/\/\s*)i18n-keys:\s*$/;

/** A name, but not the `t` in `don't`, `\t` or `x-t`. */
const NAME = /(?<![\w$\\-]|\w['’])[\w$]+/g;
/** What follows a name that is not passed on: `t(`, `t =`, `t-shirt`, `t.id` or `t in tabs`. */
const HARMLESS_SEQUEL = /^(\(|\s*=|-|\.(?!call|apply|bind)\w|\s+(?!as\b)\w)/;
/** Braces as in `import { a, t }` or `return { t }`, but not as in `format={t}`. */
const LIST_IN_BRACES = /(?<!=)\{[^{}()[\]]*\}/g;
const SHORTHAND = /(?<before>[{,]\s*)[\w$]+(?=\s*[,}])/g;

/** Without a syntax tree, a function counts as passed on wherever its name is not plainly harmless. */
function linesThatPassOn(source: string, functions: string[]): number[] {
  const code = source.replace(LIST_IN_BRACES, (list) => list.replace(SHORTHAND, '$<before>'));
  const passesOn = (text: string): boolean =>
    [...text.matchAll(NAME)].some(
      ({ 0: name, index }) =>
        functions.includes(name) && !HARMLESS_SEQUEL.test(text.slice(index + name.length)),
    );
  return linesOf(code).flatMap((text, index) =>
    !COMMENT_LINE.test(text) && passesOn(text) ? [index + 1] : [],
  );
}

/** The call that a text starts with. Each `)` is tried as its end. */
function callAtStartOf(text: string, line: number): Node | undefined {
  const closings = [...text.slice(0, MAX_CALL_LENGTH).matchAll(/\)/g)];
  for (const { index } of closings.slice(0, MAX_PARENTHESES)) {
    const call = parseExpression(text.slice(0, index + 1), line);
    if (call) return call;
  }
  return undefined;
}

export function addUnparsedCode(
  found: Found,
  source: string,
  file: string,
  helpers: readonly string[],
): void {
  const strings = new Set<string>();
  for (const { text } of quotedIn(source, MAX_KEY_LENGTH)) strings.add(text);
  found.strings = [...found.strings, ...strings];

  const functions = functionsFor(helpers);
  found.passedOn = linesThatPassOn(source, functions).map((line) => ({ file, line }));
  const lines = linesOf(source);
  for (const [index, text] of lines.entries()) {
    const line = index + 1;
    if (!CONTINUED.test(text)) {
      addDeclared(found, DECLARATION.exec(text)?.[0] ?? '', { file, line });
    }
    if (COMMENT_LINE.test(text)) continue;
    for (const start of text.matchAll(CALL_START)) {
      if (!functions.includes(start.groups!.name!)) continue;
      const rest = [text.slice(start.index), ...lines.slice(line, line + MAX_CALL_LINES)];
      const call = callAtStartOf(rest.join('\n'), line);
      if (call) addCall(found, call, file, functions);
    }
  }
}
