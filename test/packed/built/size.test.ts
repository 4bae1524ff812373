import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundleOf, SIZE_CEILINGS } from '../../bench/size.mjs';

test.each(Object.entries(SIZE_CEILINGS))(
  '%s has at most %d bytes, and holds no other entry',
  async (entry, limit) => {
    const { gzipped, code } = await bundleOf(entry);
    expect(gzipped).toBeLessThanOrEqual(limit);
    expect(code).not.toMatch(/i18next|juice|jsonc|node:/);
    expect(code.includes('_isAMomentObject')).toBe(entry === 'madlib-locale');
  },
);

test.each([
  ['madlib-locale.min.js', 'madlib-locale'],
  ['madlib-locale.lite.min.mjs', 'madlib-locale/lite'],
])('dist/%s is within 500 bytes of the ceiling of %s', (file, entry) => {
  const script = readFileSync(new URL(`../../../dist/${file}`, import.meta.url));
  expect(gzipSync(script).length).toBeLessThanOrEqual(SIZE_CEILINGS[entry] + 500);
});

test.each(['madlib-locale.min.js', 'madlib-locale.lite.min.mjs', 'handlebars-i18n.min.js'])(
  'dist/%s holds only ASCII, so that it works on a page in any encoding',
  (file) => {
    const script = readFileSync(new URL(`../../../dist/${file}`, import.meta.url), 'utf8');
    expect(script.match(/\P{ASCII}/gu)).toBeNull();
  },
);
