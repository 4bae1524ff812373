// What a browser finds in the translation of an HTML phrase.
import fc from 'fast-check';
import { check } from 'madlib-locale/tools';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder';
import { SEEDED, setUp } from '../support/render';
import { csvOf, rowsOf } from '../support/sheets';

/** The findings for the key `a`, each as "severity rule". `helper` prints it, if it is given. */
async function findingsFor(en, de, { helper, ...options } = {}) {
  const template = `{{${helper} 'a' name=1 email=1}}`;
  const { path } = folderWith({ 'en.json': { a: en }, 'de.json': { a: de }, 'a.hbs': template });
  const { findings } = await check(helper ? `${path}/a.hbs` : [], { dir: path, ...options });
  return findings.map(({ severity, rule }) => `${severity} ${rule}`);
}

const TERMS = '<a href="/terms">%{name}</a>';
const ORDER = '<a href="/orders/%{id}">Order</a>';
const BOLD = '<b>Hi</b>';

const BROKEN = [
  ['<b>%{name}</b> &lt;%{email}&gt;', '<b>%{name}</b> <%{email}>'],
  ['%{name} &lt;%{email}&gt;', '%{name} <%{email}>'],
  ['<b>%{name}</b>', '<b></b></%{name}>'],
  ['<b>%{name}</b>', '<b %{name}></b>'],
  ['<b>%{name}</b>', '<b></b><!-- %{name} -->'],
  ['<b title="%{name}">x</b>', '<b title=%{name}>x</b>'],
  ['<b title="x">%{name}</b>', '<b title=Für%{name}>x</b>'],
  ['<b class="x">%{name}</b>', '<b class="%{name}">x</b>'],
  ['<b onclick="x()">%{name}</b>', `<b onclick="x('%{name}')">x</b>`],
  [TERMS, '<a href="%{name}">x</a>'],
  [TERMS, '<a href="java&#115;cript:x()">%{name}</a>'],
  [TERMS, '<a href=" JAVA&Tab;script&colon;x()">%{name}</a>'],
  [TERMS, '<a href="data:text/html,x">%{name}</a>'],
  [
    '<td title="%{n}"><table><td>x</td></table></td>',
    '<td title=%{n}><table><td>x</td></table></td>',
  ],
  ['<td title="%{n}">x</td>', '<td title=%{n}>x</td>'],
  ['<td background="/a.png">x</td>', '<td background="javascript:x()">x</td>'],
  ['<body onload="a()">x</body>', '<body onload="javascript:x()">x</body>'],
  [
    `<a href="javascript:;">x</a>${ORDER}`,
    '<a href="javascript:;">x</a><a href="javascript:%{id}">x</a>',
  ],
  ...['noscript', 'noframes', 'select'].map((name) => [
    `<${name}><a href="/">x</a></${name}>`,
    `<${name}><a href="Java&#115;cript:x()">x</a></${name}>`,
  ]),
  [
    '<svg><title><a href="/">x</a></title></svg>',
    '<svg><title><a href="data:,">x</a></title></svg>',
  ],
  ['<b data-go="x">x</b>', '<b data-go=" Java\tScript:x()">x</b>'],
  ['<b class="%{n}" id="x">x</b>', '<b class="x" id="%{n}">x</b>'],
  ['<b id="x" title="%{n}">x</b>', '<b id="x" title=%{n}>x</b>'],
  ['<wbr title="%{n}">', '<wbr title=%{n}>'],
  ['<td title="%{n}">x</td></table>', '<td title=%{n}>x</td></table>'],
  ...['script', 'style'].map((name) => [`<${name}></${name}>%{n}`, `<${name}>%{n}</${name}>`]),
  ...['a', 'script', 'style', 'iframe'].map((name) => ['x', `<${name}>x</${name}>`]),
  ...['<b>', '<script>', '<Font color=red>'].map((tag) => ['Press <Enter>', `Drücke ${tag}`]),
  ['Use <b>', 'Nimm <fett>'],
  ['%{n}', '<em>x</em> <%{n}>'],
  ['<img src=a.png> %{n}', '<%{n}>'],
  ['%{n} |||| &amp; %{n}', '<%{n}> |||| %{n}'],
  ['<frame src="/menu">', '<frame src="javascript:x()">'],
  [
    '<noscript><p title="x">x</p></noscript>',
    '<noscript><p title="</noscript><img src=x onerror=x()>">x</p></noscript>',
  ],
  [ORDER, '<a href="%{id}">x</a>'],
  [ORDER, '<a href=/orders/%{id}>x</a>'],
  ['<a href="%{url}">%{name}</a>', '<a href="%{name}">%{url}</a>'],
  ...[
    '<!-- note',
    '<![CDATA[',
    '<textarea/>',
    '<x: onclick=x()>',
    '<i/>',
    '<?php',
    '<body onload=x()/>',
    '<https://example.com>',
  ].flatMap((damage) => [
    [BOLD, `${BOLD} ${damage}`],
    [BOLD, `${damage} ${BOLD}`],
  ]),
];

