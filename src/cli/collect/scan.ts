import Handlebars from 'handlebars';
import { linesOf } from '../../locale/bytes';
import { type KeyCall, KeyFinder, type Place } from '../extract-keys';

/** Here an unquoted key counts as a key. */
const KEY_TYPES = ['StringLiteral', 'NumberLiteral', 'PathExpression'];

const SKIPPED = String.raw`\{\{~?!--[^]*?--~?\}\}|\{\{~?![^]*?\}\}|(?<!\\)\\\{\{|\{{4}[^/][^]*?\{{4}\/`;
const QUOTED = String.raw`\\"[^"\n]*\\"|\\'[^'\n]*\\'|"(?:\\"|[^"\n])*"|'(?:\\'|[^'\n])*'`;
/** Comments, escaped mustaches and raw blocks, or else a mustache with its inside as group 1. */
const MUSTACHES = new RegExp(
  String.raw`${SKIPPED}|\{\{~?\{?((?:${QUOTED}|[^{}"']){1,5000}?)\}?~?\}\}`,
  'g',
);

function parse(source: string): hbs.AST.Program | undefined {
  try {
    return Handlebars.parseWithoutProcessing(source);
  } catch {
    return undefined;
  }
}

/** The inside of any mustache as a call that parses alone, without its block. */
function parseAlone(inside: string): hbs.AST.Program | undefined {
  const call = inside.replace(/^(#?[>*]|[#^&]|\s*else\s)/, '').replace(/\sas\s+\|[^|]*\|\s*$/, '');
  // In a string of a script, quotes are escaped once more.
  return parse(`{{ ${call} }}`) ?? parse(`{{ ${call.replace(/\\(["'])/g, '$1')} }}`);
}

/** The calls of a helper in any text. `skipped` are those whose key could not be read. */
export function scan(
  text: string,
  file: string,
  helper: string,
): { calls: KeyCall[]; skipped: Place[] } {
  const find = (program: hbs.AST.Program): ReturnType<typeof scan> => {
    const finder = new KeyFinder(file, [helper], KEY_TYPES);
    finder.accept(program);
    return { calls: finder.found.calls, skipped: finder.found.dynamic };
  };
  const whole = parse(text);
  if (whole) return find(whole);

  const result: ReturnType<typeof scan> = { calls: [], skipped: [] };
  let [line, position] = [1, 0];
  for (const { 1: inside, index } of text.matchAll(MUSTACHES)) {
    if (!inside?.split(/[\s(#^&]/).includes(helper)) continue;
    line += linesOf(text.slice(position, index)).length - 1;
    position = index;
    const program = parseAlone(inside);
    const found = program && find(program);
    result.calls.push(...(found?.calls ?? []));
    if (!found || found.skipped.length) result.skipped.push({ file, line });
  }
  return result;
}
