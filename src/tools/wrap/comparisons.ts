// Finds scripts such as `button.innerText === 'Update'`, which a translation breaks.
import { resolve } from 'node:path';
import { FileError, reasonOf } from '../../errors';
import type { Project } from '../project/project';
import { type Notice, noticesOfKind, quoteStart } from '../shared/messages';
import { literalOf } from '../usage/expressions';
import { decodeEntities } from '../usage/html/elements';
import { onOneLine } from '../usage/html/words';
import { nodesIn, parseCode } from '../usage/parse-code';
import { ownSourcesOf } from './own-sources';

/** Chooses the files to parse. `a.innerText = 'x'` and `a.text('x')` only write a text. */
const READS_TEXT = /\b(textContent|innerText|innerHTML)\b(?!\s*\+?=[^=])|\.(text|html)\(\s*\)/;

/** A script may see a text with its entities, and with the white space around it. */
const asShown = (text = ''): string => onOneLine(decodeEntities(text));

function* comparisonsIn(source: string, file: string, texts: Set<string>): Generator<string> {
  const tree = parseCode(source, file);
  for (const node of tree instanceof FileError ? [] : nodesIn(tree.program)) {
    if (node.type !== 'BinaryExpression' || !/^[=!]==?$/.test(node.operator)) continue;
    for (const operand of [node.left, node.right]) {
      const text = asShown(literalOf(operand));
      // `literalOf` also gives `true` as text, but `=== true` compares no text.
      if (operand.type === 'BooleanLiteral' || !texts.has(text)) continue;
      const cause = `a comparison with ${quoteStart(text)} may fail once that text is translated`;
      yield `${file}:${operand.loc!.start.line}: ${cause}. Compare a data- attribute instead.`;
    }
  }
}

export async function comparisonNotices(wrapped: string[], project: Project): Promise<Notice[]> {
  const texts = new Set(wrapped.map(asShown));
  const byFile = new Map<string, string[]>();
  try {
    for await (const { file, source, isCode } of texts.size ? ownSourcesOf(project) : []) {
      if (!isCode || !READS_TEXT.test(source)) continue;
      // A file may be found by both its relative and its absolute path.
      byFile.set(resolve(file), [...new Set(comparisonsIn(source, file, texts))]);
    }
  } catch (error) {
    // This search only advises, so a file that cannot be read must not stop the command.
    byFile.set('', [`The search for scripts that compare a text stopped. ${reasonOf(error)}`]);
  }
  const messages = [...byFile.values()].flat();
  return noticesOfKind('comparisons in scripts may fail once translated', messages);
}
