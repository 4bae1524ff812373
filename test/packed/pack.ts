// Packs the package once, and installs the tarball in two empty folders.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { installInto, packInto } from '../support/install.mjs';

/** A project beside the tarball that has the package, Handlebars and these others installed. */
export const projectWith = (tarball, name, others = [], env = process.env) =>
  installInto(join(dirname(tarball), name), [tarball, 'handlebars', ...others], env);

export default function setup({ provide }) {
  const temporary = mkdtempSync(join(tmpdir(), 'madlib-locale-packed-'));
  const tarball = packInto(temporary);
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
    'pnpm@10',
  ];
  provide('tarball', tarball);
  provide('bare', projectWith(tarball, 'bare'));
  provide('full', projectWith(tarball, 'full', extras));
  return () => rmSync(temporary, { recursive: true, force: true });
}
