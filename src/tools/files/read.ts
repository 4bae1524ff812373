import { stat } from 'node:fs/promises';
import { LocaleError, reasonOf } from '../../errors';
import { decode, encodingOf, readAll } from '../../locale/bytes';
import { openFile } from '../../locale/platform';

/** A file's text, and how to save it again as it was found. */
export interface TextFile {
  file: string;
  text: string;
  encoding?: ReturnType<typeof encodingOf>;
  hasBom?: boolean;
}

/** The part of `fs.Stats` that is used. Our declarations must compile without Node's types. */
interface Stats {
  size: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

export const statOf = (path: string): Promise<Stats | undefined> =>
  stat(path).catch(() => undefined);

export const couldNotRead = (path: string, cause: unknown): LocaleError =>
  new LocaleError('load-failed', `Could not read ${path}: ${reasonOf(cause)}`, { cause });

export async function readBytes(file: string): Promise<Uint8Array> {
  try {
    // With './', a file named like a URL is still a file.
    const stream = await openFile(/^\w\w+:/.test(file) ? `./${file}` : file);
    return await readAll(stream!, file);
  } catch (cause) {
    throw cause instanceof LocaleError ? cause : couldNotRead(file, cause);
  }
}

export function toTextFile(file: string, bytes: Uint8Array): TextFile {
  const [first, second] = bytes;
  const hasUtf16Bom = first === 0xfe || first === 0xff;
  const hasBom = hasUtf16Bom || (first === 0xef && second === 0xbb);
  return { file, text: decode(bytes, file), encoding: encodingOf(bytes), hasBom };
}

export const readTextFile = async (file: string): Promise<TextFile> =>
  toTextFile(file, await readBytes(file));

/**
 * Decodes a file in any encoding. If it is not UTF-8 or UTF-16, only its ASCII is sure to be right.
 */
export function decodeLoosely(bytes: Uint8Array): string {
  try {
    return decode(bytes, '');
  } catch {
    return Buffer.from(bytes).toString('latin1');
  }
}
