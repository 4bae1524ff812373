import Renderer from 'madlib-locale/email';
import { expect, test } from 'vitest';
import { STYLE, STYLED } from '../support/mail-cases';
import { thrownBy } from '../support/render';

test.each(STYLED)('%s with %j keeps its valid declarations', (template, x, expected) => {
  expect(new Renderer(template, '', STYLE).render({ x })).toBe(expected);
});

test('what juice refuses is a LocaleError', () => {
  const renderer = new Renderer('<p>', '', 'p::after { content: var(--none) }');
  expect(thrownBy(() => renderer.render())).toMatchObject({
    code: 'invalid-template',
    message: expect.stringMatching(/^juice could not inline the style: ./),
  });
});
