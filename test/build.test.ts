import { expect, test } from 'vitest';
import { requiresIn } from '../esbuild.libraries.mjs';

test('the build finds the packages that a script requires, and none that it only mentions', () => {
  const code = `// As in require('url').
    /* require("absent") */
    const text = "require('quoted')", template = \`require('templated')\`, pattern = /require('x')/;
    const first = require("real"), own = require("./own"), fs = require("node:fs");
    const load = () => require('@scope/lazy');`;
  const found = requiresIn(code).map(({ name, start, end }) => [name, code.slice(start, end)]);
  expect(found).toEqual([
    ['real', '"real"'],
    ['@scope/lazy', "'@scope/lazy'"],
  ]);
});
