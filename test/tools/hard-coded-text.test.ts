import { check } from 'madlib-locale/tools';
import { expect, test } from 'vitest';
import { findingsOf } from '../support/commands';
import { folderWith, SAVED_AS } from '../support/folder';

const rules = { 'hard-coded-text': 'warning' };

async function findingsIn(template, { phrases = {}, ...options } = {}) {
  const { path } = folderWith({ 'a.hbs': template, 'i18n/en.json': phrases });
  const { findings } = await check(`${path}/a.hbs`, { dir: `${path}/i18n`, rules, ...options });
  return findings.filter(({ rule }) => rule === 'hard-coded-text');
}

const quotedTextOf = ({ message }) => JSON.parse(/^the text (".*") is hard-coded/.exec(message)[1]);
const textsIn = async (...args) => (await findingsIn(...args)).map(quotedTextOf);

test.each([
  ['<h1>Cart</h1><p>Корзина</p><li>买<li>سلة', ['Cart', 'Корзина', '买', 'سلة']],
  ['<title>Shop &amp; more</title><textarea>Note</textarea>', ['Shop & more', 'Note']],
  ['<img alt="Logo" TITLE=Home><input placeholder=\'Name\'>', ['Logo', 'Home', 'Name']],
  ['<a href={{url}} aria-label="Close {{name}}">×</a>', ['Close {{name}}']],
  ['<input value="Pay" type="submit"><input type=RESET value=Clear>', ['Pay', 'Clear']],
  [
    '<p>Hi {{name}}, you have <b>{{N n}} new</b> mails.</p>',
    ['Hi {{name}}, you have {{…}} new mails.'],
  ],
  ['<p><b>Free</b> <em>shipping</em></p>', ['Free shipping']],
  ['<p><a>Terms</a> and <a>privacy</a><br>apply</p>', ['Terms and privacy apply']],
  ['<nav><a>Home</a> | <a><span>About us</span></a></nav>', ['Home', 'About us']],
  ['<p>{{n}} item{{#if many}}s{{/if}} left</p>', ['{{n}} items left']],
  ['{{#if a}}In stock{{else if b}}Soon{{else}}Sold out{{/if}}', ['In stock', 'Soon', 'Sold out']],
  ['{{#each a}}<li>Item</li>{{else}}None{{/each}}{{^b}}No b{{/b}}', ['Item', 'None', 'No b']],
  ['{{#> page}}{{#*inline "a"}}Inner{{/inline}}<p>Body</p>{{/page}}', ['Inner', 'Body']],
  ['<a title="{{#if a}}Open{{else}}Close{{/if}}"></a>', ['Open', 'Close']],
  ['<input {{#if a}}checked title="On"{{else}}title="Off"{{/if}} {{{more}}}>', ['On', 'Off']],
  ['<{{tag}} class="a b">One</{{tag}}><h{{level}} id="c">Two</h{{level}}>', ['One', 'Two']],
  ['{{#if a}}<a href="x">{{else}}<span>{{/if}}Label{{#if a}}</a>{{/if}}', ['Label']],
  [
    'Closed elsewhere</div></main>Opened <div class="a">here',
    ['Closed elsewhere', 'Opened', 'here'],
  ],
  ['<p>One <!-- note -->sentence{{! note }} only</p>', ['One sentence only']],
  ['Dear {{name}},\n\nThank you for\nyour order.', ['Dear {{name}},', 'Thank you for your order.']],
  ['<div translate="no"><div>Acme</div>Acme</div>After<pre>x</pre>', ['After']],
  [`<p>${'word '.repeat(20)}</p>`, [`${'word '.repeat(12)}…`]],
  [
    '<a aria-description="Opens a tab"></a><meta name=Description content="A shop">',
    ['Opens a tab', 'A shop'],
  ],
  ['<select><optgroup label="Fruit"><option label="Fig" value="f"></select>', ['Fruit', 'Fig']],
  [
    '{{> field label="First name" id="first"}}{{#> page title=\'Home\'}}{{/page}}',
    ['First name', 'Home'],
  ],
  ['<p>{{#if a}}On{{/if}}{{#if b}}Off{{/if}}</p>', ['On', 'Off']],
  ['<p>Name: {{a}}<br>size: {{b}}<br/>\nIn stock</p>', ['Name: {{a}}', 'size: {{b}}', 'In stock']],
  [
    '<p>Thanks.<br>The team<br><br>bye</p><p>Welcome to<br>Acme</p>',
    ['Thanks.', 'The team', 'bye', 'Welcome to Acme'],
  ],
  ['<p>Total:\n  {{total}}</p><p>{{n}}\n  items</p>', ['Total: {{total}}', '{{n}} items']],
  ['<p>Sent by {{> user}} today</p>', ['Sent by {{> user}} today']],
  ['<p>Run <code>npm i</code> first, or press <kbd>F5</kbd></p>', ['Run npm i first, or press F5']],
  ['<p>Show <select><option>All</option></select> rows</p>', ['Show All rows']],
  ['<label>Sort by <select><option>Price</option></select></label>', ['Sort by', 'Price']],
  ['<p>Status: {{#if a}}on{{else}}off{{/if}}</p>', ['Status:', 'on', 'off']],
  ['<p>Hi. {{#if a}}Welcome back.{{/if}} Enjoy.</p>', ['Hi.', 'Welcome back.', 'Enjoy.']],
  ['<p>{{n}} {{#if one}}item{{else}}items{{/if}}</p>', ['{{n}} item {{else}} items']],
  ['<p><b>{{n}}</b> <span>items</span></p>', ['{{n}} items']],
  ['<p><b>Total:</b> {{total}}</p><p><b>Note:</b> be kind</p>', ['Total:', 'Note: be kind']],
  ['<a>&laquo; Back</a><hr><a>🛒 Cart →</a><hr>Click «Pay»', ['Back', 'Cart', 'Click «Pay»']],
  ['<p>{{n}} items, or see https://example.com</p>', ['{{n}} items, or see https://example.com']],
  ['{{^list}}None{{else}}Some{{/list}}<p>\u2028{{a}}<p>Last', ['None', 'Some', 'Last']],
  ['<span>Please </span><a>confirm</a><span> today.</span>', ['Please confirm today.']],
  ['<span>Showing</span> <span>{{n}}</span> <span>results</span>', ['Showing {{n}} results']],
  ['<small>Signed in as</small> <b>{{name}}</b>', ['Signed in as {{name}}']],
  [
    '<span>Total</span> <span>{{total}}</span><hr><a>edit</a> <a>delete</a>',
    ['Total', 'edit', 'delete'],
  ],
  ['<a>Home</a> | <a>About</a> | Contact us', ['Home', 'About', 'Contact us']],
  ['<p>続けるには<button>保存</button>をクリック</p>', ['続けるには保存をクリック']],
  [
    '<input type=radio> Yes <input type=radio> No<hr>Find <input> <button>Go</button>',
    ['Yes', 'No', 'Find', 'Go'],
  ],
  ['<p>Thanks.\n  {{name}} will call</p>', ['Thanks.', '{{name}} will call']],
  ['<p>{{count}}\n  Items in your cart</p>', ['{{count}} Items in your cart']],
])('reports in %j', async (template, texts) => {
  expect(await textsIn(template)).toEqual(texts);
});

