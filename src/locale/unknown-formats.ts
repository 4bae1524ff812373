// The messages for a date format or a currency that nothing defines.
import { type UnplacedProblem, LocaleError } from '../errors';
import { listFormat } from '../format/intl';
import { quote } from '../values';
import type { Formats } from './formats';

const oneOf = (choices: string[]): string =>
  listFormat('en', { type: 'disjunction' }).format(choices);

/** A format's name is a word. A date or an amount is no text at all, or has a digit up front. */
const looksLikeValue = (name: unknown): boolean => typeof name !== 'string' || /^\W*\d/.test(name);

/** In a bare catalog, adding `formatting` also means moving the phrases. */
const addTo = (section: string): string =>
  `or add it to formatting.${section} (the file's phrases then go under "phrases").`;

export function unknownDateFormat(
  formats: Formats,
  name: unknown,
  value: unknown,
): UnplacedProblem {
  const known = formats.keysOf('datetime');
  const isSwapped = looksLikeValue(name) || known.includes(value as string);
  const message = isSwapped
    ? `unknown format. The format comes first, as in {{D 'long' date}}. Use ${oneOf(known)}.`
    : `unknown format. Use ${oneOf(known)}, ${addTo('datetime')}`;
  return { code: 'unknown-format', message };
}

export function unknownCurrency(
  formats: Formats,
  locale: string,
  name: unknown,
  amount: unknown,
): LocaleError {
  const isCurrency = typeof amount === 'string' && (amount === 'default' || formats.money(amount));
  const choices = oneOf([...formats.keysOf('money'), 'an ISO 4217 code']);
  const remedy =
    looksLikeValue(name) || isCurrency
      ? `The currency comes first, as in {{M 'EUR' total}}. Use ${choices}.`
      : `Use ${choices}, ${addTo('money')}`;
  return new LocaleError(
    'unknown-currency',
    `${locale}: unknown currency ${quote(name)}. ${remedy}`,
  );
}
