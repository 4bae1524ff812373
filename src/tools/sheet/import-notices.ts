// What `import` says about the parts of a sheet that it did not use, or took with a warning.
import { SEPARATOR } from '../../format/plural';
import { quote } from '../../values';
import type { Catalog } from '../catalog/catalog';
import { levelOf, type RuleLevels } from '../check/finding';
import { isKnownMember } from '../project/context-calls';
import type { Project } from '../project/project';
import { listOf, type Notice, noticesOfKind } from '../shared/messages';
import { byPhrase, describeWithRule, findingsAfter } from './accept';
import type { Reading } from './changes';
import { isUncertainNumber } from './damage';
import { type Change, sourceTextOf } from './slots';

interface RowWarning extends Notice {
  change: Change;
}

const describeRows = (rows: number[]): string =>
  `${rows.length === 1 ? 'row' : 'rows'} ${listOf(rows.map(String))}`;

/** The columns, worksheets, rows and source cells that were not imported. */
export function sheetNotices(reading: Reading, { source }: Project<Catalog>): Notice[] {
  const { columns, otherSheets, otherSourceRows, unknownRowsAbove, overruledRows } = reading;
  const skippedColumns = columns.skipped.map((column) => `skipped the column ${column}.`);
  const skippedSheets = otherSheets.map(
    ({ name, isHidden }) =>
      `skipped the worksheet ${quote(name)}, as ${isHidden ? 'it is hidden' : 'only one is read'}.`,
  );
  const notices: string[] = [];
  if (columns.source === undefined) {
    notices.push(`has no column ${source.locale}, so its source texts were not compared.`);
  }
  if (unknownRowsAbove.length) {
    notices.push(
      `skipped ${describeRows(unknownRowsAbove)} above the header, as the key is unknown.`,
    );
  }
  if (overruledRows.length) {
    const rows = describeRows(overruledRows);
    notices.push(
      `skipped ${rows} above the header, in the cells that a row below it fills with another text.`,
    );
  }
  if (otherSourceRows.length) {
    const rows = describeRows(otherSourceRows);
    notices.push(
      `the source column ${source.locale} differs from ${source.file} in ${rows}. ` +
        'It was typed over, or the source has changed since the export. ' +
        "That column is never imported: a translation goes in its own locale's column.",
    );
  }
  return [
    ...noticesOfKind('columns were skipped', skippedColumns),
    ...noticesOfKind('worksheets were skipped', skippedSheets),
    ...noticesOfKind('notices are about the sheet as a whole', notices),
  ];
}

/** A phrase such as " and " needs the spaces at its ends, which are invisible in a cell. */
function lacksSpaces(text: string, { slot }: Change, project: Project): boolean {
  const source = sourceTextOf(project, slot);
  // Plural forms are trimmed before they are printed.
  if (slot.form || source.includes(SEPARATOR)) return false;
  return [/^\s/, /\s$/].some((end) => end.test(source) && !end.test(text));
}

function* warningsOf(
  accepted: Change[],
  reading: Reading,
  project: Project,
  rules?: RuleLevels,
): Generator<RowWarning> {
  for (const group of byPhrase(accepted)) {
    const { key } = group[0]!.slot;
    if (project.contexts.isMember(key) && !isKnownMember(project, key)) {
      const message =
        'is for a context that no setting, call or locale file has. Check its spelling';
      yield { change: group[0]!, message, kind: 'translations are for an unknown context' };
    }
    for (const finding of findingsAfter(group, project)) {
      if (levelOf(finding, rules) === 'off') continue;
      const kind = `translations have a warning [${finding.rule}]`;
      yield { change: group[0]!, kind, message: describeWithRule(finding) };
    }
  }
  for (const change of accepted) {
    if (!lacksSpaces(change.text, change, project)) continue;
    const source = quote(sourceTextOf(project, change.slot));
    const message = `lacks a space that its source ${source} has at its start or end`;
    yield { change, message, kind: 'translations lack a space that their source has at an end' };
  }
  for (const change of accepted) {
    if (!isUncertainNumber(change, sourceTextOf(project, change.slot))) continue;
    const message = `is the number ${quote(change.text)}, unlike its source. Check that it was typed so`;
    yield { change, message, kind: 'translations are numbers, unlike their source' };
  }
  for (const change of reading.shortened) {
    if (reading.refused.has(change.row)) continue;
    const message = 'has a line break at the end of its cell, which is dropped';
    yield { change, message, kind: 'cells have a line break at their end, which is dropped' };
  }
  for (const change of reading.respaced) {
    const kept = change.current;
    const isRepair =
      lacksSpaces(kept, change, project) && !lacksSpaces(change.text, change, project);
    if (!isRepair) continue;
    const message = `stays ${quote(kept)}, as the cell differs only by spaces at its ends`;
    const kind = 'translations stay as they are, as their cells differ only by spaces at the ends';
    yield { change, kind, message: `${message}. Add them in ${change.catalog.file}` };
  }
}

/** The warnings about single rows, in the order of the sheet. */
export function rowNotices(
  accepted: Change[],
  reading: Reading,
  project: Project,
  rules?: RuleLevels,
): Notice[] {
  const warnings = [...warningsOf(accepted, reading, project, rules)];
  warnings.sort((a, b) => a.change.row - b.change.row);
  return warnings.map(({ change: { row, rowName, catalog }, kind, message }) => ({
    kind,
    message: `row ${row}: warning: ${quote(rowName)} in ${catalog.locale} ${message}`,
  }));
}