test.each([
  '<p title="{{t "a"}}">{{t \'b\' _="Default"}} {{name}} {{> card size="large"}}</p>',
  '<p>12,50 € &times; 3&nbsp;&rarr; © 😀</p><img alt="">',
  '<a href="/cart" class="big button" data-text="Text"></a><meta content="Text">',
  '<input value="Text"><input type="hidden" value="Text"><button value="delete">×</button>',
  '<!doctype html><!-- Text {{a}} Text -->{{! Text }}{{!-- <p>Text</p> --}}',
  '---\ntitle: Text {{a}}\nlayout: page\n---\n<p>{{a}}</p>',
  '<script>if (a < b) say("<p>Text</p>")</script><style>a { color: {{c}} }</style>',
  '<code>npm <b>test</b></code><pre>\nText\n</pre>',
  '<p translate="no" title="Text">Text <img alt="Text"></p>',
  '<i class="material-icons">shopping_cart</i>',
  '<p>\\{{ forTheBrowser }}</p>{{{{raw}}}}{{also}}{{{{/raw}}}}',
  '<p>https://example.com/a?b=c<p>www.example.de<p>ann@example.com<p>{{user}}@example.com<p>ℹ️',
  '<p>{{n}}px<p>{{size}} MB<p>{{w}}x{{h}}<p>20 °C<p><kbd>Ctrl</kbd> + <samp>ok</samp>',
  '<p label="Text"></p><meta name="viewport" content="width=device-width">',
  '<div translate="no">{{> field label="Text"}}</div><!-- {{> field label="Text"}} -->',
  "{{#contentFor 'script'}}\n  start(document.body);\n{{/contentFor}}",
])('reports nothing in %j', async (template) => {
  expect(await textsIn(template)).toEqual([]);
});

