// Turns a text into a cell that every spreadsheet leaves as it is, and back.
import { anyOf } from '../shared/utilities';
import { isSpreadsheetError, kindOf, LONGEST_VALUE } from './values';

export interface Cell {
  /** As it stands in the file, with its escapes and with any apostrophe in front. */
  written: string;
  /** A workbook says whether a cell is text, or a value such as a date. A CSV file does not. */
  type: 'text' | 'value' | 'csv';
}

export const EMPTY_CELL: Cell = { written: '', type: 'text' };

/** Control characters other than tab and line feed, and what is no character at all. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|\p{Cs}|\p{Noncharacter_Code_Point}|\ufffd/u;
/** A byte-order mark at the start, and the first space of a text that has only spaces. */
const LOOKS_EMPTY = /^\ufeff|^\s(?=\s*$)/u;
/** The bracket of a text that already looks like `[U+000D]`. */
const LOOKS_ESCAPED = /\[(?=U\+[\dA-F]{4}\])/u;
const NEEDS_ESCAPE = new RegExp(anyOf(UNPRINTABLE, LOOKS_EMPTY, LOOKS_ESCAPED), 'gu');
const ESCAPE = /\[U\+([\dA-F]{4})\]/g;

const FORMULA = /^\s*[=+\-@]|^\t/;
/** `007`, `$5`, `1/2`, `10%`, `1e5` or `12:30 pm` */
const NUMERIC = /^[\s($€£¥]*[.,]?\d[\d\s.,:/%$€£¥)e+T-]*([ap]m?)?$/;
/** `May 5` or `5 March`: the name of a month, and at least one digit. */
const DAY_AND_MONTH =
  /^[\d\s,./-]*(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*[\d\s,./-]*$(?<=\d.*)/;
const TRUTH_VALUE = /^\s*(true|false|wahr|falsch|vrai|faux|waar|onwaar|verdadero|falso|vero)\s*$/;
/** `#N/A` or `#REF!` */
const ERROR_VALUE = /^#[A-Z/0]+[!?]?$/;
/** What a spreadsheet would take for a value when it opens a CSV file, and then rewrite. */
const VALUE = new RegExp(anyOf(NUMERIC, DAY_AND_MONTH, TRUTH_VALUE, ERROR_VALUE), 'i');
/** A spreadsheet saves a number such as `404` as it found it. */
const SHORT_WHOLE_NUMBER = /^(0|[1-9]\d{0,8})$/;

/** Writes each character that a sheet would lose as an escape, such as `[U+000D]`. */
export function escapeText(text: string): string {
  const escapeUnit = (unit: string): string =>
    `[U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}]`;
  return text.replace(NEEDS_ESCAPE, (character) => character.split('').map(escapeUnit).join(''));
}

const unescapeText = (written: string): string =>
  written.replace(ESCAPE, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Apostrophes in front are skipped, so that taking one off again is never ambiguous. */
function looksLikeValue(written: string): boolean {
  const text = written.replace(/^'+/, '');
  if (FORMULA.test(text) || isSpreadsheetError(text) || kindOf(text)) return true;
  return text.length <= LONGEST_VALUE && VALUE.test(text);
}

/** In a CSV file, an apostrophe in front keeps a formula or a value text. */
export function toCsvCell(text: string, guardsEveryNumber = false): string {
  const written = escapeText(text);
  if (SHORT_WHOLE_NUMBER.test(written) && !guardsEveryNumber) return written;
  return looksLikeValue(written) ? `'${written}` : written;
}

/** A cell that has only spaces is empty. */
export const isFilled = ({ written }: Cell): boolean => !!written.trim();

export const hasApostrophe = ({ written, type }: Cell): boolean =>
  type === 'csv' && written.startsWith("'") && looksLikeValue(written);

/** A CSV file that was saved as a workbook still has its apostrophes. */
export const asCsv = (cell: Cell): Cell => (cell.type === 'text' ? { ...cell, type: 'csv' } : cell);

export const trimmed = (cell: Cell): Cell => ({ ...cell, written: cell.written.trim() });

export function textOfCell(cell: Cell): string {
  if (!isFilled(cell)) return '';
  return unescapeText(hasApostrophe(cell) ? cell.written.slice(1) : cell.written);
}

/** Whether a cell still stands for a text, in any of the ways in which it may have come back. */
export function isCellOf(cell: Cell, text: string): boolean {
  if (textOfCell(cell).normalize() === text.normalize()) return true;
  // A CSV file that is saved as a workbook keeps its apostrophes, and Google Sheets takes one off.
  const guarded = toCsvCell(text, true);
  return [text, guarded].includes(cell.written) || `'${cell.written}` === guarded;
}