test.each(BROKEN)('%j translated as %j is an error', async (en, de) => {
  expect(await findingsFor(en, de)).toEqual(['error markup']);
});

test('import refuses each of those rows', async () => {
  const rows = BROKEN.map((texts, index) => [`k${index}`, ...texts]);
  const folder = folderWith({
    'i18n/en.json': Object.fromEntries(rows),
    'i18n/de.json': {},
    'a.csv': csvOf([['key', 'en', 'de'], ...rows]),
  });
  const { stdout } = await folder.madlib('import', 'a.csv');
  expect([stdout.match(/\[markup\]/g).length, folder.json('i18n/de.json')]).toEqual([
    rows.length,
    {},
  ]);
});

test.each([
  ['<b title="Hi">%{name}</b>', `<b title='javascript: "%{name}" > 1'>x</b>`],
  [
    '<b>%{name}</b> <a href="/a">x</a> <a href="/b">y</a>',
    '<a href=/b><b>%{name}</b></a> <a href="/a">x</a>',
  ],
  ['<a href=%{url}>x</a>', '<a href="%{url}">y</a>'],
  ['<a href="/?a&amp;b">x</a>', '<a href="/?a&b">y</a>'],
  ['<h%{level}>x</h%{level}>', '<h%{level}>y</h%{level}>'],
  ['<i class="icon"/> x', '<i class="icon"/> y'],
  ['<td title="Total">%{n}</td>', '<td title="Summe von %{n}">%{n}</td>'],
  ['Press <Ctrl>+<C>', '<Strg>+<C> drücken'],
  ['In %{n}, add a <script> tag', 'Füge ein <script>-Tag in %{n} ein'],
  ['<b>%{n}</b>', '<b>< %{n}</b> <3 <!-- checked -->'],
  ['%{name} (%{email})', '%{name} <%{email}>'],
  ['<frame src="javascript:x()" title="a">', '<frame src="javascript:x()" title="javascript: b">'],
  ['<input type="submit" value="Pay"> %{n}', '<input type="submit" value="%{n} zahlen">'],
  ['<a href=%{url}>x</a>', '<a href=%{url}>y</a>'],
  ['<a href="/" title="x">x</a>', '<a TITLE="y" href="/">y</a>'],
  ['<abbr title="x">x</abbr>', "<abbr title='„y“'>y</abbr>"],
  ['<b style="color:red">x</b>', '<b style="margin:0">y</b>'],
  ['<svg><use xlink:href="#a"></use></svg> x', '<svg><use xlink:href="#a"></use></svg> y'],
  ['x |||| <a href="javascript:;">x</a>', 'y |||| <a href="javascript:;">y</a>'],
  ['x |||| <b id="a">x', 'y |||| <b id="a">y'],
  ['<b>x', '<b>y</b>'],
  ['x |||| x <file>', 'y |||| y <datei>'],
  ['none', ' <keine> '],
  [`${BOLD} <%{n}@Example.com>`, `${BOLD} <%{n}@example.com>`],
  ['Set a="1" if less', 'Setze a="1", wenn x <y '],
  ['Copy <input file> (%{n})', 'Kopiere <input file> <%{n}>'],
])('%j may be translated as %j', async (en, de) => {
  expect(await findingsFor(en, de)).toEqual([]);
});

