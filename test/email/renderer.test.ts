import { relative } from 'node:path';
import { Renderer as Original } from '@restorecommerce/handlebars-helperized';
import Handlebars from 'handlebars';
import { Renderer } from 'madlib-locale/email';
import moment from 'moment';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { folderWith } from '../support/folder';
import { setUp, thrownBy } from '../support/render';

const iso = '2018-07-22T13:37:05Z';
const context = {
  iso,
  date: new Date(iso),
  time: Date.parse(iso),
  moment: moment(iso),
  name: '<Jo>',
  user: { name: 'U' },
  wrapped: { value: 'V', default: 'x' },
  fallback: { default: 'D' },
  items: ['a', '', null, '<b>'],
};
const texts = {
  hi: 'Hi {{name}}',
  triple: '[{{{name}}}]',
  deep: '{{ user.name }} {{nope}} {{constructor}}',
  local: { 'en-US': 'Hello', de_DE: 'Hallo', fr: 'Salut' },
};
const render = (template, locale, recipient) =>
  new Renderer(template, '', '', { texts, ...(locale && { locale }) }).render(context, recipient);

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

test.each([
  [
    '',
    "{{t 'hi'}}|{{t 'hi' name='A'}}|{{#with user}}{{t 'hi'}}{{/with}}",
    'Hi &lt;Jo&gt;|Hi A|Hi &lt;Jo&gt;',
  ],
  ['', "{{t 'deep'}}|{{t 'toString'}}", 'U {{nope}} {{constructor}}|toString'],
  ['', "{{t 'triple' name='John'}}|{{t 'Key {{name}} {{iso}}' name=1}}", '[John]|Key 1 {{iso}}'],
  ['', '{{df iso month="long"}}|{{dfl iso weekday="short"}}', 'July 22, 2018|Sun, July 22, 2018'],
  ['', '{{ago iso since="2018-07-25T13:00Z" style="narrow"}}', '3d ago'],
  ['fr_CA', "{{t 'local'}}", 'Salut'],
  ['de-DE', "{{t 'local'}}", 'Hallo'],
  ['', '{{nfc 1.99 cs="€"}} {{nfc -1234.5 cs="$&"}}', '€1.99 -$&amp;1,234.50'],
  ['', '{{nf2 5.5 maximumFractionDigits=4}} {{nf3 1.23456 minimumFractionDigits=0}}', '5.50 1.235'],
  ['', '{{nfc 5.5 cs="€" maximumFractionDigits=2}}', '€5.50'],
  ['', '{{nf 1.23456 decimals=1 minimumFractionDigits=0}}', '1.2'],
  ['', '{{nfc 5.5 cs="€" maximumFractionDigits=0}} {{nf 5.5 maximumFractionDigits=2}}', '€6 5.5'],
  ['de_DE', '{{nfc 1.99 cs="€" csPos="postfix"}} {{nfb 1536}}', '1,99€ 1,5KiB'],
  [
    '',
    '{{nfb 42}} {{nfb 1024}} {{nfb 1048575}} {{nfb 1234567 decimals=2}}',
    '42B 1KiB 1MiB 1.18MiB',
  ],
  [
    '',
    '{{df iso}}|{{dfl iso}}|{{tf iso}}|{{dtf iso}}',
    '07/22/2018|July 22, 2018|3:37 PM|July 22, 2018 3:37 PM',
  ],
  ['', '{{df "1776160800000"}}|{{dff "1776160800000" "YYYY"}}', '04/14/2026|2026'],
  ['de_DE', '{{dtf iso timezone="Asia/Tokyo"}}', '22. Juli 2018 22:37'],
  ['de_DE', '{{dff date "MMMM"}} {{dff time format="dddd"}}', 'Juli Sonntag'],
  ['', '{{df "2018-07-22" timezone="Pacific/Honolulu"}}', '07/22/2018'],
  [
    '',
    '{{ago iso since="2018-07-25T13:00Z"}}|{{ago "2018-07-25T13:00Z" since=iso}}',
    '3 days ago|in 3 days',
  ],
  [
    '',
    '{{duf 95400000 format="H [h] m [min]"}}|{{duf 95400000 format="D[d] HH:mm"}}',
    '26 h 30 min|1d 02:30',
  ],
  ['', '{{duf -61050 format="m:ss.SS"}}|{{duf 5400000}}', '-1:01.05|1:30:00'],
  ['', '{{increment 1.5}} {{join "a" "b" delimiter="+"}}', '2.5 a+b'],
])('in "%s", %s is %s', (locale, template, expected) => {
  expect(render(template, locale)).toBe(expected);
});

test("picks the recipient's locale and zone, and the renderer's text where theirs lacks", () => {
  const recipient = { locale: 'nl_NL', timeZone: 'Asia/Tokyo' };
  expect(render("{{t 'local'}} {{dtf iso}}", 'de', recipient)).toBe('Hallo 22 juli 2018 22:37');
});

