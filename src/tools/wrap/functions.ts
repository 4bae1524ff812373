// `{{year}}` calls a helper or a function of that name, but `year=year` does not. So a text stays
// if the project shows that one of its variables may be a function.
import { basename, dirname, extname, join } from 'node:path';
import type { Node } from '@babel/types';
import { FileError } from '../../errors';
import type { Project } from '../project/project';
import { calleeOf, literalOf } from '../usage/expressions';
import { nodesIn, parseCode } from '../usage/parse-code';
import { HELPER_LOOKUPS, parseTemplate } from '../usage/template';
import { isHelperCall, nodesInTemplate } from '../usage/template-nodes';
import { definitionIn, isFunction } from '../usage/wrappers';
import { ownSourcesOf } from './own-sources';
import { type Variable, variableOf } from './rewrite';

/** For code that does not parse. */
const REGISTRATION = /(?<=registerHelper\W{1,3})[\w-]+/g;

function calledInTemplate(source: string, file: string): Variable[] {
  try {
    const calls = nodesInTemplate(parseTemplate(source, file)).filter(isHelperCall);
    return calls.map(({ path }) => variableOf(path));
  } catch {
    return []; // Some other file of the project that does not parse is no reason to stop.
  }
}

/** True for `'text'`, `5`, `[]`, `{}`, `!a` and `a + b`. */
const isPlainValue = (value?: Node | null): boolean =>
  /Literal$|^(Array|Object|Unary|Binary)Expression$/.test(value?.type ?? '');

/** The helpers that a node registers, or puts in an object named `helpers`. */
function helpersIn(node: Node): (string | undefined)[] {
  const { name = '', value } = definitionIn(node);
  const registers =
    node.type === 'CallExpression' && /^register\w*Helpers?$/.test(calleeOf(node).name ?? '');
  const given = registers ? node.arguments[0] : /helpers$/i.test(name) && value;
  if (!given) return [];
  if (given.type !== 'ObjectExpression') return registers ? [literalOf(given)] : [];
  const members = given.properties.map(definitionIn);
  return members.filter(({ value }) => !isPlainValue(value)).map(({ name }) => name);
}

const helpersNamed = (names: (string | undefined)[]): Variable[] =>
  names.map((name = '') => ({ name, isMember: false }));

const isLoaded = (value: Node): boolean =>
  value.type === 'CallExpression' && calleeOf(value).name === 'require';

function definedInCode(source: string, file: string): Variable[] {
  const tree = parseCode(source, file);
  if (tree instanceof FileError) return helpersNamed(source.match(REGISTRATION) ?? []);
  const nodes = [...nodesIn(tree.program)];
  const definitions = nodes.flatMap((node) => {
    const { name, value } = definitionIn(node);
    const isGetter = 'kind' in node && node.kind === 'get';
    return name && value && !isGetter ? { name, value, type: node.type } : [];
  });
  // The names in this file that stand for a function, or for something imported that may be one.
  const possible = new Set([
    ...nodes.flatMap((node) => ('local' in node ? node.local.name : [])),
    ...definitions.flatMap(({ name, value }) => (isFunction(value) || isLoaded(value) ? name : [])),
  ]);

  const holdsHelpers = /helper/i.test(join(basename(dirname(file)), basename(file)));
  const functions = definitions
    .filter(({ value, type }) => {
      if (isFunction(value)) return true;
      // As in `exports.year = memoize(now)`.
      if (holdsHelpers && type === 'AssignmentExpression') return !isPlainValue(value);
      // As in `app.locals.year = getYear`. A variable that only holds a module is no sign of it.
      const isKnown = value.type === 'Identifier' && possible.has(value.name);
      return type !== 'VariableDeclarator' && (isKnown || isLoaded(value));
    })
    .map(({ name }) => ({ name, isMember: !holdsHelpers }));
  const ownName = holdsHelpers ? basename(file, extname(file)) : undefined;
  return [...functions, ...helpersNamed([ownName, ...nodes.flatMap(helpersIn)])];
}

/** Returns a function that gives the file which shows that a variable may be a function. */
export async function functionFinder(
  names: Set<string>,
  project: Project,
): Promise<(variable: Variable) => string | undefined> {
  const helpers = new Map([...HELPER_LOOKUPS.keys()].map((name) => [name, 'madlib-locale']));
  const members = new Map<string, string>();
  for await (const { file, source, isCode } of names.size ? ownSourcesOf(project) : []) {
    const words = `${file} ${source}`.match(/[\p{L}\p{N}_$-]+/gu)!;
    if (!words.some((word) => names.has(word))) continue;
    for (const { name, isMember } of (isCode ? definedInCode : calledInTemplate)(source, file)) {
      if (names.has(name)) (isMember ? members : helpers).set(name, file);
    }
  }
  // `{{items.length}}` is the length of a list, even if some class has a method of that name.
  members.delete('length');
  return ({ name, isMember }) => members.get(name) ?? (isMember ? undefined : helpers.get(name));
}
