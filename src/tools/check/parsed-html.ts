// Reads a phrase as a browser does, with the parser of the HTML standard.
import type { DefaultTreeAdapterMap } from 'parse5';
import { memoize } from '../../memoize';
import { loadBrowserParser } from '../shared/libraries';
import type { Attribute } from './tags';

type Node = DefaultTreeAdapterMap['childNode'];
type Element = DefaultTreeAdapterMap['element'];

/** The entities in its value are decoded. */
export type ParsedAttribute = Required<Attribute>;

interface ParsedElement {
  name: string;
  attributes: ParsedAttribute[];
}

export interface ParsedHtml {
  elements: ParsedElement[];
  /** The texts between its tags, other than those of scripts and styles. */
  texts: string[];
  /** How many elements it leaves open. An unfinished tag or comment counts as infinitely many. */
  leftOpen: number;
  /** How often a browser hides something like `<![CDATA[…>` or `<?…>` as a comment. */
  falseComments: number;
}

/** This is parsed after the phrase. If it ends up inside an element or a comment, that is open. */
const NEXT_ELEMENT = '<wbr>';
/** The parser drops these tags unless it sees the page or the table that they are a part of. */
const PART_TAG = /<\/?(html|head|body|t[dhr]|thead|tbody|tfoot|caption|col|colgroup)(?=[\s/>])/gi;
const CODE_ELEMENTS = ['script', 'style'];

/** Renames a `<td>` whose table is not in the phrase to `<td-element>`, which the parser keeps. */
function withPartsRenamed(html: string): string {
  const start = html.search(/<table\b/i);
  const end = html.toLowerCase().lastIndexOf('</table');
  const isInTable = (offset: number): boolean => start >= 0 && offset > start && offset < end;
  return html.replace(PART_TAG, (tag, _, offset: number) =>
    isInTable(offset) ? tag : `${tag}-element`,
  );
}

function elementOf({ tagName, attrs, sourceCodeLocation }: Element, html: string): ParsedElement {
  const attributes = attrs.map(({ name, value }) => {
    const place = sourceCodeLocation?.attrs?.[name];
    const isQuoted =
      !place || /^[^=]*=\s*["']/.test(html.slice(place.startOffset, place.endOffset));
    return { name, value, isQuoted };
  });
  return { name: tagName, attributes };
}

export const parseHtml = memoize((form): ParsedHtml => {
  // A value may start with a letter, and a `<` before a letter starts a tag.
  const html = withPartsRenamed(form.replaceAll('<%{', '<x%{'));
  const { parseFragment, defaultTreeAdapter: tree, html: standard } = loadBrowserParser();
  const place = tree.createElement('div', standard.NS.HTML, []);
  const { childNodes } = parseFragment(place, html + NEXT_ELEMENT, {
    sourceCodeLocationInfo: true,
  });
  const parsed: ParsedHtml = { elements: [], texts: [], leftOpen: Infinity, falseComments: 0 };

  // This uses no recursion, as elements may be nested to any depth.
  const pending = childNodes.map((node): { node: Node; depth: number } => ({ node, depth: 0 }));
  for (const { node, depth } of pending) {
    const start = node.sourceCodeLocation?.startOffset;
    if (tree.isTextNode(node)) {
      if (!CODE_ELEMENTS.includes(node.parentNode!.nodeName)) parsed.texts.push(node.value);
    } else if (!tree.isElementNode(node)) {
      if (!html.startsWith('<!--', start)) parsed.falseComments++;
    } else if (start === html.length && node.tagName === 'wbr') {
      parsed.leftOpen = depth;
    } else {
      parsed.elements.push(elementOf(node, html));
      const parent = 'content' in node ? node.content : node;
      for (const child of parent.childNodes) pending.push({ node: child, depth: depth + 1 });
    }
  }
  return parsed;
});