test('shares nothing between renderers', () => {
  const english = new Renderer('{{dfl 0}}{{own}}');
  new Renderer('{{dfl 0}}', '', '', { locale: 'de_DE' }, [
    (it) => it.registerHelper('own', () => 'x'),
  ]).render();
  expect(english.render()).toBe('January 1, 1970');
  expect([Handlebars.helpers.dfl, moment.locale()]).toEqual([undefined, 'en']);
});

describe('helper files', () => {
  const body = "(handlebars, opts) => handlebars.registerHelper('own', () => opts.word)";
  const rendererWith = (name, code) => {
    const path = relative('.', `${folderWith({ [name]: code }).path}/${name}`);
    return new Renderer('{{own}}', null, null, { word: 'yes' }, [path]);
  };

  test('in CommonJS serve at once', () => {
    expect(rendererWith('a.cjs', `module.exports = ${body}`).render()).toBe('yes');
  });

  test('that need import() serve after waitLoad', async () => {
    const renderer = rendererWith('a.mjs', `await 1; export default ${body}`);
    expect(() => renderer.render()).toThrow(/waitLoad/);
    await renderer.waitLoad();
    expect(renderer.render()).toBe('yes');
  });

  test('that are wrong are named', async () => {
    expect(() => new Renderer('', '', '', {}, ['nope.js'])).toThrow(/nope\.js.*working directory/);
    expect(() => rendererWith('a.cjs', 'exports.x = 1')).toThrow(/a\.cjs must be a function/);
    await expect(rendererWith('a.mjs', 'await 1; throw 7').waitLoad()).rejects.toThrow(/a\.mjs: 7/);
  });
});

describe('with a localeManager', () => {
  const locales = [
    { name: 'en-GB', phrases: { hi: 'Hi %{0}' } },
    { name: 'nl-NL', phrases: { hi: 'Hoi %{0}' } },
  ];

  test('its locales and default zone serve the template and the layout', async () => {
    const { manager } = await setUp(locales, { timeZone: 'Asia/Tokyo' });
    const renderer = new Renderer(
      "{{#extend 'layout'}}{{#content 'a'}}{{t 'hi' 1}} {{dtf 0}}{{/content}}{{/extend}}",
      "{{_locale}}: {{#block 'a'}}{{/block}}",
      '',
      { localeManager: manager },
    );
    expect(renderer.render({}, { locale: 'nl_NL', timeZone: 'UTC' })).toBe(
      'nl-NL: Hoi 1 1 januari 1970 00:00',
    );
    expect(renderer.render()).toBe('en-GB: Hi 1 1 January 1970 09:00');
  });

  test('its fromContext holds for every helper, before the locale of the renderer', async () => {
    const { manager } = await setUp(locales, { fromContext: (root) => root.user });
    const opts = { localeManager: manager, locale: 'en-GB', subject: '{{dfl 0}}' };
    const renderer = new Renderer("{{t 'hi' 1}} {{tf 0}} {{nf 0.5}}", '', '', opts);
    const user = { locale: 'nl', timeZone: 'Asia/Tokyo' };
    expect(renderer.renderMail({ user })).toMatchObject({
      subject: '1 januari 1970',
      html: 'Hoi 1 09:00 0,5',
    });
    expect(renderer.render({ user }, { locale: 'en-GB' })).toBe('Hi 1 09:00 0.5');
  });

  test('its strictness holds for the mail helpers', async () => {
    const { manager } = await setUp(locales, { strict: true });
    const renderer = new Renderer('{{nfc typo}}', '', '', { localeManager: manager });
    expect(thrownBy(() => renderer.render()).code).toBe('missing-value');
  });
});

test('throw throws its argument', () => {
  expect(thrownBy(() => render('{{throw "why" code=7}}'))).toMatchObject({
    name: 'LocaleError',
    message: 'why',
    details: { hash: { code: 7 } },
  });
});

test("braces in users' text do not stop the inlining", () => {
  const renderer = new Renderer('{{a}}<p>{{b}}</p>', '', 'p { top: 0 }');
  expect(renderer.render({ a: '{{{', b: '}}' })).toBe('{{{<p style="top: 0;">}}</p>');
});

test('renderMail gives a one-line subject, HTML and text', () => {
  const subject = "{{a}}{{b}} {{#if a}}{{a}}{{b}}{{/if}}\n{{t 'hi'}}";
  const template =
    "<h1>{{t 'hi'}}</h1><table><tr><td>1</td><td>2</td></tr><tr><td>3</td></tr></table>";
  const renderer = new Renderer(template, '', 'h1 { color: red }', { texts, subject });
  const mail = renderer.renderMail({ a: 1, b: 2, name: '<A&B>\r\nBcc: x' });
  expect(mail.subject).toBe('12 12 Hi <A&B> Bcc: x');
  expect(mail.html).toContain('<h1 style="color: red;">Hi &lt;A&amp;B&gt;');
  expect(mail.text).toBe('Hi <A&B> Bcc: x\n\n1 2\n3');
});

