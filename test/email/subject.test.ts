import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import Renderer from 'madlib-locale/email';
import { expect, test, vi } from 'vitest';
import { STYLE } from '../support/mail-cases';
import { SEEDED, setUp } from '../support/render';

const { manager } = await setUp({ name: 'en', phrases: { hi: '<b>Hi</b>&nbsp;%{0}' } });

function extension(handlebars) {
  handlebars.registerPartial({
    who: '{{name}}',
    nested: '{{> who}}',
    compiled: handlebars.compile('{{name}}'),
    sum: '{{a}}{{a}}',
  });
  handlebars.registerHelper('length', function ({ fn }) {
    return fn(this).length;
  });
}
const rendererOf = (template, subject, style) =>
  new Renderer(template, '{{> who}}', style, { subject, localeManager: manager }, [extension]);

test.each([
  ['{{> who}} {{> nested}} {{> compiled}}', '<A&amp;B> <A&amp;B> <A&amp;B>'],
  ["{{#embed 'layout'}}{{/embed}}", '<A&amp;B>'],
  ["{{_html 'hi' name}}", 'Hi\u00a0<A&amp;B>'],
  ['{{#length}}{{name}}{{/length}} {{#length}}{{a}}{{a}}{{/length}} {{> sum}}', '9 2 11'],
  ['{{#if a}}\nx\n{{/if}}\ny', 'x y'],
])('the subject %j is plain text', (subject, expected) => {
  const renderer = rendererOf('{{> nested}}{{> compiled}}', subject);
  expect(renderer.renderMail({ name: '<A&amp;B>', a: 1 }).subject).toBe(expected);
});

/** Each element with the names of its attributes, as a parser sees them. */
function structureOf(html) {
  const tags = [];
  const onopentag = (name, attributes) =>
    tags.push([name, ...Object.keys(attributes).filter((it) => it !== 'style')].join(' '));
  new Parser({ onopentag }).end(html);
  return tags;
}

test('over any order of renders, no value comes out as markup', () => {
  const body =
    '{{#if vip}}<p title="{{> who}}" style="--a: {{name}}; font: {{> nested}}">' +
    "{{> who}}{{> compiled}}{{_html 'hi' name}}{{#embed 'layout'}}{{/embed}}</p>{{/if}}";
  const pieces = [
    '<img src=x>',
    '"',
    "'",
    ' on=x ',
    '&lt;',
    '&quot;',
    ';',
    ':',
    '(',
    ')',
    '{{',
    '}}',
    '/*',
    '\\',
    'a',
  ];
  const name = fc.string({ unit: fc.constantFrom(...pieces) });
  const renders = fc.array(fc.record({ name, vip: fc.boolean(), isMail: fc.boolean() }));
  const style = fc.constantFrom('', STYLE);
  const property = fc.property(style, renders, (css, contexts) => {
    const renderer = rendererOf(body, "[{{> nested}}|{{> compiled}}|{{_html 'hi' name}}]", css);
    for (const context of contexts) {
      const mail = context.isMail
        ? renderer.renderMail(context)
        : { html: renderer.render(context) };
      expect(structureOf(mail.html)).toEqual(context.vip ? ['p title', 'b'] : []);
      expect(mail.html).not.toMatch(/undefined|<img/);
      const { name: text } = context;
      if (context.isMail) expect(mail.subject).toBe(`[${text}|${text}|Hi\u00a0${text}]`);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});

test.each([
  ["{{#t 'hi' name=x}}{{/t}}", '<b>Hi</b> &lt;i&gt;', '<b>Hi</b> <i>'],
  ['{{#t x}}{{/t}}', '&lt;i&gt;', '<i>'],
  ['{{#join x x}}{{/join}}', '&lt;i&gt;,&lt;i&gt;', '<i>,<i>'],
])('the block %s escapes its values, except in the subject', (template, html, subject) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const opts = { texts: { hi: '<b>Hi</b> {{name}}' }, subject: template };
  expect(new Renderer(template, '', '', opts).renderMail({ x: '<i>' })).toMatchObject({
    html,
    subject,
  });
});
