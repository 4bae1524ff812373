import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundleOf } from '../../bench/size.mjs';

// Both entries are over the budgets that the benchmark reports on. These limits stop them growing.
const LIMITS = { 'madlib-locale': 44_700, 'madlib-locale/lite': 21_000 };

test.each(Object.entries(LIMITS))(
  '%s has at most %d bytes, and holds no other entry',
  async (entry, limit) => {
    const { gzipped, code } = await bundleOf(entry);
    expect(gzipped).toBeLessThanOrEqual(limit);
    expect(code).not.toMatch(/i18next|juice|jsonc|node:/);
    expect(code.includes('_isAMomentObject')).toBe(entry === 'madlib-locale');
  },
);

test('the file for a script tag has at most 45,200 bytes', () => {
  const script = readFileSync(new URL('../../../dist/madlib-locale.min.js', import.meta.url));
  expect(gzipSync(script).length).toBeLessThanOrEqual(45_200);
});