describe.each(['en-US', 'de_DE'])('prints what handlebars-helperized prints in %s', (locale) => {
  const layout =
    "<html><head><style>p{margin:0}</style></head><body>{{#block 'a'}}<p>x</p>{{/block}}</body></html>";
  const style = `p { color: red !important } p::before { content: "»" } img { width: 9px }
    @media print { p { color: blue } } @font-face { font-family: X; src: url(x.woff) }`;

  test.each([
    ['{{nfn 1234.567}} {{nf 1234.5678}} {{nf 1234 decimals=2}} {{nf 0.5 style="percent"}}'],
    [
      '{{nf2 1}} {{nf3 "1234.5678"}} {{nf typo}} {{nfc 1.99}} {{nfc -1234.5 cc="JPY"}} {{nfc 2 currencyDisplay="name"}}',
    ],
    [
      '{{increment "1"}} {{increment typo}} {{join items}} {{join items delimiter="-" filter=true}} {{join typo}}',
    ],
    ['{{df moment}} {{dfl date}} {{dfs time}} {{tf date timezone="Asia/Tokyo"}} {{tfl date}}'],
    ['{{dff date format="YYYY-MM-DD HH:mm Z" timezone="America/Lima"}} {{dff date}}'],
    ["{{t 'hi' name=name}} {{t 'local'}} {{t '<nope>'}}"],
    [
      "{{#extend 'layout'}}{{#content 'a' mode='append'}}<img>{{name}}{{/content}}{{/extend}}",
      style,
    ],
    ['{{df date month="long"}} {{tf date hour12=false}} {{dtf date dateStyle="short"}}'],
    [
      '{{dfs date timeStyle="short"}} {{dfl date calendar="buddhist"}} {{tfl date hourCycle="h23"}}',
    ],
    ["{{t 'Key {{a}} {{b}}' a=wrapped b=fallback}}"],
    [
      '<table><tr><td>a</td></tr></table>',
      'td { text-align: left; background-color: transparent }',
    ],
    ["{{#embed 'layout'}}{{#content 'a'}}{{name}}{{/content}}{{/embed}}"],
  ])('%s', async (template, css) => {
    const args = () => [template, layout, css, { locale, texts }];
    expect(new Renderer(...args()).render(context)).toBe(
      await new Original(...args()).render(context),
    );
  });
});

test.each(['df', 'dfl', 'dfs', 'tf', 'tfl', 'dtf', 'dff', 'ago'])(
  '%s prints nothing for a missing date, and warns',
  async (helper) => {
    const { manager, codes } = await setUp({ name: 'en' });
    const renderer = new Renderer(`{{${helper} x}}`, '', '', { localeManager: manager });
    expect([undefined, null, ''].map((x) => renderer.render({ x }))).toEqual(['', '', '']);
    expect(codes()).toEqual(Array(3).fill('missing-value'));
  },
);

test('_locale and _dir work without a localeManager', () => {
  const template = '{{_locale}} {{_dir}}';
  expect([
    render(template),
    render(template, 'de_de'),
    render(template, 'de', { locale: 'ar' }),
  ]).toEqual(['en-US ltr', 'de-DE ltr', 'ar rtl']);
});

test.each([
  ['{{throw}} {{_dir}}', { throw: '<javelin>', _dir: 'up' }, '&lt;javelin&gt; up'],
  ['{{#throw}}{{metres}} m{{/throw}}', { throw: { metres: 80 } }, '80 m'],
  ["{{t 'hi'}}", { name: { value: 5, toString: () => '5 kg' } }, 'Hi 5 kg'],
])("%s prints the context's own value", (template, values, expected) => {
  expect(new Renderer(template, '', '', { texts }).render(values)).toBe(expected);
});

test('ago counts a day by the calendar, in the unit that is asked for', () => {
  const template =
    '{{ago "2026-03-01" since="2026-03-02T15:00" numeric="auto"}}, {{ago "2026-01-01" since="2026-03-02" unit="day"}}';
  expect(render(template)).toBe('yesterday, 60 days ago');
});

test.each([
  ['india', '12,34,567'],
  ['en-US', '1,234,567'],
])("a mail for %s formats by the file's name, or else by its own region", async (locale, text) => {
  const load = { india: { name: 'en-IN' } };
  const { manager } = await setUp({ name: 'nl-NL' }, { load, locales: ['india'] });
  const renderer = new Renderer('{{nf 1234567}}', null, null, { localeManager: manager });
  expect(renderer.render({}, { locale })).toBe(text);
});
