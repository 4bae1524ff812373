import { FileError } from '../../errors';
import { memoize } from '../../memoize';
import type { TextFile } from '../files/read';
import { applyEdits } from '../shared/utilities';
import { append, type Layout, layoutOf, replace } from './json-edit';
import { membersByName, type Node, type Tree, treeOf } from './json-tree';

/** Whether a group may hold a member. If not, the member is written under a dotted name. */
type Admits = (group: string, member: string) => boolean;

export interface Placement {
  /** Whether `a.b` becomes a group `a`, where the file does not have that group yet. */
  nests: boolean;
  admits?: Admits;
  /** For a file that is too empty to show a layout of its own. */
  layout?: Layout;
}

export interface Entry {
  /** With dots between its groups. */
  key: string;
  /** The value, as JSON text. */
  json: string;
}

export interface Added {
  text: string;
  /** The entries whose name is in use at the top, where an object cannot hold it twice. */
  blocked: Entry[];
}

/** An object of the file, and the part of a key that leads to it, such as `cart.`. */
interface Location {
  group: Node;
  prefix: string;
}

/** True for `cart.title`. A sentence such as `Hi. Bye.` is one name. */
export const isPath = (key: string): boolean => /^[^\s.]+(\.[^\s.]+)+$/.test(key);

const firstPartOf = (key: string): string => key.split('.', 1)[0]!;

/** Groups names by their first part, except where that part is taken or is a name itself. */
function nest(
  entries: Map<string, string>,
  prefix: string,
  admits: Admits,
  taken = new Set<string>(),
): Tree {
  const tree: Tree = new Map();
  const groups = new Map<string, Map<string, string>>();
  for (const [name, json] of entries) {
    const head = firstPartOf(name);
    const rest = name.slice(head.length + 1);
    const isFree = !taken.has(head) && !entries.has(head);
    if (isPath(name) && isFree && admits(prefix + head, rest)) {
      const group = groups.get(head) ?? new Map<string, string>();
      groups.set(head, group.set(rest, json));
      tree.set(head, group);
    } else {
      tree.set(name, json);
    }
  }
  for (const [head, group] of groups) tree.set(head, nest(group, `${prefix}${head}.`, admits));
  return tree;
}

/** Finds the object at `path`, and first adds it to the text if it is not there. */
function ensureObject({ file, text }: TextFile, path: string[]): { text: string; object: Node } {
  let node = treeOf(text);
  for (let depth = 0; ; depth++) {
    if (node.type !== 'object') {
      const isEmpty = node.type === 'null' || node.members?.length === 0;
      const name = path.slice(0, depth).join('.') || 'the content';
      if (!isEmpty) throw new FileError(file, `${name} must be an object to take new keys.`);
      return ensureObject({ file, text: applyEdits(text, [replace(node, '{}')]) }, path);
    }
    const name = path[depth];
    if (name === undefined) return { text, object: node };
    const member = membersByName(node).get(name);
    if (!member) {
      const edit = append(text, node, new Map([[name, '{}']]), layoutOf(text));
      return ensureObject({ file, text: applyEdits(text, [edit]) }, path);
    }
    node = member;
  }
}

/** Adds entries under `path`, and changes no other byte. */
export function addKeys(
  target: TextFile,
  path: string[],
  entries: Entry[],
  { nests, admits = () => true, layout = layoutOf(target.text) }: Placement,
): Added {
  const { text, object: top } = ensureObject(target, path);
  const membersOf = memoize(membersByName, Infinity);

  /** The deepest group that can hold a key. The part of it before `start` has led to `group`. */
  const locate = (group: Node, key: string, start: number): Location | undefined => {
    for (let dot = key.lastIndexOf('.'); dot > start; dot = key.lastIndexOf('.', dot - 1)) {
      const member = membersOf(group).get(key.slice(start, dot));
      if (member?.type !== 'object' || !admits(key.slice(0, dot), key.slice(dot + 1))) continue;
      const deeper = locate(member, key, dot + 1);
      if (deeper) return deeper;
    }
    const isTaken = membersOf(group).has(key.slice(start));
    return isTaken ? undefined : { group, prefix: key.slice(0, start) };
  };

  const additions = new Map<Node, { prefix: string; members: Map<string, string> }>();
  const blocked: Entry[] = [];
  for (const { key, json } of entries) {
    const location = locate(top, key, 0);
    if (!location) {
      blocked.push({ key, json });
      continue;
    }
    const { group, prefix } = location;
    if (!additions.has(group)) additions.set(group, { prefix, members: new Map() });
    additions.get(group)!.members.set(key.slice(prefix.length), json);
  }
  const edits = [...additions].map(([group, { prefix, members }]) => {
    const taken = new Set([...membersOf(group).keys()].map(firstPartOf));
    return append(text, group, nests ? nest(members, prefix, admits, taken) : members, layout);
  });
  return { text: applyEdits(text, edits), blocked };
}
