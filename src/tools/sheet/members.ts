// Decides whether a file can take a translator's text for a member of a context key.
import { quote } from '../../values';
import { isTranslated } from '../catalog/catalog';
import { callAgainstGroup } from '../project/context-calls';
import { otherOf } from '../project/contexts';
import type { Project } from '../project/project';
import { type Change, sourceTextOf } from './slots';

const isNotApplicable = (text: string): boolean => text.trim().toLowerCase() === 'n/a';

const hasNoWord = (text: string): boolean => !/[\p{L}\p{N}]/u.test(text);

/** Translators write `-` or `n/a` in a row that does not apply to their language. */
export function fillerCause(change: Change, project: Project): string | undefined {
  const { catalog, slot, rowName, text } = change;
  const key = slot.form ? slot.key : rowName;
  const contextKey = project.contexts.contextKeyOf(key);
  // The general row applies to every language.
  if (contextKey === undefined || key === project.contexts.generalKeyOf(contextKey)) {
    return undefined;
  }
  if (isTranslated(catalog.phrase(key))) return undefined;
  const source = sourceTextOf(project, slot);
  const isFiller = [isNotApplicable, hasNoWord].some((test) => test(text) && !test(source));
  if (!isFiller) return undefined;
  return `has ${quote(text)}, which readers would see. If the row does not apply, leave the cell empty`;
}

/** Why a file cannot have the group that this member needs. */
export function groupCause({ catalog, slot }: Change, project: Project): string | undefined {
  const { contexts } = project;
  if (!contexts.isMember(slot.key)) return undefined;
  const key = contexts.groupOf(slot.key)!;
  if (contexts.hasTwoGeneralTexts(catalog, key)) {
    const remedy = `Delete one of them in ${catalog.file}`;
    return `has both ${quote(key)} and ${quote(otherOf(key))}, so no context is printed. ${remedy}`;
  }
  const isGroup = contexts.keyIn(catalog, key) !== key && !!contexts.ownPhrase(catalog, key);
  const call = isGroup ? undefined : callAgainstGroup(project, key);
  if (!call) return undefined;
  return `cannot have a text for each context, as the call at ${call.file}:${call.line} passes no context=`;
}
