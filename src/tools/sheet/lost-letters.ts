// Saved in an encoding that lacks a letter, a spreadsheet writes `?` in its place.

/** Where a question mark has other business: tags and addresses. */
const NO_PROSE = /<[^<>]*>|:\/\/\S*|\?[\w-]+=/g;
/** Within or before a word, or several with no word before them. */
const NO_QUESTION = /(?<![^\p{sc=Latin}\s\p{P}])\?\p{sc=Latin}|(?<![\p{L}\p{N}?}])\?\?|\ufffd/u;

const countMarks = (text: string): number => text.split('?').length - 1;

/** Whether a text has question marks that ask nothing, and its source has none of that kind. */
export function showsLostLetters(text: string, source: string): boolean {
  const shows = (it: string): boolean => NO_QUESTION.test(it.replace(NO_PROSE, ''));
  return shows(text) && !shows(source);
}

/** Whether a text is `original` with `?` for some of its letters. */
export function isDamagedCopy(text: string, original: string): boolean {
  if (text === original || text.length !== original.length) return false;
  const isLost = (at: number): boolean => text[at] === '?' && /[^\0-\x7f？؟]/.test(original[at]!);
  return text.split('').every((character, at) => character === original[at] || isLost(at));
}

/** A weak sign, for a sheet that is known to have been in such an encoding: Polish `Usu?`. */
export const hasExtraMarks = (text: string, ...models: string[]): boolean =>
  models.every((model) => countMarks(text) > countMarks(model));
