// What the core does in Node alone. Browser builds get platform.browser.ts in its place.
// It loads modules only when needed: a server bundled as an ES module has no `require`.
/* eslint-disable @typescript-eslint/no-require-imports */
import type { Position } from '../errors';
import { linesOf } from './bytes';

type Builtins = [typeof import('node:fs'), Pick<typeof import('node:stream'), 'Readable'>];

async function loadBuiltins(): Promise<Builtins> {
  try {
    // Jest has this, and no `import()`.
    return [require('node:fs'), require('node:stream')] as Builtins;
  } catch {
    return Promise.all([import('node:fs'), import('node:stream')]);
  }
}

/** A file's bytes, if the address is a path or `file:` URL. */
export async function openFile(
  address: string,
  signal?: AbortSignal,
): Promise<ReadableStream<Uint8Array> | undefined> {
  if (/^https?:/i.test(address)) return undefined;
  const [{ createReadStream }, { Readable }] = await loadBuiltins();
  const file = /^file:/i.test(address) ? new URL(address) : address;
  return Readable.toWeb(
    createReadStream(file, { signal, highWaterMark: 2 ** 18 }),
  ) as ReadableStream<Uint8Array>;
}

type SyntaxFault = Position & { reason: string };

/** Where JSON breaks, and why. Node's own message often has no position. */
export function locateSyntaxError(text: string): SyntaxFault | undefined {
  let found: SyntaxFault | undefined;
  try {
    const { visit, printParseErrorCode } = require('jsonc-parser') as typeof import('jsonc-parser');
    const onError = (code: number, offset: number): never => {
      const lines = linesOf(text.slice(0, offset));
      const reason = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      found = { line: lines.length, column: lines[lines.length - 1]!.length + 1, reason };
      throw new SyntaxError(reason); // The only way to end the visit.
    };
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // `found` holds the answer, unless a bundle lacks the parser.
  }
  return found;
}
