// The warnings for phrases and calls that are valid, but give the visitor a broken page.
import { symlinkSync } from 'node:fs';
import { check } from 'madlib-locale/tools';
import { describe, expect, test } from 'vitest';
import { folderWith, SAVED_AS } from '../support/folder';

/** The findings for the key `a`, which has the phrase `en` in English and `fr` in French. */
async function findingsFor(template, en = 'Send', fr = 'Envoi', options = {}) {
  const { path } = folderWith({ 'en.json': { a: en }, 'fr.json': { a: fr }, 'a.hbs': template });
  const { findings } = await check(`${path}/a.hbs`, { dir: path, ...options });
  return findings.filter(({ rule }) => !['markup', 'dynamic-key'].includes(rule));
}

function testRule(rule, { warns, passes }) {
  test.each(warns)('says %j for %j %j %j', async (message, ...project) => {
    const expected = { rule, severity: 'warning', message: expect.stringContaining(message) };
    expect(await findingsFor(...project)).toMatchObject([expected]);
  });
  test.each(passes)('passes %j %j %j', async (...project) => {
    expect(await findingsFor(...project)).toEqual([]);
  });
}

const CALL = "{{t 'a'}}";
const LINK = 'Read <a href="/terms">this</a>';

describe('escaped-markup', () =>
  testRule('escaped-markup', {
    warns: [
      ['"<a>" in en, which this call escapes. Write {{_html', `<p>${CALL}</p>`, LINK],
      ['"<br>" in en', "{{T 'a'}}", 'One<br>two'],
      ['"<hr>" in en', CALL, 'One<hr>two'],
      ['"<wbr>" in en', CALL, 'One<wbr>two'],
      ['"<img>" in en', CALL, "<img src='a.png'>"],
      ['without tags and entities', `<option>${CALL}</option>`, LINK],
      ['"&amp;" in en', "{{_translate 'a'}}", 'Q&amp;A'],
      ['"&nbsp;" in fr', CALL, 'Sure?', 'Sûr&nbsp;?'],
      ['"<b>" in en', "{{t 'a' smart_count=n}}", 'one |||| <b>many</b>', 'un |||| des'],
      ['"<b>" in en', "{{t 'a' context=g}}", { f: '<b>she</b>', other: 'they' }, 'iel'],
      ['without tags and entities', `<img alt="${CALL}">`, 'Q&amp;A'],
      ['without tags and entities', `<title>${CALL}</title>`, LINK],
      ['in its default text', "{{_html 'a' _='<b>Send</b>'}}", '<b>Send</b>'],
    ],
    passes: [
      [CALL, 'Press <Enter>'],
      [CALL, 'Q&A, R&D; 1 < 2'],
      [CALL, 'Use <b> or <input>'],
      [CALL, 'Type <a href="/"'],
      ...['pre', 'kbd', 'samp', 'textarea'].map((name) => [`<${name}>${CALL}</${name}>`, LINK]),
      [`<iframe srcdoc="${CALL}"></iframe>`, LINK],
      ["{{{t 'a' _='<b>Send</b>'}}}", '<b>Send</b>'],
      [`{{#> layout page}}${CALL}{{t}}{{/layout}}`],
      [CALL, 'Ann <ann@example.com> <https://example.com/?a=b>'],
      ["{{{t 'a'}}} {{_html 'a'}} {{#t 'a'}}{{/t}} {{> p text=(t 'a')}}", LINK],
      [`<code>${CALL}</code><a data-content="${CALL}"></a><!-- ${CALL} -->`, LINK],
    ],
  }));

describe('unsafe-position', () =>
  testRule('unsafe-position', {
    warns: [
      ['data-text="{{t …}}"', `<script>if (a < b) alert('${CALL}')</script>`],
      ['in <script>', `<script type="module">alert("{{{t 'a'}}}")</script>`],
      ['in <script>', `<script type="application/ld+json">{"name": "${CALL}"}</script>`],
      ['in <script>', "<script>alert('{{#t 'a'}}{{/t}}')</script>"],
      ...['text/JavaScript', 'text/ecmascript'].map((type) => [
        'in <script>',
        `<script type="${type}">"${CALL}"</script>`,
      ]),
      ['without quotes, so a space', `<a title={{_html 'a'}}>`],
      ['in onsubmit', `<form {{#if a}}onSubmit="return confirm('${CALL}')"{{/if}}>`],
      ['a phrase is printed in onclick', `{{! i18n-keys: a }}<a onclick="say('{{t key}}')">`],
      ['a quote in a translation', `<a title="{{_html 'a'}}">`],
      ['a quote in a translation', `<a title='{{{t "a"}}}'>`],
      ['Write title="{{t …}}"', `<a title=${CALL}>`],
    ],
    passes: [
      [`<script type="text/x-handlebars-template"><p>${CALL}</p></script>`],
      [`<script>const text = {{{json (t 'a')}}};</script>`],
      [`<script src="a.js" data-text="${CALL}"></script>${CALL}`],
      [`<a title='${CALL}' one="${CALL}" onclick="go()">{{_html 'a'}}</a>`],
    ],
  }));

