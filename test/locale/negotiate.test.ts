import { match } from '@formatjs/intl-localematcher';
import fc from 'fast-check';
import localeManager from 'madlib-locale';
import { expect, test } from 'vitest';
import { SEEDED } from '../support/render';

test.each([
  ['nl-BE', ['en-GB', 'nl-NL'], 'nl-NL'],
  ['zh-TW', ['zh-Hans', 'zh-Hant'], 'zh-Hant'],
  ['zh-Hant', ['zh-CN', 'zh-HK', 'zh-TW'], 'zh-TW'],
  ['zh', ['zh-TW', 'zh-CN'], 'zh-CN'],
  ['zh-TW', ['zh-CN'], undefined],
  ['nl', ['nl-BE', 'nl-NL'], 'nl-NL'],
  ['de-AT', ['de-CH', 'de'], 'de'],
  ['en-AU,en-GB;q=0.9', ['en-US', 'en-GB'], 'en-GB'],
  ['nl-BE,en-GB;q=0.9', ['en-GB', 'nl-NL'], 'nl-NL'],
  ['fr;q=0.4, de ; q=0.8', ['fr-FR', 'de-DE'], 'de-DE'],
  ['EN-gb', ['en_US', 'en_GB'], 'en_GB'],
  ['de_DE.UTF-8', ['en', 'de-AT', 'de-DE'], 'de-DE'],
  [['en-US@posix'], ['en-GB', 'en-US'], 'en-US'],
  ['C.UTF-8,nl_BE.ISO-8859-15@euro;q=0.5', ['en', 'nl'], 'nl'],
  ['no', ['nb-NO'], 'nb-NO'],
  ['fr;q=0, *', ['fr-FR', 'de-DE'], 'de-DE'],
  ['nl, *;q=0', ['en-GB', 'nl-NL'], 'nl-NL'],
  ['en-US;q=0, en', ['en-US', 'en-GB'], 'en-GB'],
  [['sv', 'pl'], ['en-GB', 'pl-PL'], 'pl-PL'],
  ['sv', ['en-GB'], undefined],
  [';;,../x,q=', ['en-GB'], undefined],
  [undefined, ['en-GB'], undefined],
  ['und-US,en;q=0.9', ['nl', 'en'], 'en'],
  ['fr-BE', ['fr-CA', 'fr-FR'], 'fr-FR'],
  ['zh-MO', ['zh-CN', 'zh-HK', 'zh-TW'], 'zh-HK'],
  ['es-MX', ['es', 'es-419'], 'es-419'],
  ['es-MX,es;q=0.9', ['es', 'es-419'], 'es-419'],
  ['es-MX,es-ES;q=0.9', ['es-419', 'es-ES'], 'es-ES'],
  ['es-419', ['es-ES', 'es-MX'], 'es-MX'],
  ['en-AU', ['en-US', 'en-GB'], 'en-GB'],
  ['pt-AO', ['pt-BR', 'pt-PT'], 'pt-PT'],
  ['nn', ['en', 'no'], 'no'],
  ['nn,en', ['en', 'nb-NO'], 'nb-NO'],
  ['en,en-US;q=0.8,en-GB;q=0.6', ['en-GB', 'en-US'], 'en-US'],
  ['en,en-GB;q=0.8,en-US;q=0.6', ['en-US', 'en-GB'], 'en-GB'],
  ['de-AT,de;q=0.9,de-CH;q=0.8', ['de-CH', 'de'], 'de'],
  [[null, undefined, 'gone', 'nl-BE'], ['en', 'nl'], 'nl'],
  ['en;q=0.1, *', ['en', 'nl'], 'nl'],
  ['en;q=0.1, *', ['en-GB'], 'en-GB'],
  ['en-GB,en;q=0', ['en-US', 'en-GB'], 'en-GB'],
  ['zh-Hant;q=0, *', ['zh-TW', 'zh-CN'], 'zh-CN'],
  ['fr;Q=0.4,de;q=0.8', ['fr', 'de'], 'de'],
  ['de;q=1,fr', ['fr', 'de'], 'de'],
  ['de;q=0.5,fr;q=.,nl', ['de', 'fr', 'nl'], 'nl'],
  ['x_1', ['en', 'x_1'], 'x_1'],
  ['x_1;q=0, *', ['x_1', 'en'], 'en'],
  ['ca-ES-valencia', ['ca-ES', 'ca-ES-valencia'], 'ca-ES-valencia'],
  ['zh-Hant-HK,zh-TW;q=0.5', ['zh-TW', 'zh-HK'], 'zh-HK'],
  ['es-MX', ['es-AR', 'es-419'], 'es-419'],
  ['pt-AO', ['pt-MZ', 'pt-PT'], 'pt-PT'],
  ['nn-NO', ['nb', 'nn'], 'nn'],
  ['nn,nb-SJ;q=0.5', ['nb-NO', 'nb-SJ'], 'nb-SJ'],
])('negotiate(%j, %j) is %s', (preferred, available, best) => {
  expect(localeManager.negotiate(preferred, available)).toBe(best);
});

