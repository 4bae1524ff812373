import { describe, expect, test } from 'vitest';
import { folderWith, ROOT, runNode } from '../../support/folder';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const catalogOf = (count) =>
  `{${times(count, (at) => `\n"section.key${at}": "The text of phrase ${at} for %{name}"`)}}`;
const callsOf = (count) => times(count, (at) => `<p>{{t 'k${at}' name=name}}</p>\n`).join('');
const nested = (depth) => `${'{{#if a}}'.repeat(depth)}{{t 'a'}}${'{{/if}}'.repeat(depth)}`;
const longPhrase = (piece) => ({ a: times(130_000, piece).join('') });

describe.each(['check', 'extract'])('%s under a heap of 256 MB', (command) => {
  function run(files) {
    const { path } = folderWith({ 'a.hbs': "{{t 'a'}}", 'i18n/en.json': { a: 'x' }, ...files });
    const program = ['--max-old-space-size=256', `${ROOT}dist/cli/bin/madlib-locale.js`];
    return runNode([...program, command, 'a.hbs'], path);
  }

  test.each([
    ['400,000 keys', () => ({ 'i18n/en.json': catalogOf(400_000) }), /limit of 1,000 keys/],
    ['100,000 calls', () => ({ 'a.hbs': callsOf(100_000) }), /limit of 100 mustaches/],
    ['3,000 levels', () => ({ 'a.hbs': nested(3000) }), /limit of 1,000 levels/],
    [
      '3,000 branches',
      () => ({ 'a.hbs': `{{#if a}}${'{{else if a}}'.repeat(3000)}{{/if}}` }),
      /1,000 levels/,
    ],
  ])('refuses %s and names the limit', (_, files, message) => {
    expect(run(files())).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test.each([
    ['250,000 keys', () => ({ 'i18n/en.json': catalogOf(250_000) })],
    ['25,000 calls', () => ({ 'a.hbs': callsOf(25_000) })],
    ['1,000 levels', () => ({ 'a.hbs': nested(1000) })],
    [
      'phrases of a megabyte',
      () => ({
        'i18n/en.json': longPhrase((at) => `%{p${at}}`),
        'i18n/de.json': longPhrase((at) => `%{q${at}}`),
        'i18n/fr.json': longPhrase(() => '%{<b x="'),
        'i18n/nl.json': longPhrase(() => '<b>{{a </i>'),
      }),
    ],
  ])('gets through %s', (_, files) => {
    expect(run(files())).toMatchObject({ stderr: '', stdout: expect.stringContaining('Source') });
  });
});

test('what requests send is not kept for ever', () => {
  // Kept whole, the locale names or the default texts would take 60 MB of these 48.
  const { status, stdout } = runNode([
    '--max-old-space-size=48',
    '-e',
    `const handlebars = require('handlebars'), manager = require('madlib-locale');
     console.warn = () => {};
     manager.addLocale({ name: 'en' });
     manager.initialize(handlebars, 'en').then(() => {
       const template = handlebars.compile("{{t text}}{{t 'a' _=text}}{{localeIs text}}");
       for (let n = 0; n < 70000; n++) {
         const text = JSON.stringify(n + '%{a}'.padEnd(900, '.'));
         template({ text }, { data: { locale: text } });
       }
       console.log('done');
     });`,
  ]);
  expect([status, stdout]).toEqual([0, 'done\n']);
});
