import { LocaleError } from '../../errors';
import { quote } from '../../values';
import { loadExcelWriter } from '../shared/libraries';
import { escapeText } from './cells';

/** In characters. */
const KEY_WIDTH = 32;
const TEXT_WIDTH = 50;
/** In points. */
const LINE_HEIGHT = 15;
const MAX_ROW_HEIGHT = 409;
/** Excel calls a workbook damaged if a cell is longer. */
const MAX_CELL_LENGTH = 32_767;

/** Without a font, each spreadsheet picks its own, and another one for the header. */
const FONT = { fontFamily: 'Calibri', fontSize: 11 };
/** With the format `@`, a spreadsheet also takes whatever is typed into the cell as text. */
const TEXT_CELL = { type: String, format: '@', wrap: true, alignVertical: 'top' } as const;
const HEADER_CELL = { ...TEXT_CELL, fontWeight: 'bold', backgroundColor: '#E7E6E6' } as const;

/** A workbook has escapes of its own, such as `_x000D_`. This is the `_` of a text like that. */
const LOOKS_ESCAPED = /_(?=x[\dA-Fa-f]{4}_)/g;
/** Chinese, Japanese and Korean characters take the room of two letters. */
const WIDE_CHARACTER = /[\u3000-\ud7af]/g;

const widthOf = (column: number): number => (column === 0 ? KEY_WIDTH : TEXT_WIDTH);

function valueOf(text: string, key: string): string {
  // LibreOffice may drop a tab from a cell.
  const escaped = escapeText(text).replaceAll('\t', '[U+0009]');
  if (escaped.length > MAX_CELL_LENGTH) {
    const cause = `${quote(key)} is longer than the 32,767 characters that fit in an Excel cell`;
    throw new LocaleError('too-large', `${cause}. Export a .csv file, or add it to ignoreKeys.`);
  }
  return escaped.replace(LOOKS_ESCAPED, '_x005F_');
}

/**
 * An estimate of the room that a row needs. LibreOffice shows one line of a row without a height.
 */
function heightOf(row: string[]): number {
  const lineCounts = row.map((text, column) => {
    const paragraphs = text.replace(WIDE_CHARACTER, '__').split('\n');
    const linesOf = ({ length }: string): number => Math.floor(length / widthOf(column)) + 1;
    return paragraphs.reduce((sum, paragraph) => sum + linesOf(paragraph), 0);
  });
  return Math.min(Math.max(...lineCounts) * LINE_HEIGHT, MAX_ROW_HEIGHT);
}

type Attributes = Record<string, string | number>;

/** The library's own `height` would fix a row's height, so that it no longer grows with typing. */
function rowHeightsFor(rows: string[][]): object {
  const transformElementAttributes = (
    tag: string,
    attributes: Attributes,
    index = 0,
  ): Attributes => (tag === 'row' ? { ...attributes, ht: heightOf(rows[index]!) } : attributes);
  return {
    files: { transform: { 'xl/worksheets/sheet{id}.xml': { transformElementAttributes } } },
  };
}

/** A workbook in which every cell is text. The first row is the header, and stays in view. */
export async function toXlsx(rows: string[][]): Promise<Uint8Array> {
  const write = loadExcelWriter();
  const cells = rows.map((row, index) => {
    const style = index === 0 ? HEADER_CELL : TEXT_CELL;
    return row.map((text) => ({ ...style, value: valueOf(text, row[0]!) }));
  });
  const columns = rows[0]!.map((_, column) => ({ width: widthOf(column) }));
  const sheet = { sheet: 'Translations', columns, stickyRowsCount: 1 };
  return write(cells, sheet, { ...FONT, features: [rowHeightsFor(rows)] }).toBuffer();
}
