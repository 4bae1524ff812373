// Finds where code passes on a function such as `t`, as in `keys.map(t)` or `import { t as tr }`.
// It may then be called under any name, so the keys of those calls cannot be seen.
import type { Node } from '@babel/types';
import { branchesOf, isCall, lastNameOf, nameOf, objectOf } from './expressions';
import { nodesIn } from './parse-code';
import { type Definition, definitionIn, isFunction, registeredBy } from './wrappers';

/** The expressions whose function this one may be. `a.t = b` is `a.t`, and `t.bind(a)` is `t`. */
function originsOf(value: Node | null | undefined): Node[] {
  if (!value) return [];
  return branchesOf(value).flatMap((branch) => {
    if (branch.type === 'AssignmentExpression') return [branch.left];
    if (branch.type === 'AwaitExpression') return originsOf(branch.argument);
    if (branch.type === 'JSXExpressionContainer') return originsOf(branch.expression);
    const bound = isCall(branch) && branch.arguments.length < 2 && objectOf(branch.callee, 'bind');
    return bound ? originsOf(bound) : [branch];
  });
}

/** `t` for `t`, `i18n.t` and `function t() {}`. */
function ownNameOf(node: Node): string | undefined {
  if (isFunction(node)) return 'id' in node ? node.id?.name : undefined;
  return node.type === 'Identifier' || 'property' in node ? lastNameOf(node).name : undefined;
}

/** The name that a node gives to a value, also as a parameter's default or as an attribute. */
function namingIn(node: Node): Definition {
  if (node.type === 'AssignmentPattern') {
    return { name: nameOf(node.left, false), value: node.right };
  }
  if (node.type === 'JSXAttribute' && node.name.type === 'JSXIdentifier') {
    return { name: node.name.name, value: node.value };
  }
  return definitionIn(node);
}

/** The values that a node hands to other code. */
function valuesGivenBy(node: Node): (Node | null | undefined)[] {
  switch (node.type) {
    case 'CallExpression':
    case 'NewExpression':
    case 'OptionalCallExpression':
      // Only the first branch of `(a || b)(key)` is read as a call.
      return [...node.arguments, ...branchesOf(node.callee).slice(1)];
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return [objectOf(node, 'call', 'apply', 'bind')];
    case 'ArrayExpression':
      return node.elements;
    case 'ReturnStatement':
    case 'YieldExpression':
      return [node.argument];
    case 'ArrowFunctionExpression':
      return [node.body];
    case 'ClassAccessorProperty':
    case 'ClassPrivateProperty':
      return [node.value];
    case 'ExportDefaultDeclaration':
      return [node.declaration];
    case 'JSXExpressionContainer':
    case 'TSExportAssignment':
      return [node.expression];
    case 'TaggedTemplateExpression':
      return [node.tag, ...node.quasi.expressions];
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return [];
    default:
      return [namingIn(node).value];
  }
}

/** The old and the new name of what a node imports, exports or takes out of an object. */
function renamingsIn(node: Node): { from?: string; to?: string }[] {
  switch (node.type) {
    case 'ImportSpecifier':
      return [{ from: nameOf(node.imported, false), to: node.local.name }];
    case 'ExportSpecifier':
      return [{ from: nameOf(node.local, false), to: nameOf(node.exported, false) }];
    case 'TSImportEqualsDeclaration':
      if (node.moduleReference.type !== 'TSQualifiedName') return [];
      return [{ from: node.moduleReference.right.name, to: node.id.name }];
    case 'ObjectPattern':
      return node.properties
        .filter((property) => property.type === 'ObjectProperty')
        .map(({ key, computed, value }) => ({
          from: nameOf(key, computed),
          to: nameOf(value.type === 'AssignmentPattern' ? value.left : value, false),
        }));
    default:
      return [];
  }
}

/** The variables that a parameter, a pattern or a statement declares. */
function variablesOf(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'AssignmentPattern':
      return variablesOf(node.left);
    case 'ArrayPattern':
      return node.elements.flatMap(variablesOf);
    case 'ObjectPattern':
      return node.properties.flatMap(variablesOf);
    case 'ObjectProperty':
      return variablesOf(node.value);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => variablesOf(id));
    default:
      return [];
  }
}

/** The variables that exist only within a node. */
function localsOf(node: Node): string[] {
  switch (node.type) {
    case 'BlockStatement':
    case 'Program':
      return node.body.flatMap(variablesOf);
    case 'ForStatement':
      return node.init?.type === 'VariableDeclaration' ? variablesOf(node.init) : [];
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.left.type === 'VariableDeclaration' ? variablesOf(node.left) : [];
    case 'CatchClause':
      return variablesOf(node.param);
    default:
      return isFunction(node) ? node.params.flatMap(variablesOf) : [];
  }
}

/** Whether a node suggests that a variable holds a function, as `keys.map(t)` does. */
const mapsWith = (node: Node, variable: string): boolean =>
  isCall(node) &&
  !!objectOf(node.callee, 'map', 'flatMap', 'forEach', 'then') &&
  node.arguments.flatMap(originsOf).some((origin) => ownNameOf(origin) === variable);

/**
 * The nodes that pass on one of these functions, other than under a name whose calls are found.
 * In a file that has a wrapper, a local variable named `t` is also taken for such a function.
 */
export function passedOnIn(
  program: Node,
  functions: string[],
  helpers: readonly string[],
  hasWrapper: boolean,
): Node[] {
  const isKnown = (name = ''): boolean => functions.includes(name);
  const isKnownFunction = (node: Node): boolean => isKnown(ownNameOf(node));

  /** Whether a node may put one of the functions into a variable of this name. */
  const mayFill = (node: Node, variable: string): boolean => {
    if (renamingsIn(node).some(({ from, to }) => isKnown(from) && to === variable)) return true;
    const { name, value } = namingIn(node);
    if (name !== variable || node.type === 'ObjectProperty') return false;
    return originsOf(value).some((origin) => isFunction(origin) || isKnownFunction(origin));
  };

  /** The uses of a local variable that only shares the name, as in `const t = Date.now()`. */
  const namesakesIn = (scope: Node, variable: string): Node[] => {
    const nodes = [...nodesIn(scope)];
    if (nodes.some((node) => mayFill(node, variable) || mapsWith(node, variable))) return [];
    return nodes.filter((node) => node.type === 'Identifier' && node.name === variable);
  };

  const passedOn: Node[] = [];
  // A node comes before its children, so it can mark them as harmless.
  const harmless = new Set<Node>();
  for (const node of nodesIn(program)) {
    for (const variable of hasWrapper ? [] : localsOf(node).filter(isKnown)) {
      for (const namesake of namesakesIn(node, variable)) harmless.add(namesake);
    }
    const { name, value } = namingIn(node);
    // `function t() {}` names itself, which says nothing about where it goes.
    const inSight = isKnown(name) && value !== node ? value : registeredBy(node, helpers).value;
    for (const origin of originsOf(inSight)) harmless.add(origin);

    if (renamingsIn(node).some(({ from, to }) => isKnown(from) && !isKnown(to))) {
      passedOn.push(node);
    }
    for (const origin of valuesGivenBy(node).flatMap(originsOf)) {
      if (isKnownFunction(origin) && !harmless.has(origin)) passedOn.push(origin);
    }
  }
  return passedOn;
}
