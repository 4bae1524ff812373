// Finds where each mustache of a template starts and ends. What lies between them is HTML.
import 'handlebars'; // It declares the namespace `hbs`, which our own declarations then need.
import type { Lines } from '../../shared/lines';
import { parseTemplate } from '../template';

/** Two offsets in a template. `end` is just past the last character. */
export interface Range {
  start: number;
  end: number;
}

export interface Block {
  node: hbs.AST.BlockStatement;
  /** Whether it is a `{{{{raw}}}}` block, in which a mustache is plain text. */
  isRaw: boolean;
  /** The block that it stands in. */
  outer?: Block;
}

export interface Mustache extends Range {
  /** A `value` has two braces and a `raw` one has three. The last three are parts of a block. */
  kind: 'value' | 'raw' | 'partial' | 'comment' | 'open' | 'else' | 'close';
  node: hbs.AST.Statement;
  /** The block that the text after it stands in. */
  block?: Block;
}

export const rangeOf = ({ loc }: hbs.AST.Node, lines: Lines): Range => ({
  start: lines.offsetOf(loc.start),
  end: lines.offsetOf(loc.end),
});

function kindOf(node: hbs.AST.Statement): Mustache['kind'] {
  if (node.type === 'PartialStatement') return 'partial';
  if (node.type !== 'MustacheStatement') return 'comment';
  return (node as hbs.AST.MustacheStatement).escaped ? 'value' : 'raw';
}

/** A template's mustaches, in the order in which they are written. */
export function mustachesIn(source: string, file: string, lines: Lines): Mustache[] {
  const mustaches: Mustache[] = [];
  let position = 0;

  // The tree has no range for `{{#if}}`, `{{else}}` and `{{/if}}`. They fill the gaps that it leaves.
  const passGapTo = (offset: number): void => {
    const last = mustaches.at(-1);
    if (last?.start === position && offset > position) last.end = offset;
  };
  const addBlockPart = (kind: Mustache['kind'], node: hbs.AST.Statement, block?: Block): void => {
    mustaches.push({ kind, node, block, start: position, end: position });
  };

  const readBlock = (node: hbs.AST.BlockStatement, outer?: Block): void => {
    const block = { node, outer, isRaw: source.startsWith('{{{{', position) };
    const branches = [node.program, node.inverse].filter((branch) => branch?.body.length);
    // In `{{^list}}…{{else}}…{{/list}}`, the inverse comes first.
    branches.sort((a, b) => rangeOf(a, lines).start - rangeOf(b, lines).start);
    addBlockPart('open', node, block);
    for (const [index, branch] of branches.entries()) {
      if (index > 0) addBlockPart('else', node, block);
      readStatements(branch, block);
    }
    addBlockPart('close', node, outer);
  };

  const readStatements = ({ body }: hbs.AST.Program, block?: Block): void => {
    for (const node of body) {
      const range = rangeOf(node, lines);
      passGapTo(range.start);
      position = Math.max(position, range.start);
      if ('program' in node) {
        readBlock(node as hbs.AST.BlockStatement, block);
        continue;
      }
      if (node.type !== 'ContentStatement') {
        mustaches.push({ kind: kindOf(node), node, block, ...range });
      }
      position = range.end;
    }
  };

  // Handlebars miscounts the columns of a line that has one of these two separators.
  readStatements(parseTemplate(source.replace(/[\u2028\u2029]/g, ' '), file));
  passGapTo(source.length);
  return mustaches;
}
