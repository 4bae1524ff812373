// What the calls of a context key, and the setting `contexts`, ask of its members.
import { invalidOption } from '../../errors';
import { CATEGORIES } from '../../format/plural';
import { type Catalog, splitKey } from '../catalog/catalog';
import type { PhraseCall } from '../usage/found';
import { otherOf } from './contexts';
import type { Project } from './project';

/** A member with any other name would be read as a plural form, a group or a padded key. */
export const isMemberName = (name: string): boolean =>
  !!name && name === name.trim() && !name.includes('.') && !CATEGORIES.includes(name);

/** The values of the setting that need a member, which `other` does not. */
export function readContextsSetting(setting: unknown = []): string[] {
  const names: unknown[] = [setting].flat().filter((name) => name !== 'other');
  return names.map((name) => {
    if (typeof name === 'string' && isMemberName(name)) return name;
    const expected = 'a name such as "female" that has no dot and is no plural category';
    throw invalidOption('Each of contexts', expected, name);
  });
}

const literalsOf = (calls: PhraseCall[]): string[] =>
  calls.flatMap(({ named }) => named.get('context') ?? []);

export const hasVariableContext = ({ named }: PhraseCall): boolean =>
  named.has('context') && named.get('context') === undefined;

/** Only a template shows all arguments of a call. */
export const lacksContext = ({ variables, named }: PhraseCall): boolean =>
  !!variables && !named.has('context');

/**
 * A call that would print the key if its text became a group. If the source is a group already, a
 * function in code is taken to add the context itself.
 */
export function callAgainstGroup(
  { contexts, usage }: Project,
  key: string,
): PhraseCall | undefined {
  const calls = usage.callsOf(key);
  if (contexts.generalKeyOf(key) !== key) return calls.find(lacksContext);
  return calls.find(({ showsAllNames, named }) => showsAllNames && !named.has('context'));
}

/** The keys that these calls of a key may print: the key itself, or some in the source's group. */
export function keysReachedBy(project: Project, key: string, calls: PhraseCall[]): string[] {
  const { contexts, source } = project;
  if (!contexts.keys.has(key) || contexts.generalKeyOf(key) === key) return [key];

  const other = otherOf(key);
  const literals = literalsOf(calls);
  const asked = literals.map((context) => `${key}.${context}`);
  const inSource = source ? contexts.membersFor(source, key) : [];
  const hasOther = !!source?.lineage.some((file) => contexts.ownPhrase(file, other));
  if (hasOther) inSource.push(other);
  if (!inSource.length) return [...asked, other];

  const reached = asked.map((member) => (hasOther && !inSource.includes(member) ? other : member));
  const mayBeAnyContext = !calls.length || literals.length < calls.length;
  return mayBeAnyContext ? [...inSource, ...reached] : reached;
}

/** The members that the calls of a key name, and those of the setting if a context is a variable. */
function membersAskedFor({ usage, contextNames }: Project, contextKey: string): string[] {
  const calls = usage.callsOf(contextKey);
  const names = [...(calls.some(hasVariableContext) ? contextNames : []), ...literalsOf(calls)];
  return names.filter(isMemberName).map((name) => `${contextKey}.${name}`);
}

/** Whether the source has one text for a key, and each call would still work with a group. */
export function takesOfferedMembers(project: Project<Catalog>, contextKey: string): boolean {
  const { contexts, source } = project;
  return (
    !project.isIgnored(contextKey) &&
    !!project.translationIn(source, contextKey) &&
    !contexts.membersFor(source, contextKey).length &&
    !callAgainstGroup(project, contextKey)
  );
}

/** The members that a sheet offers to a language that needs them, although the source has none. */
export const offeredMembers = (project: Project<Catalog>, contextKey: string): string[] =>
  takesOfferedMembers(project, contextKey) ? membersAskedFor(project, contextKey) : [];

/** Whether the setting, a call or a locale file has this member. If not, it may be misspelt. */
export function isKnownMember(project: Project, member: string): boolean {
  const { contexts, contextNames, folder, usage } = project;
  const { group, name } = splitKey(member);
  return (
    [...contextNames, ...literalsOf(usage.callsOf(group))].includes(name) ||
    folder.catalogs.some((catalog) => contexts.membersIn(catalog, group).includes(member))
  );
}
