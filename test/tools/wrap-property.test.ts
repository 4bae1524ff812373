// Builds whole templates, wraps them, and compares the pages as parse5 reads them.
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { check, wrap } from 'madlib-locale/tools';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder';
import { SEEDED, setUp } from '../support/render';

const oneOf = fc.constantFrom;
const joined = (item, maxLength) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(''));
const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const word = oneOf(
  'Pay',
  'now',
  "don't",
  'Total:',
  'One',
  'other',
  'Größe',
  '购物',
  'done.',
  'Q&A',
);
const space = oneOf(' ', ' ', ' ', '', '\n    ', '\r\n', '  ', '\n\n', '&nbsp;', '\u00a0');
const odd = oneOf(
  ...['&amp;', '&lt;b&gt;', '&#39;', '&copy', '&amp;amp;', '→', '«', '»', '$&', '=', '`', '< '],
  ...['||||', '%{a}', '%{ ', '{a}', '{ ', ' } ', '\\ ', '\\{{a}}', '\\\\{{a}}', '\u2028', '😀'],
);
const value = oneOf(
  ...['{{a}}', '{{b}}', '{{user.a}}', '{{@root.b}}', '{{context}}', '{{smart_count}}', '{{[x y]}}'],
  ...['{{~a}}', '{{b~}}', '{{{html}}}', '{{bold a}}', '{{plain b\n x=1}}', '{{year}}', '{{! c }}'],
);
const plainText = joined(
  fc.tuple(weighted([12, word], [3, value], [1, odd]), space).map((pair) => pair.join('')),
  4,
);

const around = (pairs, content) =>
  fc.tuple(oneOf(...pairs), content).map(([[open, close], inside]) => open + inside + close);
const BLOCKS = [
  ['{{#if a}}', '{{/if}}'],
  ['{{~#if b~}}', '{{else if a}}Maybe{{~else~}} No {{~/if~}}'],
  ['\n{{#each list as |t|}}\n', '\n{{/each}}\n'],
  ['{{^a}}', '{{else}}Some{{/a}}'],
  ['{{#> layout title="It\'s <new>"}}', '{{/layout}}'],
];
const INLINE = [
  ['<b>', '</b>'],
  ['<a href="/x?a={{a}}&b=1"\n  title="Go there">', '</a\n>'],
  ['<span class={{b}}>', '</span>'],
  ['<code>', '</code>'],
  ['<button>', '</button>'],
  ['<i>', ''],
];
const ELEMENTS = [
  ['<p>', '</p>'],
  ['<div>\n  ', '\n</div>'],
  ['<ul><li>', '</ul>'],
  ['<pre>', '</pre>'],
  ['<table><tr><td>', '</table>'],
];
const PLAIN_PLACES = [
  ['<input placeholder="', '">'],
  ["<img alt='", "'>"],
  ['<p title=', '></p>'],
  ['<textarea>', '</textarea>'],
  ['<title>', '</title>'],
  ['<select><option>', '</select>'],
  ['<script>', '</script>'],
  ['<!--', '-->'],
];
const single = oneOf(
  '<br>',
  '<br/>\n',
  '<i class="icon"></i>',
  '{{> field label="A & \'b\'"}}',
  '</b>',
);

const { template } = fc.letrec((tie) => ({
  line: joined(
    fc.oneof(
      { maxDepth: 3 },
      { weight: 6, arbitrary: plainText },
      single,
      around(INLINE, tie('line')),
      around(BLOCKS, tie('line')),
    ),
    3,
  ),
  template: joined(
    fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: around(ELEMENTS, tie('line')) },
      around(PLAIN_PLACES, plainText),
      around(BLOCKS, tie('template')),
      tie('line'),
    ),
    5,
  ),
}));

const CONTEXTS = ['<i>"\'$& &amp; %{b}', 0, null, undefined, '', false, 'word'].map((a, index) => {
  const values = { a, b: `b${index}`, context: a, smart_count: 2, 'x y': a, user: { a } };
  return { ...values, html: '<u>x</u>', list: [values] };
});

/** A run of white space counts as one space, except where HTML keeps it. */
function treeOf({ nodeName, attrs, value, data, childNodes = [] }, keepsSpace = false) {
  if (nodeName === '#text') return keepsSpace ? value : value.replace(/[ \t\n]+/g, ' ');
  const keeps = keepsSpace || ['pre', 'textarea', 'script'].includes(nodeName);
  return [nodeName, attrs, data, childNodes.map((child) => treeOf(child, keeps))];
}

async function pagesOf(source, definition) {
  const { handlebars } = await setUp(definition, { missingValue: '' });
  handlebars.registerHelper({
    bold: (text) => new Handlebars.SafeString(`<b>${Handlebars.escapeExpression(text)}</b>`),
    plain: (text) => `<${text}>`,
    year: () => 2026,
  });
  handlebars.registerPartial({
    field: '<label>{{label}}</label>',
    layout: '<div title="{{title}}">{{> @partial-block}}</div>',
  });
  const render = handlebars.compile(source);
  return CONTEXTS.map((context) => treeOf(parse(render(context))));
}

test('any page stays the same, check finds nothing, and a second run changes nothing', async () => {
  const folder = folderWith({ 'app.js': "hbs.registerHelper('year', () => 2026);" });
  const [file, options] = [`${folder.path}/page.hbs`, { dir: `${folder.path}/i18n` }];
  const empty = { name: 'en', phrases: {} };
  let count = 0;

  const property = fc.asyncProperty(template, async (source) => {
    folder.write({ 'page.hbs': source, 'i18n/en.json': empty });
    count += (await wrap(file, options)).wrapped.length;
    const after = await pagesOf(folder.read('page.hbs'), folder.json('i18n/en.json'));
    expect(after, folder.read('page.hbs')).toEqual(await pagesOf(source, empty));
    expect((await check(file, options)).findings).toEqual([]);
    expect((await wrap(file, options)).wrapped).toEqual([]);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 200 });
  expect(count).toBeGreaterThan(400);
});
