import { symlinkSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { findingsOf, runCommand } from '../support/commands';
import { folderWith } from '../support/folder';

const FILES = ['src/mail/tpl/a', 'src/pages/deep/b', 'src/other/c', 'views/d', 'views/old/e'];

/** Each template calls the key that it is named for. */
const project = (settings = {}) =>
  folderWith({
    ...Object.fromEntries(FILES.map((file) => [`${file}.hbs`, `{{t '${file.at(-1)}'}}`])),
    'i18n/en.json': {},
    'package.json': { 'madlib-locale': settings },
  });
const keysRead = async (folder, ...patterns) =>
  (await findingsOf(folder, ...patterns)).map((finding) => finding.at(-1)).join('');

test.each([
  [['src/{mail/tpl,pages}/**/*.hbs'], 'ab'],
  [['{src/other,views}/*.hbs'], 'cd'],
  [['./src/!(other)/**/*.hbs'], 'ab'],
  [['views/**/*.hbs', '!views/old/**'], 'd'],
  [['!views/old', 'views'], 'd'],
  [['src', 'views/d.hbs', '!**/{b,d}.hbs', '!nothing/**'], 'ac'],
])('%j reads the templates %s', async (patterns, keys) => {
  expect(await keysRead(project(), ...patterns)).toBe(keys);
});

test('an absolute glob may have a folder within its braces', async () => {
  const folder = project();
  expect(await keysRead(folder, `${folder.path}/src/{mail/tpl,pages}/**/*.hbs`)).toBe('ab');
});

test('ignoreFiles takes exceptions', async () => {
  const folder = project({ ignoreFiles: ['src/**', '!src/{mail/tpl,other}/**'] });
  expect(await keysRead(folder, 'src')).toBe('ac');
});

test('patterns that exclude everything are refused', async () => {
  expect(await project().madlib('check', 'views', '!views')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No file matches views !views'),
  });
});

test.each(['../app (1)', '../app (1)/**/*.hbs'])(
  '%s leaves out its node_modules',
  async (pattern) => {
    const { path } = folderWith({
      'app (1)/a.hbs': "{{t 'a'}}",
      'app (1)/node_modules/x/b.hbs': "{{t 'b'}}",
      'here/i18n/en.json': { a: 'x' },
    });
    const argument = pattern.includes('*') ? pattern.replace(/[()]/g, '\\$&') : pattern;
    const { stdout } = await runCommand('madlib-locale', ['check', argument], `${path}/here`);
    expect(stdout).toContain('0 errors, 0 warnings');
  },
);

test.each(['Program Files (x86)', 'a [1]', '{a,b}', 'c++ (old)/@(x)'])(
  'a glob may start in the folder %s',
  async (name) => {
    const folder = folderWith({
      [`${name}/views/a.hbs`]: "{{t 'a'}}",
      [`${name}/views/b.hbs`]: "{{t 'b'}}",
      [`${name}/node_modules/c.hbs`]: "{{t 'c'}}",
      'i18n/en.json': {},
    });
    expect(await keysRead(folder, `${name}/**/*.hbs`)).toBe('ab');
    expect(await keysRead(folder, `${folder.path}/${name}/*/*.hbs`, `!${name}/**/b.*`)).toBe('a');
  },
);

test.runIf(process.platform === 'linux').each([
  ['win32', 'd'],
  ['linux', 'de'],
])('on %s, leaving out VIEWS/old leaves the templates %s of views', async (platform, keys) => {
  const [negated, ignored] = [project(), project({ ignoreFiles: ['VIEWS/old/*.hbs'] })];
  // The link stands in for a disk that ignores letter case.
  for (const { path } of [negated, ignored]) symlinkSync('views', `${path}/VIEWS`);
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: 'linux' }));
  expect(await keysRead(negated, 'views', '!VIEWS/old')).toBe(keys);
  expect(await keysRead(ignored, 'views')).toBe(keys);
});
