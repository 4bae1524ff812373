/* eslint-disable @typescript-eslint/no-require-imports */
import { missingPeer } from '../errors';

// The optional peers load on first use: mail without styles needs no juice. Each `require`
// stands in a `try` of its own, which is how a bundler knows that the package may be absent.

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
