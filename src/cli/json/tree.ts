import { type Node, parseTree } from 'jsonc-parser';

export type { Node };

/** New content, in order. An object would put a key such as "404" first. */
export type Tree = Map<string, Tree | string>;

/** For text that is known to be valid JSON. */
export const treeOf = (text: string): Node => parseTree(text)!;

export const endOf = ({ offset, length }: Node): number => offset + length;

/** The names and values of an object, duplicates included, or the indexes and items of an array. */
export const membersOf = (node: Node): [name: string, value: Node][] =>
  (node.children ?? []).map((child, index) =>
    child.type === 'property'
      ? [child.children![0]!.value as string, child.children![1]!]
      : [String(index), child],
  );

const indexes = new WeakMap<Node, Map<string, Node>>();

/** The members by name. Of duplicates the last counts, as in `JSON.parse`. */
export function indexOf(node: Node): Map<string, Node> {
  if (!indexes.has(node)) indexes.set(node, new Map(membersOf(node)));
  return indexes.get(node)!;
}

export const isContainer = ({ type }: Node): boolean => type === 'object' || type === 'array';
