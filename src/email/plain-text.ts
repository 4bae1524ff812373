import type { FormatCallback, SelectorDefinition } from 'html-to-text';
import { loadHtmlToText } from './peers';
import { replaceStyleAttributes } from './style-attributes';

/** The ways in which mail hides a preheader. A font size of 0 is also used for layout. */
function hides(style: string): boolean {
  const declarations = style
    .toLowerCase()
    .replace(/\s|!important/g, '')
    .split(';');
  const has = (pattern: RegExp): boolean => declarations.some((it) => pattern.test(it));
  const isClipped = has(/^(max-)?height:0[a-z%]*$/) && has(/^overflow:hidden$/);
  return isClipped || has(/^(display:none|visibility:hidden|opacity:0(\.0*)?)$/);
}

/** The plain selectors that the mail's own `<style>` elements hide, outside any media query. */
function hiddenSelectors(html: string): string[] {
  const sheets = html.replace(/<!--\[if[^]*?-->/gi, '').match(/(?<=<style\b[^<>]*>)[^<]*/gi) ?? [];
  const css = sheets.join('').replace(/\/\*[^]*?\*\/|@[^{};]*(;|\{([^{}]|\{[^{}]*\})*\})/g, '');
  return css
    .split('}')
    .map((rule) => rule.split('{'))
    .filter(([, style = '']) => hides(style))
    .flatMap(([selectors = '']) => selectors.split(',').map((selector) => selector.trim()))
    .filter((selector) => /^[a-z]*([.#][a-z_][\w-]*)+$/i.test(selector));
}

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
  const marked = replaceStyleAttributes(html, (style, attribute) =>
    hides(style) ? 'hidden=""' : attribute,
  );
  const skipped = ['title', '[hidden]', ...hiddenSelectors(html)];
  const text = loadHtmlToText().convert(marked, {
    formatters: { altText },
    selectors: [...SELECTORS, ...skipped.map((selector) => ({ selector, format: 'skip' }))],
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
