import fc from 'fast-check';
import Handlebars from 'handlebars';
import interval from 'i18next-intervalplural-postprocessor';
import sprintf from 'i18next-sprintf-postprocessor';
import { expect } from 'vitest';

const translation = {
  hi: '<b>{{x}}</b> l&#039;a {{user.name}}',
  raw: '{{- x}} {{x, loud}}',
  items_one: 'one {{x}}',
  items_other: '{{count}} of {{x}}',
  items_interval: '(1)[one {{x}}];(2-7)[a few {{x}}];',
  printed: '%s and {{x}}',
  del: 'Delete {{what}}?',
  file: 'the file',
  nested: '$t(items, {"count": {{count}} }) for {{x}}',
  passed: '$t(del, {"what": "{{x}}"})',
  passedRaw: '$t(del, {"what": "{{- x}}"})',
  twiceNested: '$t(del, {"what": "$t(file)"}) {{x}}',
  keyed: '$t(kinds.{{x}})',
  kinds: { US$: 'Dollar' },
};

/** A key, and i18next's options for it. */
const CALLS = [
  ...['hi', 'raw', 'items', 'nested', 'passed', 'passedRaw', 'twiceNested', 'keyed'].map((key) => [
    key,
    {},
  ]),
  ['items_interval', { postProcess: 'interval' }],
  ['printed', { postProcess: 'sprintf', sprintf: ['this'] }],
  ['hi', { postProcess: 'spell' }],
  ['nested', { postProcess: 'spell' }],
  ['nested', { postProcess: 'spell', nest: false }],
];

const PIECES = ['Ann', 'US$', '$5.00', '€', ' (UK)', '(', ')', '{', '}', "O'Hara", 'a/b', '"', '&'];
const MORE_PIECES = ['<', '>', ' ', ',', '.', ':', ';', '!', '?', '-', '#', '*', '[', ']', '='];

/** Shows each character that a post-processor gets. */
const spell = { type: 'postProcessor', name: 'spell', process: (text) => [...text].join('·') };

/** i18next cuts a nested call short at a bracket in a value, or garbles a `$`. We print the value. */
const isGarbledByI18next = (key, x) =>
  (/^(nested|passed|keyed)/.test(key) && /\$[$&'"<>/]/.test(x)) ||
  (/^(passed|keyed)/.test(key) && /[(){]/.test(x));

function createInstance(i18next, escapeValue, isWrapped) {
  const instance = i18next.createInstance().use(interval).use(sprintf).use(spell);
  const resources = { en: { translation } };
  instance.init({ lng: 'en', resources, interpolation: { escapeValue }, showSupportNotice: false });
  instance.services.formatter.add('loud', (text) => text.toUpperCase());
  const t = instance.t.bind(instance);
  if (isWrapped) instance.t = (key, options) => `[${t(key, options)}]`;
  return instance;
}

/** For values without i18next's syntax, `__` gives what the application's `t` gives with escaping on. */
export function assertSameAsI18next({ init, i18next }) {
  const cases = fc.record({
    call: fc.constantFrom(...CALLS),
    x: fc.string({ unit: fc.constantFrom(...PIECES, ...MORE_PIECES), maxLength: 4 }),
    count: fc.constantFrom(1, 3, 20),
    escapeValue: fc.boolean(),
    isWrapped: fc.boolean(),
  });
  const property = fc.property(cases, ({ call: [key, more], x, count, escapeValue, isWrapped }) => {
    fc.pre(!x.includes('{{') && !isGarbledByI18next(key, x));
    const outcomeOf = (call) => {
      try {
        return String(call());
      } catch (error) {
        return error.message; // Version 21 cannot nest inside a nested call's options.
      }
    };
    const hash = { x, count, user: { name: x }, ...more };
    const { __ } = init(
      Handlebars.create(),
      createInstance(i18next, escapeValue, isWrapped),
    ).helpers;
    const expected = outcomeOf(() => createInstance(i18next, true, isWrapped).t(key, hash));
    expect(outcomeOf(() => __(key, { hash }))).toBe(expected);
  });
  fc.assert(property, { seed: 47, numRuns: 800 });
}
