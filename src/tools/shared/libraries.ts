// The libraries that only some runs need are loaded on first use. Each `require` of an optional
// peer stands in a `try` of its own, which is how a bundler knows that the package may be absent.
/* eslint-disable @typescript-eslint/no-require-imports */
import type readExcelFile from 'read-excel-file/node' with { 'resolution-mode': 'import' };
import type writeExcelFile from 'write-excel-file/node' with { 'resolution-mode': 'import' };
import { missingPeer } from '../../errors';

type CodeParser = typeof import('@babel/parser');
type HtmlParser = typeof import('htmlparser2');
type BrowserParser = typeof import('parse5');
type Zip = typeof import('fflate');
type ExcelParser = { default: typeof readExcelFile };
type ExcelWriter = { default: typeof writeExcelFile };

export const loadCodeParser = (): CodeParser => require('@babel/parser') as CodeParser;

export const loadHtmlParser = (): HtmlParser => require('htmlparser2') as HtmlParser;

/** parse5 builds the same tree as a browser. htmlparser2 is for HTML as it is written. */
export const loadBrowserParser = (): BrowserParser => require('parse5') as BrowserParser;

export const loadZip = (): Zip => require('fflate') as Zip;

export function loadExcelParser(): ExcelParser['default'] {
  try {
    return (require('read-excel-file/node') as ExcelParser).default;
  } catch (error) {
    throw missingPeer('read-excel-file', error);
  }
}

export function loadExcelWriter(): ExcelWriter['default'] {
  try {
    return (require('write-excel-file/node') as ExcelWriter).default;
  } catch (error) {
    throw missingPeer('write-excel-file', error);
  }
}
