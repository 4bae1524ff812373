import type { FormatCallback, SelectorDefinition } from 'html-to-text';
import { BLOCK, markBlocks } from './blocks';
import { stylesIn } from './cascade';
import { HIDING_PROPERTIES, removeHiddenParts } from './hidden';
import { loadHtmlParser, loadHtmlToText } from './libraries';
import { markLineBreaks } from './line-breaks';

const altText: FormatCallback = (element, _walk, builder) => {
  builder.addInline((element.attribs as { alt?: string }).alt ?? '');
};

const ON_ITS_OWN_LINE = { leadingLineBreaks: 1, trailingLineBreaks: 1 };

const SELECTORS: SelectorDefinition[] = [
  // Capitals by `toUpperCase` are wrong in Turkish, Greek and Georgian.
  ...[1, 2, 3, 4, 5, 6].map((level) => ({ selector: `h${level}`, options: { uppercase: false } })),
  // Mail is laid out in tables, whose cells would otherwise run together.
  { selector: 'tr', format: 'block', options: ON_ITS_OWN_LINE },
  { selector: 'td', format: 'inlineSurround', options: { suffix: ' ' } },
  { selector: 'th', format: 'inlineSurround', options: { suffix: ' ' } },
  { selector: 'img', format: 'altText' },
  { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
];

/** Ends each line of a `<pre>` with a tab, which tells its blank lines from those of the layout. */
const preformatted: FormatCallback = (element, walk, builder) => {
  builder.openBlock({ isPre: true, leadingLineBreaks: 2 });
  walk(element.children, builder);
  builder.closeBlock({
    trailingLineBreaks: 2,
    blockTransform: (text) => text.replaceAll('\n', '\t\n'),
  });
};

/** The HTML as a reader sees it, in a form that html-to-text reads correctly. */
function visibleHtml(html: string): string {
  const { parseDocument, DomUtils } = loadHtmlParser();
  const document = parseDocument(html);
  const styles = stylesIn(document, [...HIDING_PROPERTIES, 'white-space']);
  removeHiddenParts(document, styles);
  markBlocks(document, styles);
  // Unlike a browser, the parser does not decode the entities in a `<textarea>`.
  for (const textarea of DomUtils.getElementsByTagName('textarea', document)) {
    textarea.name = 'span';
    textarea.children = parseDocument(
      DomUtils.textContent(textarea).replaceAll('<', '&lt;'),
    ).children;
  }
  markLineBreaks(document, styles);
  return DomUtils.getOuterHTML(document, { encodeEntities: 'utf8' });
}

/** The text part of a mail: what a reader of the HTML sees. */
export function toPlainText(html: string): string {
  const text = loadHtmlToText().convert(visibleHtml(html), {
    formatters: { altText, preformatted },
    selectors: [
      ...SELECTORS,
      { selector: BLOCK, format: 'block', options: ON_ITS_OWN_LINE },
      { selector: 'pre', format: 'preformatted' },
      { selector: 'title', format: 'skip' },
    ],
  });
  const lines = text.split('\n');
  // In a quotation, a blank line starts with `>`.
  const isSpacing = (line: string): boolean => /^[>\s]*$/.test(line) && !line.includes('\t');
  const repeats = (line: string, before = ''): boolean =>
    isSpacing(before) && line.trim() === before.trim();
  return lines
    .filter((line, index) => !(isSpacing(line) && repeats(line, lines[index - 1])))
    .map((line) => line.trimEnd())
    .join('\n');
}

/** A phrase without its tags, and with its spaces as they are. */
export const withoutMarkup = (html: string): string =>
  loadHtmlToText().convert(`<pre>${html}</pre>`, {
    formatters: { altText },
    selectors: [...SELECTORS, { selector: 'a', format: 'inline' }],
  });
