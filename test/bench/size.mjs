import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { installInto, packInto } from '../support/install.mjs';
import { report, short } from './measure.mjs';

/** The most bytes that each entry may have. A test holds them, and the benchmark reports on them. */
export const SIZE_CEILINGS = { 'madlib-locale': 45_700, 'madlib-locale/lite': 22_200 };

/** An install with Handlebars, beside one of the five packages that we build on. */
export const INSTALL_CEILINGS = { packages: 40, timesTheBytes: 1.3 };
export const FIVE_PACKAGES = [
  'handlebars',
  'node-polyglot',
  'moment',
  'accounting',
  'underscore.string',
];
export const I18NEXT_PACKAGES = [
  'i18next',
  'i18next-browser-languagedetector',
  'i18next-http-backend',
];

/** How many packages npm has installed in a project, and the bytes of their files. */
export function weightOf(project) {
  const modules = join(project, 'node_modules');
  const { packages } = JSON.parse(readFileSync(join(modules, '.package-lock.json'), 'utf8'));
  const sizes = readdirSync(modules, { recursive: true })
    .map((path) => lstatSync(join(modules, path)))
    .filter((entry) => entry.isFile())
    .map(({ size }) => size);
  return { packages: Object.keys(packages).length, bytes: sizes.reduce((sum, size) => sum + size) };
}

/** These packages with their dependencies, as an application's bundler would minify them. */
export async function bundleOf(...packages) {
  const imports = packages.map(
    (name, index) => `import p${index} from '${name}'; window.p${index} = p${index};`,
  );
  const stdin = { contents: imports.join('\n'), resolveDir: import.meta.dirname };
  const [output] = (await build({ stdin, bundle: true, minify: true, write: false })).outputFiles;
  return { code: output.text, gzipped: gzipSync(output.contents).length };
}

export async function benchmarkSize() {
  console.log('Size with dependencies, minified and gzipped');
  for (const [entry, ceiling] of Object.entries(SIZE_CEILINGS)) {
    const { gzipped } = await bundleOf(entry);
    report(entry, `${gzipped} bytes`, `at most ${ceiling}`, gzipped <= ceiling);
  }
  report(
    'i18next, detector and HTTP back end',
    `${(await bundleOf(...I18NEXT_PACKAGES)).gzipped} bytes`,
  );
}

export function benchmarkInstall(folder) {
  console.log('What npm installs, with Handlebars');
  const weigh = (name, packages) => weightOf(installInto(join(folder, name), packages));
  const figureOf = ({ packages, bytes }) => `${packages} packages, ${short(bytes / 1e6)} MB`;
  const ours = weigh('ours', [packInto(folder), 'handlebars']);
  const five = weigh('five', FIVE_PACKAGES);
  const { packages, timesTheBytes } = INSTALL_CEILINGS;
  const ratio = ours.bytes / five.bytes;
  report(
    'madlib-locale',
    figureOf(ours),
    `at most ${packages} packages`,
    ours.packages <= packages,
  );
  report('the five packages alone', figureOf(five));
  report(
    'our bytes beside theirs',
    `${short(ratio)}x`,
    `at most ${timesTheBytes}x`,
    ratio <= timesTheBytes,
  );
  // The versions that the other parts of the benchmark use.
  const rivals = I18NEXT_PACKAGES.map(
    (name) => `${name}@${createRequire(import.meta.url)(`${name}/package.json`).version}`,
  );
  report(
    'i18next, detector and HTTP back end',
    figureOf(weigh('rival', [...rivals, 'handlebars'])),
  );
}
