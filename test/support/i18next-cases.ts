// The quick tests run these on the i18next versions that this Node can install, and the packed
// tests on the newest.
import Handlebars from 'handlebars';
import ICU from 'i18next-icu';
import { init } from 'madlib-locale/i18next';
import moment from 'moment';
import { expect, test } from 'vitest';
import { again, assertValuesStayText, WRAPPERS } from './escaping';
import { assertSameAsI18next } from './same-as-i18next';

class User {
  #name = '<Ann>';
  get name() {
    return this.#name;
  }
  toString() {
    return this.#name;
  }
}

export const translation = {
  hi: 'Hi {{name}}',
  pair: '{{name}}{{other}}',
  user: '{{user.name}}',
  seen: '{{value, seen}}',
  keyed: '$t(status.{{name}})',
  status: { paid: '<b>Paid</b>', US$: 'Dollar' },
  passed: '$t(hi, {"name": "{{name}}"})',
  nested: '$t(hi)',
  raw: '{{- name}}',
  defaulted: '$t(s.{{name}}, {"defaultValue": "{{name}}"})',
  linked: '$t(hi, {"name": "{{name}} & {{other}}"})',
  unescaped: '$t(hi, {"interpolation": {"escapeValue": false}})',
  mixed: '$t(unescaped) $t(hi)',
  day: '{{d, datetime}} {{d, datetime(timeZone: UTC)}}',
  passedRaw: '$t(hi, {"name": "{{- name}}"})',
  priced: '${{name}} $t(404)',
  404: 'Not found',
  icu: '{name} {day, date, long}',
};

