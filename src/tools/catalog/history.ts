import { execFile } from 'node:child_process';
import { realpath } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { promisify } from 'node:util';
import { FileError, LocaleError, quote } from '../../errors';
import { toTextFile } from '../files/read';
import { Catalog } from './catalog';

async function git(cwd: string, ...args: string[]): Promise<Buffer> {
  const options = { cwd, encoding: 'buffer', maxBuffer: Infinity } as const;
  return (await promisify(execFile)('git', args, options)).stdout;
}

/** The commit that a ref names in the repository that holds `dir`. */
export async function commitOf(ref: string, dir: string): Promise<string> {
  const refuse = (message: string): never => {
    throw new LocaleError('invalid-option', message);
  };
  await git(dir, 'rev-parse', '--git-dir').catch((error: { code?: unknown; stderr?: Buffer }) => {
    if (error.code === 'ENOENT') refuse('--since needs git, which is not installed.');
    refuse(
      `--since needs ${dir} to be in a git repository. git says: ${String(error.stderr).trim()}`,
    );
  });
  const verify = ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`];
  const commit = await git(dir, ...verify).catch(() =>
    refuse(`--since: git knows no commit ${quote(ref)}. A shallow clone must fetch it first.`),
  );
  return commit.toString().trim();
}

/** A locale file as it was at a commit; `undefined` if it was not there, or did not load. */
export async function catalogAt(commit: string, { file }: Catalog): Promise<Catalog | undefined> {
  const real = await realpath(file);
  const object = `${commit}:./${basename(real)}`;
  const bytes = await git(dirname(real), 'cat-file', 'blob', object).catch(() => undefined);
  try {
    return bytes && new Catalog(toTextFile(file, bytes));
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
