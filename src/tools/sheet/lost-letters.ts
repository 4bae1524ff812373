// When a spreadsheet saves in an encoding that lacks a letter, it writes `?` in its place.
import { anyOf } from '../shared/any-of';

/** Tags, URLs and query strings, where a question mark is no sign of damage. */
const NOT_PROSE = /<[^<>]*>|:\/\/\S*|\?[\w-]+=/g;
/** `Tsch?ss` or `?ber`. After Chinese or Japanese, a Latin word may follow a real question. */
const BEFORE_A_LETTER = /(?<![^\p{sc=Latin}\s\p{P}])\?\p{sc=Latin}/u;
/** `????` with no word before it. */
const WHOLE_WORD = /(?<![\p{L}\p{N}?}])\?\?/u;
const REPLACEMENT_CHARACTER = /\ufffd/u;
const LOST_LETTER = new RegExp(anyOf(BEFORE_A_LETTER, WHOLE_WORD, REPLACEMENT_CHARACTER), 'u');
/** Anything outside ASCII, except the question marks of other scripts. */
const CAN_BE_LOST = /[^\0-\x7f？؟]/;

export const LOST_LETTERS =
  'has "?" in place of letters. Save the sheet as CSV UTF-8 from the original';

const countMarks = (text: string): number => text.split('?').length - 1;

const hasLostLetter = (text: string): boolean => LOST_LETTER.test(text.replace(NOT_PROSE, ''));

/** Whether a text has question marks that end no question, while its source has none. */
export const showsLostLetters = (text: string, source: string): boolean =>
  hasLostLetter(text) && !hasLostLetter(source);

/** Whether a text is `original` with `?` for some of its letters. */
export function isDamagedCopy(text: string, original: string): boolean {
  if (text === original || text.length !== original.length) return false;
  return text.split('').every((character, index) => {
    const expected = original[index]!;
    return character === expected || (character === '?' && CAN_BE_LOST.test(expected));
  });
}

/**
 * A weak sign, for a sheet that is known to have lost letters. It finds Polish `Usu?` for `Usuń`.
 */
export const hasExtraMarks = (text: string, ...models: string[]): boolean =>
  models.every((model) => countMarks(text) > countMarks(model));
