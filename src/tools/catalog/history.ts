import { realpath } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { FileError, LocaleError } from '../../errors';
import { memoize } from '../../memoize';
import { quote } from '../../values';
import { fieldsOf, type Git, gitIn, lineOf } from '../files/git';
import { toTextFile } from '../files/read';
import { Catalog, isFileOf, localeOfFile } from './catalog';

/** Limits a git command to JSON files, anywhere in the repository. */
const JSON_FILES = ['--', ':(top)*.json'];
const RENAMES = ['--find-renames', '--diff-filter=R', '--name-status', '-z', '--no-relative'];

/** The name that a file had before the renames that are staged or were committed since. */
async function nameBeforeRenames(git: Git, commit: string, path: string): Promise<string> {
  const staged = await git('diff', '--cached', ...RENAMES, ...JSON_FILES);
  const committed = await git('log', '--format=', ...RENAMES, `${commit}..HEAD`, ...JSON_FILES);
  // Each rename has three fields: its status, the old path and the new one. The newest is first.
  const fields = [...fieldsOf(staged), ...fieldsOf(committed)];
  let name = path;
  for (let index = 0; index < fields.length; index += 3) {
    if (fields[index + 2] === name) name = fields[index + 1]!;
  }
  return name;
}

/** For a move that git does not see as one: the only file of this locale that has disappeared. */
async function deletedFileOf(git: Git, commit: string, path: string): Promise<string | undefined> {
  const flags = ['--no-renames', '--diff-filter=D', '--name-only', '-z', '--no-relative'];
  const deleted = fieldsOf(await git('diff', ...flags, commit, ...JSON_FILES));
  const candidates = deleted.filter((file) => isFileOf(file, localeOfFile(path)));
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** git for a folder, and the path of that folder in its repository. */
async function locate(folder: string): Promise<{ git: Git; prefix: string }> {
  const git = await gitIn(folder);
  return { git, prefix: lineOf(await git('rev-parse', '--show-prefix')) };
}

async function bytesAt(git: Git, commit: string, path: string): Promise<Uint8Array | undefined> {
  const read = async (name?: string): Promise<Uint8Array | undefined> =>
    name ? git('cat-file', 'blob', `${commit}:${name}`).catch(() => undefined) : undefined;

  return (
    (await read(path)) ??
    (await read(await nameBeforeRenames(git, commit, path))) ??
    (await read(await deletedFileOf(git, commit, path)))
  );
}

/** The locale files as they were at one commit. */
export class History {
  private readonly locate = memoize(locate);

  private constructor(private readonly commit: string) {}

  /** For the commit that a ref names in the repository that holds `dir`. */
  static async at(ref: string, dir: string): Promise<History> {
    const fail = (message: string): never => {
      throw new LocaleError('invalid-option', message);
    };
    const git = await gitIn(dir).catch((error: { code?: unknown; stderr: Uint8Array }) => {
      if (error.code === 'ENOENT') fail('--since needs git, which is not installed.');
      const reason = lineOf(error.stderr);
      return fail(`--since needs ${dir} to be in a git repository. git says: ${reason}`);
    });
    const commit = await git('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).catch(
      () =>
        fail(`--since: git knows no commit ${quote(ref)}. A shallow clone must fetch it first.`),
    );
    return new History(lineOf(commit));
  }

  /** The old version of a file, even if it was renamed. `undefined` if none is there that loads. */
  async versionOf({ file }: Catalog): Promise<Catalog | undefined> {
    const real = await realpath(file);
    const bytes = await this.locate(dirname(real))
      .then(({ git, prefix }) => bytesAt(git, this.commit, prefix + basename(real)))
      // A link may lead out of the repository, where git fails.
      .catch(() => undefined);
    try {
      return bytes && new Catalog(toTextFile(file, bytes));
    } catch (error) {
      if (error instanceof FileError) return undefined;
      throw error;
    }
  }
}
