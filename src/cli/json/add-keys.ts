import { FileError } from '../../errors';
import type { TextFile } from '../files';
import { append, applyEdits, layoutOf } from './edit';
import { endOf, indexOf, type Node, type Tree, treeOf } from './tree';

export interface Placement {
  /** Whether `a.b` becomes a group `a`, where the file does not have that group yet. */
  nests: boolean;
  /** Groups that must gain no member, by key. */
  isClosed?: (key: string) => boolean;
}

/** A sentence with a full stop in it is one name. */
export const isPath = (key: string): boolean => /^[^\s.]+(\.[^\s.]+)+$/.test(key);

const headOf = (key: string): string => key.split('.', 1)[0]!;

/** Groups keys by their first part, except where that name is taken or is a key itself. */
function nest(entries: Map<string, string>, taken = new Set<string>()): Tree {
  const tree = new Map<string, Map<string, string> | string>();
  for (const [key, value] of entries) {
    const head = headOf(key);
    if (!isPath(key) || taken.has(head) || entries.has(head)) tree.set(key, value);
    else {
      const group = (tree.get(head) ?? new Map()) as Map<string, string>;
      tree.set(head, group.set(key.slice(head.length + 1), value));
    }
  }
  return new Map([...tree].map(([name, it]) => [name, typeof it === 'string' ? it : nest(it)]));
}

/** The deepest group that can hold a key, and the key's name in there. */
function locate(
  group: Node,
  key: string,
  from: number,
  placement: Placement,
): [Node, string] | undefined {
  const members = indexOf(group);
  for (let dot = key.lastIndexOf('.'); dot > from; dot = key.lastIndexOf('.', dot - 1)) {
    const member = members.get(key.slice(from, dot));
    const isOpen = member?.type === 'object' && !placement.isClosed?.(key.slice(0, dot));
    const found = isOpen && locate(member, key, dot + 1, placement);
    if (found) return found;
  }
  return members.has(key.slice(from)) ? undefined : [group, key.slice(from)];
}

/** The text, with an object at `path`, and that object. */
function reach({ file, text }: TextFile, path: string[]): [string, Node] {
  let node = treeOf(text);
  for (let depth = 0; ; depth++) {
    if (node.type !== 'object') {
      const isEmpty = node.type === 'null' || node.children?.length === 0;
      const name = path.slice(0, depth).join('.') || 'the content';
      if (!isEmpty) throw new FileError(file, `${name} must be an object to take new keys.`);
      return reach({ file, text: applyEdits(text, [[node.offset, endOf(node), '{}']]) }, path);
    }
    const name = path[depth];
    if (name === undefined) return [text, node];
    const member = indexOf(node).get(name);
    if (!member) {
      const edit = append(text, node, new Map([[name, '{}']]), layoutOf(text));
      return reach({ file, text: applyEdits(text, [edit]) }, path);
    }
    node = member;
  }
}

/**
 * Adds dotted keys with their texts under `path`, and changes no other byte. `blocked` are the keys
 * whose name is in use at the top, where an object cannot hold it twice.
 */
export function addKeys(
  target: TextFile,
  path: string[],
  entries: [key: string, text: string][],
  placement: Placement,
): { text: string; blocked: string[] } {
  const [text, top] = reach(target, path);
  const additions = new Map<Node, Map<string, string>>();
  const blocked: string[] = [];
  for (const [key, value] of entries) {
    const [group, name] = locate(top, key, 0, placement) ?? [];
    if (!group) blocked.push(key);
    else
      additions.set(
        group,
        (additions.get(group) ?? new Map<string, string>()).set(name!, JSON.stringify(value)),
      );
  }
  const layout = layoutOf(text);
  const edits = [...additions].map(([group, members]) => {
    const taken = new Set([...indexOf(group).keys()].map(headOf));
    return append(text, group, placement.nests ? nest(members, taken) : members, layout);
  });
  return { text: applyEdits(text, edits), blocked };
}
