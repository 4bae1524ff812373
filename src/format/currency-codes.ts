import { memoize } from '../memoize';
import { numberFormat } from './intl';

/** Codes that engines leave out of their list, because they are too new or too rare. */
const UNLISTED_CODES =
  'BOV CHE CHW CLF COU MXV SLE USN UYI UYW VED XAD XAG XAU XBA XBB XBC XBD XCG XPD XPT XTS XUA XXX ZWG'.split(
    ' ',
  );

/** The ISO 4217 code that a key spells in any letter case, or else `null`. */
export const currencyCodeOf = memoize((key) => {
  const code = key.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  const isCode = UNLISTED_CODES.includes(code) || Intl.supportedValuesOf('currency').includes(code);
  return isCode ? code : null;
});

export const currencySignOf = (currency: string, tag: string): string | undefined =>
  numberFormat(tag, { style: 'currency', currency })
    .formatToParts(0)
    .find(({ type }) => type === 'currency')?.value;
