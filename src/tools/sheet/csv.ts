import { isUtf8 } from 'node:buffer';
import Papa from 'papaparse';
import { FileError, invalidOption } from '../../errors';
import { decode } from '../../locale/bytes';
import { withUnixLineEnds } from '../shared/utilities';
import { type Cell, EMPTY_CELL, toCsvCell } from './cells';
import { type HeaderTest, RowCollector, type Table } from './table';
import { conversionOf } from './values';

const DELIMITERS = [',', ';', '\t'];
const SOURCE_COLUMN = 1;

export const ONE_COLUMN =
  'in one column, as when a spreadsheet opens a CSV file with the wrong separator. ' +
  'Split it with Text to Columns, or export an .xlsx file instead';

export const inOneColumn = (file: string): FileError =>
  new FileError(file, `has its rows ${ONE_COLUMN}.`);

/** True for the last heading of `key,en,de,notes;Deutsch`, where our whole row is one column. */
export const followsOurColumn = (heading: string): boolean => /^notes[;\t]/.test(heading);

/** Each row is a key, its source text, and then the translations and the notes. */
export function toCsv(rows: string[][]): string {
  const cellsOf = (row: string[]): string[] =>
    row.map((text, column) => {
      // Without an apostrophe, `import` would take the `1` that translates `One` for damage.
      const isSuspect = column > SOURCE_COLUMN && !!conversionOf(text, row[SOURCE_COLUMN]!);
      return toCsvCell(text, isSuspect);
    });
  // A spreadsheet that expects semicolons or tabs must not find a formula after one.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return `${Papa.unparse(rows.map(cellsOf), { quotes })}\r\n`;
}

function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    throw invalidOption('--encoding', 'an encoding such as windows-1252', encoding);
  }
}

function decodeSheet(bytes: Uint8Array, file: string, encoding?: string): string {
  if (encoding) checkEncoding(encoding);
  try {
    return decode(bytes, file, encoding);
  } catch (error) {
    const remedy = 'Save it as CSV UTF-8, or name its encoding, as in --encoding windows-1252.';
    const reason = encoding
      ? `is not valid ${encoding}.`
      : 'is not UTF-8 or UTF-16, and a legacy encoding is never guessed.';
    throw new FileError(file, `${reason} ${remedy}`, error as FileError);
  }
}

function repertoireOf(bytes: Uint8Array, encoding?: string): Table['repertoire'] {
  if (bytes.every((byte) => byte > 0 && byte < 0x80)) return 'ascii';
  return encoding && !/^utf/i.test(encoding) && !isUtf8(bytes) ? 'legacy' : 'unicode';
}

/** Papa's fast mode would first split the whole text into lines. */
const optionsFor = (delimiter: string): Papa.ParseConfig<string[]> => ({
  delimiter,
  newline: '\n',
  fastMode: false,
});

const firstRowOf = (text: string, delimiter: string): string[] =>
  Papa.parse<string[]>(text, { ...optionsFor(delimiter), preview: 1 }).data[0] ?? [];

/** The first delimiter with which any row is a header, and that row. */
function findHeader(
  text: string,
  isHeader: HeaderTest,
): { delimiter: string; header: string[] } | undefined {
  for (const delimiter of DELIMITERS) {
    let header: string[] | undefined;
    let number = 0;
    Papa.parse<string[]>(text, {
      ...optionsFor(delimiter),
      step({ data }, parser) {
        if (!isHeader(data, ++number)) return;
        header = data;
        parser.abort();
      },
    });
    if (header) return { delimiter, header };
  }
  return undefined;
}

/** The ways to read the text of one cell as a whole row of a CSV file. */
export const rowsWithin = (cell: string): string[][] =>
  DELIMITERS.map((delimiter) => firstRowOf(cell, delimiter)).filter((row) => row.length > 1);

/** Turns `key, "a, b"` into `key,"a, b"`. A quoted text is matched so that it stays as it is. */
function withoutPadding(text: string, delimiter: string): string {
  const quoted = '"[^"]*(?:""[^"]*)*"';
  return text.replace(new RegExp(`(?<=^|${delimiter}) *(${quoted})?`, 'gm'), '$1');
}

const toCell = (written: string): Cell => (written ? { written, type: 'csv' } : EMPTY_CELL);

function unclosedQuote(file: string, row: number, header: string[]): FileError {
  if (header.some(followsOurColumn)) return inOneColumn(file);
  const reason = `row ${row} has a quote that is not closed or not doubled.`;
  return new FileError(file, `${reason} Save it from a spreadsheet.`);
}

/** The table in a CSV file as people save it. `undefined` if it has no header. */
export function readCsv(
  bytes: Uint8Array,
  file: string,
  isHeader: HeaderTest,
  encoding?: string,
): Table | undefined {
  // A carriage return that belongs to a text was exported as an escape.
  const text = withUnixLineEnds(decodeSheet(bytes, file, encoding));
  const found = findHeader(text, isHeader);
  if (!found) return undefined;

  const { delimiter, header: firstSeen } = found;
  const isPadded = firstSeen.some((cell) => cell.startsWith(' '));
  const collector = new RowCollector(file);
  let header: string[] | undefined;
  let headerRow = 0;
  let number = 0;
  Papa.parse<string[]>(isPadded ? withoutPadding(text, delimiter) : text, {
    ...optionsFor(delimiter),
    step({ data, errors }) {
      number++;
      if (!header && isHeader(data, number)) {
        header = data;
        headerRow = number;
      } else {
        collector.add(number, data.map(toCell));
      }
      const isTitle = !header && data.filter(Boolean).length <= 1;
      if (errors.length && !isTitle) throw unclosedQuote(file, number, firstSeen);
    },
  });
  const { rows } = collector;
  const repertoire = repertoireOf(bytes, encoding);
  return header && { format: 'csv', header, headerRow, rows, repertoire, otherSheets: [] };
}
