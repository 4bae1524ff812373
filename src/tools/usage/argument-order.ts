// `D` and `M` take the format first and the value second. Other libraries do it the other way round.
import { branchesOfArgument, isStringOrNumber, textOfNode } from './arguments';
import type { FormatCall } from './found';

type Node = hbs.AST.Node;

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
