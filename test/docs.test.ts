// The links and tables of the README and docs/. Their code examples run in test/packed.
import main from 'madlib-locale';
import lite from 'madlib-locale/lite';
import { describe, expect, test } from 'vitest';
import { runCommand } from './support/commands';
import { ROOT } from './support/folder';
import { deadLinksOf, filesOf, pagesIn, plainSpaces, readPage } from './support/markdown';
import { setUp } from './support/render';

test.each([
  ['madlib-locale', main],
  ['lite', lite],
])(
  "the README's table has what each helper of %s prints, under each of its names",
  async (_, entry) => {
    const rows = readPage('README.md').match(/^\| `.*`\{\{.*/gm);
    expect(rows).toHaveLength(5);
    for (const [column, name] of ['en-GB', 'nl-NL'].entries()) {
      const file = JSON.parse(filesOf('README.md')[`i18n/${name}.json`]);
      const definition = file.phrases ? file : { name, phrases: file };
      const { render } = await setUp(definition, { strict: true }, entry.createLocaleManager);
      for (const row of rows) {
        const [, names, example, ...outputs] = row.split('|').map((cell) => cell.trim());
        for (const [, helper] of names.matchAll(/`(\w+)`/g)) {
          const template = example.slice(1, -1).replace(/\w+/, helper);
          expect(plainSpaces(render(template)), template).toBe(outputs[column]);
        }
      }
    }
  },
);

const flagsIn = (text) => text.match(/(?<=^ {2}(-\w, )?|`)--[\w-]+/gm) ?? [];
const helpOf = async (program, ...args) =>
  (await runCommand(program, [...args, '--help'], ROOT)).stdout;

/** The flags in one column of the tables under a heading. */
function documentedFlags(page, heading, column = 1) {
  const [, section = ''] = readPage(page).split(`\n## ${heading}\n`);
  const rows = section.split('\n## ')[0].match(/^\|.*/gm) ?? [];
  return rows.flatMap((row) => flagsIn(row.split('|')[column]));
}

test('the reference has the flags of each command, and no others', async () => {
  const page = 'docs/tools-reference.md';
  const commands = (await helpOf('madlib-locale'))
    .split('Commands:')[1]
    .match(/(?<=^ {2})\w+(?= )/gm);
  expect(commands).toEqual(expect.arrayContaining(['wrap', 'pseudo']));
  const introduction = readPage(page).split('\n## ')[0];
  const shared = new Set([...flagsIn(introduction), ...documentedFlags(page, 'Settings', 2)]);
  const offered = [];
  for (const command of commands.filter((name) => name !== 'help')) {
    const flags = flagsIn(await helpOf('madlib-locale', command));
    const listed = documentedFlags(page, command);
    const own = flags.filter((flag) => !shared.has(flag) || listed.includes(flag));
    expect(listed.sort(), command).toEqual(own.sort());
    offered.push(...flags);
  }
  expect(offered).toEqual(expect.arrayContaining([...shared]));
});

test('the page on i18n-collect has its flags, and no others', async () => {
  const listed = [...documentedFlags('docs/i18n-collect.md', 'Flags'), '--help', '--version'];
  expect(listed.sort()).toEqual(flagsIn(await helpOf('i18n-collect')).sort());
});

describe.each(pagesIn(ROOT))('%s', (page) => {
  const tables = readPage(page).match(/^\| Template +\| Output.*(\n\|.*)+/gm) ?? [];
  const rows = tables.flatMap((table) => table.split('\n').slice(2));

  test('has no dead link', () => expect(deadLinksOf(page)).toEqual([]));

  if (rows.length) {
    test("has tables of what templates print in the page's first definition", async () => {
      const files = Object.values(filesOf(page)).map((text) => JSON.parse(text));
      const definitions = files.filter(({ name }) => name);
      const { render } = await setUp(definitions, { timeZone: 'UTC' });
      const context = { names: ['Ann', 'Bo', 'Cy'] };
      for (const row of rows) {
        const [, template, , output] = row.split('`');
        expect(plainSpaces(render(template, context)), template).toBe(output);
      }
    });
  }
});
