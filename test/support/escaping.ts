// The quick tests run these on the i18next versions that this Node can install, and the packed
// tests on the newest.
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { Parser } from 'htmlparser2';
import { expect } from 'vitest';

const NATIVE = {
  hi: '<b title="{{name}}">{{name}}</b>',
  twice: '{{name}}{{name}} $t(plain)',
  nested: '<b title="a">a</b>$t(plain) {{user.name}}',
  keyed: '$t(status.{{name}})',
  passed: '$t(plain, {"name": "{{name}}"})',
  plain: '{{name}}',
  list: ['<b title="a">{{name}}</b>', '{{name}}'],
  status: { paid: 'Paid' },
  shouted: '{{name, shout}} {{name}}',
  reentrant: '{{name, translated}} {{name}}',
  failing: '{{name, fail}}',
  unfilled: '{{name}} {{nothing}}',
  raw: '<u>{{- name}}</u>',
};
const ICU = {
  hi: '<b title="{name}">{name}</b>',
  plain: '{name} {user}',
  nested: '<b title="a">a</b>{count, plural, one {{name}} other {# {name}}}',
  unfilled: '{name} {nothing}',
};

/** Each call, and the number of `<b title>` elements that its phrase has. */
const CALLS = [
  ['"hi" name=name', 1],
  ['"hi" name=list', 1],
  ['"hi" replace=user', 1],
  ['"hi" name=(__ "plain" name=name user=user)', 1],
  ['"nested" name=name user=user count=2', 1],
  ['"twice" name=name', 0],
  ['"keyed" name=name', 0],
  ['"passed" name=name', 0],
  ['"shouted" name=name', 0],
  ['"reentrant" name=name', 0],
  ['"failing" name=name', 0],
  ['"unfilled" name=name', 0],
  ['"Missing {{name}} {{- raw}} {name}" name=name raw=raw', 0],
  ['"Missing {{name, fail}}" name=name', 0],
  ['"absent" defaultValue="{{name}} {name}" name=name', 0],
  ['raw other=name', 0],
  ['"$t(raw)" name=raw', 0],
  ['raw other=name lng="cimode"', 0],
];

const PIECES = [
  ...['<img src=x onerror=y>', '" on="', "' on='", '&lt;', '\\u003ci>', 'paid', ':', ', ', ')'],
  ...[
    '{{- name}}',
    '{{- other}}',
    '{{name}}',
    '{',
    '{- name}}',
    '{name}',
    '$t(raw)',
    '$t(raw, ',
    't(raw)',
  ],
  ...['$', '$&', '$`', "$'", '&#036;', '&#0123;', ', {"defaultValue": "<i>"}'],
];

function elementsIn(html) {
  const elements = [];
  const onopentag = (name, attributes) =>
    elements.push([name, ...Object.keys(attributes)].join(' '));
  new Parser({ onopentag }).end(html);
  return elements;
}

class Planned extends Error {}
const fail = () => {
  throw new Planned();
};

function createInstance(i18next, plugin, { escapeValue, escapeVariables, isClone }) {
  const instance = i18next.createInstance();
  if (plugin) instance.use(plugin);
  instance.init({
    lng: 'en',
    resources: { en: { translation: structuredClone(plugin ? ICU : NATIVE) } },
    interpolation: { escapeValue },
    i18nFormat: { escapeVariables, parseErrorHandler: fail },
    missingInterpolationHandler: fail,
    showSupportNotice: false,
  });
  const { formatter } = instance.services;
  formatter.add('fail', fail);
  formatter.add('shout', (value) => value.toUpperCase());
  formatter.add('translated', (name) => instance.t('status.paid', { name, interpolation: {} }));
  return isClone
    ? instance.cloneInstance({ interpolation: { escapeValue: !escapeValue } })
    : instance;
}

/** In any order of calls, no value becomes markup, and the application's `t` stays as it was. */
export function assertValuesStayText({ init, i18next, plugin }) {
  const setups = fc.record({
    escapeValue: fc.boolean(),
    escapeVariables: fc.boolean(),
    isClone: fc.boolean(),
  });
  const calls = fc.record({
    call: fc.constantFrom(...CALLS),
    braces: fc.constantFrom(2, 3),
    name: fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 4 }),
  });
  const handlebars = Handlebars.create();
  const templates = new Map();
  let [printed, thrown] = [0, 0];

  const property = fc.property(setups, fc.array(calls, { minLength: 4 }), (setup, sequence) => {
    const instance = createInstance(i18next, plugin, setup);
    const ownText = () => instance.t('hi', { name: '<i>' });
    const before = ownText();
    init(handlebars, instance);
    for (const { call, braces, name } of sequence) {
      const [args, elements] = call;
      const source = `${'{'.repeat(braces)}__ ${args}${'}'.repeat(braces)}`;
      if (!templates.has(source)) templates.set(source, handlebars.compile(source));
      try {
        // Older versions of i18next never finish if a key or a `{{- raw}}` value has `$t(`.
        const raw = name.replaceAll('$', '');
        const html = templates.get(source)({ name, raw, list: [name], user: { name } });
        expect(elementsIn(html), html).toEqual(Array(elements).fill('b title'));
        printed++;
      } catch (error) {
        if (!(error instanceof Planned)) throw error;
        thrown++;
      }
      expect(ownText()).toBe(before);
    }
  });
  fc.assert(property, { seed: 47, numRuns: 150 });
  expect(thrown).toBeGreaterThan(50);
  expect(printed).toBeGreaterThan(thrown);
}
