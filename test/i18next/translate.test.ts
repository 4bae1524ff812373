import Handlebars from 'handlebars';
import middle from 'i18next';
import lowest from 'i18next-21';
import recent from 'i18next-26';
import { init } from 'madlib-locale/i18next';
import { describe, expect, test } from 'vitest';
import { testTranslatingWith, translation } from '../support/i18next-cases';

describe.each([
  ['21', lowest],
  ['25', middle],
  ['26', recent],
])('on i18next %s', (_, i18next) => testTranslatingWith(i18next));

test('the values in the result of returnDetails stay text', () => {
  const instance = recent.createInstance();
  instance.init({ lng: 'en', resources: { en: { translation } } });
  const template =
    '{{#with (__ "hi" name="<i>" returnDetails=true)}}{{res}} {{usedParams.name}}{{/with}}';
  expect(init(Handlebars.create(), instance).compile(template)()).toBe('Hi &lt;i&gt; &lt;i&gt;');
});
