// Edits JSON text in place. jsonc-parser's `modify` is not used, because it reads the whole text
// again for each key, and reformats the lines around an edit.
import type { Edit } from '../shared/utilities';
import type { Node, Tree } from './json-tree';

export interface Layout {
  /** Empty for a file that is all on one line. */
  newline: string;
  /** One level of indentation. */
  unit: string;
  /** A colon, with or without a space after it. */
  colon: string;
  /** Whether a comma starts the next line instead of ending this one. */
  hasLeadingCommas: boolean;
}

export const DEFAULT_LAYOUT: Layout = {
  newline: '\n',
  unit: '  ',
  colon: ': ',
  hasLeadingCommas: false,
};

function indentUnitOf(text: string): string {
  const firstIndent = /^[ \t]+(?=")/m.exec(text)?.[0];
  if (firstIndent) return firstIndent;
  const hasUnindentedKeys = /^"/m.test(text);
  return hasUnindentedKeys ? '' : DEFAULT_LAYOUT.unit;
}

export function layoutOf(text: string): Layout {
  if (!text.includes('"')) return DEFAULT_LAYOUT;
  return {
    newline: /\r\n?|\n/.exec(text.trim())?.[0] ?? '',
    unit: indentUnitOf(text),
    colon: /^[^:]*:\s/.test(text) ? ': ' : ':',
    hasLeadingCommas: /^[ \t]*,/m.test(text),
  };
}

function separator({ newline, unit, colon, hasLeadingCommas }: Layout, indent: string): string {
  if (!newline) return colon.replace(':', ',');
  if (!hasLeadingCommas) return `,${newline}${indent}`;
  return `${newline}${indent.slice(0, -unit.length)},${unit.replace(/^ /, '')}`;
}

/** `indent` is the indentation of the members themselves. */
const writeMembers = (tree: Tree, layout: Layout, indent: string): string =>
  [...tree]
    .map(([name, value]) => JSON.stringify(name) + layout.colon + write(value, layout, indent))
    .join(separator(layout, indent));

export function write(value: Tree | string, layout: Layout, indent = ''): string {
  if (typeof value === 'string') return value;
  if (!value.size) return '{}';
  const { newline, unit } = layout;
  if (!newline) return `{${writeMembers(value, layout, '')}}`;
  const inner = indent + unit;
  return `{${newline}${inner}${writeMembers(value, layout, inner)}${newline}${indent}}`;
}

/** The indentation of the line that holds an offset; a leading comma counts as part of it. */
export function indentAt(text: string, offset: number, { newline }: Layout): string {
  if (!newline) return '';
  const line = text.slice(text.lastIndexOf(newline.at(-1)!, offset) + 1, offset);
  return /^[ \t,]*/.exec(line)![0].replace(',\t', '\t').replace(',', ' ');
}

/** Puts other JSON text in the place of a value. */
export const replace = ({ offset, end }: Node, json: string): Edit => ({
  start: offset,
  end,
  text: json,
});

/** Puts other members in the place of one. If it shares its line, they stay on that line. */
export function replaceMember(text: string, node: Node, members: Tree, layout: Layout): Edit {
  const indent = indentAt(text, node.start, layout);
  const startsItsLine = /[\r\n]/.test(text[node.start - indent.length - 1]!);
  const ownLayout = startsItsLine || layout.hasLeadingCommas ? layout : { ...layout, newline: '' };
  return { start: node.start, end: node.end, text: writeMembers(members, ownLayout, indent) };
}

/** Adds members at the end of an object. */
export function append(text: string, object: Node, members: Tree, layout: Layout): Edit {
  const last = object.members?.at(-1);
  if (!last) return replace(object, write(members, layout, indentAt(text, object.offset, layout)));

  const isOnOneLine = !/[\r\n]/.test(text.slice(object.offset, last.start));
  const ownLayout = isOnOneLine ? { ...layout, newline: '' } : layout;
  const indent = indentAt(text, last.start, ownLayout);
  const added = separator(ownLayout, indent) + writeMembers(members, ownLayout, indent);
  return { start: last.end, end: last.end, text: added };
}

/** Takes members out of an object, each with one of the commas beside it. */
export function remove(object: Node, unwanted: Set<Node>): Edit[] {
  const members = object.members ?? [];
  const firstKept = members.findIndex((member) => !unwanted.has(member));
  if (firstKept < 0) return members.length ? [replace(object, '{}')] : [];
  return members.flatMap((member, index) => {
    if (!unwanted.has(member)) return [];
    if (index < firstKept) return { start: member.start, end: members[index + 1]!.start, text: '' };
    return { start: members[index - 1]!.end, end: member.end, text: '' };
  });
}
