// What docs/recipes.md says of Jest.
import { beforeAll, expect, inject, test } from 'vitest';
import { runNode, writeInto } from '../support/folder';
import { filesOf } from '../support/markdown';
import { projectWith } from './pack';

const PACKAGES = ['jest@30', 'jest-environment-jsdom@30', 'jest-fetch-mock', 'whatwg-fetch'];

let app;
beforeAll(() => {
  app = projectWith(inject('tarball'), 'recipes', PACKAGES);
  writeInto(app, { 'i18n/en.json': filesOf('docs/recipes.md')['i18n/en.json'] });
});

const jestFile = (environment, body) => `/** @jest-environment ${environment} */
  const start = () => require('madlib-locale').initialize(require('handlebars'), 'en');
  const loads = async () => expect((await start()).phrases.total).toMatch(/Total/);
  test('loading', async () => { ${body} });`;

test('Jest loads files with or without a fetch', () => {
  writeInto(app, {
    'load.test.js': jestFile(
      'jsdom',
      `const handlebars = require('handlebars').create();
       const load = (name) => require('./i18n/' + name + '.json');
       await require('madlib-locale').initialize(handlebars, 'en', { load, strict: true });
       expect(handlebars.compile("{{t 'total' (N 5)}}")()).toBe('Total: 5');`,
    ),
    'disk.test.js': jestFile('node', 'await loads();'),
    'no-fetch.test.js': jestFile(
      'jsdom',
      'await expect(start()).rejects.toThrow(/addLocale.*load/);',
    ),
    'mock.test.js': jestFile(
      'jsdom',
      `require('jest-fetch-mock').enableMocks();
       fetch.mockResponse('{"total": "Total"}');
       await loads();`,
    ),
    'polyfill.test.js': jestFile(
      'jsdom',
      `const { Response } = require('whatwg-fetch');
       window.fetch = async () => new Response('{"total": "Total"}');
       await loads();`,
    ),
  });
  const { status, stderr } = runNode(
    ['node_modules/jest/bin/jest.js', '--runInBand', '--no-color'],
    app,
  );
  expect(status, stderr).toBe(0);
  expect(stderr).toContain('5 passed, 5 total');
});
