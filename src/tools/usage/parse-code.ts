// Parses JavaScript and TypeScript, and recognises minified code, which is not worth parsing.
import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type { File, Node } from '@babel/types';
import { FileError, reasonOf } from '../../errors';
import { linesOf } from '../../locale/bytes';
import { loadCodeParser } from '../shared/libraries';
import { hasRoom } from '../shared/limits';

/** We only look for keys, so code is accepted wherever it stands. */
const LENIENT: ParserOptions = {
  sourceType: 'unambiguous',
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowNewTargetOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  allowUndeclaredExports: true,
  attachComment: false,
};

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'exportDefaultFrom',
];

/** A file's name does not say which kind it has, and the parser takes only one at a time. */
const DECORATORS: ParserPlugin[] = ['decorators-legacy', 'decorators'];

/** The languages that a file may be written in, the most likely first. */
function dialectsOf(file: string): ParserPlugin[][] {
  if (/\.d\.[cm]?ts$/i.test(file)) return [[['typescript', { dts: true }]]];
  // In a .ts file, `<T>x` is a cast and not an element.
  if (/\.[cm]?ts$/i.test(file)) return [['typescript']];
  if (/\.tsx$/i.test(file)) return [['typescript', 'jsx']];
  return [['jsx'], ['jsx', 'flow'], ['jsx', 'typescript']];
}

const lineOf = (error: unknown): number => (error as { loc?: { line: number } }).loc?.line ?? 1;

/** The syntax tree of a file of JavaScript or TypeScript, or else why there is none. */
export function parseCode(source: string, file: string): File | FileError {
  const failure = (reason: string, line: number): FileError =>
    new FileError(file, `${reason}. It was only searched for quoted keys.`, { line });
  if (!hasRoom(source.length, 'characters of code')) {
    return failure("is too large to parse in Node's heap (raise --max-old-space-size)", 1);
  }

  const { parse } = loadCodeParser();
  const errors: unknown[] = [];
  for (const dialect of dialectsOf(file)) {
    for (const decorators of DECORATORS) {
      try {
        const plugins = [...dialect, decorators, ...PROPOSALS];
        return parse(source, { ...LENIENT, plugins });
      } catch (error) {
        errors.push(error);
      }
    }
  }
  // The dialect that got furthest is the one that the file is written in.
  const [error] = errors.sort((a, b) => lineOf(b) - lineOf(a));
  const reason = reasonOf(error).replace(/\.? \(\d+:\d+\)$/, '');
  return failure(`does not parse as JavaScript or TypeScript: ${reason}`, lineOf(error));
}

/** The syntax tree of one expression that stands on this line of a file, if it is one. */
export function parseExpression(source: string, startLine: number): Node | undefined {
  try {
    return loadCodeParser().parseExpression(source, {
      ...LENIENT,
      plugins: ['typescript'],
      startLine,
    });
  } catch {
    return undefined;
  }
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

/** Every node of a tree. It uses no recursion, as a long chain of `+` is a very deep tree. */
export function* nodesIn(root: Node): Generator<Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    const children = (Object.values(node) as unknown[]).flat().filter(isNode);
    for (const child of children.reverse()) pending.push(child);
  }
}

const MINIFIED_NAME = /[.-]min\.[cm]?js$/i;
const STRING = /"[^"\n]*"|'[^'\n]*'|`[^`]*`/g;
const SAMPLE_LENGTH = 200_000;
const LONG_LINE = 250;

/**
 * `,t(` or `;e.push(`: a call with no space before it. Long data or regular expressions have none.
 */
const TIGHT_CALL = /[,;={][\w$.]{1,40}\(/g;

function isPacked(line: string): boolean {
  const count = (pattern: RegExp): number => line.match(pattern)?.length ?? 0;
  return line.length > LONG_LINE && count(TIGHT_CALL) >= 3 && count(/[,;=] /g) < line.length / 100;
}

/**
 * A minifier names functions `t`, so a bundle is full of calls such as `t("./utils")`. A file is
 * minified if its name says so, or if packed lines make up most of its code.
 */
export function isMinified(file: string, source: string): boolean {
  if (MINIFIED_NAME.test(file)) return true;
  // Handwritten code may have very long strings, such as images, so those do not count.
  const lines = linesOf(source.slice(0, SAMPLE_LENGTH).replace(STRING, '""'));
  const code = lines.filter((line) => !/^\s*(\/\/|\/?\*)/.test(line) || isPacked(line));
  return code.filter(isPacked).join('').length > code.join('').length / 2;
}
