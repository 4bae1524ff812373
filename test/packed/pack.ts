// Packs the package once, and installs the tarball in two empty folders.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const npm = (args, cwd, env) =>
  execFileSync('npm', args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

export function installInto(folder, packages, env = process.env) {
  mkdirSync(folder);
  npm(['init', '-y'], folder, env); // As the docs say. It writes "type": "commonjs".
  npm(['install', '--prefer-offline', '--engine-strict', ...packages], folder, env);
  return folder;
}

/** A project beside the tarball that has the package, Handlebars and these others installed. */
export const projectWith = (tarball, name, others = [], env = process.env) =>
  installInto(join(dirname(tarball), name), [tarball, 'handlebars', ...others], env);

export default function setup({ provide }) {
  const temporary = mkdtempSync(join(tmpdir(), 'madlib-locale-packed-'));
  const output = npm(['pack', '--ignore-scripts', '--pack-destination', temporary]);
  const tarball = join(temporary, output.trim().split('\n').at(-1));
  const extras = [
    'i18next@25',
    'juice@11',
    'html-to-text@10',
    'hbsfy',
    'handlebars-loader',
    'requirejs',
    'webpack',
    'webpack-cli@6',
    '@rspack/core',
    '@rspack/cli',
    'rollup@4',
    '@rollup/plugin-node-resolve',
    '@rollup/plugin-commonjs',
    'backbone',
    'jquery',
  ];
  provide('tarball', tarball);
  provide('bare', projectWith(tarball, 'bare'));
  provide('full', projectWith(tarball, 'full', extras));
  return () => rmSync(temporary, { recursive: true, force: true });
}
