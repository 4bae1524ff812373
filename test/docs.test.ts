// The links and tables of the README and docs/. Their code examples run in test/packed.
import { describe, expect, test } from 'vitest';
import { ROOT } from './support/folder';
import { deadLinksOf, filesOf, pagesIn, plainSpaces, readPage } from './support/markdown';
import { setUp } from './support/render';

test("the README's table has what each helper prints, under each of its names", async () => {
  const rows = readPage('README.md').match(/^\| `.*`\{\{.*/gm);
  expect(rows).toHaveLength(5);
  for (const [column, name] of ['en-GB', 'nl-NL'].entries()) {
    const phrases = JSON.parse(filesOf('README.md')[`i18n/${name}.json`]);
    const { render } = await setUp({ name, phrases });
    for (const row of rows) {
      const [, names, example, ...outputs] = row.split('|').map((cell) => cell.trim());
      for (const [, helper] of names.matchAll(/`(\w+)`/g)) {
        const template = example.slice(1, -1).replace(/\w+/, helper);
        expect(plainSpaces(render(template)), template).toBe(outputs[column]);
      }
    }
  }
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
