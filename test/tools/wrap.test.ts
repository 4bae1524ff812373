import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { check, wrap } from 'madlib-locale/tools';
import { describe, expect, test } from 'vitest';
import { folderWith, SAVED_AS } from '../support/folder';

/** Wraps `views/a.hbs`. Gives the template and the phrases, without the group `a` in their keys. */
async function wrapped(template, files = {}, options = {}) {
  const folder = folderWith({ 'views/a.hbs': template, ...files });
  const all = { dir: `${folder.path}/i18n`, ...options };
  const result = await wrap(`${folder.path}/views`, all);
  return {
    folder,
    left: result.left,
    template: folder.read('views/a.hbs').replaceAll("'a.", "'"),
    phrases: Object.fromEntries(result.wrapped.map(({ key, phrase }) => [key.slice(2), phrase])),
  };
}

test.each([
  ['<h1>\n  Your\n  cart\n</h1>', "<h1>\n  {{t 'yourCart'}}\n</h1>", { yourCart: 'Your cart' }],
  ["<p>Q&amp;A &mdash; don't</p>", "<p>{{t 'qADont'}}</p>", { qADont: "Q&A — don't" }],
  [
    '<p>Hello {{user.name}}, read <a href="{{url}}">the terms</a>.</p>',
    "<p>{{_html 'helloReadTheTerms' name=user.name url=url}}</p>",
    { helloReadTheTerms: 'Hello %{name}, read <a href="%{url}">the terms</a>.' },
  ],
  [
    '<p>Due {{day order.due "short"}} &amp; paid</p>',
    `<p>{{_html 'duePaid' due=(day order.due "short")}}</p>`,
    { duePaid: 'Due %{due} &amp; paid' },
  ],
  [
    `<a title="Pay {{M 'EUR' total}}"></a>`,
    `<a title="{{t 'pay' total=(M 'EUR' total)}}"></a>`,
    { pay: 'Pay %{total}' },
  ],
  [
    '<a><i class="fa fa-save"></i>&nbsp;<b>Save</b> {{> icons/tick}} &rarr;</a>',
    `<a><i class="fa fa-save"></i>&nbsp;<b>{{t 'save'}}</b> {{> icons/tick}} &rarr;</a>`,
    { save: 'Save' },
  ],
  [
    '<p>{{a.name}} met {{b.name}} and {{a.name}} at {{../name}}</p>',
    "<p>{{t 'metAndAt' name=a.name bName=b.name name2=../name}}</p>",
    { metAndAt: '%{name} met %{bName} and %{name} at %{name2}' },
  ],
  [
    '<p>No {{context}} {{ordinal}} {{smart_count}} {{_}} {{@index}} {{list.length}}</p>',
    "<p>{{t 'no' valueContext=context valueOrdinal=ordinal smartCount=smart_count value=_ index=@index listLength=list.length}}</p>",
    { no: 'No %{valueContext} %{valueOrdinal} %{smartCount} %{value} %{index} %{listLength}' },
  ],
  [
    '<div>{{> field label="Tom &amp; \\"Jo\\""}}</div>',
    "<div>{{> field label=(t 'tomAmpJo')}}</div>",
    { tomAmpJo: 'Tom &amp; "Jo"' },
  ],
  [
    '{{#each tags as |t|}}<li>Tag {{t.name}}</li>{{/each}}<p>End</p>',
    "{{#each tags as |t|}}<li>{{_translate 'tag' name=t.name}}</li>{{/each}}<p>{{t 'end'}}</p>",
    { tag: 'Tag %{name}', end: 'End' },
  ],
  [
    '<textarea>\nDon\'t\r\n  &lt;go</textarea><p style="white-space: pre">a  b</p>',
    `<textarea>\n{{t 'dontGo'}}</textarea><p style="white-space: pre">{{t 'aB'}}</p>`,
    { dontGo: "Don't\n  <go", aB: 'a  b' },
  ],
  [
    '<p>See <a title="More">this</a></p>',
    "<p>{{_html 'seeThis'}}</p>",
    { seeThis: 'See <a title="More">this</a>' },
  ],
  [
    '<p>Save</p><p>Save!</p><img alt="Save"><p>One</p><p>Other</p><p>Ваша корзина</p><p>购物车</p>',
    `<p>{{t 'save'}}</p><p>{{t 'save2'}}</p><img alt="{{t 'save'}}"><p>{{t 'oneText'}}</p><p>{{t 'otherText'}}</p><p>{{t 'вашаКорзина'}}</p><p>{{t '购物车'}}</p>`,
    {
      save: 'Save',
      save2: 'Save!',
      oneText: 'One',
      otherText: 'Other',
      вашаКорзина: 'Ваша корзина',
      购物车: '购物车',
    },
  ],
  [
    '<p>Please <a class="a  b"\r\n style="top: 0;\r\n left: 0">confirm</a>\r\n now</p>',
    "<p>{{_html 'pleaseConfirmNow'}}</p>",
    { pleaseConfirmNow: 'Please <a class="a  b" style="top: 0;\n left: 0">confirm</a> now' },
  ],
  [
    '<p><button>Sign in</button> to pay</p>',
    "<p>{{_html 'signInToPay'}}</p>",
    { signInToPay: '<button>Sign in</button> to pay' },
  ],
  [
    '<p>Total: {{currency total currency=currency}}</p>',
    "<p>{{_html 'total' total=(currency total currency=currency)}}</p>",
    { total: 'Total: %{total}' },
  ],
  [
    '<p>Caf&eacute;&rsquo;s &quot;A&#39;&#x2014;<b title="&quot;&eacute;">&lt;&amp;&gt;</b>&nbsp;&shy;&#8206;&#37;{a}&notit;</p>',
    "<p>{{_html 'cafésAAIt'}}</p>",
    {
      cafésAAIt: `Café’s "A'—<b title="&quot;é">&lt;&amp;&gt;</b>&nbsp;&shy;&#8206;&#37;{a}&notit;`,
    },
  ],
  [
    '{{#> layout}}Caf&eacute; <b>open</b> now{{/layout}}',
    "{{#> layout}}{{_html 'caféOpenNow'}}{{/layout}}",
    { caféOpenNow: 'Caf&eacute; <b>open</b> now' },
  ],
  [
    '<p>By <a href="{{profileUrl user}}?p={{page}}">{{fullName user}}</a> today</p>',
    "<p>{{_html 'byToday' profileUrl=(profileUrl user) page=page user=(fullName user)}}</p>",
    { byToday: 'By <a href="%{profileUrl}?p=%{page}">%{user}</a> today' },
  ],
  ['{{> field label="Email"}}', "{{> field label=(t 'email')}}", { email: 'Email' }],
])('wraps %j', async (before, template, phrases) => {
  const result = await wrapped(before);
  expect([result.template, result.phrases, result.left]).toEqual([template, phrases, []]);
});

