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

/** Without Node's own types, which a user of ours may not have. */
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
  const hasBom = bytes[0] === 0xfe || bytes[0] === 0xff || (bytes[0] === 0xef && bytes[1] === 0xbb);
  return { file, text: decode(bytes, file), encoding: encodingOf(bytes), hasBom };
}

export const readTextFile = async (file: string): Promise<TextFile> =>
  toTextFile(file, await readBytes(file));

/** The text of a file in any encoding, for a search that can do without some of its letters. */
export function decodeLoosely(bytes: Uint8Array): string {
  try {
    return decode(bytes, '');
  } catch {
    return Buffer.from(bytes).toString('latin1');
  }
}
