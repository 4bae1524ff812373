// Prepares an .xlsx file for read-excel-file. That library reads an error such as #NAME? as an
// empty cell, which would hide a lost translation, and it has no limit on a sheet's size.
import { loadHtmlParser, loadZip } from '../shared/libraries';
import { checkRoom } from '../shared/limits';

const XML_PART = /\.(xml|rels)$/i;
const WORKSHEET = /worksheets\/[^/]+\.xml$/i;
const TRIM_IT = 'Copy its filled rows to a new workbook';

/** The position of a cell such as `AB12`, counted from 1. */
function positionOf(address = 'A1'): { row: number; column: number } {
  const letters = address.replace(/\d+$/, '');
  let column = 0;
  for (const letter of letters) column = column * 26 + parseInt(letter, 36) - 9;
  return { row: Number(address.slice(letters.length)), column };
}

/** Marks each error cell of a worksheet as text, and refuses a worksheet that is too large. */
function prepareWorksheet(xml: string, file: string): string {
  const pieces: string[] = [];
  let copiedUpTo = 0;
  let address: string | undefined;
  let lastRow = 0;
  let lastColumn = 0;

  const onopentag = (tag: string, attributes: Record<string, string>): void => {
    const name = tag.slice(tag.indexOf(':') + 1);
    if (name === 'c') address = attributes.r;
    if (name === 'c' && attributes.t === 'e') {
      pieces.push(xml.slice(copiedUpTo, parser.startIndex), `<${tag} r="${address}" t="str">`);
      // A cell without content closes itself.
      if (xml[parser.endIndex - 1] === '/') pieces.push(`</${tag}>`);
      copiedUpTo = parser.endIndex + 1;
    }
    const holdsValue = name === 'v' || name === 'is';
    if (holdsValue) {
      const { row, column } = positionOf(address);
      lastRow = Math.max(lastRow, row);
      lastColumn = Math.max(lastColumn, column);
    }
  };
  const parser = new (loadHtmlParser().Parser)({ onopentag }, { xmlMode: true });
  parser.end(xml);

  // The library makes room for every cell up to the last filled row and column.
  checkRoom(lastRow * lastColumn, 'cells', file, TRIM_IT);
  return pieces.join('') + xml.slice(copiedUpTo);
}

/** The same workbook without its images, and with its error cells as text. */
export function prepareWorkbook(bytes: Uint8Array, file: string): Uint8Array {
  const { strFromU8, strToU8, unzipSync, zipSync } = loadZip();
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!XML_PART.test(name)) return false;
      size += originalSize;
      checkRoom(size, 'unpacked bytes', file, TRIM_IT);
      return true;
    },
  });
  for (const [name, content] of Object.entries(parts)) {
    if (WORKSHEET.test(name)) parts[name] = strToU8(prepareWorksheet(strFromU8(content), file));
  }
  return zipSync(parts, { level: 0 });
}