test.each([
  ['<p>You have {{#if n}}new{{else}}no{{/if}} mail</p>', 'a block is part'],
  ['<p>See <a class="{{#if a}}on{{/if}}">this</a> now</p>', 'a block is part'],
  ['<p>Sent by {{> user}}</p>', 'a partial is part'],
  ['<p>Read {{{link}}} now</p>', '{{{raw}}} value is part'],
  ['<p>One {{! why }} sentence</p>', 'a comment is part'],
  ['<p>Pay <b>now</p>', 'is not closed'],
  ['<p>Show <input name="n"> rows</p>', '<input> is part'],
  ['Dear {{name}},\nwrite to Ann <ann@example.com>', 'no HTML tag'],
  ['<img alt=Logo src="a.png">', 'no quotes'],
  ['{{{{raw}}}}<p>Text</p>{{{{/raw}}}}', 'in the block raw'],
  ['<div>{{#markdown}}\n# Title\n{{/markdown}}</div>', 'in the block markdown'],
  ["{{#_withLocale 'nl'}}<p>Hallo</p>{{/_withLocale}}", 'in the block _withLocale'],
  ["<p></p>{{#section 'footer'}}say('hi'){{/section}}", 'not stay the same'],
  ['<p>Hello {{~name}}</p>', 'not stay the same'],
  ['<p>Hello {{name~}} </p>', 'not stay the same'],
  ['<p>Hello \\{{name}}</p>', 'not stay the same'],
  ['<a title="Due {{day due}}"></a>', 'escaped twice'],
  ['<p>Zeige <select></select> Einträge</p>', '<select> is part'],
  ['<p>Copyright <script>write(year)</script> by Acme</p>', '<script> is part'],
  ['<p>{{#if a}}\nIhre\n{{else}}\nDeine\n{{/if}}\nBestellung kommt.</p>', 'a block is part'],
  ['<p>This |||| that</p>', 'would be taken for'],
  ['<p>Write %{name}</p>', 'would be taken for'],
  ['<p>Write &lt;b&gt;bold&lt;/b&gt;</p>', 'would be taken for'],
  ['<p>Language {{_locale}}</p>', '_locale may be a function'],
])('leaves %j', async (template, reason) => {
  const result = await wrapped(template);
  expect([result.template, result.phrases]).toEqual([template, {}]);
  expect(result.left).toMatchObject([
    { line: expect.any(Number), reason: expect.stringContaining(reason) },
  ]);
  expect(existsSync(`${result.folder.path}/i18n`)).toBe(false);
});

