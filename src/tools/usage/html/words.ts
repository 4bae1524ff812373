// The words of a text, without its markup, its values and what reads the same in every language.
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

export const onOneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

export function withoutIgnored(text: string, ignoreText: readonly string[] = []): string {
  // The longest comes first, so that "Acme" does not break up "Acme Store".
  const parts = [ignoreText].flat().sort((a, b) => b.length - a.length);
  return parts.reduce((rest, part) => rest.replaceAll(onOneLine(part), ''), text);
}

/** The same for `Hello {{user.name}}` and for the phrase `Hello <b>%{name}</b>`. */
export function wordingOf(text: string): string {
  const withoutTags = text.replace(/<br\s*\/?>/gi, ' ').replace(/<\/?[a-z][^<>]*>/gi, '');
  return onOneLine(withoutTags.replace(MUSTACHE, '%{}').replace(/%\{[^{}]*\}/g, '%{}'));
}