test.each([
  ['%{name} (%{email})', '%{name} <%{email}>'],
  ['Press Enter', 'Drücke <Eingabe>'],
])('%j translated as %j is only wrong if _html prints it', async (en, de) => {
  expect(await findingsFor(en, de, { helper: 't' })).toEqual([]);
  expect(await findingsFor(en, de, { helper: '_html' })).toEqual(['error markup']);
});

test.each(['</table>', '</TABLE>'])(
  'many İ before %s do not hide the end of a page',
  async (end) => {
    const page = (text) => `<body><table><tr><td>${text}</td></tr>${end}</body>`;
    expect(await findingsFor(page('Izmir'), page('İZMİR '.repeat(20)))).toEqual([]);
  },
);

test('the parts of a second table are read as those of a table', async () => {
  const tables = (row) => `<table><tr><td>x</td></tr></table><table>${row}</table>`;
  const row = '<tr><td>x</td></tr>';
  expect(await findingsFor(tables(row), tables(`<b>x</b>${row}`))).toEqual(['warning markup']);
});

test('a form of more than 250,000 characters is an error, unless its source is as long', async () => {
  const unclosed = (length) => '<b>'.padEnd(length, 'x');
  expect(await findingsFor(BOLD, unclosed(250_000))).toEqual(['error markup']);
  expect(await findingsFor(BOLD, unclosed(250_001))).toEqual(['error markup']);
  expect(await findingsFor(unclosed(250_000), unclosed(250_001))).toEqual(['error markup']);
  expect(await findingsFor('x'.repeat(250_001), unclosed(250_001))).toEqual(['warning markup']);
  expect(await findingsFor('x'.repeat(250_001), '<b>')).toEqual(['warning markup']);
  expect(await findingsFor(unclosed(250_001), 'x')).toEqual(['warning markup', 'warning markup']);
  expect(await findingsFor(`x||||${unclosed(250_001)}`, 'x||||y')).toHaveLength(2);
  expect(await findingsFor('x |||| y', `${unclosed(250_001)}||||<b>`)).toEqual(['error markup']);
  expect(await findingsFor('x', 'y'.repeat(250_001))).toEqual([]);
});

test.each(['Hello <b>you</b>', 'Hello'])('padding gets no script into %j', async (en) => {
  const cell = `Hallo <b>du</b><script>go()</script>${' Wort'.repeat(50_000)}`;
  const folder = folderWith({
    'i18n/en.json': { a: en },
    'i18n/de.json': { a: null },
    'done.csv': csvOf([
      ['key', 'de'],
      ['a', cell],
    ]),
  });
  const { status, stdout, stderr } = await folder.madlib('import', 'done.csv');
  expect(stdout + stderr).toContain('a form has more than 250,000 characters. Shorten it');
  expect([status, folder.json('i18n/de.json')]).toEqual([1, { a: null }]);
});

test('an attribute of textAttributes may change freely', async () => {
  const texts = ['<b data-tip="Hi">%{name}</b>', '<b data-tip="Hallo %{name}">x</b>'];
  expect(await findingsFor(...texts)).toEqual(['error markup']);
  expect(await findingsFor(...texts, { textAttributes: ['data-tip'] })).toEqual([]);
});

test('a script link is counted for each plural form', async () => {
  const form = '<a href="javascript:;">x</a><a href="/">x</a>';
  const damaged = form.replace('"/"', '"javascript:x()"');
  expect(await findingsFor(`${form}||||${form}`, `${form}||||${damaged}`)).toEqual([
    'error markup',
  ]);
});

const PARTS = ['html', 'head', 'body', 'thead', 'tbody', 'tfoot', 'caption', 'colgroup', 'TD'];