test.each([
  ['en-GB,en;q=0.9', ['en', 'en-XA'], 'en'],
  ['en-IN', ['en_xa', 'en-US'], 'en-US'],
  ['en-IE', ['EN-Latn-XB', 'en'], 'en'],
  ['en', ['de', 'en-XA'], undefined],
  ['ar-EG,en;q=0.5', ['ar-XB', 'en'], 'en'],
  ['en-XB', ['en-XA', 'en'], 'en'],
  ['*', ['en-XA', 'ar_xb', 'de'], 'de'],
  ['en-GB,en-XA;q=0.5', ['en', 'en-XA'], 'en'],
  ['sv,en-XA;q=0.5', ['en', 'en-XA'], 'en-XA'],
  ['en_xa,en', ['en', 'en-XA'], 'en-XA'],
  ['en-Latn-XA', ['en', 'en-XA'], 'en-XA'],
  ['ar-XB', ['ar', 'ar-XB'], 'ar-XB'],
  ['sq-AL', ['en', 'sq-XK'], 'sq-XK'],
  ['*', ['sq-XK'], 'sq-XK'],
])('a pseudo-locale has to be named: negotiate(%j, %j) is %s', (preferred, available, best) => {
  expect(localeManager.negotiate(preferred, available)).toBe(best);
});

test.each([
  [63, 'nl'],
  [64, undefined],
])('after %i other preferences, a reader of nl gets %s', (count, best) => {
  expect(localeManager.negotiate(`${'sv,'.repeat(count)}nl`, ['nl'])).toBe(best);
});

test('no header makes negotiate throw', () => {
  const available = ['en-GB', 'zh-Hant', 'und', 'x_1'];
  const unit = fc.constantFrom(...'und en zh US Hant x u t root * - - _ , ; q= 0 .5 é'.split(' '));
  const property = fc.property(fc.oneof(fc.string({ unit }), fc.anything()), (header) =>
    [...available, undefined].includes(localeManager.negotiate(header, available)),
  );
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
});

const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
/** Every region that is in use today, without codes such as EU that stand for no one place. */
const REGIONS = letters
  .flatMap((first) => letters.map((second) => first + second))
  .filter((code) => regionNames.of(code) && new Intl.Locale(`en-${code}`).region === code)
  .filter((code) => !['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'].includes(code));

test.each([
  ['en', ['en-US', 'en-GB']],
  ['en', ['en', 'en-GB']],
  ['en', ['en-PR', 'en-AU']],
  ['en', ['en-NZ', 'en-GB']],
  ['es', ['es', 'es-419']],
  ['es', ['es-ES', 'es-MX']],
  ['pt', ['pt-BR', 'pt-PT']],
  ['pt', ['pt', 'pt-AO']],
  ['zh-Hant', ['zh-TW', 'zh-HK']],
  ['zh-Hans', ['zh-CN', 'zh-TW']],
])("in every region, %s gets what CLDR's matcher picks from %j", (language, available) => {
  expect(REGIONS.length).toBeGreaterThan(240);
  const differing = (language === 'es' ? [...REGIONS, '419'] : REGIONS).filter((region) => {
    const reader = `${language}-${region}`;
    const expected = match([reader], available, 'und');
    return [available, available.toReversed()].some(
      (names) => localeManager.negotiate(reader, names) !== expected,
    );
  });
  expect(differing).toEqual([]);
});
