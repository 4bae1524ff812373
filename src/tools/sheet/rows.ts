// Decides which rows a sheet has, and what is in them.
import { CATEGORIES, neededCategories } from '../../format/plural';
import { type Catalog, formIn, isTranslated } from '../catalog/catalog';
import { offeredMembers } from '../project/context-calls';
import type { Project } from '../project/project';
import type { StaleKeys } from '../project/stale';
import { groupBy } from '../shared/utilities';
import { contextNotes, namesOf, notesOn } from './notes';
import { findRepeats } from './repeats';
import { leafIn, nameOfSlot, type Slot, sourceTextOf, textIn } from './slots';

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

/** The keys that have a row under a context key, whether or not the source has them. */
function keysUnder(project: Project<Catalog>, key: string, targets: Catalog[]): string[] {
  const { contexts } = project;
  const hasGeneral = targets.some((catalog) => contexts.ownPhrase(catalog, key));
  const general = hasGeneral ? [contexts.generalKeyOf(key)] : [];
  const own = targets.flatMap((catalog) => contexts.membersIn(catalog, key));
  const inherited = targets.flatMap((catalog) => contexts.membersFor(catalog, key));
  return [...general, ...offeredMembers(project, key), ...own, ...inherited];
}

/** The keys of the sheet. Each inner list is one phrase, or all that is under one context key. */
function* keyGroupsOf(project: Project<Catalog>, targets: Catalog[]): Generator<string[]> {
  const { contexts } = project;
  for (const [group, keys] of groupBy([...project.keys], (key) => contexts.groupOf(key) ?? key)) {
    const more = contexts.keys.has(group) ? keysUnder(project, group, targets) : [];
    yield [...new Set([...keys, ...more])].filter((key) => !project.isIgnored(key));
  }
}

/** The named forms that a locale needs of a phrase. `undefined` if one text holds all of them. */
function formsFor(project: Project, catalog: Catalog, key: string): string[] | undefined {
  const own = project.contexts.ownPhrase(catalog, key);
  const source = project.translationIn(project.source, key);
  const model = project.translationIn(catalog, key) ?? source;
  const hasNamedForms = own?.categories || (!isTranslated(own) && model?.categories);
  if (!hasNamedForms) return undefined;
  const hasZero = [model, source].some((phrase) => formIn(phrase, 'zero') !== undefined);
  const needed = neededCategories(catalog.name, project.isOrdinal(key));
  return [...(hasZero ? ['zero'] : []), ...needed, ...(own?.categories ?? [])];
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
function isLacking(project: Project, catalog: Catalog, slot: Slot): boolean {
  const { key, form } = slot;
  if (!project.isTranslatedIn(catalog, key)) return true;
  if (!form || !project.translationIn(catalog, key)!.categories) return false;
  // The general text stands in for all forms of an absent member.
  if (project.contexts.isMember(key) && !project.contexts.memberFor(catalog, key)) return false;
  const isNeeded = !!formsFor(project, catalog, key)?.includes(form);
  const hasForm = (file: Catalog): boolean =>
    file.leaves.get(leafIn(project, file, slot))?.type === 'string';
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
  const hasRow = (key: string): boolean =>
    !onlyWork || planRows(project, key, targets).some(isWork);
  const isStale = (key: string, locales: Catalog[]): boolean => outdatedOf(key, locales).length > 0;
  const repeats = unique ? findRepeats(project, { targets, onlyWork, hasRow, isStale }) : undefined;
  // A member of the source has changed, and a locale prints its general text for it. The sheet then
  // has the whole group, so that the translator can update that text or add the members.
  const isStaleInGeneralText = (key: string): boolean =>
    outdatedOf(key, targets).some((catalog) => !project.contexts.ownPhrase(catalog, key));

  for (const keys of keyGroupsOf(project, targets)) {
    const needsAllRows = !onlyWork || keys.some(isStaleInGeneralText);
    const rows = keys
      .filter((key) => !repeats?.leftOut.has(key))
      .flatMap((key) => planRows(project, key, targets))
      .filter((row) => needsAllRows || isWork(row));
    for (const { slot, locales } of rows) {
      const notes = [
        ...contextNotes(project, slot, locales, keys.length > 1),
        ...notesOn(project, slot, targets, locales),
      ];
      const others = repeats?.twinCounts.get(slot.key);
      if (others) {
        notes.push(`${others} other ${others === 1 ? 'phrase has' : 'phrases have'} this text.`);
      }
      const outdated = outdatedOf(slot.key, locales);
      if (outdated.length) {
        const before = stale!.get(outdated[0]!)!.get(slot.key);
        notes.unshift(`Out of date in ${namesOf(outdated)}: the source was "${before}".`);
      }
      const texts = targets.map((catalog) => textIn(project, catalog, slot));
      yield [nameOfSlot(slot), sourceTextOf(project, slot), ...texts, notes.join(' ')];
    }
  }
}