test.each([
  ...PARTS.map((name) => `<${name} background="/en">x</${name}>`),
  '<col background="/en">',
  '<template><a href="/en">x</a></template>',
])('the attributes in %s are read', async (en) => {
  expect(await findingsFor(en, en.replace('/en', '/de'))).toEqual(['warning changed-address']);
});

test.each([
  ['<a href="javascript:go()">x</a>', '<a href="javascript:los()">y</a>', 'warning markup'],
  ['x<br>y', 'x<br></br>y', 'warning markup'],
  ['<TABLE><td>x</td></TABLE>', '<TABLE></TABLE><td>x</td>', 'warning markup'],
  ['x |||| <a href="/">x</a>', 'y |||| <a href="/"><b>y</b></a>', 'warning markup'],
  [`${BOLD} |||| ${BOLD}`, ` |||| ${BOLD}`, 'warning plural'],
  [TERMS, '<a href="/agb"><b>%{name}</b></a>', 'warning markup', 'warning changed-address'],
  [undefined, BOLD, 'warning unused-phrase'],
  // The last finding of these is about the curly quotes of the source.
  ['<a href=“/”>x</a>', '<a href="javascript:x()">x</a>', 'error markup', 'error markup'],
  ['x |||| <a href=“/”>x</a>', 'y |||| <a href="/">y</a>', 'error markup'],
  [
    '<a href=“/”>x</a> |||| <a href=“/”>x</a>',
    '<a href="/">y</a> |||| <a href="/">y</a>',
    'error markup',
  ],
])('%j translated as %j gives %s', async (en, de, ...findings) => {
  expect(await findingsFor(en, de)).toEqual(findings);
});

test('a changed script is a warning', async () => {
  const findings = await findingsFor('<b onclick="go()">x</b>', '<b onclick="los()">y</b>');
  expect(findings).toEqual(['warning markup']);
});

test.each([
  [ORDER, '<a href="/Bestellungen/%{id}">x</a>'],
  [TERMS, '<a href="https://example.de/agb">%{name}</a>'],
  ...['http://example.de', ' HTTPS://example.de', 'mailto:a@example.de', 'tel:1', 'cid:a'].map(
    (address) => [TERMS, `<a href="${address}">%{name}</a>`],
  ),
  ['<a href="https://example.com">x</a>', '<a href="/de">x</a>'],
  ['<a href="a" class="b">x</a>', '<a href="b" class="b">x</a>'],
  ['<img src=en.png>', '<img src=de.png>'],
  ['<img src="en.png">', '<img src="de.png">'],
  ['<a href="order-%{id}">x</a>', '<a href="bestellung-%{id}">x</a>'],
])('the address in %j translated as %j has a rule of its own', async (en, de) => {
  const rules = { markup: 'error' };
  expect(await findingsFor(en, de, { rules })).toEqual(['warning changed-address']);
  expect(await findingsFor(en, de, { rules: { 'changed-address': 'off' } })).toEqual([]);
});

test("the sheet's note tells the translator to keep addresses", async () => {
  const folder = folderWith({ 'i18n/en.json': { a: ORDER }, 'i18n/de.json': {} });
  await folder.madlib('export', 'a.csv');
  expect(rowsOf(folder.read('a.csv'))[1].at(-1)).toBe(
    'Keep %{id}, <a href>. Keep each address as it is: "/orders/%{id}".',
  );
});

test.each([
  ['<a href="/a" title="b">x</a>', 'Keep <a href title>. Keep each address as it is: "/a".'],
  [TERMS.padEnd(250_001, 'x'), 'Keep %{name}.'],
])(
  "the sheet's note lists only addresses, and no tags of a phrase that is too long (%#)",
  async (a, note) => {
    const folder = folderWith({ 'i18n/en.json': { a }, 'i18n/de.json': {} });
    await folder.madlib('export', 'a.csv');
    expect(rowsOf(folder.read('a.csv'))[1].at(-1)).toBe(note);
  },
);

