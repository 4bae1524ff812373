import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { fieldsOf, gitIn, mayBeInRepository } from './git';
import { type IgnoreFile, ignoreFilesIn, isIgnored } from './gitignore';
import { couldNotRead, statOf } from './read';
import { isDraft } from './write';

const NEVER_SOURCES = ['node_modules', '.git', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock'];

const mayBeSource = (path: string): boolean =>
  !isDraft(path) && !path.split('/').some((name) => NEVER_SOURCES.includes(name));

/** What git tracks or would track in a folder. `undefined` where git has no useful answer. */
async function listWithGit(folder: string): Promise<string[] | undefined> {
  try {
    const git = await gitIn(folder);
    const untracked = ['--others', '--exclude-standard', '--exclude=node_modules'];
    const paths = fieldsOf(await git('ls-files', '-z', '--cached', ...untracked));
    // git lists nothing in a project that an outer repository ignores as a whole, and only `./` in
    // a submodule that is not checked out.
    return paths.some((path) => path !== './') ? paths : undefined;
  } catch {
    return undefined;
  }
}

async function namesIn(folder: string): Promise<string[]> {
  try {
    return await readdir(folder);
  } catch (cause) {
    throw couldNotRead(folder, cause);
  }
}

async function* walk(
  folder: string,
  visited: Set<string>,
  outer?: IgnoreFile[],
): AsyncGenerator<string> {
  const real = await realpath(folder);
  if (visited.has(real)) return;
  visited.add(real);

  // Where git has answered, its list is final. Elsewhere, the .gitignore files are read here.
  const mayAskGit = outer ? await statOf(join(folder, '.git')) : mayBeInRepository(real);
  const listed = mayAskGit ? await listWithGit(folder) : undefined;
  const ignoreFiles = listed ? undefined : await ignoreFilesIn(folder, outer ?? []);
  const names = listed ?? (await namesIn(folder));
  for (const name of names.filter(mayBeSource).sort()) {
    const path = join(folder, name);
    const found = await statOf(path);
    if (!found || isIgnored(path, found.isDirectory(), ignoreFiles ?? [])) continue;
    // Among git's answers, a folder is a link or a repository of its own.
    if (found.isDirectory()) yield* walk(path, visited, ignoreFiles);
    else if (found.isFile()) yield path;
  }
}

/** Every file under a folder, except installed packages, lock files and what git ignores. */
export const sourceFilesIn = (folder: string): AsyncGenerator<string> => walk(folder, new Set());
