// Decides which rows a sheet has, and what is in them.
import { CATEGORIES, neededCategories } from '../../format/plural';
import { type Catalog, formIn, isTranslated } from '../catalog/catalog';
import type { Project } from '../project/project';
import type { StaleKeys } from '../project/stale';
import { notesOn } from './notes';
import { findRepeats } from './repeats';
import { nameOfSlot, type Slot, sourceTextOf, textIn } from './slots';

interface PlannedRow {
  slot: Slot;
  /**
   * The targets that this row is for. Polish needs `items.few`, for example, and German does not.
   */
  locales: Catalog[];
}

export interface Selection {
  /** Leave out the rows that are translated and not stale. */
  onlyWork: boolean;
  stale?: StaleKeys;
  /** Leave out the rows that repeat a source text, unless a target needs them. */
  unique?: boolean;
}

/** The project's keys, and then the contexts that only a target has. */
function keysOf(project: Project, targets: Catalog[]): string[] {
  const ownContexts = targets.flatMap((catalog) =>
    [...catalog.keys(project.keys)].filter((key) => project.contexts.contextKeyOf(key)),
  );
  return [...new Set([...project.keys, ...ownContexts])].filter((key) => !project.isIgnored(key));
}

/** The named forms that a locale needs of a phrase. `undefined` if one text holds all of them. */
function formsFor(project: Project, catalog: Catalog, key: string): string[] | undefined {
  const own = catalog.phrase(key);
  const model = project.translationIn(catalog, key) ?? project.translationIn(project.source, key);
  const hasNamedForms = own?.categories || (!isTranslated(own) && model?.categories);
  if (!hasNamedForms) return undefined;
  const zero = formIn(model, 'zero') === undefined ? [] : ['zero'];
  const needed = neededCategories(catalog.name, project.isOrdinal(key));
  return [...zero, ...needed, ...(own?.categories ?? [])];
}

function planRows(project: Project, key: string, targets: Catalog[]): PlannedRow[] {
  const forms = new Map(targets.map((catalog) => [catalog, formsFor(project, catalog, key)]));
  const whole = { slot: { key }, locales: targets.filter((catalog) => !forms.get(catalog)) };
  if (whole.locales.length === targets.length) return [whole];

  const needsRow = (catalog: Catalog, form: string): boolean => {
    const own = forms.get(catalog);
    // Where only fractions need `other`, it may stay empty, but a translator should see it.
    return !!own && (form === 'other' || own.includes(form));
  };
  const named = CATEGORIES.map((form) => ({
    slot: { key, form },
    locales: targets.filter((catalog) => needsRow(catalog, form)),
  }));
  return [whole, ...named].filter(({ locales }) => locales.length);
}

/** A form that is absent or `null` is lacking. A blank one is not: it is there to print nothing. */
function isLacking(project: Project, catalog: Catalog, { key, form }: Slot): boolean {
  const phrase = project.translationIn(catalog, key);
  if (!phrase) return true;
  if (!form || !phrase.categories) return false;
  const isNeeded = !!formsFor(project, catalog, key)?.includes(form);
  const hasForm = ({ leaves }: Catalog): boolean =>
    leaves.get(nameOfSlot({ key, form }))?.type === 'string';
  return isNeeded && !catalog.lineage.some(hasForm);
}

/** Each row has a key, its source text, the text of each target, and the notes. */
export function* rowsOf(
  project: Project<Catalog>,
  targets: Catalog[],
  { onlyWork, stale, unique }: Selection,
): Generator<string[]> {
  const outdatedOf = (key: string, locales: Catalog[]): Catalog[] =>
    locales.filter((catalog) => stale?.get(catalog)?.has(key));
  const isWork = ({ slot, locales }: PlannedRow): boolean =>
    outdatedOf(slot.key, locales).length > 0 ||
    locales.some((catalog) => isLacking(project, catalog, slot));
  const rowsFor = (key: string): PlannedRow[] =>
    planRows(project, key, targets).filter((row) => !onlyWork || isWork(row));
  const hasRow = (key: string): boolean => rowsFor(key).length > 0;
  const isStale = (key: string, locales: Catalog[]): boolean => outdatedOf(key, locales).length > 0;
  const repeats = unique ? findRepeats(project, { targets, onlyWork, hasRow, isStale }) : undefined;

  for (const key of keysOf(project, targets)) {
    if (repeats?.leftOut.has(key)) continue;
    for (const { slot, locales } of rowsFor(key)) {
      const notes = notesOn(project, slot, targets, locales);
      const others = repeats?.twinCounts.get(key);
      if (others) {
        notes.push(`${others} other ${others === 1 ? 'phrase has' : 'phrases have'} this text.`);
      }
      const outdated = outdatedOf(key, locales);
      if (outdated.length) {
        const names = outdated.map(({ locale }) => locale).join(', ');
        const before = stale!.get(outdated[0]!)!.get(key);
        notes.unshift(`Out of date in ${names}: the source was "${before}".`);
      }
      const texts = targets.map((catalog) => textIn(catalog, slot));
      yield [nameOfSlot(slot), sourceTextOf(project, slot), ...texts, notes.join(' ')];
    }
  }
}
