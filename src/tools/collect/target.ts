import { LocaleError, reasonOf } from '../../errors';
import { parseJson } from '../../locale/json';
import { joinKey } from '../../locale/phrasebook';
import { quote } from '../../values';
import { layoutOf, write } from '../catalog/json-edit';
import { membersByName, type Node, type Tree, treeOf } from '../catalog/json-tree';
import { readTextFile, statOf, type TextFile } from '../files/read';

export function leavesOf(node: Node | undefined, path = ''): { key: string; leaf: Node }[] {
  if (!node?.members) return node ? [{ key: path, leaf: node }] : [];
  return [...membersByName(node)].flatMap(([name, member]) =>
    leavesOf(member, joinKey(path, name)),
  );
}

export function nodeAt(text: string, path: string[]): Node | undefined {
  let node: Node | undefined = treeOf(text);
  for (const name of path) node = node && membersByName(node).get(name);
  return node;
}

/** The target file, which must be JSON. `undefined` if it is absent or empty. */
export async function readTarget(file: string): Promise<TextFile | undefined> {
  const existing = (await statOf(file)) && (await readTextFile(file));
  if (!existing?.text.trim()) return undefined;
  parseJson(existing.text, file);
  return existing;
}

/** Refuses to replace a file that holds anything but what collecting would write. */
export async function checkIsReplaceable(
  file: string,
  isCollected: (path: string, text: string) => boolean,
): Promise<void> {
  const refuse = (cause: string): never => {
    const remedy = 'Use --update to keep what is there, or --force to overwrite it.';
    throw new LocaleError('write-refused', `${cause} ${remedy}`);
  };
  const existing = await readTarget(file).catch((error) => refuse(reasonOf(error)));
  for (const { key, leaf } of leavesOf(existing && treeOf(existing.text))) {
    if (leaf.type !== 'string' || !isCollected(key, leaf.text)) {
      refuse(`${file} has a translation of ${quote(key)}.`);
    }
  }
}

/** Sorts the keys of the phrases, which start `depth` levels down. Values are copied as written. */
export function sorted(text: string, depth: number): string {
  const sort = (node: Node, level: number): Tree | string => {
    if (node.type !== 'object') return text.slice(node.offset, node.end);
    const members = [...membersByName(node)];
    if (level >= depth) members.sort(([a], [b]) => a.localeCompare(b, 'en'));
    return new Map(members.map(([name, member]) => [name, sort(member, level + 1)]));
  };
  const layout = layoutOf(text);
  return write(sort(treeOf(text), 0), layout) + layout.newline;
}
