// Finds the cells that a wrong encoding or a spreadsheet has damaged: garbled text, lost letters,
// and text that was turned into a value.
import { quote } from '../../values';
import type { Project } from '../project/project';
import { anyOf } from '../shared/utilities';
import { hasApostrophe } from './cells';
import { type Change, sourceTextOf } from './slots';
import type { Table } from './table';
import { conversionOf, isFormula, isSpreadsheetError, kindOf, mayBeTypedNumber } from './values';

/** A class of the characters that the later bytes of a UTF-8 sequence have in these encodings. */
function laterBytesIn(...encodings: string[]): string {
  const bytes = Uint8Array.from({ length: 64 }, (_, index) => 0x80 + index);
  // Unless it streams, Node 20 decodes windows-1252 as Latin-1.
  const decode = (encoding: string): string =>
    new TextDecoder(encoding).decode(bytes, { stream: true });
  return `[${encodings.map(decode).join('')}]`;
}

function buildSigns(): RegExp {
  const western = laterBytesIn('windows-1252');
  const latin = laterBytesIn('windows-1252', 'windows-1250');
  const russian = laterBytesIn('windows-1251');
  const mac = laterBytesIn('macintosh');
  const oneLetter = `(?:[Â-ß]${western}|[à-ï]${western}{2})`;
  const signs = [
    `[ÂÃĂÄÅĹ]${latin}`, // Ã¶ for ö, Å‚ for ł
    String.raw`\p{Ll}Ã(?!\p{L})`, // voilÃ for voilà, whose second character is a kind of space
    'È[˜™š›]|á[º»]', // Romanian and Vietnamese letters
    `â${western}{2}|ðŸ`, // â€™ for ’, and emoji
    `${oneLetter}{2}|^${oneLetter}$`, // ÐšÐ¾Ñ€ for Кор, and all other scripts
    `(?:[РС]${russian}){3}|[a-zA-Z][ГДЕ]${russian}`, // РљРѕСЂ for Кор and KГ¶ for Kö, on Russian Windows
    `[√ƒ≈]${mac}|‚Ä[ìîòôúùû¶]|(?:[–—]${mac}){3}`, // √∂ for ö, ‚Äô for ’ and –ö–æ—Ä for Кор, on a Mac
  ];
  return new RegExp(signs.join('|'), 'u');
}

/** Real words in capitals have the same pairs of characters: `PÄŤ`, `„HYVÄ“` or `AMANHÃ…`. */
const IN_CAPITALS = /(?<=\p{Lu})[ÃĂÄÅ](?:[ŠŞŤŽĽ]|[“”’»…–—®™](?!\p{L}))/gu;

let signs: RegExp | undefined;

/**
 * Recognises UTF-8 that was opened in a legacy encoding and saved again, which turns each letter
 * outside ASCII into two or more characters: `Körbchen` becomes `KÃ¶rbchen`.
 */
export function isGarbled(text: string): boolean {
  signs ??= buildSigns();
  return signs.test(text.replace(IN_CAPITALS, ''));
}

// When a spreadsheet saves in an encoding that lacks a letter, it writes `?` in its place.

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
const showsLostLetters = (text: string, source: string): boolean =>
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
const hasExtraMarks = (text: string, ...models: string[]): boolean =>
  models.every((model) => countMarks(text) > countMarks(model));

const RETYPE = 'Type it again in a cell that is formatted as text, and save the sheet as .xlsx';

/** A CSV file does not say whether a number was typed, so it is imported with a warning. */
export function isUncertainNumber({ cell }: Change, source: string): boolean {
  const { type, written } = cell;
  return type === 'csv' && !!conversionOf(written, source) && mayBeTypedNumber(written, source);
}

function conversionCause(change: Change, source: string): string | undefined {
  const { cell, text } = change;
  if (hasApostrophe(cell) || text === source) return undefined;
  if (isSpreadsheetError(cell.written) && !isSpreadsheetError(source)) {
    return `is the spreadsheet's error ${quote(text)}. ${RETYPE}`;
  }
  if (isFormula(cell.written) && !isFormula(source)) {
    return `is the formula ${quote(text)}, which a text cell does not work out. Type the text itself`;
  }
  if (cell.type === 'text' || isUncertainNumber(change, source)) return undefined;
  // A value in a workbook is stored without its format, so it is never the text that was typed.
  const kind =
    cell.type === 'value' ? (kindOf(text) ?? 'number') : conversionOf(cell.written, source);
  return kind && `has become the ${kind} ${quote(text)}, unlike its source. ${RETYPE}`;
}

/** Returns a function that tells how a cell was damaged, if it was. */
export function damageFinder(
  project: Project,
  changes: Change[],
  repertoire: Table['repertoire'],
): (change: Change) => string | undefined {
  const hasPlainLoss = ({ text, slot, current }: Change): boolean =>
    isDamagedCopy(text, current) || showsLostLetters(text, sourceTextOf(project, slot));
  const hasLostLetters =
    repertoire === 'legacy' || (repertoire === 'ascii' && changes.some(hasPlainLoss));

  return (change) => {
    const { text, slot, current } = change;
    const source = sourceTextOf(project, slot);
    const conversion = conversionCause(change, source);
    if (conversion) return conversion;
    if (isGarbled(text) && !isGarbled(source)) {
      return `is garbled UTF-8: ${quote(text)}. Open the original as UTF-8, or use an .xlsx sheet`;
    }
    const hasLikelyLoss = hasLostLetters && hasExtraMarks(text, source, current);
    return hasPlainLoss(change) || hasLikelyLoss ? LOST_LETTERS : undefined;
  };
}
