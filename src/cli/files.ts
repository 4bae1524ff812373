import type { Stats } from 'node:fs';
import { chmod, mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, normalize } from 'node:path';
import { escapePath, glob } from 'tinyglobby';
import { LocaleError, reasonOf } from '../errors';
import { decode, encodingOf, readAll } from '../locale/bytes';
import { openFile } from '../locale/platform';

/** A file's text, and how to save it again as it was found. */
export interface TextFile {
  file: string;
  text: string;
  encoding?: ReturnType<typeof encodingOf>;
  hasBom?: boolean;
}

const TEMPLATES_IN_FOLDER = '**/*.{hbs,handlebars,html}';

const statOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

export const exists = async (path: string): Promise<boolean> => !!(await statOf(path));

export async function readTextFile(file: string): Promise<TextFile> {
  try {
    // With './', a file named like a URL is still a file.
    const stream = await openFile(/^\w\w+:/.test(file) ? `./${file}` : file);
    const bytes = await readAll(stream!, file);
    const hasBom =
      bytes[0] === 0xfe || bytes[0] === 0xff || (bytes[0] === 0xef && bytes[1] === 0xbb);
    return { file, text: decode(bytes, file), encoding: encodingOf(bytes), hasBom };
  } catch (cause) {
    if (cause instanceof LocaleError) throw cause;
    throw new LocaleError('load-failed', `Could not read ${file}: ${reasonOf(cause)}`, { cause });
  }
}

/** The files that each pattern names: a file, a folder of templates, or a glob. */
export async function findFiles(patterns: string | readonly string[]): Promise<string[]> {
  const files = new Set<string>();
  for (const pattern of [patterns].flat()) {
    const found = await statOf(pattern);
    const wanted = found?.isDirectory() ? join(escapePath(pattern), TEMPLATES_IN_FOLDER) : pattern;
    const matches = found?.isFile()
      ? [pattern]
      : await glob(wanted, {
          absolute: isAbsolute(pattern),
          expandDirectories: false,
          ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**'],
        });
    if (!matches.length) {
      throw new LocaleError('no-files', `No file matches ${pattern}. Check the pattern.`);
    }
    for (const match of matches.sort()) files.add(normalize(match));
  }
  return [...files];
}

function encode({ text, encoding = 'utf-8', hasBom }: TextFile): Buffer {
  const bytes = Buffer.from(
    hasBom ? `\ufeff${text}` : text,
    encoding === 'utf-8' ? 'utf8' : 'utf16le',
  );
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Writes every file beside its target first, so that a full disk or a crash spoils none. */
export async function writeFiles(files: TextFile[]): Promise<void> {
  const staged: [draft: string, target: string][] = [];
  try {
    for (const content of files) {
      const target = await realpath(content.file).catch(() => content.file);
      const draft = `${target}.${process.pid}.tmp`;
      await mkdir(dirname(target), { recursive: true });
      staged.push([draft, target]);
      await writeFile(draft, encode(content));
      const existing = await statOf(target);
      if (existing) await chmod(draft, existing.mode);
    }
    for (const [draft, target] of staged) await rename(draft, target);
  } catch (cause) {
    await Promise.allSettled(staged.map(([draft]) => rm(draft)));
    throw new LocaleError('write-failed', `Could not write: ${reasonOf(cause)}`, { cause });
  }
}
