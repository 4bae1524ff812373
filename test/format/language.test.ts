import { expect, test } from 'vitest';
import { setUp } from '../support/render';

test.each(['dv', 'syr', 'nqo', 'ff-Adlm', 'rhg-Rohg', 'myz-Mand', 'sam-Samr', 'az_Arab_IR'])(
  '%s is written from right to left',
  async (name) => {
    expect((await setUp({ name })).render('{{_dir}}')).toBe('rtl');
  },
);

test.each(['theme_1', 'und'])('%s names no language, and counts as English', async (name) => {
  const locales = [
    { name },
    { name: 'fr', phrases: { a: 'oui' } },
    { name: 'en', phrases: { a: 'yes' } },
  ];
  const { render } = await setUp(locales, { fallbackLocale: ['fr', 'en'] });
  expect(render("{{t 'a'}}")).toBe('yes');
});
