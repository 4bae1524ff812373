import { CATEGORIES, everydayCategories, SEPARATOR } from '../../format/plural';
import {
  type Catalog,
  formIn,
  isPlural,
  isTranslated,
  type Phrase,
  splitKey,
  textOfPhrase,
} from '../catalog/catalog';
import { isKnownMember, isMemberName } from '../project/context-calls';
import type { Project } from '../project/project';
import { asCsv, type Cell, textOfCell } from './cells';

/** What a row of the sheet stands for: a phrase as a whole, or one of its named forms. */
export interface Slot {
  key: string;
  form?: string;
}

/** A filled cell, and the text that it gives a slot of a locale file. */
export interface Change {
  row: number;
  /** The key as the row has it. */
  rowName: string;
  slot: Slot;
  catalog: Catalog;
  cell: Cell;
  text: string;
  /** What the file has in the slot. */
  current: string;
  /** The cell ends in a line break, and the text does not. */
  dropsLineEnd: boolean;
}

export const nameOfSlot = ({ key, form }: Slot): string => (form ? `${key}.${form}` : key);

/** The phrase that a name stands for. A translator may add a member to any context key. */
function keyNamed(project: Project, name: string): string | undefined {
  const { keys, contexts } = project;
  if (keys.has(name)) return name;
  const contextKey = contexts.groupOf(name);
  if (contextKey === undefined) return undefined;
  if (!contexts.isMember(name)) return contexts.generalKeyOf(contextKey);
  return isMemberName(splitKey(name).name) || isKnownMember(project, name) ? name : undefined;
}

/** The slot that a row's key names, if the project has it. */
export function slotNamed(project: Project, name: string): Slot | undefined {
  const { group, name: form } = splitKey(name);
  const key = keyNamed(project, name);
  const plural = CATEGORIES.includes(form) ? keyNamed(project, group) : undefined;
  // `hi.other` also names the general text `hi`, unless that has named forms in the source.
  const isSourceForm = key === group && !!project.translationIn(project.source, key)?.categories;
  if (key !== undefined && !isSourceForm) return { key };
  return plural === undefined ? undefined : { key: plural, form };
}

/** The name in a key's cell, if it is that of a slot. */
export const nameInCell = (cell: Cell, project: Project): string | undefined =>
  [textOfCell(cell), textOfCell(asCsv(cell))].find((name) => slotNamed(project, name));

/** Whether the cell of a row `hi.other` holds one form of the general text, and not all of it. */
function isOtherForm(
  project: Project,
  catalog: Catalog,
  contextKey: string,
  text: string,
): boolean {
  const { contexts, source } = project;
  const own = contexts.ownPhrase(catalog, contextKey);
  const standsAtOther = contexts.keyIn(catalog, contextKey) !== contextKey;
  if (own?.categories && !standsAtOther) return true;
  if (contexts.generalKeyOf(contextKey) !== contextKey) return false;
  if (own?.categories) return true;
  if ((standsAtOther && isTranslated(own)) || text.includes(SEPARATOR)) return false;

  const model = project.translationIn(catalog, contextKey);
  if ((model ?? project.translationIn(source, contextKey))?.categories) return true;
  const hasSeveralForms = everydayCategories(catalog.name).length > 1;
  return hasSeveralForms && isPlural(project.translationIn(source, contextKey));
}

/**
 * The slot of one locale's cell in the row `hi.other` of a context key. `undefined` for any other
 * row, whose slot is the same in every locale.
 */
export function slotInRowOfOther(
  project: Project,
  catalog: Catalog,
  name: string,
  text: string,
): Slot | undefined {
  const { contexts } = project;
  const contextKey = contexts.contextKeyOfOther(name);
  if (contextKey === undefined) return undefined;
  const key = contexts.generalKeyOf(contextKey);
  return isOtherForm(project, catalog, contextKey, text) ? { key, form: 'other' } : { key };
}

/** The dotted key under which a file has a slot. */
export const leafIn = ({ contexts }: Project, catalog: Catalog, { key, form }: Slot): string =>
  nameOfSlot({ key: contexts.keyIn(catalog, key), form });

/** What a file has in a slot. */
export const textIn = (project: Project, catalog: Catalog, slot: Slot): string =>
  catalog.leaves.get(leafIn(project, catalog, slot))?.text ?? '';

/** Whether the source locale prints nothing for this form, as it does for the `one` of a suffix. */
export function isBlankInSource(project: Project, { key, form }: Slot): boolean {
  return !!form && formIn(project.translationIn(project.source, key), form)?.trim() === '';
}

/** Between pipes, a wording for 0 would be taken for the first form, which is printed for 1. */
function textWithoutZero(phrase: Phrase, sourceName: string): string {
  const hasExtraZero =
    phrase.categories?.[0] === 'zero' && !everydayCategories(sourceName).includes('zero');
  const rest = hasExtraZero ? textOfPhrase({ ...phrase, forms: phrase.forms.slice(1) }) : '';
  return rest || textOfPhrase(phrase);
}

/** What a slot is translated from. For a form that the source lacks, that is its last form. */
export function sourceTextOf(project: Project, { key, form }: Slot): string {
  const phrase = project.translationIn(project.source, key);
  if (!phrase) return '';
  if (!form || !phrase.categories) return textWithoutZero(phrase, project.source!.name);
  return formIn(phrase, form) ?? phrase.forms.findLast(Boolean)!;
}
