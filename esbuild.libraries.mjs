// The libraries of the tools and of mail are bundled into dist/, so that a browser user does not
// install them. Each gets a file of its own, which is only loaded where the source loads the library.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';

const require = createRequire(import.meta.url);
const { dependencies, peerDependencies } = require('./package.json');

/** Several of the libraries use these, and must not each get a copy. */
const SHARED = ['domelementtype', 'domhandler', 'domutils'];
/** Unlike `./file` and `node:fs`. */
const PACKAGE = /^[\w@][^:]*$/;

const isInstalled = (name) => name.split('/')[0] in { ...dependencies, ...peerDependencies };
const fileNameOf = (name) => `${name.replace('@', '').replace('/', '-')}.js`;

/** The packages that a script requires, each with the place of its string, in order. */
export function requiresIn(code) {
  const found = [];
  const visit = (node) => {
    const isRequire = ts.isCallExpression(node) && node.expression.getText() === 'require';
    const [argument] = isRequire ? node.arguments : [];
    if (argument && ts.isStringLiteral(argument) && PACKAGE.test(argument.text)) {
      found.push({ name: argument.text, start: argument.getStart(), end: argument.getEnd() });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('script.js', code, ts.ScriptTarget.Latest, true));
  return found;
}

/** Makes the compiled files require each library from dist/libraries, and gives the libraries. */
function redirectRequires(files) {
  const libraries = new Set(SHARED);
  for (const file of files) {
    const folder = posix.relative(posix.dirname(file), 'dist/libraries');
    let code = readFileSync(file, 'utf8');
    // From the last to the first, so that the earlier places stay right.
    for (const { name, start, end } of requiresIn(code).reverse()) {
      if (isInstalled(name)) continue;
      libraries.add(name);
      code = `${code.slice(0, start)}"./${folder}/${fileNameOf(name)}"${code.slice(end)}`;
    }
    writeFileSync(file, code);
  }
  return [...libraries];
}

/** Bundles what these compiled files require, and gives the paths of the code that went in. */
export async function bundleLibraries(files) {
  const libraries = redirectRequires(files);
  const sharing = {
    name: 'sharing',
    setup(bundler) {
      bundler.onResolve({ filter: /^[\w@]/ }, ({ path, importer }) => {
        const isShared = libraries.includes(path) && importer.includes('node_modules');
        return isShared ? { path: `./${fileNameOf(path)}`, external: true } : undefined;
      });
    },
  };

  const inputs = [];
  for (const name of libraries) {
    const { metafile } = await build({
      stdin: { contents: `module.exports = require('${name}');`, resolveDir: '.' },
      outfile: `dist/libraries/${fileNameOf(name)}`,
      bundle: true,
      platform: 'node',
      target: 'node20',
      // jsonc-parser's main file hides its imports from bundlers.
      mainFields: name === 'jsonc-parser' ? ['module'] : ['main'],
      // fdir checks that picomatch is installed, which makes webpack warn. It is in the bundle.
      define: { 'require.resolve': 'String' },
      // Names stay, so that a stack trace can be read.
      minifyWhitespace: true,
      lineLimit: 500,
      legalComments: 'none', // LICENSES.txt has them in full.
      metafile: true,
      plugins: [sharing],
    });
    inputs.push(...Object.keys(metafile.inputs).filter((input) => input.includes('node_modules')));
  }
  const twice = inputs.find((input, index) => inputs.indexOf(input) !== index);
  if (twice) throw new Error(`${twice} is bundled twice. Add its package to SHARED.`);
  return inputs;
}

function licenceFileIn(folder) {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return file && readFileSync(`${folder}/${file}`, 'utf8');
}

/** For each licence, a package whose licence file has the standard terms. */
const STANDARD_TERMS_IN = { MIT: 'moment', ISC: 'picocolors' };

function standardTermsOf(license, name) {
  const model = STANDARD_TERMS_IN[license];
  if (!model) throw new Error(`${name} has no licence file. Add ${license} to STANDARD_TERMS_IN.`);
  const text = licenceFileIn(`node_modules/${model}`);
  return text.slice(text.indexOf('Permission'));
}

function noticeOf(folder) {
  const { name, version, license, author, main } = JSON.parse(
    readFileSync(`${folder}/package.json`, 'utf8'),
  );
  let text = licenceFileIn(folder);
  if (!text) {
    // A package without such a file may have its copyright at the top of its code.
    const code = readFileSync(require.resolve(`./${folder}/${main}`), 'utf8');
    const copyright = /^\/\*[^]*?\*\//.exec(code)?.[0] ?? `Copyright (c) ${author}`;
    text = `${copyright}\n\n${standardTermsOf(license, name)}`;
  }
  return `=== ${name} ${version} (${license ?? 'see below'}) ===\n\n${text}`.trim();
}

/** The name, version and licence of each package that these bundled paths belong to. */
export function licencesOf(inputs) {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  return `${[...new Set(folders.map(noticeOf))].sort().join('\n\n')}\n`;
}
