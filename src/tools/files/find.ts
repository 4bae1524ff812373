import { isAbsolute, join, normalize, relative, resolve, sep } from 'node:path';
import { glob, isDynamicPattern } from 'tinyglobby';
import { LocaleError } from '../../errors';
import { statOf } from './read';

/** Each is a file, a folder or a glob. */
export type Patterns = string | readonly string[];

export const TEMPLATES = '**/*.{hbs,handlebars,html}';
export const CODE = '**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}';

/** A glob sees only what is under its folder, so no path needs escaping and `../` hides nothing. */
async function globIn(folder: string, pattern: string): Promise<string[]> {
  const matches = await glob(pattern, {
    cwd: resolve(folder),
    dot: true,
    caseSensitiveMatch: false,
    expandDirectories: false,
    ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**', '**/.git/**'],
  });
  return matches.sort().map((match) => (isAbsolute(match) ? match : join(folder, match)));
}

async function matchesOf(pattern: string, inFolder: string): Promise<string[]> {
  const found = await statOf(pattern);
  if (found) return found.isDirectory() ? globIn(pattern, inFolder) : [normalize(pattern)];
  const parts = pattern.replaceAll(sep, '/').split('/');
  const firstDynamic = parts.findIndex((part) => part.includes('\\') || isDynamicPattern(part));
  const [fixed, rest] = [parts.slice(0, firstDynamic), parts.slice(firstDynamic)];
  return globIn(fixed.length ? `${fixed.join('/')}/` : '.', rest.join('/'));
}

/** The files that the patterns name. Of a folder, those that match `inFolder`. */
export async function findFiles(patterns: Patterns, inFolder: string): Promise<string[]> {
  const files = new Set<string>();
  for (const pattern of [patterns].flat()) {
    const matches = await matchesOf(pattern, inFolder);
    if (!matches.length) {
      const wanted = (await statOf(pattern)) ? join(pattern, inFolder) : pattern;
      throw new LocaleError('no-files', `No file matches ${wanted}. Check the pattern.`);
    }
    for (const match of matches) files.add(match);
  }
  return [...files];
}

/** Tells whether any of the patterns names a file. */
export async function fileMatcher(patterns: Patterns = []): Promise<(file: string) => boolean> {
  const matches = await Promise.all([patterns].flat().map((pattern) => matchesOf(pattern, '**')));
  const files = new Set(matches.flat().map((file) => resolve(file)));
  return (file) => files.has(resolve(file));
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
