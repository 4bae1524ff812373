// Reads the arguments of a helper in Handlebars' syntax tree.
import type { FormatCall } from './found';

type Node = hbs.AST.Node;

/** As it is written, with any prefix such as `../`. */
export const textOfNode = (node: Node): string => String((node as hbs.AST.PathExpression).original);

/** `t` for `t`, `../t` and `@root.t`. */
export const lastPartOf = (node: Node): string =>
  (node as Partial<hbs.AST.PathExpression>).parts?.at(-1) ?? textOfNode(node);

export const hasArguments = ({
  params,
  hash,
}: Pick<hbs.AST.SubExpression, 'params' | 'hash'>): boolean => params.length > 0 || !!hash;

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

/** `{{D dateFormat}}` is right: it prints the current time in the format that a variable names. */
const FORMAT_VARIABLE = /format|fmt|pattern|style/i;

/** True for `long`, `EUR`, `YYYY-MM-DD` and `iso8601`, but not for `12.50` or `6 March 2026`. */
function isFormatName(node: Node): boolean {
  return node.type === 'StringLiteral' && /^\D+$|^[a-z_-]+\d+$/i.test(textOfNode(node));
}

/** A variable, a subexpression, or a literal that starts like a date or an amount. */
const mayBeValue = (node: Node): boolean =>
  !isStringOrNumber(node) || /^-?\d/.test(textOfNode(node));

/**
 * Whether a call has its value where the format belongs, as in `{{D date 'long'}}` or `{{D date}}`.
 * `D` and `M` take the format first, but other libraries do it the other way round.
 */
export function hasValueFirst(section: FormatCall['section'], first: Node, second?: Node): boolean {
  if (second) {
    const formats = branchesOfArgument(second);
    return (
      formats.length > 0 &&
      formats.every(isFormatName) &&
      branchesOfArgument(first).every(mayBeValue)
    );
  }
  if (first.type !== 'PathExpression') return false;
  return section === 'money' || !FORMAT_VARIABLE.test(textOfNode(first));
}