describe('default-text', () =>
  testRule('default-text', {
    warns: [
      [`"Send now", but the source locale's "Send"`, "{{t 'a' _='Send now'}}"],
      ['the default text "send"', "{{t 'a' _='send'}}"],
      ['the default text', "{{t 'a' smart_count=n _='a |||| c'}}", 'a |||| b', 'un |||| des'],
    ],
    passes: [
      ["{{t 'a' _='Send'}} {{t 'a' _=''}} {{t 'a' _=other}} {{T 'a' _='send'}}"],
      ["{{T 'a' _='¿Quién?'}}", '¿quién?'],
      ["{{t 'a' context='f' _='She left'}}", { f: 'She left', other: 'They left' }],
      ["{{t 'a' _='Line\r\n  two'}}", 'Line\n  two'],
      ["{{_html 'a' _='Q&A: Read this'}}", `Q&amp;A: ${LINK}`],
      ["{{t 'a' smart_count=n _='items'}}", { one: 'item', other: 'items' }, 'un |||| des'],
    ],
  }));

describe('same-as-source', () => {
  testRule('same-as-source', {
    warns: [
      ['Translate it', CALL, 'Add to cart', 'Add to cart'],
      [
        'Translate it',
        "{{t 'a' smart_count=n}}",
        'a new mail |||| new mails',
        'a new mail |||| new mails',
      ],
    ],
    passes: [
      [CALL, 'Photo album', 'Photo album'],
      ["{{t 'a' x=1}}", '%{x}px %{x}px %{x}px', '%{x}px %{x}px %{x}px'],
      [
        "{{t 'a' smart_count=n}}",
        'a chat message |||| chat messages',
        'a chat message |||| des messages',
      ],
      [CALL, 'Acme Cloud Storage', 'Acme Cloud Storage', { ignoreText: ['Acme Cloud'] }],
      [
        "{{_html 'a' x=1 y=2}}",
        '<a href="/x" id="y">%{x} - %{y}</a> www.a.de',
        '<a href="/x" id="y">%{x} - %{y}</a> www.a.de',
      ],
    ],
  });

  test('passes a region of the same language, and what a file inherits', async () => {
    const phrases = { a: 'Add to cart' };
    const { path } = folderWith({
      'en.json': phrases,
      'en-AU.json': phrases,
      'de.json': { extends: 'en', phrases: {} },
    });
    expect((await check([], { dir: path })).findings).toEqual([]);
  });

  test.each(['en', 'x_1'])(
    'passes a name that is no language, with the source %s',
    async (source) => {
      const content = { phrases: { a: 'Add to cart' } };
      const { path } = folderWith({ 'en.json': content, 'x_1.json': content });
      expect((await check([], { dir: path, source })).findings).toEqual([]);
    },
  );

  test('passes a link to the source locale', async () => {
    const { path } = folderWith({ 'en.json': { a: 'Add to cart' } });
    symlinkSync('en.json', `${path}/de.json`);
    expect((await check([], { dir: path })).findings).toEqual([]);
  });
});

describe('line-break', () =>
  testRule('line-break', {
    warns: [
      ['a backslash and an n', CALL, 'One\ntwo', 'Un\\ndeux'],
      ['a backslash and an n', "{{t 'a' smart_count=n}}", 'a |||| b\nc', 'd |||| e\\nf'],
    ],
    passes: [
      [CALL, 'One\ntwo', 'Un\ndeux'],
      [CALL, 'C:\\new', 'D:\\nouveau'],
      [CALL, 'Folder', 'D:\\nouveau'],
      [CALL, 'Folder:\nC:\\new', 'Dossier :\nD:\\nouveau'],
    ],
  }));

test('a project that has made the older rules errors does not start to fail', async () => {
  const folder = folderWith({
    'package.json': { 'madlib-locale': { rules: { markup: 'error', placeholder: 'error' } } },
    'a.hbs': `<p>\n${CALL}</p>`,
    'i18n/en.json': { a: LINK },
  });
  const { status, stdout } = await folder.madlib('check', 'a.hbs');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^a.hbs:2: warning: "a" has "<a>"/)]);
});

test('extract says why it does not copy a default text of _html', async () => {
  const folder = folderWith({ 'a.hbs': "{{_html 'a' _='<b>Hi</b>'}}", 'i18n/en.json': {} });
  const { stderr } = await folder.madlib('extract', 'a.hbs');
  expect(stderr).toContain('a.hbs:1: the default text of "a" was not copied, as _html escapes');
  expect(folder.json('i18n/en.json').phrases).toEqual({ a: null });
});

test.each(['CRLF', 'CR'])('extract writes \\n for a default text with %s', async (way) => {
  const template = SAVED_AS[way]("{{t 'a' _='One\ntwo'}}");
  const folder = folderWith({ 'a.hbs': template, 'i18n/en.json': {} });
  await folder.madlib('extract', 'a.hbs');
  expect(folder.json('i18n/en.json').phrases).toEqual({ a: 'One\ntwo' });
});
