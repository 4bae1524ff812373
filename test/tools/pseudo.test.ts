import { expect, test } from 'vitest';
import { folderWith } from '../support/folder';

test('pseudo disguises the text and nothing else', async () => {
  const phrases = {
    a: '<a title="x>y">Hi</a> %{name}&nbsp;',
    n: ['one |||| %{smart_count}'],
    e: '',
  };
  const formatting = { datetime: { day: 'MMMM' } };
  const folder = folderWith({ 'i18n/nl.json': { name: 'nl', phrases, formatting } });
  // The second run must not take en-XA for the source.
  expect([(await folder.madlib('pseudo')).status, (await folder.madlib('pseudo')).status]).toEqual([
    0, 0,
  ]);
  expect(folder.json('i18n/en-XA.json')).toEqual({
    name: 'en-XA',
    phrases: {
      a: '[<a title="x>y">Ĥí</a> %{name}&nbsp; ~~~~~~~~~~~]',
      n: ['[óñé ~] |||| [%{smart_count} ~~~~~]'],
      e: '',
    },
    formatting,
  });
});

test.each([
  ['See https://example.com/help?a=b now', 'Šéé https://example.com/help?a=b ñóŵ'],
  ['Mail first.last+shop@example.co.uk.', 'Ṁáíļ first.last+shop@example.co.uk.'],
  ['At www.example.de or example.com', 'Áţ www.example.de óŕ example.com'],
  ['<b>example.de/help</b> on Node.js', '<b>example.de/help</b> óñ Ñóðé.ĵš'],
])('pseudo leaves the addresses in %j as they are', async (text, disguised) => {
  const folder = folderWith({ 'i18n/en.json': { a: text } });
  await folder.madlib('pseudo');
  expect(folder.json('i18n/en-XA.json').a.replace(/ ~+/, '')).toBe(`[${disguised}]`);
});
