import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const ENTRIES = ['cli', 'tools', 'email', 'i18next'];
const MANAGER = [
  'index',
  'lite',
  'locale-manager',
  'locale-manager-type',
  'locale-options',
  'locale-promise',
];

/** Imports point one way: each part of `src` names the parts that it must not use. */
const forbid = (files, up, parts, { node = false } = {}) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^${up}(${parts.join('|')})(/|\\.js$|$)`, message: 'See docs/architecture.md.' },
          ...(node ? [] : [{ regex: '^node:', message: 'This code also runs in browsers.' }]),
        ],
      },
    ],
  },
});
// Of the core, only src/index.ts may use src/moment, or else the lite entry would have it too.
const ABOVE_HELPERS = [...ENTRIES, ...MANAGER, 'moment'];
const ABOVE_LOCALE = [...ABOVE_HELPERS, 'helpers'];
const SIBLING = '\\./';
const PARENT = '(\\.\\./)+';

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
  forbid(['src/cli/**'], PARENT, ['email', 'i18next'], { node: true }),
  forbid(['src/tools/**'], PARENT, ['cli', 'email', 'i18next'], { node: true }),
  forbid(['src/email/**'], PARENT, ['cli', 'tools', 'i18next'], { node: true }),
  forbid(['src/i18next/**'], PARENT, ['cli', 'tools', 'email']),
  forbid(['src/*.{ts,mts}'], SIBLING, [...ENTRIES, 'moment']),
  forbid(['src/index.ts'], SIBLING, ENTRIES),
  forbid(['src/helpers/**'], PARENT, ABOVE_HELPERS),
  forbid(['src/locale/**'], PARENT, ABOVE_LOCALE),
  forbid(['src/locale/platform.ts'], PARENT, ABOVE_LOCALE, { node: true }),
  forbid(['src/moment/**'], PARENT, [...ABOVE_LOCALE, 'locale']),
  forbid(['src/format/**'], PARENT, [...ABOVE_LOCALE, 'locale']),
  forbid(['src/errors.ts'], SIBLING, ['(?!values$).*']),
  forbid(['src/values.ts', 'src/memoize.ts'], SIBLING, ['.*']),
);
