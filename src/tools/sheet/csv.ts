import { isUtf8 } from 'node:buffer';
import Papa from 'papaparse';
import { FileError, invalidOption } from '../../errors';
import { decode } from '../../locale/bytes';
import { readBytes } from '../files/read';
import { toCell } from './cells';

export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  cells: string[];
}

export interface Table {
  header: string[];
  /** Those below the header that are not empty. */
  rows: Row[];
  /** What its bytes show: a legacy encoding may have lost letters, and so may plain ASCII. */
  repertoire: 'unicode' | 'legacy' | 'ascii';
}

const DELIMITERS = [',', ';', '\t'];
const ROWS_ABOVE_HEADER = 100;
/** How .xlsx and .ods start, and .xls. */
const WORKBOOKS = ['504b0304', 'd0cf11e0'];

export const isKeyHeading = (cell: string): boolean => cell.trim().toLowerCase() === 'key';

export function toCsv(rows: string[][]): string {
  // A spreadsheet that expects semicolons or tabs must not find a formula after one.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return `${Papa.unparse(
    rows.map((row) => row.map(toCell)),
    { quotes },
  )}\r\n`;
}

function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    throw invalidOption('--encoding', 'an encoding such as windows-1252', encoding);
  }
}

function decodeSheet(bytes: Buffer, file: string, encoding?: string): string {
  if (WORKBOOKS.includes(bytes.toString('hex', 0, 4))) {
    throw new FileError(file, 'is a workbook. Save it as CSV (UTF-8), and import that.');
  }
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

function repertoireOf(bytes: Buffer, encoding?: string): Table['repertoire'] {
  if (bytes.every((byte) => byte > 0 && byte < 0x80)) return 'ascii';
  return encoding && !/^utf/i.test(encoding) && !isUtf8(bytes) ? 'legacy' : 'unicode';
}

const parse = (text: string, delimiter: string, preview?: number): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });

/** For a file that is written as `key, en, de`. */
const withoutPadding = (text: string, delimiter: string): string =>
  text.replace(new RegExp(`(?<=^|${delimiter}) *("[^"]*(?:""[^"]*)*")?`, 'gm'), '$1');

/** The table in a CSV file as people save it. Its header is the first row that `isHeader`. */
export async function readTable(
  file: string,
  isHeader: (cells: string[]) => boolean,
  encoding?: string,
): Promise<Table | undefined> {
  const bytes = Buffer.from(await readBytes(file));
  // A carriage return that belongs to a text was exported as an escape.
  const text = decodeSheet(bytes, file, encoding).replace(/\r\n?/g, '\n');
  const headerBy = (delimiter: string): string[] | undefined =>
    parse(text, delimiter, ROWS_ABOVE_HEADER).data.find(isHeader);
  const delimiter = DELIMITERS.find(headerBy);
  if (!delimiter) return undefined;

  const isPadded = headerBy(delimiter)!.some((cell) => cell.startsWith(' '));
  const { data, errors } = parse(isPadded ? withoutPadding(text, delimiter) : text, delimiter);
  const top = data.findIndex(isHeader);
  const broken = errors.find(({ row = Infinity }) => row >= top);
  if (broken) {
    const reason = `row ${(broken.row ?? 0) + 1} has a quote that is not closed or not doubled.`;
    throw new FileError(file, `${reason} Save it from a spreadsheet.`);
  }
  const rows = data.map((cells, at) => ({ number: at + 1, cells })).slice(top + 1);
  return {
    header: data[top]!,
    rows: rows.filter(({ cells }) => cells.some((cell) => cell.trim())),
    repertoire: repertoireOf(bytes, encoding),
  };
}
