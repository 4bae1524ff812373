// html-to-text keeps the line breaks of a `<pre>`, but it does not read `white-space`.
import type { Element, ParentNode, Text } from 'domhandler';
import type { Style } from './cascade';
import { loadHtmlParser } from './libraries';

const KEEPING = ['pre', 'pre-line', 'pre-wrap', 'break-spaces'];
const COLLAPSING = ['normal', 'nowrap', 'initial'];
/** These keep their own line breaks, or have no text for the reader. */
const LEFT_ALONE = ['pre', 'script', 'style', 'title'];
/** A line break between their rows, cells or items only lays out the HTML. */
const CONTAINERS = ['table', 'thead', 'tbody', 'tfoot', 'tr', 'ul', 'ol'];
/** These start and end a line anyway. */
const BLOCKS = /^(blockquote|div|h[1-6]|li|p|td|th)$/;

function insertBreaks(text: Text, parent: Element): void {
  const { DomUtils, parseDocument } = loadHtmlParser();
  if (BLOCKS.test(parent.name) && !text.prev) text.data = text.data.trimStart();
  if (BLOCKS.test(parent.name) && !text.next) text.data = text.data.trimEnd();
  const html = DomUtils.getOuterHTML(text, { encodeEntities: 'utf8' });
  for (const node of [...parseDocument(html.replace(/\r\n?|\n/g, '<br>')).children]) {
    DomUtils.prepend(text, node);
  }
  DomUtils.removeElement(text);
}

/** Puts a `<br>` in the place of each line break that a browser shows. */
export function markLineBreaks(document: ParentNode, styles: Map<Element, Style>): void {
  const { DomUtils } = loadHtmlParser();
  const mark = (element: Element, isKeptInParent: boolean): void => {
    if (LEFT_ALONE.includes(element.name)) return;
    const value = styles.get(element)?.get('white-space') ?? '';
    const isKept = KEEPING.includes(value) || (isKeptInParent && !COLLAPSING.includes(value));
    for (const child of [...element.children]) {
      if (DomUtils.isTag(child)) mark(child, isKept);
      else if (isKept && DomUtils.isText(child) && !CONTAINERS.includes(element.name)) {
        insertBreaks(child, element);
      }
    }
  };
  for (const element of document.children.filter(DomUtils.isTag)) mark(element, false);
}