describe('a variable that may be a function', () => {
  const TEMPLATE = '<p>Since {{year}}</p>';

  test.each([
    ['mail/b.hbs', '{{year date}}'],
    ['views/b.html', '{{#if (year)}}{{/if}}'],
    ['app.js', "hbs.registerHelper('year', make())"],
    ['app.js', 'Handlebars.registerHelper({ year: make() })'],
    ['app.js', 'engine({ helpers: { year } })'],
    ['app.js', 'app.locals.year = () => 2026'],
    ['app.mjs', 'export function year() {}'],
    ['src/shop.ts', 'class Shop { year(): number { return 1 } }'],
    ['app.js', 'function getYear() {}; app.locals.year = getYear'],
    ['app.js', "const all = { year: require('./now') }; hbs.registerHelper(all)"],
    ['app.mjs', "import now from './now.mjs'; render({ year: now })"],
    ['view-helpers.js', 'exports.year = memoize(now)'],
    ['helpers/year.js', 'module.exports = () => 2026'],
  ])('is left if %s has %j', async (file, content) => {
    const { template, left } = await wrapped(TEMPLATE, { [file]: content });
    expect([template, left[0].reason]).toEqual([TEMPLATE, expect.stringContaining(file)]);
  });

  test('under a path is left for a method, but not for a helper', async () => {
    const code = "hbs.registerHelper('title', title); class User { fullName() {} }";
    const template = '<p>Read {{post.title}}</p><p>By {{user.fullName}}</p>';
    const { phrases, left } = await wrapped(template, { 'app.js': code });
    expect([phrases, left.length]).toEqual([{ read: 'Read %{title}' }, 1]);
  });

  test.each([
    ['test/shop.js', 'const shop = { year() {} };'],
    ['src/__tests__/shop.js', 'const shop = { year() {} };'],
    ['src/shop.spec.ts', 'const shop = { year() {} };'],
    ['test/fixtures/a.hbs', '{{year date}}'],
    ['app.js', "render({ helpers: { year: 2026, other() {} } }); hbs.registerHelper({ year: '' })"],
    ['helpers.js', 'exports.year = `${start}-2026`;'],
    ['public/library.js', `function year() {}\n${'// A long library.\n'.repeat(6000)}`],
    ['public/library.min.js', 'function year(){}'],
  ])('is wrapped whatever %s has', async (file, content) => {
    expect((await wrapped(TEMPLATE, { [file]: content })).left).toEqual([]);
  });

  test.each([
    ['latest/contest.js', 'export function year() {}'],
    ['views/spec/b.hbs', '{{year date}}'],
  ])('is left for %s, which is no test', async (file, content) => {
    expect((await wrapped(TEMPLATE, { [file]: content })).left).toHaveLength(1);
  });

  test('named length is only left where it would call a helper', async () => {
    const code = "class List { length() {} }; hbs.registerHelper('length', count);";
    const template = '<p>Has {{items.length}}</p><p>Is {{length}}</p>';
    const { phrases, left } = await wrapped(template, { 'app.js': code });
    expect([phrases, left.length]).toEqual([{ has: 'Has %{itemsLength}' }, 1]);
  });

  test('is wrapped if the code only has a value or a getter of that name', async () => {
    const code = 'const year = 2026; render({ year, shop: { get year() { return 1 } } })';
    const files = { 'app.js': code, 'helpers.js': "const year = require('year');" };
    expect((await wrapped(TEMPLATE, files)).left).toEqual([]);
  });
});

