// Works out which texts an expression in code can have, without running it.
import type { CallExpression, Node, OptionalCallExpression } from '@babel/types';

export interface PossibleText {
  /** If it is not a literal, this has `*` for each part that is known only at run time. */
  text: string;
  isLiteral: boolean;
}

const UNKNOWN: PossibleText = { text: '*', isLiteral: false };

/** Each condition in a concatenation doubles its texts. Past this many, it counts as unknown. */
const MAX_TEXTS = 100;

/** The expressions whose value this one may have: `x ? a : b` has two, and `a as Key` has `a`. */
export function branchesOf(node: Node): Node[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(branchesOf);
    case 'LogicalExpression':
      // `&&` gives its left side only if that is falsy, and then it is no key.
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
    case 'SequenceExpression':
      return branchesOf(node.expressions.at(-1)!);
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
      return branchesOf(node.expression);
    default:
      return [node];
  }
}

/**
 * False for what plainly is no text, such as the arguments of a canvas's `translate(-x, y / 2)`.
 */
export function mayBeText(node: Node): boolean {
  switch (node.type) {
    case 'BinaryExpression':
      return node.operator === '+';
    case 'Identifier':
      return node.name !== 'undefined';
    case 'ArrowFunctionExpression':
    case 'BooleanLiteral':
    case 'FunctionExpression':
    case 'NullLiteral':
    case 'NumericLiteral':
    case 'UnaryExpression':
      return false;
    default:
      return true;
  }
}

/** Every text that results from joining one choice for each part. */
function concatenate(parts: PossibleText[][]): PossibleText[] {
  let texts: PossibleText[] = [{ text: '', isLiteral: true }];
  for (const choices of parts) {
    if (texts.length * choices.length > MAX_TEXTS) return [UNKNOWN];
    texts = texts.flatMap((start) =>
      choices.map((end) => ({
        text: start.text + end.text,
        isLiteral: start.isLiteral && end.isLiteral,
      })),
    );
  }
  return texts;
}

function textsOfBranch(node: Node): PossibleText[] {
  if (node.type === 'StringLiteral') return [{ text: node.value, isLiteral: true }];
  if (node.type === 'TemplateElement') {
    return [{ text: node.value.cooked ?? node.value.raw, isLiteral: true }];
  }
  if (node.type === 'TemplateLiteral') {
    const parts = [...node.quasis, ...node.expressions].sort((a, b) => a.start! - b.start!);
    return concatenate(parts.map(textsOf));
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    return concatenate([textsOf(node.left), textsOf(node.right)]);
  }
  return [UNKNOWN];
}

/** `x ? 'a' : 'b'` gives the literals `a` and `b`, and `page + '.title'` gives `*.title`. */
export const textsOf = (node: Node): PossibleText[] => branchesOf(node).flatMap(textsOfBranch);

/** The value of a string or a boolean that is written out. */
export function literalOf(node: Node): string | undefined {
  if (node.type === 'BooleanLiteral') return String(node.value);
  const [first, ...others] = textsOf(node);
  return first?.isLiteral && !others.length ? first.text : undefined;
}

/** The name of a property, which is `a` in each of `x.a`, `x['a']`, `{ a: 1 }` and `{ 'a': 1 }`. */
export function nameOf(property: Node, isComputed: boolean): string | undefined {
  return property.type === 'Identifier' && !isComputed ? property.name : literalOf(property);
}

/** `t` for both `t` and `i18n.t`, and the node that holds this name. */
export function lastNameOf(node: Node): { name?: string; node: Node } {
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
    return { name: nameOf(node.property, node.computed), node: node.property };
  }
  return { name: nameOf(node, false), node };
}

/** The object whose member this is, if the member has one of these names: `t` for `t.bind`. */
export function objectOf(node: Node, ...names: string[]): Node | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') {
    return undefined;
  }
  return names.includes(lastNameOf(node).name ?? '') ? node.object : undefined;
}

export const isCall = (node: Node): node is CallExpression | OptionalCallExpression =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression';

/** The function or method that is called. */
export function calleeOf(call: CallExpression | OptionalCallExpression): {
  name?: string;
  node: Node;
} {
  return lastNameOf(branchesOf(call.callee)[0]!);
}
