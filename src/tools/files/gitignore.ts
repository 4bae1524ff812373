// Reads .gitignore files for a project that is not in a repository, where git cannot be asked.
import { readFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';

/** One `.gitignore`, with the folder that its patterns start from. */
export interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

const newRules = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

const pathFrom = (folder: string, path: string): string =>
  relative(folder, path).replaceAll(sep, '/');

/**
 * The `.gitignore` files that apply in a folder, nearest first. The folder has been entered, so an
 * outer `build/` must no longer hide its content if a nearer `!build/` has brought it back.
 */
export async function ignoreFilesIn(folder: string, outer: IgnoreFile[]): Promise<IgnoreFile[]> {
  const inherited = outer.map((file) => {
    const path = `${pathFrom(file.folder, folder)}/`;
    if (!file.rules.ignores(path)) return file;
    const exception = `!/${path.replace(/[\\*?[\]]/g, '\\$&')}`;
    return { folder: file.folder, rules: newRules().add(file.rules).add(exception) };
  });
  const text = await readFile(join(folder, '.gitignore'), 'utf8').catch(() => '');
  return text ? [{ folder, rules: newRules().add(text) }, ...inherited] : inherited;
}

/** The nearest `.gitignore` that has a pattern for a path decides. */
export function isIgnored(path: string, isFolder: boolean, nearestFirst: IgnoreFile[]): boolean {
  for (const { folder, rules } of nearestFirst) {
    const { ignored, unignored } = rules.test(pathFrom(folder, path) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}
