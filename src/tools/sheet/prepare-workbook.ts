// Prepares an .xlsx file for read-excel-file. That library reads an error such as #NAME? as an
// empty cell, which would hide a lost translation. It fails on an ISO time without a date, runs out
// of memory on a sheet that is padded with empty rows, and does not say which sheets are hidden.
import { loadHtmlParser, loadZip } from '../shared/libraries';
import { checkRoom } from '../shared/limits';
import { applyEdits, type Edit } from '../shared/utilities';

const XML_PART = /\.(xml|rels)$/i;
const WORKSHEET = /worksheets\/[^/]+\.xml$/i;
const TRIM_IT = 'Copy its filled rows to a new workbook';

/** The date of a cell that has only a time. */
export const DAY_ZERO = '1899-12-30';

/** An ISO date or time as the library needs it: with a day, and not in the machine's time zone. */
function completeIsoValue(value: string): string {
  const dated = value.replace(/^T?(?=\d\d:)/, `${DAY_ZERO}T`);
  return /T[\d:.]+$/.test(dated) ? `${dated}Z` : dated;
}

/** The position of a cell such as `AB12`, counted from 1. */
function positionOf(address = 'A1'): { row: number; column: number } {
  const letters = address.replace(/\d+$/, '');
  let column = 0;
  for (const letter of letters) column = column * 26 + parseInt(letter, 36) - 9;
  return { row: Number(address.slice(letters.length)), column };
}

/** `c` for `x:c`. Some programs write a prefix before every name. */
const localNameOf = (tag: string): string => tag.slice(tag.indexOf(':') + 1);

/** Marks the error cells of a worksheet as text, completes its times, and drops its empty rows. */
function prepareWorksheet(xml: string, file: string): string {
  const edits: Edit[] = [];
  const extent = { rows: 0, columns: 0 };
  let address: string | undefined;
  let rowStart = 0;
  let rowHasValue = false;
  let holdsIsoValue = false;
  let editsInRow: Edit[] = [];

  function onopentag(tag: string, attributes: Record<string, string>): void {
    const name = localNameOf(tag);
    if (name === 'row') {
      rowStart = parser.startIndex;
      rowHasValue = false;
      editsInRow = [];
    } else if (name === 'c') {
      address = attributes.r;
      holdsIsoValue = attributes.t === 'd';
      if (attributes.t !== 'e') return;
      const closing = xml[parser.endIndex - 1] === '/' ? '/>' : '>';
      const text = `<${tag} r="${address}" t="str"${closing}`;
      editsInRow.push({ start: parser.startIndex, end: parser.endIndex + 1, text });
    } else if (name === 'v' || name === 'is') {
      const { row, column } = positionOf(address);
      extent.rows = Math.max(extent.rows, row);
      extent.columns = Math.max(extent.columns, column);
      rowHasValue = true;
    }
  }

  function ontext(value: string): void {
    if (!holdsIsoValue) return;
    const text = completeIsoValue(value);
    if (text !== value) {
      editsInRow.push({ start: parser.startIndex, end: parser.endIndex + 1, text });
    }
  }

  function onclosetag(tag: string): void {
    if (localNameOf(tag) !== 'row') return;
    const end = parser.endIndex + 1;
    const previous = edits.at(-1);
    if (rowHasValue) edits.push(...editsInRow);
    // One edit takes out a whole run of empty rows, of which there may be a million.
    else if (previous?.end === rowStart) previous.end = end;
    else edits.push({ start: rowStart, end, text: '' });
  }

  const parser = new (loadHtmlParser().Parser)(
    { onopentag, ontext, onclosetag },
    { xmlMode: true },
  );
  parser.end(xml);
  // The library makes room for every cell up to the last filled row and column.
  checkRoom(extent.rows * extent.columns, 'cells', file, TRIM_IT);
  return applyEdits(xml, edits);
}

/** For each tab of a workbook, whether it is hidden. */
function hiddenTabsIn(xml: string): boolean[] {
  const hidden: boolean[] = [];
  const onopentag = (tag: string, { state }: Record<string, string>): void => {
    if (localNameOf(tag) === 'sheet') hidden.push(state === 'hidden' || state === 'veryHidden');
  };
  new (loadHtmlParser().Parser)({ onopentag }, { xmlMode: true }).end(xml);
  return hidden;
}

/** The same workbook without its images and empty rows, and with its error cells as text. */
export function prepareWorkbook(
  bytes: Uint8Array,
  file: string,
): { workbook: Uint8Array; hiddenTabs: boolean[] } {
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
  const hiddenTabs = hiddenTabsIn(strFromU8(parts['xl/workbook.xml'] ?? new Uint8Array()));
  return { workbook: zipSync(parts, { level: 0 }), hiddenTabs };
}
