import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundleCore, SIZE_BUDGET } from '../../bench/size.mjs';

test('the core bundle with its dependencies fits its budget, and holds no other entry', async () => {
  const { gzipped, code } = await bundleCore();
  expect(gzipped).toBeLessThanOrEqual(SIZE_BUDGET);
  expect(code).not.toMatch(/i18next|juice|jsonc|node:/);
});

test('so does the file for a script tag', () => {
  const script = readFileSync(new URL('../../../dist/madlib-locale.min.js', import.meta.url));
  expect(gzipSync(script).length).toBeLessThanOrEqual(SIZE_BUDGET);
});
