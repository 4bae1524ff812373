import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { setUp } from '../support/render';

describe.each(['parity', 'corrections'])('%s with 0.4.7', (name) => {
  const file = new URL(`../fixtures/${name}.json`, import.meta.url);
  const { timeZone, locales, cases } = JSON.parse(readFileSync(file, 'utf8'));

  test('runs in the zone of the cases', () => {
    expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(timeZone);
  });

  test.each(cases)('$locale $template', async ({ locale, template, context, expected }) => {
    const { manager, render } = await setUp(locales);
    await manager.setLocale(locale);
    expect(render(template, context)).toBe(expected);
  });
});
