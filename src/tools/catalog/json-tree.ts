import { visit } from 'jsonc-parser';

/** A JSON value and its position. jsonc-parser's own tree needs three nodes for each of these. */
export interface Node {
  type: 'object' | 'array' | 'string' | 'null' | 'other';
  /** Its name in an object, or its index in an array. */
  name: string;
  /** Where its name starts, or its value if it has no name. */
  start: number;
  /** Where its value starts. */
  offset: number;
  end: number;
  /** A string's value; empty for anything else. */
  text: string;
  /** The members of an object or array, including those with a duplicate name. */
  members: Node[] | undefined;
}

/** New content, with JSON text at its leaves. A plain object would move a key like "404" first. */
export type Tree = Map<string, Tree | string>;

/** The text must be valid JSON. */
export function treeOf(json: string): Node {
  const top: Node[] = [];
  const open: Node[] = [];
  let property: { name: string; start: number } | undefined;

  const add = (type: Node['type'], offset: number, end: number, text = ''): Node => {
    const siblings = open.at(-1)?.members ?? top;
    const { name, start } = property ?? { name: String(siblings.length), start: offset };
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
    onObjectProperty: (name, start) => {
      property = { name, start };
    },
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

/** The members by name. If a name is there twice, the last one counts, as in `JSON.parse`. */
export const membersByName = ({ members = [] }: Node): Map<string, Node> =>
  new Map(members.map((member) => [member.name, member]));

/** Estimates the number of values in JSON text from its commas, which takes no memory. */
export function countValues(json: string): number {
  let count = 1;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    if (json[index] === '"') inString = !inString;
    else if (json[index] === '\\') index++;
    else if (json[index] === ',' && !inString) count++;
  }
  return count;
}
