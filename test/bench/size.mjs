import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const SIZE_BUDGET = 40_000;

/** The core with its dependencies, as an application's bundler would minify it. */
export async function bundleCore() {
  const contents = "import manager from 'madlib-locale'; window.manager = manager;";
  const stdin = { contents, resolveDir: import.meta.dirname };
  const [output] = (await build({ stdin, bundle: true, minify: true, write: false })).outputFiles;
  return { code: output.text, gzipped: gzipSync(output.contents).length };
}
