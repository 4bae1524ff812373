import { visit } from 'jsonc-parser';

/** A JSON value with its place. jsonc-parser's own tree takes three nodes for each of these. */
export interface Node {
  type: 'object' | 'array' | 'string' | 'null' | 'other';
  /** Its name in an object, or its index in an array. */
  name: string;
  /** Where it starts with its name, where the value itself starts, and where both end. */
  start: number;
  offset: number;
  end: number;
  /** A string's value; empty for anything else. */
  text: string;
  /** Of an object or array, duplicates included. */
  members: Node[] | undefined;
}

/** New content, in order. An object would put a key such as "404" first. */
export type Tree = Map<string, Tree | string>;

/** For text that is known to be valid JSON. */
export function treeOf(json: string): Node {
  const top: Node[] = [];
  const open: Node[] = [];
  let property: [name: string, start: number] | undefined;

  const add = (type: Node['type'], offset: number, end: number, text = ''): Node => {
    const siblings = open.at(-1)?.members ?? top;
    const [name, start] = property ?? [String(siblings.length), offset];
    const members = type === 'object' || type === 'array' ? [] : undefined;
    const node = { type, name, start, offset, end, text, members };
    property = undefined;
    siblings.push(node);
    return node;
  };
  const close = (offset: number): void => {
    open.pop()!.end = offset + 1;
  };
  visit(json, {
    onObjectProperty: (name, offset) => void (property = [name, offset]),
    onObjectBegin: (offset) => void open.push(add('object', offset, offset)),
    onArrayBegin: (offset) => void open.push(add('array', offset, offset)),
    onObjectEnd: close,
    onArrayEnd: close,
    onLiteralValue(value, offset, length) {
      if (typeof value === 'string') add('string', offset, offset + length, value);
      else add(value === null ? 'null' : 'other', offset, offset + length);
    },
  });
  return top[0]!;
}

/** The members by name. Of duplicates the last counts, as in `JSON.parse`. */
export const indexOf = ({ members = [] }: Node): Map<string, Node> =>
  new Map(members.map((member) => [member.name, member]));

/** About how many values JSON text holds, found without building any. */
export function countValues(json: string): number {
  let count = 1;
  let inString = false;
  for (let at = 0; at < json.length; at++) {
    if (json[at] === '"') inString = !inString;
    else if (json[at] === '\\') at++;
    else if (json[at] === ',' && !inString) count++;
  }
  return count;
}
