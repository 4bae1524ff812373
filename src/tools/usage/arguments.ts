// Reads the arguments of a helper in Handlebars' syntax tree.

type Node = hbs.AST.Node;

/** As it is written, with any prefix such as `../`. */
export const textOfNode = (node: Node): string => String((node as hbs.AST.PathExpression).original);

/** `t` for `t`, `../t` and `@root.t`. */
export const lastPartOf = (node: Node): string =>
  (node as Partial<hbs.AST.PathExpression>).parts?.at(-1) ?? textOfNode(node);

export const isStringOrNumber = ({ type }: Node): boolean =>
  type === 'StringLiteral' || type === 'NumberLiteral';

export const literalOfArgument = (node: Node): string | undefined =>
  isStringOrNumber(node) || node.type === 'BooleanLiteral' ? textOfNode(node) : undefined;

/** The arguments of a subexpression that calls one of these helpers. */
function argumentsOf(node: Node, ...helpers: string[]): Node[] | undefined {
  const { path, params } = node as hbs.AST.SubExpression;
  return node.type === 'SubExpression' && helpers.includes(textOfNode(path)) ? params : undefined;
}

/** Each value that an argument can have: `(if x 'a' 'b')` has two. */
export const branchesOfArgument = (node: Node): Node[] =>
  argumentsOf(node, 'if', 'unless')?.slice(1).flatMap(branchesOfArgument) ?? [node];

/** `month.*` for `(concat 'month.' n)`. */
export const patternOf = (node: Node): string =>
  argumentsOf(node, 'concat')?.map(patternOf).join('') ?? literalOfArgument(node) ?? '*';