const SOURCES = [
  '<b>%{a}</b> &lt;%{b}&gt;',
  '%{a} (%{b})',
  '<table><tr><td title="%{a}">One</td><td>%{b}</td></tr></table>',
  'Read <a href="/x/%{a}" title="Of %{b}">the <em>terms</em></a>,<br>now',
  `<p><img src='%{a}' alt="A"> is</p> <p><a href="/">%{b}</a> <a href="/y">too</a></p>`,
  '<ul><li>%{a}</li><li><button>Pay</button> <textarea>%{b}</textarea></li></ul>',
];
const DAMAGE = [
  ...[
    '<',
    '>',
    '</',
    '/',
    '"',
    "'",
    '=',
    ' ',
    '&',
    '-',
    '„',
    'x',
    'Wort ',
    '%{a}',
    '<%{b}',
    '=%{a}',
  ],
  ...[
    '<!--',
    '-->',
    '--!>',
    '<!-->',
    '<![CDATA[',
    ']]>',
    '<?',
    '<!',
    '<x:',
    ' onclick=x()',
    '</br>',
  ],
  ...[
    '<textarea/>',
    '<plaintext>',
    '<svg>',
    '<i/>',
    '</p>',
    '<td>',
    '<body id=x>',
    '<Enter>',
    '</x:>',
  ],
];
const VALUES = ['word', 'img src=x onerror=x()', '', '--', '/', '"\'><i>', '!--'];

/** Each edit inserts something, deletes a piece, or moves a piece. */
function damaged(source, edits) {
  const pieces = source.match(edits.length % 2 ? /<[^>]*>|[^<]+/g : /%\{\w\}|\w+|./g);
  for (const [kind, from, to, insertion] of edits) {
    const [taken] = kind === 'insert' ? [insertion] : pieces.splice(from % pieces.length, 1);
    if (kind !== 'delete') pieces.splice(to % (pieces.length + 1), 0, taken);
  }
  return pieces.join('');
}

const namesIn = ({ tagName, attrs = [], childNodes = [] }) => [
  ...(tagName ? [[tagName, ...attrs.map(({ name }) => name).sort()].join(' ')] : []),
  ...childNodes.flatMap(namesIn),
];

test('if check finds nothing in a damaged translation, a page has the same elements', async () => {
  const edit = fc.tuple(
    fc.constantFrom('insert', 'delete', 'move'),
    fc.nat(),
    fc.nat(),
    fc.constantFrom(...DAMAGE),
  );
  const pair = fc.tuple(
    fc.constantFrom(...SOURCES),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
  );
  const pairs = fc.sample(pair, { ...SEEDED, numRuns: 4000 });
  const en = Object.fromEntries(pairs.map(([source], index) => [`k${index}`, source]));
  const de = Object.fromEntries(pairs.map((each, index) => [`k${index}`, damaged(...each)]));
  const calls = Object.keys(en).map((key) => `{{_html '${key}' a=a b=b}}`);
  const { path } = folderWith({ 'en.json': en, 'de.json': de, 'a.hbs': calls.join('\n') });
  const { findings } = await check(`${path}/a.hbs`, {
    dir: path,
    rules: { 'changed-address': 'off' },
  });
  const reported = new Set(findings.map(({ key }) => key));
  const passed = Object.keys(en).filter((key) => !reported.has(key) && de[key] !== en[key]);

  const { handlebars } = await setUp(
    [
      { name: 'en', phrases: en },
      { name: 'de', phrases: de },
    ],
    { locales: ['de'] },
  );
  const page = handlebars.compile('<div>{{_html key a=value b=value}}</div><hr id="after">');
  for (const key of passed) {
    for (const value of VALUES) {
      const namesFor = (locale) =>
        namesIn(parse(page({ key, value }, { data: { locale } }))).sort();
      expect(namesFor('de'), `${de[key]} with ${value}`).toEqual(namesFor('en'));
    }
  }
  expect(passed.length).toBeGreaterThan(300);
  expect(reported.size).toBeGreaterThan(2000);
});
