import Module from 'node:module';
import Renderer from 'madlib-locale/email';
import { expect, test, vi } from 'vitest';
import { thrownBy } from '../support/render';

test.each([
  ['juice', /'juice'.*npm install juice/],
  ['juice-part', /'juice-part'.*installation is complete/],
])('a mail with styles says what to do if %s is absent', (absent, message) => {
  const cause = new Error(`Cannot find module '${absent}'`);
  const { require } = Module.prototype;
  vi.spyOn(Module.prototype, 'require').mockImplementation(function (name) {
    if (name === 'juice') throw cause;
    return require.call(this, name);
  });
  const error = thrownBy(() => new Renderer('<p>', null, 'p { top: 0 }').render());
  expect([error.code, error.cause]).toEqual(['missing-peer', cause]);
  expect(error.message).toMatch(message);
});
