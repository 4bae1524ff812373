import { CATEGORIES } from '../../format/plural';
import { type Catalog, type Phrase, splitKey, textOf } from '../catalog/catalog';
import type { Project } from '../project';

/** What a row of the sheet stands for: a phrase as a whole, or one of its named forms. */
export interface Slot {
  key: string;
  form?: string;
}

export const nameOf = ({ key, form }: Slot): string => (form ? `${key}.${form}` : key);

export const formIn = (phrase: Phrase | undefined, form: string): string =>
  phrase?.forms[phrase.categories?.indexOf(form) ?? -1] ?? '';

/** The slot that a row's key names, if the project has it. A locale may have contexts of its own. */
export function slotNamed(project: Project, name: string): Slot | undefined {
  if (project.keys.has(name)) return { key: name };
  const [key, form] = splitKey(name);
  // A call may give a context to a plural, whose members are still its forms.
  if (project.contextOf(name) && !project.source?.phrase(key)?.categories) return { key: name };
  const isKnown = project.keys.has(key) || project.contextOf(key);
  return isKnown && CATEGORIES.includes(form) ? { key, form } : undefined;
}

/** What a file has in a slot. */
export function textIn(catalog: Catalog, slot: Slot): string {
  return catalog.leaves.get(nameOf(slot))?.text ?? '';
}

/** What a slot is translated from. For a form that the source lacks, its last one. */
export function sourceTextOf(project: Project, { key, form }: Slot): string {
  const phrase = project.translationIn(project.source, key);
  if (!phrase) return '';
  if (!form || !phrase.categories) return textOf(phrase);
  return formIn(phrase, form) || phrase.forms.findLast(Boolean)!;
}
