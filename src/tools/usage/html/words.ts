// Tells words that need a translation from what reads the same in every language.
import { anyOf } from '../../shared/utilities';

export const MUSTACHE = /\{\{[^{}]*\}\}/g;

/** Each starts where a word does, so that a very long word is only searched once. */
const URL = /(?<![\w.-])(https?:\/\/|www\.|mailto:|[\w.-]+\.(com|org|net|io)\b)[!-~]*/;
const ADDRESS = /(?<![\w.+-])[\w.+-]+@[\w.-]+/;
const UNITS = 'px|r?em|pt|vh|vw|dpi|fps|[kKMGT]i?[Bb]|B|[km]?g|[kcm]?m|m?[lL]|m?s|[kMG]?Hz|°[CF]|x';
const UNIT = new RegExp(String.raw`(?<=\d ?)(${UNITS})(?!\p{L})`, 'u');
/** Unicode counts this emoji as a letter. */
const INFORMATION_SIGN = /\u2139/;
const NOT_WORDS = new RegExp(anyOf(URL, ADDRESS, UNIT, INFORMATION_SIGN), 'gu');

/** A value may be a number before a unit, or a part of an address. */
export const withoutValuesAndAddresses = (text: string): string =>
  text.replace(MUSTACHE, '0').replace(NOT_WORDS, '');

export const hasWords = (text: string): boolean => /\p{L}/u.test(withoutValuesAndAddresses(text));