const PAGE = `---
title: Cart
---
{{!-- A comment
  of two lines --}}
<form class="cart{{#if empty}} is-empty{{/if}}"
      aria-label="Your
        cart">
  {{~#each items as |item|~}}
    {{> line item
        compact=true}}
    <p>
      {{t 'left' smart_count=item.stock}}
      Größe wählen
    </p>
  {{~/each~}}
  <input type="submit"
         value="Pay"
         class="button">
</form>`;

test.each(Object.keys(SAVED_AS))('gives the line of each text in a file in %s', async (way) => {
  const findings = await findingsIn(SAVED_AS[way](PAGE));
  expect(findings.map((finding) => [finding.line, quotedTextOf(finding)])).toEqual([
    [7, 'Your cart'],
    [14, 'Größe wählen'],
    [18, 'Pay'],
  ]);
});

test('gives the column and the whole text', async () => {
  const text = 'word '.repeat(20).trim();
  const [finding] = await findingsIn(`<ul>\r\n  <li><i class="icon"></i> ${text}</li>`);
  expect(finding).toMatchObject({ line: 2, column: 28, text });
});

test('textAttributes adds attributes and arguments of partials', async () => {
  const template = '<a data-Confirm="Sure?" data-id="cart">{{> tip hint="Careful"}}</a>';
  const textAttributes = ['data-confirm', 'hint'];
  expect(await textsIn(template, { textAttributes })).toEqual(['Sure?', 'Careful']);
});

test('takes the argument of a partial for a key if there is such a phrase', async () => {
  const phrases = { form: { name: 'Name' } };
  expect(await textsIn('{{> field label="form.name"}}', { phrases })).toEqual([]);
});

test('ignoreTextIn lets the texts of some templates through, and counts their calls', async () => {
  const settings = { rules, ignoreTextIn: 'views/admin', textAttributes: 'data-confirm' };
  const folder = folderWith({
    'package.json': { 'madlib-locale': settings },
    'views/admin/a.hbs': "<h1>Orders</h1>{{t 'absent'}}",
    'views/b.hbs': '<a data-confirm="Sure?"></a>',
    'i18n/en.json': {},
  });
  expect(await findingsOf(folder, 'views')).toEqual([
    'error missing-phrase en absent',
    'warning hard-coded-text',
  ]);
});

test('names the key of a phrase that has the same text', async () => {
  const phrases = { cart: { add: 'Add to cart' }, hi: 'Hi <b>%{name}</b>', n: 'a pen |||| pens' };
  const template = '<p>Add to\n cart<p>Hi <b>{{user.name}}</b><p>pens<p>Add';
  const findings = await findingsIn(template, { phrases });
  expect(findings.map(({ key }) => key)).toEqual(['cart.add', 'hi', 'n', null]);
  expect(findings[0].message).toBe(
    'the text "Add to cart" is hard-coded; the phrase "cart.add" has the same text',
  );
});

test('reports a text although its phrase is under ignoreKeys', async () => {
  expect(await textsIn('Pay', { phrases: { pay: 'Pay' }, ignoreKeys: ['pay'] })).toEqual(['Pay']);
});

test('ignoreText lets a text through, but not a sentence that has it', async () => {
  const template = '<p>Acme<p>© {{year}} Acme\n Store<img alt="Acme"><p>Welcome to Acme';
  const ignoreText = ['Acme', 'Acme Store'];
  expect(await textsIn(template, { ignoreText })).toEqual(['Welcome to Acme']);
});

test('is off until the settings turn it on, and reads only templates that parse', async () => {
  const template = '<h1>Acme</h1>\n<p>Welcome</p>';
  const folder = folderWith({
    'views/a.hbs': template,
    'a.js': 'const page = "<p>Text {{a}}</p>";',
    'i18n/en.json': {},
  });
  expect(await findingsOf(folder, 'views')).toEqual([]);

  const settings = { code: 'a.js', rules: { 'hard-coded-text': 'error' }, ignoreText: 'Acme' };
  folder.write({ 'package.json': { 'madlib-locale': settings } });
  const { status, stdout } = await folder.madlib('check', 'views');
  expect([status, stdout.split('\n')[0], folder.read('views/a.hbs')]).toEqual([
    1,
    'views/a.hbs:2: error: the text "Welcome" is hard-coded [hard-coded-text]',
    template,
  ]);

  folder.write({ 'views/b.hbs': 'Text {{#if a}}' });
  expect(await findingsOf(folder, 'views')).toEqual([
    'error hard-coded-text',
    'error invalid-file',
  ]);
});
