import { expect, test } from 'vitest';
import { setUp } from '../support/render';

const phrases = { a: { one: 'one', few: 'few', many: 'many', other: 'other' } };
const POINTS = { thousandMarker: '.', decimalMarker: ',' };
const SPACES = { thousandMarker: ' ', decimalMarker: ',' };

async function formFor(name, number, count) {
  const { render, codes } = await setUp({ name, phrases, formatting: { number } });
  return [render(`{{t 'a' smart_count=${count}}}`), codes()];
}

test.each([
  ['en', undefined, "(N 1 1 numberingSystem='arab')", 'other'],
  ['en', undefined, "(N 1 numberingSystem='mathdbl')", 'one'],
  ['en', POINTS, '(N 1000000 useGrouping=true)', 'other'],
  ['pl', { decimalMarker: '' }, '(N 22)', 'few'],
  ['pl', POINTS, "'1.002'", 'few'],
  ['pl', POINTS, '1.002', 'other'],
  ['pl', POINTS, "'1.5'", 'other'],
  ['pl', POINTS, "'1.0002'", 'other'],
  ['pl', POINTS, "'1234.002'", 'other'],
  ['fr', undefined, "'0.1000000000000001'", 'one'],
  ['lt', undefined, "'1000000000000001.5'", 'many'],
])('in %s with %j, the count %s takes the form %s', async (name, number, count, form) => {
  expect(await formFor(name, number, count)).toEqual([form, []]);
});

test.each(['2-3', '1234 567', '1 2345'])('"%s" is no count', async (count) => {
  expect(await formFor('pl', SPACES, `'${count}'`)).toEqual(['other', ['invalid-value']]);
});
