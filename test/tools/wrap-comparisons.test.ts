// `wrap` names the scripts that compare an element's text with one that it has wrapped.
import { wrap } from 'madlib-locale/tools';
import { expect, test } from 'vitest';
import { folderWith, makeUnreadable, SAVED_AS } from '../support/folder';

const PAGE = `<button>
  <i class="icon"></i> Update
</button>
<p>Save &amp; close</p>
<p>Read <b>this</b> first</p>
<p>true</p>
<select><option>Large</option></select>`;
const SCRIPT = "if (button.innerText === 'Update') update();";

const noticeAt = (place, text = 'Update') =>
  `${place}: a comparison with "${text}" may fail once that text is translated. Compare a data- attribute instead.`;
const projectWith = (files) => folderWith({ 'views/a.hbs': PAGE, 'i18n/en.json': {}, ...files });

async function noticesFor(files, ...flags) {
  const { status, stderr } = await projectWith(files).madlib('wrap', 'views', ...flags);
  expect(status).toBe(0);
  return stderr.split('\n').filter(Boolean);
}

test('the text is wrapped as it is without the script, and a second run says nothing', async () => {
  const [plain, scripted] = [projectWith(), projectWith({ 'public/app.js': SCRIPT })];
  const stderr = `${noticeAt('public/app.js:1')}\n`;
  expect((await scripted.madlib('wrap', 'views', '--dry-run')).stderr).toBe(stderr);
  const expected = { ...(await plain.madlib('wrap', 'views')), stderr };
  expect(await scripted.madlib('wrap', 'views')).toEqual(expected);
  expect(scripted.read('views/a.hbs')).toBe(plain.read('views/a.hbs'));
  expect((await scripted.madlib('wrap', 'views')).stderr).toBe('');
});

test.each([
  ["a.textContent.trim() == 'Update'"],
  ['"Update" != a?.innerHTML'],
  ['$(this).text() !== `Update`'],
  ["$(this).html( ) === ' Update\\n'"],
  ["const { innerText: label } = a; label === 'Update'"],
  ["a.innerText=='Update' || b.innerText=='Update'"],
  ["a.innerText === 'Save & close'", 'Save & close'],
  ["a.innerHTML === 'Save &amp; close'", 'Save & close'],
  ["a.innerText === 'Read this first'", 'Read this first'],
  ["a.innerHTML === 'Read <b>this</b> first'", 'Read <b>this</b> first'],
])('%s gets a notice', async (script, text) => {
  expect(await noticesFor({ 'app.js': script })).toEqual([noticeAt('app.js:1', text)]);
});

test.each([
  "action === 'Update'",
  "a.innerText = b; a.innerHTML += c; action === 'Update'",
  "a.text(b).html(c); d.text === 'Update'",
  "a.innerTexts === 'Update' || a.my_innerText",
  "a.innerText === 'update' || a.innerText === 'Update now' || a.innerText === 'Save'",
  "a.innerText >= 'Update' || a.innerText + 'Update' || a.innerText.includes('Update')",
  "const label = 'Update'; a.innerText === label",
  'a.innerText === `Update${b}`',
  "a.innerText; // === 'Update'",
  'a.innerText && a.checked === true',
  "a.innerText === 'Large'",
  `${SCRIPT} }`,
])('%s gets none', async (script) => {
  expect(await noticesFor({ 'app.js': script })).toEqual([]);
});

test.each([
  ['test/app.js', SCRIPT],
  ['src/app.spec.ts', SCRIPT],
  ['public/app.min.js', SCRIPT],
  ['public/bundle.js', SCRIPT.padEnd(100_001, '\n')],
  ['node_modules/a/index.js', SCRIPT],
  ['docs/example.hbs', SCRIPT],
])('%s is not searched', async (name, script) => {
  expect(await noticesFor({ [name]: script })).toEqual([]);
});

test.each(Object.keys(SAVED_AS))('a file saved as %s has each of its lines named', async (way) => {
  const script = `const a: string = b.innerText;\nif (a ===\n  'Update') c();\n${SCRIPT}`;
  const expected = [noticeAt('app.ts:3'), noticeAt('app.ts:4')];
  expect(await noticesFor({ 'app.ts': SAVED_AS[way](script) })).toEqual(expected);
});

test('a file that is also named by its absolute path gets one notice', async () => {
  const { path, madlib } = projectWith({ 'app.js': SCRIPT });
  const { stderr } = await madlib('wrap', 'views', '--code', `${path}/app.js`);
  expect(stderr).toBe(`${noticeAt(`${path}/app.js:1`)}\n`);
});

test('many comparisons are summed up', async () => {
  expect(await noticesFor({ 'app.js': `${SCRIPT}\n`.repeat(11) })).toEqual([
    '11 comparisons in scripts may fail once translated; --verbose lists them.',
  ]);
});

test('the function returns the notice', async () => {
  const { path } = projectWith({ 'app.js': SCRIPT });
  const { notices } = await wrap(`${path}/views`, { dir: `${path}/i18n` });
  expect(notices).toEqual([noticeAt(`${path}/app.js:1`)]);
});

test('a script that cannot be read does not stop the command', async () => {
  makeUnreadable('locked.js');
  expect(await noticesFor({ 'app.js': SCRIPT, 'locked.js': '' })).toEqual([
    noticeAt('app.js:1'),
    'The search for scripts that compare a text stopped. Could not read locked.js: EACCES',
  ]);
  expect(await noticesFor({ 'views/a.hbs': '<hr>', 'locked.js': '' })).toEqual([]);
});
