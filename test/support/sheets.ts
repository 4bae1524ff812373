import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/node';
import writeExcelFile from 'write-excel-file/node';

export const rowsOf = (csv) => Papa.parse(csv, { delimiter: ',', skipEmptyLines: true }).data;

export const rowsOfWorkbook = (bytes) => readSheet(bytes, { trim: false });

export const csvOf = (rows, delimiter = ',') => Papa.unparse(rows, { delimiter, newline: '\n' });

export const workbookOf = (rows) => writeExcelFile(rows, { dateFormat: 'dd.mm.yy' }).toBuffer();

/** Texts that a spreadsheet would rewrite if it could. */
export const AWKWARD = [
  '=1+1',
  '+31 6',
  '-5',
  '@home',
  "'=x",
  "'s avonds",
  '007',
  '1.50',
  '1/2',
  '10%',
  '12:30',
  '1e5',
  '2026-03-06',
  'May 5',
  'true',
  '404',
  '12345678901234567890',
  ' padded ',
  ' ',
  'a,b;=c\td "e"',
  'two\nlines\r\nand\rmore',
  '[U+000D]\0',
  '1. Mai',
  '+ Neu',
  'a_x000D_b',
  'zażółć 日本語 😀 مرحبا',
];
