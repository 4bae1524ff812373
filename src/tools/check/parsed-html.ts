// Reads a phrase as a browser does, with the parser of the HTML standard.
import type { DefaultTreeAdapterMap } from 'parse5';
import { memoize } from '../../memoize';
import { loadBrowserParser } from '../shared/libraries';
import type { Attribute } from './tags';

type Node = DefaultTreeAdapterMap['childNode'];
type Element = DefaultTreeAdapterMap['element'];

/** The entities in its value are decoded. */
export type ParsedAttribute = Required<Attribute>;

export interface ParsedElement {
  name: string;
  attributes: ParsedAttribute[];
}

export interface ParsedHtml {
  elements: ParsedElement[];
  /** The texts between its tags, other than those of scripts and styles. */
  texts: string[];
  /** How many elements it leaves open. An unfinished tag or comment counts as infinitely many. */
  leftOpen: number;
  /** The end of the phrase, from the innermost tag or comment that it leaves open. */
  openPart: string;
  /** What a browser hides as a comment although it is none, such as `</ b>` or `<?…>`. */
  falseComments: string[];
}

/** This is parsed after the phrase. If it ends up inside an element or a comment, that is open. */
const NEXT_ELEMENT = '<wbr>';
/** The parser drops these tags unless it sees the page or the table that they are a part of. */
const PART_TAG = /<\/?(html|head|body|t[dhr]|thead|tbody|tfoot|caption|col|colgroup)(?=[\s/>])/gi;
/** Letters that are added to a tag's name for the parser. No message may show them. */
const FILLER = 'madlibfiller';
const CODE_ELEMENTS = ['script', 'style'];

/** Takes out `FILLER`, and the start of `NEXT_ELEMENT` where an unfinished tag has taken it in. */
export const asWritten = (text: string): string => text.replaceAll(FILLER, '').replace(/<wbr$/, '');

/** Gives a `<td>` whose table is not in the phrase an unknown name, so that the parser keeps it. */
function withPartsRenamed(html: string): string {
  const start = html.search(/<table\b/i);
  const end = [...html.matchAll(/<\/table/gi)].at(-1)?.index ?? -1;
  const isInTable = (offset: number): boolean => start >= 0 && offset > start && offset < end;
  return html.replace(PART_TAG, (tag, _, offset: number) =>
    isInTable(offset) ? tag : tag + FILLER,
  );
}

function elementOf({ tagName, attrs, sourceCodeLocation }: Element, html: string): ParsedElement {
  const attributes = attrs.map(({ name, value }) => {
    const place = sourceCodeLocation?.attrs?.[name];
    const isQuoted =
      !place || /^[^=]*=\s*["']/.test(html.slice(place.startOffset, place.endOffset));
    return { name: asWritten(name), value: asWritten(value), isQuoted };
  });
  if (!tagName.startsWith(FILLER)) return { name: tagName, attributes };
  // The parser would give `<%{userName}>` in lower case.
  const start = sourceCodeLocation!.startOffset + 1;
  return { name: html.slice(start, start + tagName.length), attributes };
}

export const parseHtml = memoize((form): ParsedHtml => {
  // A value may start with a letter, and a `<` before a letter starts a tag.
  const html = withPartsRenamed(form.replaceAll('<%{', `<${FILLER}%{`));
  const { parseFragment, defaultTreeAdapter: tree, html: standard } = loadBrowserParser();
  const place = tree.createElement('div', standard.NS.HTML, []);
  const { childNodes } = parseFragment(place, html + NEXT_ELEMENT, {
    sourceCodeLocationInfo: true,
  });
  const elements: ParsedElement[] = [];
  const texts: string[] = [];
  const falseComments: string[] = [];
  let leftOpen = Infinity;
  // The parser drops a tag that never ends, so that has no node.
  let openAt = html.lastIndexOf('<');

  // This uses no recursion, as elements may be nested to any depth.
  const pending = childNodes.map((node): { node: Node; depth: number } => ({ node, depth: 0 }));
  for (const { node, depth } of pending) {
    const { startOffset: start, endOffset: end = 0 } = node.sourceCodeLocation ?? {};
    if (end > html.length) {
      // For `NEXT_ELEMENT`, or the text of a <textarea>, it is the parent that was left open.
      const open = start === html.length || tree.isTextNode(node) ? node.parentNode! : node;
      openAt = open.sourceCodeLocation?.startOffset ?? openAt;
    }
    if (tree.isTextNode(node)) {
      if (!CODE_ELEMENTS.includes(node.parentNode!.nodeName)) texts.push(node.value);
    } else if (start === html.length) {
      leftOpen = depth;
    } else if (tree.isElementNode(node)) {
      elements.push(elementOf(node, html));
      const parent = 'content' in node ? node.content : node;
      for (const child of parent.childNodes) pending.push({ node: child, depth: depth + 1 });
    } else if (!html.startsWith('<!--', start)) {
      falseComments.push(asWritten(html.slice(start, end)));
    }
  }
  return { elements, texts, leftOpen, falseComments, openPart: asWritten(html.slice(openAt)) };
});
