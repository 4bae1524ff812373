// html-to-text only knows some elements as blocks, and it does not read CSS.
import type { ChildNode, Element, ParentNode } from 'domhandler';
import type { Style } from './cascade';
import { loadHtmlParser } from './libraries';

/** The element that we put around such a block. A `<div>` would end the `<p>` that it is in. */
export const BLOCK = 'text-block';

const UNKNOWN_BLOCKS =
  'address caption center dd details dl dt fieldset figcaption figure hgroup legend menu summary'.split(
    ' ',
  );
/** html-to-text lays these out by their parent, so nothing may come between them. */
const LIST_PARTS = ['ul', 'ol', 'li'];
const CELLS = ['td', 'th'];
const BLOCK_DISPLAY = /^(block|flow-root|flex|grid|list-item|table|table-row|table-caption)$/;

/** Puts a `BLOCK` around each element that a browser shows on lines of its own. */
export function markBlocks(document: ParentNode, styles: Map<Element, Style>): void {
  const { DomUtils, parseDocument } = loadHtmlParser();
  const displayOf = (node: ParentNode | null): string | undefined =>
    styles.get(node as Element)?.get('display');
  const contentOf = ({ children }: ParentNode): ChildNode[] =>
    children.filter((node) => DomUtils.isTag(node) || (DomUtils.isText(node) && node.data.trim()));

  const isBlock = (node: ChildNode): boolean => {
    if (!DomUtils.isTag(node) || LIST_PARTS.includes(node.name)) return false;
    const display = displayOf(node);
    if (display ? BLOCK_DISPLAY.test(display) : UNKNOWN_BLOCKS.includes(node.name)) return true;
    if (CELLS.includes(node.name)) return false;
    // A link around a block takes its place, so that the address stays on the same line.
    const content = contentOf(node);
    return content.length === 1 && isBlock(content[0]!);
  };

  /** Such boxes stand side by side, with room between them that the HTML does not have. */
  const isBox = (element: Element): boolean =>
    displayOf(element) === 'table-cell' || /flex|grid/.test(displayOf(element.parent) ?? '');

  const mark = (parent: ParentNode): void => {
    const content = contentOf(parent);
    const blocks = content.length > 1 ? content.filter(isBlock) : [];
    for (const element of content.filter(DomUtils.isTag)) {
      const followsElement = !!element.prev && DomUtils.isTag(element.prev);
      if (followsElement && isBox(element) && !CELLS.includes(element.name)) {
        DomUtils.prepend(element, parseDocument(' ').firstChild!);
      }
      if (element.name !== 'pre') mark(element);
    }
    for (const block of blocks) {
      const wrapper = parseDocument(`<${BLOCK}>`).firstChild as Element;
      DomUtils.replaceElement(block, wrapper);
      DomUtils.appendChild(wrapper, block);
    }
  };
  mark(document);
}
