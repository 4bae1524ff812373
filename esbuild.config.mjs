// Node gets what tsc writes, with the libraries of the tools and of mail. Browsers
// get single files from esbuild.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { bundleLibraries, licencesOf } from './esbuild.libraries.mjs';

const require = createRequire(import.meta.url);
const manifest = require('./package.json');

/** Polyglot's packages for these are a sixth of the whole bundle, and no browser needs them. */
const NATIVE = {
  'object.entries': 'Object.entries',
  hasown: 'Object.hasOwn',
  warning: '(isFine, message) => isFine || console.error(`Warning: ${message}`)',
};

/** Polyglot as an ES module with those built in, which needs no CommonJS wrappers in a bundle. */
const leanPolyglot = {
  name: 'lean-polyglot',
  setup(bundler) {
    bundler.onLoad({ filter: /node-polyglot[\\/]index\.js$/ }, ({ path }) => {
      let contents = readFileSync(path, 'utf8');
      for (const [name, code] of Object.entries(NATIVE)) {
        contents = contents.replace(`require('${name}')`, code);
      }
      return { contents: contents.replace('module.exports =', 'export default') };
    });
  },
};

/** Under a script tag the page's moment comes first, as moment's locale scripts register on it. */
const PAGE_MOMENT = {
  moment: "globalThis.moment?.isMoment ? globalThis.moment : require('moment/moment.js')",
};

const replacing = (modules) => ({
  name: 'replacing',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path }) => {
      if (path === './platform') return { path: resolve('src/locale/platform.browser.ts') };
      return path in modules ? { path, namespace: 'replaced' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'replaced' }, ({ path }) => ({
      contents: `module.exports = ${modules[path]};`,
      resolveDir: '.',
    }));
  },
});

const bundledInputs = [];

async function bundle(entry, outfile, options) {
  const { metafile } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: 'cjs',
    target: 'es2017', // For webpack 4, the RequireJS optimiser and older browserify.
    tsconfigRaw: { compilerOptions: { strict: true, useDefineForClassFields: false } },
    metafile: true,
    plugins: [leanPolyglot, replacing({})],
    ...options,
  });
  bundledInputs.push(...Object.keys(metafile.inputs));
}

const NOTICE = '/*! madlib-locale, BSD-3-Clause. Bundled libraries: see LICENSES.txt */';
const MINIFIED = {
  minify: true,
  legalComments: 'none', // LICENSES.txt has them in full.
  // The libraries inside must not define AMD modules of their own.
  define: { define: 'undefined' },
};

const umd = (global) => ({
  ...MINIFIED,
  plugins: [leanPolyglot, replacing(PAGE_MOMENT)],
  banner: {
    js: `${NOTICE}
(function(root,make){var amd=typeof define=="function"&&define.amd,api=make({exports:{}});if(amd)define([],function(){return api});else if(typeof module=="object"&&module.exports)module.exports=api;else root.${global}=api})(globalThis,function(module,require){`,
  },
  footer: { js: 'return module.exports});' },
});

const tsc = (args, stdio) =>
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...args], {
    stdio,
    encoding: 'utf8',
  });

const pathsIn = (value) =>
  typeof value === 'string' ? [value] : Object.values(value).flatMap(pathsIn);

/** Removes what tsc wrote and no entry reaches, such as the types of the commands. Gives the rest. */
async function removeUnreached() {
  const written = readdirSync('dist', { recursive: true })
    .map((path) => resolve('dist', path))
    .filter((path) => statSync(path).isFile());
  const entries = pathsIn([manifest.exports, manifest.bin])
    .map((path) => resolve(path))
    .filter((path) => written.includes(path));
  const types = tsc([
    '--listFilesOnly',
    '--module',
    'node16',
    ...entries.filter((path) => path.endsWith('ts')),
  ]);
  const { metafile } = await build({
    entryPoints: entries
      .filter((path) => path.endsWith('js'))
      .map((path, out) => ({ in: path, out: String(out) })),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    outdir: 'dist',
    write: false,
    metafile: true,
  });
  const scripts = Object.keys(metafile.inputs);
  const reached = [...types.split(/\r?\n/), ...scripts].map((path) => resolve(path));
  for (const path of written.filter((each) => !reached.includes(each))) rmSync(path);
  return scripts;
}

rmSync('dist', { recursive: true, force: true });
tsc([], 'inherit');
bundledInputs.push(...(await bundleLibraries(await removeUnreached())));
for (const file of Object.values(manifest.bin)) chmodSync(file, 0o755);

const external = ['moment', 'accounting', 'underscore.string', 'handlebars', 'i18next'];
for (const entry of ['index', 'lite']) {
  // A bundler that reads `exports` also reads newer syntax, which is smaller.
  await bundle(`src/${entry}.ts`, `dist/browser/${entry}.js`, { external, target: 'es2020' });
  copyFileSync(`dist/${entry}.mjs`, `dist/browser/${entry}.mjs`);
}
await bundle('src/index.ts', 'dist/browser/es2017.js', { external });
// Made from es2017.js, this file is 100 bytes smaller than if it is made from the source.
await bundle('dist/browser/es2017.js', 'dist/madlib-locale.min.js', umd('localeManager'));
// From the source, esbuild would wrap each module in a function, which costs 900 bytes.
await bundle('dist/browser/lite.mjs', 'dist/madlib-locale.lite.min.mjs', {
  ...MINIFIED,
  format: 'esm',
  target: 'es2020',
  banner: { js: NOTICE },
});
await bundle('src/i18next/script.ts', 'dist/handlebars-i18n.min.js', umd('HandlebarsI18n'));
// browserify and webpack 4 ignore `exports`, and look for these two entries at the top level.
await bundle('src/lite.ts', 'lite.js', { external });
await bundle('src/i18next/index.ts', 'i18next.js', { external });

writeFileSync('dist/LICENSES.txt', licencesOf(bundledInputs));
