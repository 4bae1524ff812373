import Handlebars from 'handlebars';
import { hasArguments } from './arguments';

type Node = hbs.AST.Node;

export type HelperCall = Pick<hbs.AST.SubExpression, 'type' | 'params' | 'hash' | 'loc'> & {
  path: Node;
};

class NodeCollector extends Handlebars.Visitor {
  readonly nodes: Node[] = [];

  override accept(node?: Node): void {
    if (!node) return;
    this.nodes.push(node);
    super.accept(node);
  }
}

/** Every node of a template's syntax tree, each before its children. */
export function nodesInTemplate(program: hbs.AST.Program): Node[] {
  const collector = new NodeCollector();
  collector.accept(program);
  return collector.nodes;
}

/** False for `{{name}}`, which may be a variable. */
export function isHelperCall(node: Node): node is HelperCall {
  const mayCall = node.type === 'MustacheStatement' || node.type === 'BlockStatement';
  return node.type === 'SubExpression' || (mayCall && hasArguments(node as HelperCall));
}
