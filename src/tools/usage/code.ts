import type { File, Node } from '@babel/types';
import { addDeclared, hasFixedPart } from './dynamic-keys';
import { branchesOf, calleeOf, isCall, literalOf, mayBeText, nameOf, textsOf } from './expressions';
import type { Found, PhraseCall, Place, Wrapper } from './found';
import { addMustaches } from './embedded-calls';
import { nodesIn } from './parse-code';
import { passedOnIn } from './passed-on';
import { searchFor } from './template';
import { wrapperIn } from './wrappers';

/** The functions and methods whose first argument is a key. */
export const functionsFor = (helpers: readonly string[]): string[] => [
  't',
  'translate',
  ...helpers,
];

const placeOf = (node: Node, file: string): Place => ({ file, line: node.loc!.start.line });

/** The properties of the objects among the arguments that follow a key. */
function namedValuesIn(args: Node[]): PhraseCall['named'] {
  const named: PhraseCall['named'] = new Map();
  for (const argument of args.flatMap(branchesOf)) {
    if (argument.type !== 'ObjectExpression') continue;
    for (const property of argument.properties) {
      if (property.type !== 'ObjectProperty') continue;
      const name = nameOf(property.key, property.computed);
      if (name !== undefined) named.set(name, literalOf(property.value));
    }
  }
  return named;
}

/** A variable, a spread or a computed name may stand for any named value. */
function mayHideNames(argument: Node): boolean {
  if (argument.type !== 'ObjectExpression') return literalOf(argument) === undefined;
  return argument.properties.some((each) => each.type === 'SpreadElement' || each.computed);
}

/** Adds the keys of a node, if it is a call of one of these functions. `wrapped` are no keys. */
export function addCall(
  found: Found,
  node: Node,
  file: string,
  functions: string[],
  wrapped?: Map<Node, Wrapper>,
): void {
  if (!isCall(node)) return;
  const { name: helper, node: callee } = calleeOf(node);
  const [first, ...rest] = node.arguments;
  if (!first || !helper || !functions.includes(helper)) return;

  found.helpers.add(helper);
  const place = placeOf(callee, file);
  const named = namedValuesIn(rest);
  const showsAllNames = !rest.some(mayHideNames);
  for (const branch of branchesOf(first)) {
    // `t(404)` uses a phrase if there is one, but `translate(10, 20)` must not ask for any.
    if (branch.type === 'NumericLiteral') found.strings.push(String(branch.value));
    const wrapper = wrapped?.get(branch);
    if (wrapper) found.wrappers.push(wrapper);
    if (wrapper || !mayBeText(branch)) continue;
    for (const { text, isLiteral } of textsOf(branch)) {
      if (!isLiteral) {
        found.dynamic.push({ ...place, pattern: hasFixedPart(text) ? text : undefined });
      } else if (text) {
        found.calls.push({ key: text, named, showsAllNames, helper, ...place });
      }
    }
  }
}

/** The text of a string, or of one fixed part of a template literal. */
function stringIn(node: Node): string | undefined {
  if (node.type === 'StringLiteral' || node.type === 'DirectiveLiteral') return node.value;
  return node.type === 'TemplateElement' ? literalOf(node) : undefined;
}

/** Adds the calls, strings, templates and declarations in JavaScript or TypeScript. */
export function addCode(found: Found, tree: File, file: string, helpers: readonly string[]): void {
  const functions = functionsFor(helpers);
  const search = searchFor(helpers);
  for (const { value, loc } of tree.comments ?? []) {
    // `/** … */` and `/// …` leave some of their marks in the value.
    addDeclared(found, value.replace(/^[\s/*]+/, ''), { file, line: loc!.start.line });
  }
  const wrapped = new Map<Node, Wrapper>();
  for (const node of nodesIn(tree.program)) {
    const { name = '', keys } = wrapperIn(node, functions, search.helpers);
    for (const key of keys) wrapped.set(key, { name, ...placeOf(node, file) });
    addCall(found, node, file, functions, wrapped);
    const text = stringIn(node);
    if (text?.includes('{{')) addMustaches(found, text, placeOf(node, file), search);

    const isFragment = node.type === 'TemplateElement';
    const whole = node.type === 'TemplateLiteral' ? literalOf(node) : text;
    if (whole && !isFragment) found.strings.push(whole);
  }
  const passedOn = passedOnIn(tree.program, functions, search.helpers, found.wrappers.length > 0);
  found.passedOn = passedOn.map((node) => placeOf(node, file));
  found.calls.sort((a, b) => a.line - b.line);
}
