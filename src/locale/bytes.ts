import { FileError } from '../errors';

const MAX_BYTES = 32 * 1024 * 1024;

export function checkSize(size: number, file: string): void {
  if (size > MAX_BYTES) throw new FileError(file, 'is larger than the limit of 32 MiB. Split it.');
}

/** Reads a stream to its end. It stops at the size limit, because a stream may have no end. */
export async function readAll(
  stream: ReadableStream<Uint8Array>,
  file: string,
): Promise<Uint8Array> {
  const source = stream.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await source.read(); !next.done; next = await source.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size > MAX_BYTES) await source.cancel();
    checkSize(size, file);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/**
 * UTF-16 is known by its byte-order mark, or by the zero byte that an ASCII character has in it.
 */
export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  return second === 0 || (first === 0xff && second === 0xfe) ? 'utf-16le' : 'utf-8';
}

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

/** The text without its byte-order mark. A server's `charset` is used if the bytes are not UTF. */
export function decode(bytes: Uint8Array, file: string, charset?: string): string {
  const encoding = encodingOf(bytes);
  for (const label of charset ? [encoding, charset] : [encoding]) {
    try {
      const decoder = new TextDecoder(label, { fatal: true });
      // Unless it streams, Node 20 decodes windows-1252 as Latin-1 and loses the euro sign.
      const text = decoder.decode(bytes, { stream: label !== encoding }) + decoder.decode();
      if (!text.slice(0, 2).includes('\0')) return text;
    } catch {
      // Reported below.
    }
  }
  // A lenient decoder puts U+FFFD in the place of the first bad byte.
  const [goodPart = ''] = new TextDecoder(encoding).decode(bytes).split(/[\0\ufffd]/, 1);
  const line = linesOf(goodPart).length;
  throw new FileError(file, `is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`, { line });
}
