import { readdir, readFile, realpath } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { couldNotRead, statOf } from './read';

const NO_SOURCES = ['node_modules', '.git', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock'];

/** The `.gitignore` of a folder. */
interface Rules {
  folder: string;
  rules: Ignore;
}

/** The nearest `.gitignore` that speaks of a path decides. */
function isIgnored(path: string, isFolder: boolean, nearestFirst: Rules[]): boolean {
  for (const { folder, rules } of nearestFirst) {
    const name = relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : '');
    const { ignored, unignored } = rules.test(name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Every file under a folder, but for installed packages and what a `.gitignore` in it names. */
export async function* sourceFilesIn(
  folder: string,
  outer: Rules[] = [],
  visited = new Set<string>(),
): AsyncGenerator<string> {
  const real = await realpath(folder);
  if (visited.has(real)) return;
  visited.add(real);

  const gitignore = await readFile(join(folder, '.gitignore'), 'utf8').catch(() => '');
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(gitignore);
  const allRules = gitignore ? [{ folder, rules }, ...outer] : outer;
  const names = await readdir(folder).catch((cause) => Promise.reject(couldNotRead(folder, cause)));
  for (const name of names.filter((it) => !NO_SOURCES.includes(it)).sort()) {
    const path = join(folder, name);
    const found = await statOf(path);
    if (!found || isIgnored(path, found.isDirectory(), allRules)) continue;
    if (found.isDirectory()) yield* sourceFilesIn(path, allRules, visited);
    else if (found.isFile()) yield path;
  }
}
