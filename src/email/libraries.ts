/* eslint-disable @typescript-eslint/no-require-imports */
import type { Container } from 'postcss';
import { missingPeer } from '../errors';

// These libraries load on first use: mail without styles or a text part needs none of them.

export const loadHtmlParser = (): typeof import('htmlparser2') => require('htmlparser2') as never;
export const loadSelectorParser = (): typeof import('css-what') => require('css-what') as never;
export const loadSelectorEngine = (): typeof import('css-select') => require('css-select') as never;

/** Reads CSS, and skips its mistakes as a browser does. */
export function parseCss(css: string): Container {
  const parse = require('postcss-safe-parser') as typeof import('postcss-safe-parser');
  // Without this option, the parser would follow a `sourceMappingURL` comment.
  return parse(css, { map: false }) as Container;
}

// Each optional peer has a `try` of its own, which is how a bundler knows that it may be absent.

type Juice = typeof import('juice');

export function loadJuice(): Juice {
  try {
    // From version 12 on it is an ES module.
    const loaded = require('juice') as Juice & { default?: Juice };
    return loaded.default ?? loaded;
  } catch (error) {
    throw missingPeer('juice', error);
  }
}

export function loadHtmlToText(): typeof import('html-to-text') {
  try {
    return require('html-to-text') as typeof import('html-to-text');
  } catch (error) {
    throw missingPeer('html-to-text', error);
  }
}
