// Turns a phrase into the member `other` of a group, at the same place in its file.
import { joinKey } from '../../locale/phrasebook';
import { applyEdits, type Edit } from '../shared/utilities';
import { isPath } from './add-keys';
import { Catalog, splitKey } from './catalog';
import { finish, keepOnly, mayNestUnder } from './edit';
import { layoutOf, replaceMember } from './json-edit';
import { membersByName, type Node, type Tree } from './json-tree';

/** A value of the file that has to move: a text, an object of named forms, or one dotted form. */
interface Holder {
  /** The key of its phrase. */
  key: string;
  node: Node;
  /** `.one` for `"hi.one"`, and empty if the node holds the whole phrase. */
  suffix: string;
}

function* holdersIn(
  catalog: Catalog,
  keys: Set<string>,
  group: Node,
  path = '',
): Generator<Holder> {
  for (const [name, node] of membersByName(group)) {
    const ownKey = joinKey(path, name);
    const key = node.members ? ownKey : catalog.keyOf(ownKey);
    const isPartOfPhrase = !node.members || !!catalog.phrase(key)?.categories;
    if (keys.has(key) && isPartOfPhrase) yield { key, node, suffix: ownKey.slice(key.length) };
    else if (node.members) yield* holdersIn(catalog, keys, node, ownKey);
  }
}

/** A value as it is written. The members of an object get their indentation anew. */
function valueOf(text: string, { members, offset, end }: Node): Tree | string {
  if (!members) return text.slice(offset, end);
  return new Map(members.map((member) => [member.name, valueOf(text, member)]));
}

/** `female`, or `female.one`, as a tree with `null` at its leaves. */
function nullsAt(names: string[]): Tree {
  const tree: Tree = new Map();
  for (const { group, name } of names.map(splitKey)) {
    if (!group) tree.set(name, 'null');
    else tree.set(group, ((tree.get(group) ?? new Map()) as Tree).set(name, 'null'));
  }
  return tree;
}

/**
 * The file with the phrase at each key of `newLeaves` moved to its `other`. The new leaves, such as
 * `hi.female`, are put in front of it as `null`, so that their texts will stand there.
 */
export function asGroups(
  original: Catalog,
  newLeaves: Map<string, string[]>,
  source: Catalog,
): Catalog {
  if (!newLeaves.size) return original;
  // An untranslated `other` beside a plain text would stand twice.
  const isInTheWay = (leaf: string): boolean => {
    const { group, name } = splitKey(original.keyOf(leaf));
    return name === 'other' && newLeaves.has(group);
  };
  const catalog = keepOnly(original, (leaf) => !isInTheWay(leaf));
  const { text } = catalog.content;
  const layout = layoutOf(text);
  const mayNest = mayNestUnder(catalog, source);
  const needsPlace = (leaf: string): boolean => {
    const { group } = splitKey(leaf);
    // A further form of a member that the file has already goes beside its other forms.
    const joinsPlural = !newLeaves.has(group) && !!catalog.phrase(group);
    return !catalog.leaves.has(leaf) && !joinsPlural;
  };

  const begun = new Set<string>();
  const editOf = ({ key, node, suffix }: Holder): Edit => {
    const leaves = begun.has(key) ? [] : newLeaves.get(key)!.filter(needsPlace);
    begun.add(key);
    const names = leaves.map((leaf) => leaf.slice(key.length + 1));
    const value = valueOf(text, node);
    if (mayNest(key) && !isPath(node.name)) {
      const group = nullsAt(names).set('other', value);
      return replaceMember(text, node, new Map([[node.name, group]]), layout);
    }
    const stem = node.name.slice(0, node.name.length - suffix.length);
    const members: Tree = new Map(names.map((name) => [`${stem}.${name}`, 'null']));
    return replaceMember(text, node, members.set(`${stem}.other${suffix}`, value), layout);
  };
  const holders = holdersIn(catalog, new Set(newLeaves.keys()), catalog.phrases!);
  const edited = applyEdits(text, [...holders].map(editOf));
  return new Catalog(finish({ ...catalog.content, text: edited }, catalog.isBare));
}