describe('keys', () => {
  test('never take one that a locale, a template or another group has', async () => {
    const { phrases } = await wrapped("<p>Pay</p><p>Ship</p><p>Cart</p><p>Help</p>{{t 'a.help'}}", {
      'i18n/en.json': { a: { pay: 'Pay now' } },
      'i18n/de.json': { 'a.ship.fast': 'Schnell' },
      'views/a/cart.hbs': '',
    });
    expect(Object.keys(phrases)).toEqual(['pay2', 'ship2', 'cart2', 'help2']);
  });

  test('stay out of a group that holds plural forms', async () => {
    const { folder } = await wrapped("<p>Pay</p>{{t 'a' smart_count=2}}", {
      'i18n/en.json': { a: { one: 'item', other: 'items' } },
    });
    expect(folder.json('i18n/en.json').a).toEqual({ one: 'item', other: 'items' });
    expect((await check(`${folder.path}/views`, { dir: `${folder.path}/i18n` })).findings).toEqual(
      [],
    );
  });

  test.each([
    ["{{t (concat 'a.' state)}}", {}],
    ['', { a: { male: 'He', other: 'They' } }],
  ])('stay out of a group from which a call may pick: %s %j', async (call, phrases) => {
    const { template } = await wrapped(`<p>Female</p>${call}`, { 'i18n/en.json': phrases });
    expect(template).toContain("{{t 'aTemplate.female'}}");
  });

  test.each(['views', 'views/my-shop', 'views/**/*.hbs', './views/my-shop/cart.hbs'])(
    'have the path below views for the pattern %s',
    async (pattern) => {
      const folder = folderWith({ 'views/my-shop/cart.hbs': '<h1>Your cart</h1>' });
      await folder.madlib('wrap', pattern);
      expect(folder.read('views/my-shop/cart.hbs')).toBe("<h1>{{t 'myShop.cart.yourCart'}}</h1>");
    },
  );

  test('are those of an earlier run if the template was restored, or the run was killed', async () => {
    const en = {
      a: { yourCart: 'Your cart!', yourCart2: 'Your cart', pay: 'Pay' },
      b: { ship: 'Ship' },
    };
    const { template, folder } = await wrapped('<h1>Your cart</h1><p>Pay</p><p>Ship</p>', {
      'i18n/en.json': en,
      'i18n/de.json': { a: { yourCart2: 'Korb' } },
    });
    expect(template).toBe("<h1>{{t 'yourCart2'}}</h1><p>{{t 'pay'}}</p><p>{{t 'ship'}}</p>");
    expect(folder.json('i18n/en.json').a).toEqual({ ...en.a, ship: 'Ship' });
    expect(folder.json('i18n/de.json').a).toEqual({ yourCart2: 'Korb', pay: null, ship: null });
  });

  test('are shared with the same text from an earlier run', async () => {
    const { template } = await wrapped("<p>{{t 'a.pay'}}</p><p>Pay</p>", {
      'i18n/en.json': { a: { pay: 'Pay' } },
    });
    expect(template).toBe("<p>{{t 'pay'}}</p><p>{{t 'pay'}}</p>");
  });
});

describe('files', () => {
  test.each(Object.keys(SAVED_AS))('keep every other byte in %s', async (way) => {
    const page = (text) =>
      `---\ntitle: Größe\n---\n{{!-- é\n--}}\n<p  class='😀'>\n\t${text}\n</p>\n`;
    const { folder } = await wrapped(SAVED_AS[way](page('Größe\n wählen')));
    expect(folder.bytes('views/a.hbs')).toEqual(SAVED_AS[way](page("{{t 'a.größeWählen'}}")));
    expect(folder.json('i18n/en.json').phrases).toEqual({ a: { größeWählen: 'Größe wählen' } });
  });

  test('of the other locales get null, unless they extend one', async () => {
    const { folder } = await wrapped('<p>Pay</p>', {
      'i18n/en.json': { b: 'x' },
      'i18n/de.json': { b: 'y' },
      'i18n/de-AT.json': { extends: 'de', phrases: {} },
    });
    expect(folder.json('i18n/de.json')).toEqual({ b: 'y', a: { pay: null } });
    expect(folder.json('i18n/de-AT.json').phrases).toEqual({});
  });

  test('are wrapped once if links lead to them', async () => {
    const folder = folderWith({ 'views/a.hbs': '<p>Pay</p>' });
    symlinkSync('a.hbs', `${folder.path}/views/b.hbs`);
    expect((await folder.madlib('wrap', 'views')).stdout).toContain('1 text wrapped');
    expect(folder.read('views/b.hbs')).toMatch(/^<p>\{\{t '[ab].pay'\}\}<\/p>$/);
  });

  test('start with the locale that --source names', async () => {
    const { folder } = await wrapped('<p>Zahlen</p>', {}, { source: 'de' });
    expect(folder.json('i18n/de.json')).toEqual({
      name: 'de',
      phrases: { a: { zahlen: 'Zahlen' } },
    });
  });

  test.each([
    ['is read-only', '<p>Text</p>', 0o444, 'read-only'],
    ['does not parse', '{{#if a}}', 0o644, 'not a valid template'],
    ['is not UTF-8', Buffer.from('<p>Café</p>', 'latin1'), 0o644, 'Save it as UTF-8'],
  ])('all stay as they are if one %s', async (_, content, mode, message) => {
    const folder = folderWith({ 'views/a.hbs': '<p>Pay</p>', 'views/b.hbs': content });
    chmodSync(`${folder.path}/views/b.hbs`, mode);
    const { status, stderr } = await folder.madlib('wrap', 'views');
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect([folder.read('views/a.hbs'), existsSync(`${folder.path}/i18n`)]).toEqual([
      '<p>Pay</p>',
      false,
    ]);
  });
});