export function testTranslatingWith(i18next) {
  function start(options, plugin) {
    const instance = i18next.createInstance();
    if (plugin) instance.use(plugin);
    const resources = { en: { translation } };
    instance.init({ lng: 'en', resources, showSupportNotice: false, ...options });
    const handlebars = init(Handlebars.create(), instance);
    handlebars.registerHelper('safe', (html) => new handlebars.SafeString(html));
    return {
      instance,
      render: (template, context, data) => handlebars.compile(template)(context, { data }),
    };
  }

  test('no value becomes markup, in any order of calls', () => {
    assertValuesStayText({ init, i18next });
  });

  test("no value becomes markup through an object that only has the instance's t", () => {
    assertValuesStayText({ init, i18next, isFacade: true });
  });

  test('no value becomes markup through a t that calls another instance', () => {
    assertValuesStayText({ init, i18next, isFacade: true, isForwarded: true });
  });

  test.each(Object.entries(WRAPPERS))('a value is escaped through a t that %s', (_, wrap) => {
    const { instance, render } = start();
    instance.t = wrap(instance);
    expect(render('{{__ "hi" name="<img src=x>"}}')).toBe('Hi &lt;img src=x&gt;');
  });

  test.each(Object.entries(WRAPPERS))('no value becomes markup through a t that %s', (_, wrap) => {
    assertValuesStayText({ init, i18next, wrap });
  });

  test.each([
    ['"hi" name="{{- bio}}"', 'Hi {{- bio}}'],
    ['"hi" name="{{- bio}}" nest=false', 'Hi {{- bio}}'],
    ['"hi" name="<i>$t(raw)"', 'Hi &lt;i&gt;$t(raw)'],
    ['"passed" name="{{- bio}}"', 'Hi {{- bio}}'],
    ['"pair" name="{" other="{- bio}}"', '{{- bio}}'],
  ])('{{__ %s}} is %s under a post-processor that interpolates again', (args, expected) => {
    const { render } = start({ postProcess: 'again' }, again);
    expect(render(`{{__ ${args} bio="<img>"}}`)).toBe(expected);
  });

  test("an object that only has t keeps the application's escape function", () => {
    const { instance } = start({ interpolation: { escape: (text) => text.replace('<', '[') } });
    const handlebars = init(Handlebars.create(), {
      t: instance.getFixedT('en'),
      exists: () => true,
    });
    expect(handlebars.compile('{{__ "passed" name=name}}')({ name: 'a\\b' })).toBe('Hi a\\b');
    const context = { user: { name: '<$$' }, day: new Date() };
    expect(handlebars.compile('{{__ "user" user=user day=day}}')(context)).toBe('[$$');
  });

  test("ordinary values give what the application's t gives", () => {
    assertSameAsI18next({ init, i18next });
  });

  test('no value becomes markup under i18next-icu', () => {
    assertValuesStayText({ init, i18next, plugin: ICU });
  });

  test.each([
    ['{{{__ "Hello, {{name}}!" name="<i>"}}}', 'Hello, &lt;i&gt;!'],
    ['{{__ "keyed" name="<i>{{- name}}"}}', 'status.&lt;i&gt;{{- name}}'],
    ['{{__ "keyed" name="paid"}} {{__ "keyed" name="US$"}}', '<b>Paid</b> Dollar'],
    ['{{__ "passed" name="$5"}}', 'Hi $5'],
    ['{{__ "nested" name="&#036;"}}', 'Hi &amp;#036;'],
    ['{{__ "hi" name="$t(raw) {{name}} $& &#036;"}}', 'Hi $t(raw) {{name}} $&amp; &amp;#036;'],
    ['{{__ "raw" name=5}}{{__ "raw" name=(safe "<i>")}}', '5<i>'],
    ['{{__ "pair" name=(safe "<br>") other="<br>"}}', '<br>&lt;br&gt;'],
    [
      '{{__ "<p> {{name}} {{other}}" name=(safe "<br>") other="<br>!"}}',
      '&lt;p&gt; <br> &lt;br&gt;!',
    ],
    ['{{__ "Dear {{name}}" name=(__ "Tom & co")}}', 'Dear Tom &amp; co'],
    ['{{__ "passed" name=(safe "A&amp;B")}}', 'Hi A&amp;B'],
    [`{{__ "linked" name=(safe '<a href="/">') other="$"}}`, 'Hi <a href="/"> &amp; $'],
    ['{{__ "passed" name="Acme (UK)"}} {{__ "nested" name="$$"}}', 'Hi Acme (UK) Hi $$'],
    [String.raw`{{__ "passed" name="C:\new $t(raw)"}}`, String.raw`Hi C:\new $t(raw)`],
    ['{{__ "passedRaw" name="{{<i>"}}', 'Hi {{&lt;i&gt;'],
    ['{{__ "passedRaw" name="US$&more"}}', 'Hi US$&amp;more'],
    ['{{__ "raw" name="&#0034;"}}', '&#0034;'],
    [`{{__ "hi" name=(safe '<a title="&#0034;">')}}`, 'Hi <a title="&#0034;">'],
    ['{{__ "priced" name="t(raw, <i>"}}', '$t(raw, &lt;i&gt; Not found'],
    ['{{__ "mixed" name="<i>"}}', 'Hi <i> Hi &lt;i&gt;'],
    ['{{__ "absent" defaultValue=(__ "status.paid")}}', '<b>Paid</b>'],
    ['{{__ "absent" name="<" defaultValue=(__ "hi" name="{{- name}}")}}', 'Hi {{- name}}'],
    ['{{__ 404}} {{__ -1.5}} {{keyExists 404}}', 'Not found -1.5 true'],
    [
      '{{__ (safe "hi") name=1}} {{__ (safe "a &amp; b")}} {{keyExists (safe "hi")}}',
      'Hi 1 a &amp; b true',
    ],
  ])('%s is %s', (template, expected) => {
    expect(start().render(template)).toBe(expected);
  });

  test("a date in a phrase is in the render's zone, unless the phrase names one", () => {
    const dayIn = (timeZone) =>
      start().render('{{__ "day" d=d}}', { d: new Date(0) }, { timeZone });
    expect(dayIn('America/Lima').replaceAll('&#x2F;', '/')).toBe('12/31/1969 1/1/1970');
    expect(() => dayIn('Lima')).toThrow(/timeZone must be an IANA name/);
  });

  test("a stub of the application's t is called, and so is a formatter's own call of it", () => {
    const { instance, render } = start({ interpolation: { escapeValue: false } });
    instance.services.formatter.add('seen', (name) => instance.t('hi', { name }));
    expect(render('{{__ "seen" value="A&B"}}')).toBe('Hi A&amp;B');
    instance.t = (key, { name }) => `${key}:${name}`;
    expect(render('{{__ "hi" name=(safe "$t(x)")}}')).toBe('hi:$t(x)');
  });

  test.each([
    ['{{- name}}<b>x', '{{- name}}&lt;b&gt;x'],
    ['\\u003cb\\u003ex', '\\u003cb\\u003ex'],
  ])("%s stays text in a nested call's defaultValue", (name, html) => {
    // Version 21 drops such a defaultValue, and prints the key.
    expect([html, `s.${html}`]).toContain(start().render('{{__ "defaulted" name=name}}', { name }));
  });

  test("a class's getter fills a placeholder, whether or not the key has a phrase", () => {
    const template = '{{__ "user" user=user}} {{__ "Hello, {{user.name}}" user=user}}';
    expect(start().render(template, { user: new User() })).toBe('&lt;Ann&gt; Hello, &lt;Ann&gt;');
  });

  test('a formatter gets the value that the template passed', () => {
    const { instance, render } = start();
    const seen = [];
    instance.services.formatter.add('seen', (value) => `<${seen.push(value)}>`);
    for (const value of [moment(0), '<$&>', new User()]) {
      seen.length = 0;
      const html = render('{{__ "seen" value=value}} {{__ "? {{value, seen}}" value=value}}', {
        value,
      });
      expect(html).toBe('&lt;1&gt; ? &lt;2&gt;');
      expect(seen.map((given) => given === value)).toEqual([true, true]);
    }
  });

  test.each([false, true])(
    'i18next-icu prints objects, with escapeVariables %s',
    (escapeVariables) => {
      const { render } = start({ i18nFormat: { escapeVariables } }, ICU);
      const context = { name: Object.freeze(new User()), day: moment('2026-03-06') };
      expect(render('{{__ "icu" name=name day=day}}', context)).toBe('&lt;Ann&gt; March 6, 2026');
    },
  );

  test("the application's own delimiters and escape function are used", () => {
    const escape = (text) => text.replaceAll('<', '[');
    const { render } = start({ interpolation: { prefix: '__', suffix: '__', escape } });
    expect(render('{{__ "a __name__ __- name__" name="<"}}')).toBe('a [ [');
  });

  test('with skipOnVariables off, a value may nest but may not ask for raw text', () => {
    const { render } = start({ interpolation: { skipOnVariables: false } });
    expect(render('{{__ "hi" name="$t(404)"}} {{__ "keyed" name="<i>{{- name}}"}}')).toBe(
      'Hi Not found status.&lt;i&gt;{{- name}}',
    );
  });
}
