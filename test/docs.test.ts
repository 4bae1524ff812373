// The links and tables of the README and docs/. Their code examples run in test/packed.
import { describe, expect, test } from 'vitest';
import { ROOT } from './support/folder';
import { deadLinksOf, filesOf, pagesIn, plainSpaces, readPage } from './support/markdown';
import { setUp } from './support/render';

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
