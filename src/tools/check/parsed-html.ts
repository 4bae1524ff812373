// Reads a phrase as a browser does, with the parser of the HTML standard.
import type { DefaultTreeAdapterMap } from 'parse5';
import { memoize } from '../../memoize';
import { loadBrowserParser } from '../shared/libraries';
import { anyOf } from '../shared/utilities';
import type { Attribute } from './tags';

type Node = DefaultTreeAdapterMap['childNode'];
type Element = DefaultTreeAdapterMap['element'];

export interface ParsedElement {
  name: string;
  /** The entities in their values are decoded. */
  attributes: Required<Attribute>[];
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

/** It stands for the rest of the page, which must not end up inside the phrase. */
const NEXT_ELEMENT = '<wbr>';
const PAGE_TAG = /<\/?(html|head|body)(?=[\s/>])/gi;
const TABLE_TAG = /<\/?(t[dhr]|thead|tbody|tfoot|caption|col|colgroup)(?=[\s/>])/;
const PAGE_OR_TABLE_TAG = new RegExp(anyOf(PAGE_TAG, TABLE_TAG), 'gi');
const CODE_ELEMENTS = ['script', 'style'];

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
  const filled = form.replaceAll('<%{', '<x%{');
  // The parser would drop a `<td>`, whose table is in the template. It keeps an unknown element.
  const html = filled.replace(/<table\b/i.test(form) ? PAGE_TAG : PAGE_OR_TABLE_TAG, '$&-element');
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
