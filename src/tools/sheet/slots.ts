import { CATEGORIES } from '../../format/plural';
import { type Catalog, formIn, splitKey, textOfPhrase } from '../catalog/catalog';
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
  slot: Slot;
  catalog: Catalog;
  cell: Cell;
  text: string;
  /** The cell ends in a line break, and the text does not. */
  dropsLineEnd: boolean;
}

export const nameOfSlot = ({ key, form }: Slot): string => (form ? `${key}.${form}` : key);

/**
 * The slot that a row's key names, if the project has it. A locale may have contexts of its own.
 */
export function slotNamed({ keys, contexts, source }: Project, name: string): Slot | undefined {
  if (keys.has(name)) return { key: name };
  const { group, name: form } = splitKey(name);
  // A call may give a context to a plural. Its members are still forms, and not contexts.
  if (contexts.contextKeyOf(name) && !source?.phrase(group)?.categories) return { key: name };
  const isKnown = keys.has(group) || contexts.contextKeyOf(group);
  return isKnown && CATEGORIES.includes(form) ? { key: group, form } : undefined;
}

export function slotOfCell(cell: Cell, project: Project): Slot | undefined {
  return slotNamed(project, textOfCell(cell)) ?? slotNamed(project, textOfCell(asCsv(cell)));
}

/** What a file has in a slot. */
export function textIn(catalog: Catalog, slot: Slot): string {
  return catalog.leaves.get(nameOfSlot(slot))?.text ?? '';
}

/** Whether the source locale prints nothing for this form, as it does for the `one` of a suffix. */
export function isBlankInSource(project: Project, { key, form }: Slot): boolean {
  return !!form && formIn(project.translationIn(project.source, key), form)?.trim() === '';
}

/** What a slot is translated from. For a form that the source lacks, that is its last form. */
export function sourceTextOf(project: Project, { key, form }: Slot): string {
  const phrase = project.translationIn(project.source, key);
  if (!phrase) return '';
  if (!form || !phrase.categories) return textOfPhrase(phrase);
  return formIn(phrase, form) ?? phrase.forms.findLast(Boolean)!;
}
