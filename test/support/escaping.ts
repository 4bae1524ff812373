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
  defaulted: '$t(s.{{name}}, {"defaultValue": "{{name}}"})',
  passedOn: '$t(twice, {"name": "{{name}} {{other}}"})',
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
  ['"defaulted" name=name', 0],
  ['"twice" replace=user', 0],
  ['"absent" defaultValue=(__ "plain" name=name user=user) name=name', 0],
  ['"passedOn" name=name other=(__ "plain" name=name user=user)', 0],
  ['"shouted" name=name', 0],
  ['"reentrant" name=name', 0],
  ['"failing" name=name', 0],
  ['"unfilled" name=name', 0],
  ['"Missing {{name}} {name}" name=name', 0],
  ['"Missing {{name}} {{- raw}}" name=raw raw=raw', 0],
  ['"Missing {{name, fail}}" name=name', 0],
  ['"absent" defaultValue="{{name}} {name}" name=name', 0],
  ['raw other=raw', 0],
  ['"$t(raw)" name=raw', 0],
  ['raw other=raw lng="cimode"', 0],
  ['"hi" name=name other=markup postProcess="again"', 1],
  ['"hi" name=name other=markup postProcess="again" nest=false', 1],
  ['"nested" name=name user=user count=2 other=markup postProcess="again"', 1],
  ['"twice" name=name other=markup postProcess="again"', 0],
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
  ...['$', '$&', '$`', "$'", '&#036;', '&#0123;', '&#0034;', ', {"defaultValue": "<i>"}'],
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

/** A post-processor that has i18next fill in and nest its own output once more. */
export const again = {
  type: 'postProcessor',
  name: 'again',
  process(text, _, options, { interpolator }) {
    const filled = interpolator.interpolate(text, options, 'en', options);
    return interpolator.nest(filled, () => '<i>', options);
  },
};

/** Ways in which an application replaces the `t` of its instance. */
export const WRAPPERS = {
  'turns escaping off by default': (instance) => {
    const t = instance.t.bind(instance);
    return (key, options) => t(key, { interpolation: { escapeValue: false }, ...options });
  },
  'calls a clone that does not escape': (instance) => {
    const clone = instance.cloneInstance({ interpolation: { escapeValue: false } });
    return (key, options) => clone.t(key, options);
  },
};

function createInstance(i18next, plugin, { escapeValue, escapeVariables, isClone, isOutOfReach }) {
  const instance = i18next.createInstance().use(again);
  if (plugin) instance.use(plugin);
  instance.init({
    lng: 'en',
    resources: { en: { translation: structuredClone(plugin ? ICU : NATIVE) } },
    interpolation: { escapeValue },
    i18nFormat: { escapeVariables, parseErrorHandler: fail },
    missingInterpolationHandler: isOutOfReach ? undefined : fail,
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

/** A wrapper that hands each call to another instance, as for a tenant. */
function forwardingTo(instance) {
  const front = instance.cloneInstance();
  front.t = (key, options) => instance.t(key, options);
  return front;
}

/** What an application may pass to `init` in place of its instance. */
const facadeOf = (instance) => ({
  t: instance.getFixedT(null, null),
  exists: instance.exists.bind(instance),
  language: instance.language,
});

/** In these calls i18next loses our options, or two values join up. Only an instance prevents that. */
const NEEDS_INSTANCE = /fail|reentrant|twice|passedOn/;

/** In any order of calls, no value becomes markup, and the application's `t` stays as it was. */
export function assertValuesStayText({ init, i18next, plugin, isFacade, isForwarded, wrap }) {
  const isOutOfReach = isFacade || wrap === WRAPPERS['calls a clone that does not escape'];
  const setups = fc.record({
    escapeValue: fc.boolean(),
    escapeVariables: fc.boolean(),
    isClone: fc.boolean(),
  });
  // Version 21 itself throws on a bracket in a nested call.
  const pieces = PIECES.filter((piece) => !(isOutOfReach && [')', 't(raw)'].includes(piece)));
  const calls = fc.record({
    call: fc.constantFrom(
      ...CALLS.filter(([args]) => !(isOutOfReach && NEEDS_INSTANCE.test(args))),
    ),
    braces: fc.constantFrom(2, 3),
    name: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 }),
  });
  const handlebars = Handlebars.create();
  const templates = new Map();
  let [printed, thrown] = [0, 0];

  const property = fc.property(setups, fc.array(calls, { minLength: 4 }), (setup, sequence) => {
    const instance = createInstance(i18next, plugin, { ...setup, isOutOfReach });
    if (wrap) instance.t = wrap(instance);
    const ownText = () => instance.t('hi', { name: '<i>' });
    const before = ownText();
    init(handlebars, isFacade ? (isForwarded ? forwardingTo : facadeOf)(instance) : instance);
    for (const { call, braces, name } of sequence) {
      const [args, elements] = call;
      const source = `${'{'.repeat(braces)}__ ${args}${'}'.repeat(braces)}`;
      if (!templates.has(source)) templates.set(source, handlebars.compile(source));
      try {
        // Older versions of i18next never finish if a key or a `{{- raw}}` value has `$t(`.
        const raw = name.replaceAll('$', '');
        const html = templates.get(source)({
          name,
          raw,
          list: [name],
          user: { name },
          markup: '<i>',
        });
        expect(elementsIn(html), html).toEqual(Array(elements).fill('b title'));
        printed++;
      } catch (error) {
        if (!(error instanceof Planned)) throw error;
        thrown++;
      }
      expect(ownText()).toBe(before);
    }
  });
  fc.assert(property, { seed: 47, numRuns: 200 });
  if (!isOutOfReach) expect(thrown).toBeGreaterThan(50);
  expect(printed).toBeGreaterThan(500);
}
