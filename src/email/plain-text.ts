import type { FormatCallback, SelectorDefinition } from 'html-to-text';
import { withoutHiddenParts } from './hidden';
import { loadHtmlToText } from './libraries';

const altText: FormatCallback = (element, _walk, builder) => {
  builder.addInline((element.attribs as { alt?: string }).alt ?? '');
};

const SELECTORS: SelectorDefinition[] = [
  // Capitals by `toUpperCase` are wrong in Turkish, Greek and Georgian.
  ...[1, 2, 3, 4, 5, 6].map((level) => ({ selector: `h${level}`, options: { uppercase: false } })),
  // Mail is laid out in tables, whose cells would otherwise run together.
  { selector: 'tr', format: 'block', options: { leadingLineBreaks: 1, trailingLineBreaks: 1 } },
  { selector: 'td', format: 'inlineSurround', options: { suffix: ' ' } },
  { selector: 'th', format: 'inlineSurround', options: { suffix: ' ' } },
  { selector: 'img', format: 'altText' },
  { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
];

/** The text part of a mail: what a reader of the HTML sees. */
export function toPlainText(html: string): string {
  const text = loadHtmlToText().convert(withoutHiddenParts(html), {
    formatters: { altText },
    selectors: [...SELECTORS, { selector: 'title', format: 'skip' }],
  });
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
}

/** A phrase without its tags, and with its spaces as they are. */
export const withoutMarkup = (html: string): string =>
  loadHtmlToText().convert(`<pre>${html}</pre>`, {
    formatters: { altText },
    selectors: [...SELECTORS, { selector: 'a', format: 'inline' }],
  });
