import { memoize } from '../../format/memoize';
import {
  CATEGORIES,
  categoryOf,
  chooseForm,
  everydayCategories,
  SEPARATOR,
} from '../../format/plural';
import { type Catalog, isPlural } from '../catalog/catalog';
import { listOf } from '../check/finding';
import { markupOf } from '../check/markup';
import { placeholdersOf } from '../check/phrase-rules';
import type { Project } from '../project';
import { type Slot, sourceTextOf } from './slots';

const SAMPLE_COUNTS = [...Array(200).keys(), 1.5, 1_000_000];
const COUNTS_SHOWN = 5;
const PLACES_SHOWN = 3;

/** The first counts that a form serves. A fraction or a million shows only where nothing else does. */
function countsWhere(isServed: (count: number) => boolean): string {
  const served = SAMPLE_COUNTS.filter(isServed);
  const everyday = served.filter((count) => Number.isInteger(count) && count < 200);
  const shown = everyday.length ? everyday : served;
  return shown.slice(0, COUNTS_SHOWN).join(', ') + (shown.length > COUNTS_SHOWN ? ', …' : '');
}

/** For each language: which counts each of its forms between pipes serves. */
const guideToPipes = memoize((name) => {
  const size = everydayCategories(name).length;
  if (size === 1) return 'one form for every count';
  const countsOf = (form: number): string =>
    countsWhere((count) => chooseForm(size, true, count, name) === form);
  return Array.from({ length: size }, (_, form) => countsOf(form)).join(` ${SEPARATOR} `);
});

const guideToForms = (isOrdinal: boolean): ((name: string) => Map<string, string>) =>
  memoize((name) => {
    const serves = (form: string) => (count: number) =>
      categoryOf(count, name, isOrdinal) === form || (form === 'zero' && count === 0);
    return new Map(CATEGORIES.map((form) => [form, countsWhere(serves(form))]));
  });
const [cardinalGuide, ordinalGuide] = [guideToForms(false), guideToForms(true)];

function countsNote(
  project: Project,
  { key, form }: Slot,
  targets: Catalog[],
  users: Catalog[],
): string {
  const guideOf = project.isOrdinal(key) ? ordinalGuide : cardinalGuide;
  const guides = targets.map((catalog) => {
    const guide = form ? guideOf(catalog.name).get(form) : guideToPipes(catalog.name);
    return `${catalog.locale}: ${(users.includes(catalog) && guide) || 'leave empty'}`;
  });
  const lead = form ? 'For the counts' : `Forms between ${SEPARATOR}, for the counts`;
  return `${lead} (${guides.join('; ')}).`;
}

/** What a translator needs to know of a row. `users` are the targets that it is for. */
export function notesOn(
  project: Project,
  slot: Slot,
  targets: Catalog[],
  users: Catalog[],
): string[] {
  const source = sourceTextOf(project, slot);
  const placeholders = [...placeholdersOf({ forms: [source] })].map((name) => `%{${name}}`);
  const kept = [...placeholders, ...markupOf(source)];
  const hasForms = [project.source!, ...targets].some((it) => isPlural(it.phrase(slot.key)));
  const places = [...new Set(project.callsOf(slot.key).map(({ file, line }) => `${file}:${line}`))];
  const notes = [];
  if (!source) notes.push('The source has no text yet: go by the key.');
  if (kept.length) notes.push(`Keep ${kept.join(', ')}.`);
  if (hasForms) notes.push(countsNote(project, slot, targets, users));
  if (places.length) notes.push(`Used in ${listOf(places, PLACES_SHOWN)}.`);
  return notes;
}
