// A wrapper such as `const t = (key) => locale.translate(key)` has no dynamic key, because the
// keys are found where the wrapper is called. That holds until it is passed on: see passed-on.ts.
import type { Function as FunctionNode, Node } from '@babel/types';
import { branchesOf, calleeOf, lastNameOf, literalOf, nameOf } from './expressions';
import { nodesIn } from './parse-code';

export const isFunction = (node: Node): node is FunctionNode => 'params' in node && 'body' in node;

export interface Definition {
  name?: string;
  value?: Node | null;
}

/** The name that a node gives to a value, and that value. */
export function definitionIn(node: Node): Definition {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return { name: node.id?.name, value: node };
    case 'ClassMethod':
    case 'ObjectMethod':
      return { name: nameOf(node.key, node.computed), value: node };
    case 'ClassProperty':
    case 'ObjectProperty':
      return { name: nameOf(node.key, node.computed), value: node.value };
    case 'VariableDeclarator':
      return { name: nameOf(node.id, false), value: node.init };
    case 'AssignmentExpression':
      return { name: lastNameOf(node.left).name, value: node.right };
    default:
      return {};
  }
}

/** The function that a node registers as one of these helpers of a template. */
export function registeredBy(node: Node, helpers: readonly string[]): Definition {
  if (node.type !== 'CallExpression' || calleeOf(node).name !== 'registerHelper') return {};
  const [first, value] = node.arguments;
  const name = first && literalOf(first);
  return name && helpers.includes(name) ? { name, value } : {};
}

/** What a node defines under one of these names, as a function or as a template's helper. */
function functionIn(node: Node, functions: string[], helpers: readonly string[]): Definition {
  const { name, value } = definitionIn(node);
  if (name && value && functions.includes(name)) return { name, value: branchesOf(value)[0] };
  return registeredBy(node, helpers);
}

/** `key` for `(key)`, `(key = '')` and `(...key)`. TypeScript's `this` is no parameter. */
function firstParameterOf({ params }: FunctionNode): string | undefined {
  const first = params.find((parameter) => nameOf(parameter, false) !== 'this');
  if (first?.type === 'AssignmentPattern') return nameOf(first.left, false);
  if (first?.type === 'RestElement') return nameOf(first.argument, false);
  return first && nameOf(first, false);
}

/** The variables and patterns to which a node gives a value. */
function targetsOf(node: Node): Node[] {
  switch (node.type) {
    case 'VariableDeclarator':
      return [node.id];
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.left.type === 'MemberExpression' ? [] : [node.left];
    case 'CatchClause':
      return node.param ? [node.param] : [];
    default:
      return isFunction(node) ? node.params : [];
  }
}

/** If a node defines a wrapper: its name, and the expressions that are surely its first parameter. */
export function wrapperIn(
  node: Node,
  functions: string[],
  helpers: readonly string[],
): { name?: string; keys: Node[] } {
  const { name, value: wrapper } = functionIn(node, functions, helpers);
  if (!wrapper || !isFunction(wrapper)) return { keys: [] };
  const parameter = firstParameterOf(wrapper);
  const isParameter = (inner: Node): boolean =>
    inner.type === 'SpreadElement'
      ? isParameter(inner.argument)
      : inner.type === 'Identifier' && inner.name === parameter;

  const body = [...nodesIn(wrapper.body)];
  const isChanged = body
    .flatMap(targetsOf)
    .some((target) => [...nodesIn(target)].some(isParameter));
  return { name, keys: isChanged ? [] : body.filter(isParameter) };
}
