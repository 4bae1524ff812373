import { isAbsolute, join, normalize, parse, relative, resolve, sep } from 'node:path';
import { glob } from 'tinyglobby';
import { LocaleError } from '../../errors';
import { statOf } from './read';

/** Each is a file, a folder or a glob. One that starts with `!` takes files out again. */
export type Patterns = string | readonly string[];

export const TEMPLATES = '**/*.{hbs,handlebars,html}';
export const CODE = '**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}';
export const HANDLEBARS_FILE = /\.(hbs|handlebars)$/i;
export const CODE_FILE = /\.[cm]?[jt]sx?$/i;

/** A glob enters these folders only if it names them. */
const SKIPPED_FOLDERS = ['node_modules', '.git'];

/** Windows and macOS take `Views` and `views` for the same folder. */
function identityOf(file: string): string {
  const ignoresCase = process.platform === 'win32' || process.platform === 'darwin';
  return ignoresCase ? resolve(file).toLowerCase() : resolve(file);
}

async function globIn(folder: string, pattern: string, asWritten = pattern): Promise<string[]> {
  const skipped = SKIPPED_FOLDERS.filter((name) => !asWritten.split(/[/{,}]/).includes(name));
  const matches = await glob(pattern, {
    cwd: resolve(folder),
    dot: true,
    caseSensitiveMatch: false,
    expandDirectories: false,
    ignore: skipped.map((name) => `**/${name}/**`),
  });
  return matches.sort().map((match) => join(folder, match));
}

async function matchesOf(pattern: string, inFolder: string): Promise<string[]> {
  const found = await statOf(pattern);
  if (found) return found.isDirectory() ? globIn(pattern, inFolder) : [normalize(pattern)];
  // The glob starts below the folders that exist, so that a name such as `app (1)` is no pattern.
  const slashed = pattern.replaceAll(sep, '/');
  let start = parse(slashed).root;
  for (const name of slashed.slice(start.length).split('/').slice(0, -1)) {
    if (!(await statOf(start + name))?.isDirectory()) break;
    start += `${name}/`;
  }
  return globIn(start || '.', slashed.slice(start.length), slashed);
}

/** `!(a|b)` is a glob of its own, and `!a.hbs` may be the name of a file. */
async function isExclusion(pattern: string): Promise<boolean> {
  return pattern.startsWith('!') && !pattern.startsWith('!(') && !(await statOf(pattern));
}

/** The files that the patterns name, and the first pattern that names none. */
async function expand(
  patterns: Patterns,
  inFolder: string,
): Promise<{ files: string[]; unmatched?: string }> {
  const included = new Set<string>();
  const excluded = new Set<string>();
  let unmatched: string | undefined;
  for (const pattern of [patterns].flat()) {
    if (await isExclusion(pattern)) {
      for (const file of await matchesOf(pattern.slice(1), '**')) excluded.add(identityOf(file));
      continue;
    }
    const matches = await matchesOf(pattern, inFolder);
    for (const file of matches) included.add(file);
    if (!matches.length) unmatched ??= (await statOf(pattern)) ? join(pattern, inFolder) : pattern;
  }
  return { files: [...included].filter((file) => !excluded.has(identityOf(file))), unmatched };
}

/** The files that the patterns name. A folder stands for its files that match `inFolder`. */
export async function findFiles(patterns: Patterns, inFolder: string): Promise<string[]> {
  const { files, unmatched } = await expand(patterns, inFolder);
  if (unmatched === undefined && (files.length || !patterns.length)) return files;
  const wanted = unmatched ?? [patterns].flat().join(' ');
  throw new LocaleError('no-files', `No file matches ${wanted}. Check the pattern.`);
}

/** Returns a function that tells whether the patterns name a file. */
export async function fileMatcher(patterns: Patterns = []): Promise<(file: string) => boolean> {
  const { files } = await expand(patterns, '**');
  const paths = new Set(files.map(identityOf));
  return (file) => paths.has(identityOf(file));
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
