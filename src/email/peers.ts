/* eslint-disable @typescript-eslint/no-require-imports */
import { missingPeer } from '../errors';

// The optional peers load on first use: mail without styles needs no juice. Each `require`
// stands in a `try` of its own, which is how a bundler knows that the package may be absent.

export function inlineStyle(html: string, style: string): string {
  let juice: typeof import('juice');
  try {
    juice = require('juice') as typeof juice;
  } catch (error) {
    throw missingPeer('juice', error);
  }
  // juice skips all between {{ and }}, which a user's text may hold. A noncharacter parts them.
  const inlined = juice(html.replace(/\{(?=\{)/g, '{\uffff'), {
    extraCss: style,
    // The template's own <style> elements stay as they are, as in handlebars-helperized.
    applyStyleTags: false,
    removeStyleTags: false,
    inlinePseudoElements: true,
    preserveImportant: true,
    preserveMediaQueries: true,
    preserveFontFaces: true,
  });
  return inlined.replaceAll('{\uffff', '{');
}

export function toPlainText(html: string): string {
  let htmlToText: typeof import('html-to-text');
  try {
    htmlToText = require('html-to-text') as typeof htmlToText;
  } catch (error) {
    throw missingPeer('html-to-text', error);
  }
  // Capitals by `toUpperCase` are wrong in Turkish, Greek and Georgian.
  const keepCase = { uppercase: false };
  const text = htmlToText.convert(html, {
    selectors: [
      ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({ selector, options: keepCase })),
      // Mail is laid out in tables, whose cells would otherwise run together.
      { selector: 'tr', format: 'block', options: { leadingLineBreaks: 1, trailingLineBreaks: 1 } },
      { selector: 'td', format: 'inlineSurround', options: { suffix: ' ' } },
      { selector: 'th', format: 'inlineSurround', options: { suffix: ' ' } },
      { selector: 'title', format: 'skip' },
    ],
  });
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
}
