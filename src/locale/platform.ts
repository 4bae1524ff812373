// What the core only does in Node. Browser builds get platform.browser.ts in place of this file.
// Modules are loaded when needed, because a server that is bundled as an ES module has no `require`.
/* eslint-disable @typescript-eslint/no-require-imports */
import type { Position } from '../errors';
import { linesOf } from './bytes';

interface Builtins {
  fs: typeof import('node:fs');
  stream: Pick<typeof import('node:stream'), 'Readable'>;
}

async function loadBuiltins(): Promise<Builtins> {
  try {
    // Jest has `require`, and no `import()`.
    return {
      fs: require('node:fs') as Builtins['fs'],
      stream: require('node:stream') as Builtins['stream'],
    };
  } catch {
    return { fs: await import('node:fs'), stream: await import('node:stream') };
  }
}

/** A path is named as it was given, which is how Node's own errors name it. */
export const absoluteAddress = (address: string): string => address;

export const RELATIVE_LOCATION_ADVICE: string = 'A relative one starts from the working directory.';

/** A file's bytes, if the address is a path or `file:` URL. */
export async function openFile(
  address: string,
  signal?: AbortSignal,
): Promise<ReadableStream<Uint8Array> | undefined> {
  if (/^https?:/i.test(address)) return undefined;
  const { fs, stream } = await loadBuiltins();
  const file = /^file:/i.test(address) ? new URL(address) : address;
  const bytes = fs.createReadStream(file, { signal, highWaterMark: 2 ** 18 });
  return stream.Readable.toWeb(bytes) as ReadableStream<Uint8Array>;
}

type LocatedReason = Position & { reason: string };

/** Where JSON breaks, and why. Node's own message often has no position. */
export function locateSyntaxError(text: string): LocatedReason | undefined {
  let found: LocatedReason | undefined;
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
