import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const SIZE_BUDGETS = { 'madlib-locale': 42_000, 'madlib-locale/lite': 18_500 };

/** These packages with their dependencies, as an application's bundler would minify them. */
export async function bundleOf(...packages) {
  const imports = packages.map(
    (name, index) => `import p${index} from '${name}'; window.p${index} = p${index};`,
  );
  const stdin = { contents: imports.join('\n'), resolveDir: import.meta.dirname };
  const [output] = (await build({ stdin, bundle: true, minify: true, write: false })).outputFiles;
  return { code: output.text, gzipped: gzipSync(output.contents).length };
}
