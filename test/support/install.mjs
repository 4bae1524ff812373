import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';

const npm = (args, cwd, env) =>
  execFileSync('npm', args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** Packs the package as it has been built, and gives the path of the tarball. */
export function packInto(folder) {
  const output = npm(['pack', '--ignore-scripts', '--pack-destination', folder]);
  return join(folder, output.trim().split('\n').at(-1));
}

/** Makes a project as the docs do. `npm init` writes `"type": "commonjs"`. */
export function installInto(folder, packages, env = process.env) {
  mkdirSync(folder);
  npm(['init', '-y'], folder, env);
  npm(['install', '--prefer-offline', '--engine-strict', ...packages], folder, env);
  return folder;
}
