// Finds the cells that a spreadsheet or a wrong encoding has damaged.
import { quote } from '../../errors';
import type { Project } from '../project/project';
import { hasApostrophe } from './cells';
import type { Change, Reading } from './changes';
import { isGarbled } from './garbled';
import { hasExtraMarks, isDamagedCopy, LOST_LETTERS, showsLostLetters } from './lost-letters';
import { sourceTextOf, textIn } from './slots';
import { conversionOf, isFormula, isSpreadsheetError, kindOf, mayBeTypedNumber } from './values';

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
  { changes, repertoire }: Reading,
): (change: Change) => string | undefined {
  const hasPlainLoss = ({ text, slot, catalog }: Change): boolean =>
    isDamagedCopy(text, textIn(catalog, slot)) ||
    showsLostLetters(text, sourceTextOf(project, slot));
  const hasLostLetters =
    repertoire === 'legacy' || (repertoire === 'ascii' && changes.some(hasPlainLoss));

  return (change) => {
    const { text, slot, catalog } = change;
    const source = sourceTextOf(project, slot);
    const conversion = conversionCause(change, source);
    if (conversion) return conversion;
    if (isGarbled(text) && !isGarbled(source)) {
      return `is garbled UTF-8: ${quote(text)}. Open the original as UTF-8, or use an .xlsx sheet`;
    }
    const hasLikelyLoss = hasLostLetters && hasExtraMarks(text, source, textIn(catalog, slot));
    return hasPlainLoss(change) || hasLikelyLoss ? LOST_LETTERS : undefined;
  };
}
