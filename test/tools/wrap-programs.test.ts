// `wrap` leaves the texts that a program reads, where two renders of the page show no difference.
import { describe, expect, test } from 'vitest';
import { folderWith, SAVED_AS } from '../support/folder';

/** Wraps a project. Gives the phrases that were made, and each text that was left with its reason. */
async function wrapProject(files, ...patterns) {
  const folder = folderWith({ ...files, 'i18n/en.json': {} });
  const { stdout } = await folder.madlib(
    'wrap',
    ...(patterns.length ? patterns : ['views']),
    '--dry-run',
  );
  return {
    phrases: (stdout.match(/(?<=^ {2})".*/gm) ?? []).map((phrase) => JSON.parse(phrase)),
    left: stdout.match(/(?<=: left ).*/g) ?? [],
  };
}

const leftFor = (reason, phrases = []) => ({ phrases, left: [expect.stringContaining(reason)] });

describe('an .html file', () => {
  const files = { 'views/a.hbs': '<p>Cart</p>', 'views/login.html': '<p>Sign in</p>' };

  test('without a mustache is left if a folder brought it in beside .hbs files', async () => {
    expect(await wrapProject(files)).toEqual(leftFor('name the file itself', ['Cart']));
  });

  test.each([
    ['it is named too', files, 'views', './views/login.html'],
    ['a glob names it', files, 'views/*.{hbs,html}'],
    ['it has a mustache', { ...files, 'views/login.html': '<p>Sign in</p>{{> footer}}' }],
    ['all templates are .html', { 'views/login.html': '<p>Sign in</p>', 'other/a.hbs': '' }],
  ])('is wrapped if %s', async (_, ...project) => {
    expect((await wrapProject(...project)).phrases).toContain('Sign in');
  });
});

const XML = '<?xml version="1.0"?>\n';

test.each([
  ['mail.txt.hbs', 'Your order<br>\nhas shipped'],
  ['widget.js.hbs', 'show("<b>Hi</b>")'],
  ['README.MD.handlebars', '<b>Title</b>'],
  ['sitemap.hbs', `${XML}<urlset><changefreq>weekly</changefreq></urlset>`],
  ['feed.hbs', `{{!-- <html> --}}\n${XML}<rss><title>News</title><![CDATA[<html>]]></rss>`],
])('%s is left, as it is not HTML', async (name, template) => {
  expect(await wrapProject({ [`views/${name}`]: template })).toEqual(leftFor('is not HTML'));
});

test.each([
  ['cart.item.hbs', ''],
  ['mail.html.hbs', ''],
  ['js.hbs', ''],
  ['page.hbs', `${XML}<!DOCTYPE html>\n{{> head}}<body>`],
  ['page.hbs', `${XML}<!-- <jo@example.com> --><HTML>`],
  ['page.hbs', `${XML}<!DOCTYPE html>\n<html xmlns="http://www.w3.org/1999/xhtml">`],
])('%s is a page', async (name, start) => {
  const result = await wrapProject({ [`views/${name}`]: `${start}<p>Cart</p>` });
  expect(result).toEqual({ phrases: ['Cart'], left: [] });
});

describe.each([
  ['LF', String],
  ['CRLF', SAVED_AS.CRLF],
  ['a BOM', SAVED_AS['UTF-8 with a BOM']],
])("a mail's headers with %s", (_, save) => {
  test.each([
    "Subject: We've shipped\n\n<p>Hello</p>",
    "Subject: We've shipped\n<p>Hello</p>",
    "Subject: We've shipped\n\nHello<br>",
    '<!-- Mail -->\n{{#if a}}Subject: Shipped{{/if}}\n\n<p>Hello</p>',
    '{{!-- For buyers --}}\n\nTo: {{email}}\nSubject: Order {{id}}\n \nHello<hr>',
    'From: Shop <shop@example.com>\nSubject: Shipped\n\n<p>Hello</p>',
  ])('are left in %j, and the body is wrapped', async (template) => {
    const { phrases, left } = await wrapProject({ 'views/a.hbs': save(template) });
    expect(phrases).toEqual(['Hello']);
    expect(left.at(-1)).toMatch(/Subject: .*among a mail's headers/);
  });
});

test.each([
  ['<input type="submit" name="step" value="Publish">', "posts the button's value"],
  ['<select><option {{#if a}}selected{{/if}}>Large</option></select>', 'Give it a value'],
  [`<p>Or <a onClick="go('back')">go back</a> now</p>`, 'on… attribute'],
  ['<select><option><b>Large</b></option></select>', 'Give it a value'],
  [`<p>Or <a href="javascript:ask('Sure?')">go back</a> now</p>`, 'a script is part'],
  ['<ul><% /*<li>Sold out</li>*/ %></ul>', 'another template language'],
  ['<p>Hello <%= name %>, welcome</p>', 'another template language'],
  ['<p title="Of <%= name %>"></p>', 'another template language'],
  ['<div><% /*\n<hr>\nif (some) { */ %></div>', 'another template language'],
  ["{{> tabs title='links'}}", 'may be a name'],
  ['{{#> tabs label="my-links_2"}}{{/tabs}}', 'may be a name'],
  ["{{> tabs title='menu\u0308'}}", 'may be a name'],
])('%s is left', async (template, reason) => {
  expect(await wrapProject({ 'views/a.hbs': template })).toEqual(leftFor(reason));
});

test.each([
  ['<input type="submit" value="Text">'],
  ['<input type="button" name="step" value="Text">'],
  ['<input type="submit" name="step" title="Text">'],
  ['<button name="step" onclick="go()">Text</button>'],
  ['<a onclick="go()">Text</a>'],
  ['<select><option value="">Text</option></select>'],
  ['<select><option label="Text"></option></select>'],
  ['<p><% 1 %></p><p>Text</p>'],
  ['<p>Use &lt;% and %&gt;</p>', 'Use <% and %>'],
  ['<script>/<%/</script><p>Text</p><script>"%>"</script>'],
  ['{{! <% }}<p>Text</p>{{! %> }}'],
  ['<p>Or <a href="javascript:;">go</a></p>', 'Or <a href="javascript:;">go</a>'],
  ['---\nsubject: Shipped\n---\nText<hr>'],
  ['<p>Subject: Text</p>', 'Subject: Text'],
  ["{{> tabs title='Links'}}", 'Links'],
  ["{{> tabs title='your links'}}", 'your links'],
  ["{{> tabs title='loading…'}}", 'loading…'],
  ["{{> tabs title='リンク'}}", 'リンク'],
  ['<a title="links"></a>', 'links'],
  ['<p>links</p>', 'links'],
])('%j is still wrapped', async (template, phrase = 'Text') => {
  expect(await wrapProject({ 'views/a.hbs': template })).toEqual({ phrases: [phrase], left: [] });
});
