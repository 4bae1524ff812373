import { FileError } from '../../errors';
import { readBytes } from '../files/read';
import { readCsv } from './csv';
import type { HeaderTest, Table } from './table';
import { NOT_READABLE, readXlsx } from './read-xlsx';

/** The first bytes of an .xlsx or .ods file. */
const ZIP_FILE = '504b0304';
/** The first bytes of an .xls file, or of a workbook with a password. */
const COMPOUND_FILE = 'd0cf11e0';

/** Reads a workbook or a CSV file. The content decides, as people save CSV as .txt or .tsv too. */
export async function readTable(
  file: string,
  isHeader: HeaderTest,
  encoding?: string,
): Promise<Table | undefined> {
  const bytes = await readBytes(file);
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === COMPOUND_FILE || /\.(ods|numbers)$/i.test(file)) {
    throw new FileError(file, `is a kind of workbook that cannot be read. ${NOT_READABLE}`);
  }
  if (signature === ZIP_FILE) return readXlsx(bytes, file, isHeader);
  return readCsv(bytes, file, isHeader, encoding);
}
