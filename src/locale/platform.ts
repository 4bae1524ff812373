// What the core does in Node alone. Browser builds get platform.browser.ts in its place.
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { linesOf } from './bytes';

/** A file's bytes, if the address is a path or `file:` URL. */
export function openFile(
  address: string,
  signal?: AbortSignal,
): ReadableStream<Uint8Array> | undefined {
  if (/^https?:/i.test(address)) return undefined;
  const file = /^file:/i.test(address) ? new URL(address) : address;
  return Readable.toWeb(
    createReadStream(file, { signal, highWaterMark: 2 ** 18 }),
  ) as ReadableStream<Uint8Array>;
}

/** Where JSON breaks, as `:line:column`, and why. Node's own message often has no position. */
export function locateSyntaxError(text: string): [position: string, reason: string] | undefined {
  let found: [string, string] | undefined;
  try {
    // Loaded here, as a server bundled by esbuild cannot load it and should still start.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { visit, printParseErrorCode } = require('jsonc-parser') as typeof import('jsonc-parser');
    const onError = (code: number, offset: number): never => {
      const lines = linesOf(text.slice(0, offset));
      const reason = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      found = [`:${lines.length}:${lines[lines.length - 1]!.length + 1}`, reason];
      throw new SyntaxError(reason); // The only way to end the visit.
    };
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // `found` holds the answer.
  }
  return found;
}
