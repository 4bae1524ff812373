import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCE = join(import.meta.dirname, 'src');

/** The table of docs/architecture.md. A part may only import from the rows below its own. */
const LAYERS = [
  ['cli'],
  ['tools', 'email', 'i18next'],
  ['index', 'lite'],
  ['locale-manager'],
  ['locale-manager-type'],
  ['locale-options', 'locale-promise'],
  ['helpers'],
  ['locale'],
  ['moment'],
  ['format'],
  ['errors'],
  ['values', 'memoize'],
];
/** The same within src/tools. Every other part of it is a function of the entry. */
const TOOL_LAYERS = [
  ['index'],
  ['functions'],
  ['project'],
  ['catalog', 'usage'],
  ['files'],
  ['shared'],
];
const OUTSIDE_THE_CORE = ['cli', 'tools', 'email', 'i18next'];
const NODE_ONLY = ['cli', 'tools', 'email'];

/** `['tools', 'check', 'tags']` for src/tools/check/tags.ts. */
const stepsTo = (path) =>
  relative(SOURCE, path)
    .replace(/\.m?[jt]s$/, '')
    .split(sep);

const rowOf = (layers, part) => layers.findIndex((row) => row.includes(part));

const toolPartOf = (name = 'index') => (rowOf(TOOL_LAYERS, name) < 0 ? 'functions' : name);

function mayUse(layers, user, used) {
  const row = rowOf(layers, user);
  return user === used || (row >= 0 && row < rowOf(layers, used));
}

/** Why a file must not import a module of `src`, if it must not. */
function objectionToModule([user, userInside], [used, usedInside]) {
  if (user === 'tools' && used === 'tools') {
    const isAllowed = mayUse(TOOL_LAYERS, toolPartOf(userInside), toolPartOf(usedInside));
    return isAllowed ? undefined : 'It is not in a lower layer of the tools.';
  }
  if (used === 'moment' && ![...OUTSIDE_THE_CORE, 'index', 'moment'].includes(user)) {
    return 'The lite entry would then have moment too.';
  }
  return mayUse(LAYERS, user, used) ? undefined : 'It is not in a lower layer.';
}

/** Why a file must not import a package or a module of Node, if it must not. */
function objectionToPackage([user, userInside], specifier) {
  const [name] = specifier.split('/');
  const isCore = !OUTSIDE_THE_CORE.includes(user);
  const mayUseNode = NODE_ONLY.includes(user) || (user === 'locale' && userInside === 'platform');
  if (isBuiltin(specifier) && !mayUseNode) return 'This code also runs in browsers.';
  if (/^moment(-timezone)?$/.test(name) && isCore && user !== 'moment') {
    return 'Of the core, only src/moment uses it.';
  }
  if (name === 'handlebars' && isCore) return 'The core uses the runtime that it is given.';
  return name === 'madlib-locale' ? 'Use a relative path.' : undefined;
}

/** ESLint's own `no-restricted-imports` resolves no path, and misses `require` and `import()`. */
const layers = {
  create(context) {
    const user = stepsTo(context.filename);
    const check = (node) => {
      const specifier = node.value;
      if (typeof specifier !== 'string') return;
      const objection = specifier.startsWith('.')
        ? objectionToModule(user, stepsTo(resolve(dirname(context.filename), specifier)))
        : objectionToPackage(user, specifier);
      if (!objection) return;
      const message = `Do not import ${specifier}. ${objection} See docs/architecture.md.`;
      context.report({ node, message });
    };
    return {
      'Literal.source': check,
      'TSExternalModuleReference > Literal': check,
      'CallExpression[callee.name="require"] > Literal': check,
    };
  },
};

export default defineConfig(
  { ignores: ['coverage', 'dist', 'i18next.js', 'lite.js'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['examples/demo/main.js', 'test/packed/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['src/**/*.{ts,mts}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['vitest.config.ts', 'test/**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.{ts,mts}'],
    plugins: { local: { rules: { layers } } },
    rules: { 'local/layers': 'error' },
  },
);
