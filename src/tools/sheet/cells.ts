// A text as a cell that every spreadsheet leaves as it is, and back.

const FORMULA = /^\s*[=+\-@]|^\t/;
/** What a spreadsheet would take for a number, amount, date, time or truth value, and rewrite. */
const VALUES = [
  /^[\s($€£¥]*[.,]?\d[\d\s.,:/%$€£¥)e+T-]*([ap]m?)?$/i,
  /^[\d\s,./-]*(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*[\d\s,./-]*$(?<=\d.*)/i,
  /^\s*(true|false|wahr|falsch|vrai|faux|waar|onwaar|verdadero|falso|vero)\s*$|^#[A-Z/0]+[!?]?$/i,
];
const SHORT_WHOLE_NUMBER = /^(0|[1-9]\d{0,8})$/;
const LONGEST_VALUE = 64;

/** Control characters and half surrogates, and what already looks like the escape for one. */
const UNSAFE = /[^\P{Cc}\t\n]|\p{Cs}|^\ufeff|^\s(?=\s*$)|\[(?=U\+[\dA-F]{4}\])/gu;
const ESCAPED = /\[U\+([\dA-F]{4})\]/g;

/** Also true with apostrophes in front, so that taking one off is never ambiguous. */
function needsGuard(cell: string): boolean {
  const text = cell.replace(/^'+/, '');
  if (FORMULA.test(text)) return true;
  const mayBeValue = text.length <= LONGEST_VALUE && !SHORT_WHOLE_NUMBER.test(text);
  return mayBeValue && VALUES.some((value) => value.test(text));
}

/** An apostrophe keeps a formula or a number text. A control character becomes `[U+000D]`. */
export function toCell(text: string): string {
  const hexOf = (character: string): string =>
    character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const cell = text.replace(UNSAFE, (character) => `[U+${hexOf(character)}]`);
  return needsGuard(cell) ? `'${cell}` : cell;
}

/** A cell of only spaces is empty. */
export function fromCell(cell = ''): string {
  if (!cell.trim()) return '';
  const text = cell.startsWith("'") && needsGuard(cell) ? cell.slice(1) : cell;
  return text.replace(ESCAPED, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Whether a cell still stands for a text. Google Sheets takes an apostrophe in front for its own. */
export const isCellOf = (cell: string, text: string): boolean =>
  fromCell(cell).normalize() === text.normalize() || `'${cell}` === toCell(text);