describe('the command', () => {
  test('shows each replacement in a dry run, and writes nothing', async () => {
    const template = '<h1>Cart</h1>\n<p>{{n}} items</p>\n<p>By {{> user}}</p>';
    const folder = folderWith({ 'views/a.hbs': template });
    const { status, stdout } = await folder.madlib('wrap', 'views', '--dry-run');
    expect(stdout).toBe(`Source locale: en
views/a.hbs:1: {{t 'a.cart'}}
  "Cart"
views/a.hbs:2: {{t 'a.items' n=n}}
  "%{n} items"
i18n/en.json: created, 2 keys added
views/a.hbs:3: left "By {{> user}}", as a partial is part of the sentence
views/a.hbs:2: "a.items" may need plural forms: "{{n}} items"
2 texts wrapped in 1 template, 1 left
Pass missingValue: '' to initialize, so that an empty value still prints nothing.
Dry run: nothing was written.
`);
    expect([status, folder.read('views/a.hbs'), existsSync(`${folder.path}/i18n`)]).toEqual([
      0,
      template,
      false,
    ]);
  });

  test.each([
    ['{{cart.itemCount}} items', true],
    ['<b>{{items.length}}</b> items', true],
    ['{{user}} has {{total}} items', true],
    ['{{N stock}} items', true],
    ['{{formatNumber stock}} items', true],
    ['{{account.name}} wrote', false],
    ['Order {{orderNumber}} has shipped', false],
    ['{{user}} has paid {{total}}', false],
  ])('hints at plural forms for %s: %s', async (text, isHinted) => {
    const { stdout } = await folderWith({ 'a.hbs': `<p>${text}</p>` }).madlib('wrap', 'a.hbs');
    expect([stdout.includes('1 text wrapped'), stdout.includes('plural')]).toEqual([
      true,
      isHinted,
    ]);
  });

  test('sums up a long list unless it is verbose', async () => {
    const folder = folderWith({ 'a.hbs': '<p>By {{> user}}</p>'.repeat(11) });
    expect((await folder.madlib('wrap', 'a.hbs')).stdout).toContain(
      '11 texts were left, as a partial',
    );
    const { stdout } = await folder.madlib('wrap', 'a.hbs', '--verbose');
    expect(stdout.match(/a.hbs:1: left/g)).toHaveLength(11);
  });

  test('follows the settings of hard-coded-text, although that rule is off', async () => {
    const settings = {
      templates: 'views',
      ignoreText: 'Acme',
      ignoreTextIn: 'views/admin.hbs',
      textAttributes: 'data-confirm',
    };
    const folder = folderWith({
      'package.json': { 'madlib-locale': settings },
      'views/a.hbs': '<a data-confirm="Sure?">Acme</a>',
      'views/admin.hbs': '<p>Orders</p>',
    });
    await folder.madlib('wrap');
    expect(folder.json('i18n/en.json').phrases).toEqual({ a: { sure: 'Sure?' } });
  });

  test('refuses to run without templates', async () => {
    const { status, stderr } = await folderWith().madlib('wrap');
    expect([status, stderr]).toEqual([2, expect.stringContaining('no template to wrap')]);
  });
});
