import { FileError } from '../../errors';
import { memoize } from '../../format/memoize';
import type { TextFile } from '../files/read';
import { append, applyEdits, type Layout, layoutOf } from './json-edit';
import { indexOf, type Node, type Tree, treeOf } from './json-tree';

export interface Placement {
  /** Whether `a.b` becomes a group `a`, where the file does not have that group yet. */
  nests: boolean;
  /** Whether the group under a key may hold a member; one that it may not gets a dotted name. */
  admits?: (group: string, member: string) => boolean;
  /** For a file that shows none of its own. */
  layout?: Layout;
}

/** A dotted key, and its value as JSON. */
export type Entry = [key: string, json: string];

/** A sentence with a full stop in it is one name. */
export const isPath = (key: string): boolean => /^[^\s.]+(\.[^\s.]+)+$/.test(key);

const headOf = (key: string): string => key.split('.', 1)[0]!;

/** Groups names by their first part, except where that is taken or is a name itself. */
function nest(
  entries: Map<string, string>,
  prefix: string,
  admits: Required<Placement>['admits'],
  taken = new Set<string>(),
): Tree {
  const tree = new Map<string, Map<string, string> | string>();
  for (const [name, json] of entries) {
    const head = headOf(name);
    const rest = name.slice(head.length + 1);
    if (isPath(name) && !taken.has(head) && !entries.has(head) && admits(prefix + head, rest)) {
      const group = (tree.get(head) ?? new Map()) as Map<string, string>;
      tree.set(head, group.set(rest, json));
    } else tree.set(name, json);
  }
  return new Map(
    [...tree].map(([name, it]) => [
      name,
      typeof it === 'string' ? it : nest(it, `${prefix}${name}.`, admits),
    ]),
  );
}

/** The text, with an object at `path`, and that object. */
function reach({ file, text }: TextFile, path: string[]): [string, Node] {
  let node = treeOf(text);
  for (let depth = 0; ; depth++) {
    if (node.type !== 'object') {
      const isEmpty = node.type === 'null' || node.members?.length === 0;
      const name = path.slice(0, depth).join('.') || 'the content';
      if (!isEmpty) throw new FileError(file, `${name} must be an object to take new keys.`);
      return reach({ file, text: applyEdits(text, [[node.offset, node.end, '{}']]) }, path);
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
 * Adds entries under `path`, and changes no other byte. `blocked` are those whose name is in use at
 * the top, where an object cannot hold it twice.
 */
export function addKeys(
  target: TextFile,
  path: string[],
  entries: Entry[],
  { nests, admits = () => true, layout = layoutOf(target.text) }: Placement,
): { text: string; blocked: Entry[] } {
  const [text, top] = reach(target, path);
  const membersOf = memoize(indexOf, Infinity);

  /** The deepest group that can hold a key, and the part of the key that leads there. */
  const locate = (group: Node, key: string, from: number): [Node, string] | undefined => {
    for (let dot = key.lastIndexOf('.'); dot > from; dot = key.lastIndexOf('.', dot - 1)) {
      const member = membersOf(group).get(key.slice(from, dot));
      const isOpen = member?.type === 'object' && admits(key.slice(0, dot), key.slice(dot + 1));
      const found = isOpen && locate(member, key, dot + 1);
      if (found) return found;
    }
    return membersOf(group).has(key.slice(from)) ? undefined : [group, key.slice(0, from)];
  };

  const additions = new Map<Node, { prefix: string; members: Map<string, string> }>();
  const blocked: Entry[] = [];
  for (const [key, json] of entries) {
    const [group, prefix = ''] = locate(top, key, 0) ?? [];
    if (!group) {
      blocked.push([key, json]);
      continue;
    }
    if (!additions.has(group)) additions.set(group, { prefix, members: new Map() });
    additions.get(group)!.members.set(key.slice(prefix.length), json);
  }
  const edits = [...additions].map(([group, { prefix, members }]) => {
    const taken = new Set([...membersOf(group).keys()].map(headOf));
    return append(text, group, nests ? nest(members, prefix, admits, taken) : members, layout);
  });
  return { text: applyEdits(text, edits), blocked };
}
