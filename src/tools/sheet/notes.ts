import {
  CATEGORIES,
  categoryOf,
  chooseForm,
  everydayCategories,
  SEPARATOR,
} from '../../format/plural';
import { memoize } from '../../memoize';
import { quote } from '../../values';
import { type Catalog, isPlural, splitKey } from '../catalog/catalog';
import { addressesIn } from '../check/html-values';
import { placeholdersOf } from '../check/placeholders';
import { tagsToKeep } from '../check/written-markup';
import type { Project } from '../project/project';
import { isTooLongToParse } from '../shared/limits';
import { listCounts, listOf } from '../shared/messages';
import { isBlankInSource, nameOfSlot, type Slot, sourceTextOf, textIn } from './slots';

const SAMPLE_COUNTS = [...Array(200).keys(), 1.5, 1_000_000];
const PLACES_SHOWN = 3;

/**
 * The first counts that a form is used for. 1.5 or a million is shown only if there is no other.
 */
function countsWhere(isUsedFor: (count: number) => boolean): string {
  const counts = SAMPLE_COUNTS.filter(isUsedFor);
  const everyday = counts.filter((count) => Number.isInteger(count) && count < 200);
  return listCounts(everyday.length ? everyday : counts);
}

/** The counts for each form of a language, such as `1 |||| 0, 2, 3, 4, 5, …` for German. */
const guideToPipes = memoize((name) => {
  const size = everydayCategories(name).length;
  if (size === 1) return 'one form for every count';
  const countsOf = (form: number): string =>
    countsWhere((count) => chooseForm(size, true, count, name) === form);
  return Array.from({ length: size }, (_, form) => countsOf(form)).join(` ${SEPARATOR} `);
});

/** The counts for each named form of a language. */
function guideToForms(name: string, isOrdinal: boolean): Map<string, string> {
  const countsOf = (form: string): string =>
    countsWhere(
      (count) => categoryOf(count, name, isOrdinal) === form || (form === 'zero' && count === 0),
    );
  return new Map(CATEGORIES.map((form) => [form, countsOf(form)]));
}

const cardinalGuide = memoize((name) => guideToForms(name, false));
const ordinalGuide = memoize((name) => guideToForms(name, true));

function countsNote(
  project: Project,
  { key, form }: Slot,
  targets: Catalog[],
  rowLocales: Catalog[],
): string {
  const guideOf = project.isOrdinal(key) ? ordinalGuide : cardinalGuide;
  const guides = targets.map((catalog) => {
    const guide = form ? guideOf(catalog.name).get(form) : guideToPipes(catalog.name);
    return `${catalog.locale}: ${(rowLocales.includes(catalog) && guide) || 'leave empty'}`;
  });
  const lead = form ? 'For the counts' : `Forms between ${SEPARATOR}, for the counts`;
  return `${lead} (${guides.join('; ')}).`;
}

export const namesOf = (catalogs: Catalog[]): string =>
  catalogs.map(({ locale }) => locale).join(', ');

/** Says when a member's cell may stay empty, and what is printed then. */
function emptyMemberNotes(project: Project<Catalog>, slot: Slot, rowLocales: Catalog[]): string[] {
  const { contexts, source } = project;
  const { group } = splitKey(slot.key);
  const generalRow = nameOfSlot({ ...slot, key: contexts.generalKeyOf(group) });
  if (contexts.memberFor(source, slot.key)) {
    const withOneText = rowLocales.filter(
      (catalog) =>
        project.translationIn(catalog, group) && !contexts.membersFor(catalog, group).length,
    );
    if (!withOneText.length) return [];
    const choice = 'Fill in the rows of all contexts, or of none';
    return [
      `In ${namesOf(withOneText)}, the row ${generalRow} is used for every context. ${choice}.`,
    ];
  }
  const notes = [`The cell may stay empty, and the row ${generalRow} is used then.`];
  if (rowLocales.some((catalog) => textIn(project, catalog, slot))) {
    notes.push('But a text that is there already stays in use, even if you empty its cell.');
  }
  if (slot.form) notes.push('Fill in all forms for this context, or none.');
  const regions = rowLocales.filter((each) => each.parent && !contexts.hasOneText(each, group));
  if (regions.length) {
    notes.push(`In ${namesOf(regions)}, the parent locale's text for this context comes first.`);
  }
  return notes;
}

/** Says which context a row is for. `hasMembers` is whether its phrase has rows for any. */
export function contextNotes(
  project: Project<Catalog>,
  slot: Slot,
  rowLocales: Catalog[],
  hasMembers: boolean,
): string[] {
  if (!project.contexts.isMember(slot.key)) {
    return hasMembers ? ['For any context that has no text of its own.'] : [];
  }
  const context = `For the context ${quote(splitKey(slot.key).name)}.`;
  return [context, ...emptyMemberNotes(project, slot, rowLocales)];
}

/** What a translator needs to know about a row. `rowLocales` are the targets that it is for. */
export function notesOn(
  project: Project,
  slot: Slot,
  targets: Catalog[],
  rowLocales: Catalog[],
): string[] {
  const source = sourceTextOf(project, slot);
  const placeholders = [...placeholdersOf([source])].map((name) => `%{${name}}`);
  const html = isTooLongToParse(source) ? '' : source;
  const kept = [...placeholders, ...tagsToKeep(html)];
  const hasForms = [project.source!, ...targets].some((catalog) =>
    isPlural(project.contexts.phraseIn(catalog, slot.key)),
  );
  const places = [...new Set(project.callsOf(slot.key).map(({ file, line }) => `${file}:${line}`))];
  const notes = [];
  if (isBlankInSource(project, slot)) {
    notes.push('The source prints nothing for this form. For a blank form, type [U+0020].');
  } else if (!source) {
    notes.push('The source has no text yet: go by the key.');
  }
  if (kept.length) notes.push(`Keep ${kept.join(', ')}.`);
  const addresses = html.includes('<') ? [...new Set(addressesIn(html))] : [];
  if (addresses.length) {
    notes.push(`Keep each address as it is: ${addresses.map(quote).join(', ')}.`);
  }
  if (hasForms) notes.push(countsNote(project, slot, targets, rowLocales));
  if (places.length) notes.push(`Used in ${listOf(places, PLACES_SHOWN)}.`);
  return notes;
}
