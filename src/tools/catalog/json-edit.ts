// jsonc-parser's `modify` reads the whole text again for each key, and reformats around the edit.
import type { Node, Tree } from './json-tree';

export type Edit = [start: number, end: number, text: string];

/** How a file is laid out. Without `newline`, all is on one line. */
export interface Layout {
  newline: string;
  unit: string;
  colon: string;
  hasLeadingCommas: boolean;
}

export const DEFAULT_LAYOUT: Layout = {
  newline: '\n',
  unit: '  ',
  colon: ': ',
  hasLeadingCommas: false,
};

export function layoutOf(text: string): Layout {
  if (!text.includes('"')) return DEFAULT_LAYOUT;
  return {
    newline: /\r\n?|\n/.exec(text.trim())?.[0] ?? '',
    unit: /^[ \t]+(?=")/m.exec(text)?.[0] ?? (/^"/m.test(text) ? '' : DEFAULT_LAYOUT.unit),
    colon: /^[^:]*:\s/.test(text) ? ': ' : ':',
    hasLeadingCommas: /^[ \t]*,/m.test(text),
  };
}

function separator({ newline, unit, colon, hasLeadingCommas }: Layout, indent: string): string {
  if (!newline) return colon.replace(':', ',');
  if (!hasLeadingCommas) return `,${newline}${indent}`;
  return `${newline}${indent.slice(0, -unit.length)},${unit.replace(/^ /, '')}`;
}

/** `tree` holds JSON text at its leaves. `indent` is that of the members. */
const writeMembers = (tree: Tree, layout: Layout, indent: string): string =>
  [...tree]
    .map(([name, value]) => JSON.stringify(name) + layout.colon + write(value, layout, indent))
    .join(separator(layout, indent));

export function write(value: Tree | string, layout: Layout, indent = ''): string {
  if (typeof value === 'string') return value;
  if (!value.size) return '{}';
  const { newline, unit } = layout;
  const [inner, outer] = newline ? [indent + unit, indent] : ['', ''];
  return `{${newline}${inner}${writeMembers(value, layout, inner)}${newline}${outer}}`;
}

/** The indentation of the line that holds an offset; a leading comma counts as part of it. */
export function indentAt(text: string, offset: number, { newline }: Layout): string {
  if (!newline) return '';
  const line = text.slice(text.lastIndexOf(newline.at(-1)!, offset) + 1, offset);
  return /^[ \t,]*/.exec(line)![0].replace(',\t', '\t').replace(',', ' ');
}

/** Adds members at the end of an object. */
export function append(text: string, object: Node, members: Tree, layout: Layout): Edit {
  const last = object.members?.at(-1);
  if (!last) {
    return [
      object.offset,
      object.end,
      write(members, layout, indentAt(text, object.offset, layout)),
    ];
  }
  const isInline = !/[\r\n]/.test(text.slice(object.offset, last.start));
  const own = isInline ? { ...layout, newline: '' } : layout;
  const indent = indentAt(text, last.start, own);
  return [last.end, last.end, separator(own, indent) + writeMembers(members, own, indent)];
}

/** Takes members out of an object, each with one of the commas beside it. */
export function remove(object: Node, isUnwanted: boolean[]): Edit[] {
  const members = object.members ?? [];
  const firstKept = isUnwanted.indexOf(false);
  if (firstKept < 0) return members.length ? [[object.offset, object.end, '{}']] : [];
  return members.flatMap((member, at): Edit[] => {
    if (!isUnwanted[at]) return [];
    return at < firstKept
      ? [[member.start, members[at + 1]!.start, '']]
      : [[members[at - 1]!.end, member.end, '']];
  });
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let position = 0;
  for (const [start, end, replacement] of [...edits].sort(([a], [b]) => a - b)) {
    result += text.slice(position, start) + replacement;
    position = end;
  }
  return result + text.slice(position);
}
