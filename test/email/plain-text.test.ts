import Renderer from 'madlib-locale/email';
import { expect, test } from 'vitest';
import { TEXTS } from '../support/mail-cases';

test.each(TEXTS)('the text of %s is %j', (html, text) => {
  expect(new Renderer(html).renderMail().text).toBe(text);
});
