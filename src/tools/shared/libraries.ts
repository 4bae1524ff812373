// The libraries that only some runs need are loaded on first use. Each `require` of an optional
// peer stands in a `try` of its own, which is how a bundler knows that the package may be absent.
/* eslint-disable @typescript-eslint/no-require-imports */
import type readExcelFile from 'read-excel-file/node' with { 'resolution-mode': 'import' };
import type writeExcelFile from 'write-excel-file/node' with { 'resolution-mode': 'import' };
import { LocaleError, missingPeer, reasonOf } from '../../errors';

type CodeParser = typeof import('@babel/parser');
type HtmlParser = typeof import('htmlparser2');
type Zip = typeof import('fflate');
type ExcelParser = { default: typeof readExcelFile };
type ExcelWriter = { default: typeof writeExcelFile };

export const loadCodeParser = (): CodeParser => require('@babel/parser') as CodeParser;

export const loadHtmlParser = (): HtmlParser => require('htmlparser2') as HtmlParser;

export const loadZip = (): Zip => require('fflate') as Zip;

/** Installing a peer only helps if the peer itself is absent, and not if it fails as it loads. */
function couldNotLoad(name: string, cause: unknown): LocaleError {
  const reason = reasonOf(cause).split('\n')[0]!;
  if (reason.startsWith(`Cannot find module '${name}/node'`)) return missingPeer(name, cause);
  const remedy = 'Check that its installation is complete, and that it supports this Node.js';
  return new LocaleError('missing-peer', `Could not load ${name}: ${reason}. ${remedy}.`, {
    cause,
  });
}

export function loadExcelParser(): ExcelParser['default'] {
  try {
    return (require('read-excel-file/node') as ExcelParser).default;
  } catch (error) {
    throw couldNotLoad('read-excel-file', error);
  }
}

export function loadExcelWriter(): ExcelWriter['default'] {
  try {
    return (require('write-excel-file/node') as ExcelWriter).default;
  } catch (error) {
    throw couldNotLoad('write-excel-file', error);
  }
}
