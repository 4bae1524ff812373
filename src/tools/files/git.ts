import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';

/** Runs git in one folder. It resolves to git's output, and rejects if git fails. */
export type Git = (...args: string[]) => Promise<Uint8Array>;

/** git sets these for a hook. They are only right in the folder where the hook starts. */
const HOOK_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_COMMON_DIR', 'GIT_INDEX_FILE'];

async function connect(cwd: string, variables: Record<string, string>): Promise<Git> {
  const inherited = Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.includes(name));
  const env = { ...Object.fromEntries(inherited), ...variables };
  const options = { cwd, env, encoding: 'buffer', maxBuffer: Infinity } as const;
  const git: Git = async (...args) => (await promisify(execFile)('git', args, options)).stdout;
  await git('rev-parse', '--show-toplevel');
  return git;
}

/** git for the repository that holds a folder. It rejects if there is none, or git is missing. */
export async function gitIn(folder: string): Promise<Git> {
  try {
    return await connect(folder, {});
  } catch (error) {
    // A work tree that has no .git of its own is known only by these two.
    const { GIT_DIR, GIT_WORK_TREE } = process.env;
    if (!GIT_DIR || !GIT_WORK_TREE) throw error;
    return connect(folder, { GIT_DIR: resolve(GIT_DIR), GIT_WORK_TREE: resolve(GIT_WORK_TREE) });
  }
}

/** False if there is certainly no repository, which saves starting git. Needs an absolute path. */
export function mayBeInRepository(folder: string): boolean {
  if (process.env.GIT_DIR || existsSync(join(folder, '.git'))) return true;
  return dirname(folder) !== folder && mayBeInRepository(dirname(folder));
}

export const lineOf = (output: Uint8Array): string => new TextDecoder().decode(output).trim();

/** The fields that a command prints with `-z`. */
export const fieldsOf = (output: Uint8Array): string[] =>
  new TextDecoder().decode(output).split('\0').filter(Boolean);
