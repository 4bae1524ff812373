import { expect, test } from 'vitest';
import { catalogOf, findingsOf, inFolder } from '../support/commands';
import { folderWith } from '../support/folder';

test('a report of thousands of lines is printed whole', async () => {
  const folder = folderWith(inFolder({ en: catalogOf(2500), de: {} }));
  expect(await findingsOf(folder)).toHaveLength(2500);
});

test('nothing to check is not 100%', async () => {
  const { madlib } = folderWith(inFolder({ en: {} }));
  expect((await madlib('check')).stdout).toMatch(/0\/0 +-\nNothing to check/);
  expect(JSON.parse((await madlib('check', '--json')).stdout).coverage.en.percent).toBe(0);
});

test('the report names an unused key once and sums up a long run; --verbose and --json do not sum', async () => {
  const folder = folderWith({
    'a.hbs': '{{! i18n-keys: k* }}',
    ...inFolder({ en: { ...catalogOf(30), old: 'x' }, de: { old: 'x' } }),
  });
  const { stdout } = await folder.madlib('check', 'a.hbs');
  expect(stdout.match(/.*"old".*/g)).toEqual([
    'i18n/en.json:32: warning: "old" is not used (in de, en) [unused-phrase]',
  ]);
  expect(stdout.match(/is missing/g)).toHaveLength(5);
  expect(stdout).toMatch(/de\.json: error: and 25 more[^]*30 errors, 1 warning\n/);
  expect(
    (await folder.madlib('check', 'a.hbs', '--verbose')).stdout.match(/is missing/g),
  ).toHaveLength(30);
  expect(await findingsOf(folder, 'a.hbs')).toHaveLength(32);
});
