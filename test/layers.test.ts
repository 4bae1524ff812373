import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from './support/folder';

const eslint = new ESLint({
  cwd: ROOT,
  // The rule needs no types, and the files need not exist.
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  ruleFilter: ({ ruleId }) => ruleId === 'local/layers',
});

async function rulesBrokenBy(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}` });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['locale-manager.ts', './lite'],
  ['lite.ts', './index'],
  ['lite.ts', './moment'],
  ['locale/a.ts', '../moment/read'],
  ['locale/a.ts', '../helpers/reader'],
  ['locale/a.ts', 'node:fs'],
  ['helpers/a.ts', '../locale-options'],
  ['helpers/a.ts', 'handlebars'],
  ['format/a.ts', 'moment'],
  ['format/a.ts', 'fs'],
  ['format/dates/a.ts', '../..'],
  ['index.ts', 'moment/locale/de'],
  ['values.ts', './memoize'],
  ['unlisted.ts', './errors'],
  ['email/a.ts', '../tools/shared/limits'],
  ['email/a.ts', 'madlib-locale/tools'],
  ['tools/check/a.ts', '../../cli/program'],
  ['tools/check/a.ts', '..'],
  ['tools/shared/a.ts', '../check/finding'],
  ['tools/shared/a.ts', '../files/read'],
  ['tools/files/a.ts', '../catalog/catalog'],
  ['tools/catalog/a.ts', '../usage/found'],
  ['tools/usage/a.ts', '../project/project'],
  ['tools/project/a.ts', '../pseudo'],
])('%s must not import %s', async (file, module) => {
  expect(await rulesBrokenBy(file, `import '${module}';`)).toEqual(['local/layers']);
});

test.each([
  "import type { Moment } from 'moment';",
  "export * from 'moment';",
  "export { utc } from 'moment';",
  "await import('moment');",
  "require('moment');",
  "import moment = require('moment');",
  "type Library = typeof import('moment');",
])('%s counts as an import', async (code) => {
  expect(await rulesBrokenBy('format/a.ts', code)).toEqual(['local/layers']);
});

test.each([
  ['index.ts', './moment'],
  ['moment/a.ts', 'moment'],
  ['locale/platform.ts', 'node:fs'],
  ['tools/new/a.ts', '../check/check'],
  ['tools/new/a.ts', '../../lite'],
  ['tools/usage/a.ts', '../files/read'],
])('%s may import %s', async (file, module) => {
  expect(await rulesBrokenBy(file, `import '${module}';`)).toEqual([]);
});
