// Puts the accepted changes into the text of the locale files.
import { Catalog, leavesOf } from '../catalog/catalog';
import { withPhrases } from '../catalog/edit';
import { asGroups } from '../catalog/regroup';
import type { TextFile } from '../files/read';
import type { Placing } from '../project/contexts';
import type { Project } from '../project/project';
import { groupBy } from '../shared/utilities';
import { type Change, nameOfSlot } from './slots';

export interface Applied {
  content: TextFile;
  /** By the key that the file has it under. A row may stand twice with the same text. */
  changes: Map<string, Change>;
}

/** Returns a function that gives the members that a file gets under a context key. */
function newMembersFinder(
  { contexts }: Project,
  changes: Change[],
): (catalog: Catalog, contextKey: string) => string[] {
  const byGroup = groupBy(
    changes.filter(({ slot }) => contexts.isMember(slot.key)),
    ({ slot }) => contexts.groupOf(slot.key),
  );
  return ({ real }, contextKey) =>
    (byGroup.get(contextKey) ?? [])
      .filter(({ catalog }) => catalog === real)
      .map(({ slot }) => slot.key);
}

/** Gives each overruled member a copy of the general text. */
function withCopies(content: TextFile, placings: Placing[], source: Catalog): TextFile {
  if (placings.every(({ overruled }) => !overruled.length)) return content;
  const catalog = new Catalog(content);
  const copies = placings.flatMap(({ generalKey, overruled }) =>
    overruled.flatMap((member) => leavesOf(catalog.phrase(generalKey)!, member)),
  );
  return withPhrases(catalog, new Map(copies), source, () => true);
}

function applyTo(
  catalog: Catalog,
  changes: Change[],
  placings: Map<string, Placing>,
  { contexts, source }: Project<Catalog>,
): Applied {
  const leafOf = ({ slot: { key, form } }: Change): string => {
    const contextKey = contexts.groupOf(key);
    const isGeneral = contextKey !== undefined && !contexts.isMember(key);
    return nameOfSlot({ key: isGeneral ? placings.get(contextKey)!.generalKey : key, form });
  };
  const byLeaf = new Map(changes.map((change) => [leafOf(change), change]));
  const texts = new Map([...byLeaf].map(([leaf, { text }]) => [leaf, text]));

  const members = changes.filter(({ slot }) => contexts.isMember(slot.key));
  const membersByGroup = groupBy(members, ({ slot }) => contexts.groupOf(slot.key));
  const moving = [...placings.keys()].filter((key) => placings.get(key)!.moves);
  const newLeaves = new Map(moving.map((key) => [key, membersByGroup.get(key)?.map(leafOf) ?? []]));
  const isGroup = (key: string): boolean => (placings.get(key)?.generalKey ?? key) !== key;
  const content = withPhrases(asGroups(catalog, newLeaves, source), texts, source, isGroup);
  return { content: withCopies(content, [...placings.values()], source), changes: byLeaf };
}

/** The new content of each file that changes. */
export function applyChanges(accepted: Change[], project: Project<Catalog>): Applied[] {
  const { contexts } = project;
  const newMembersOf = newMembersFinder(project, accepted);
  return [...groupBy(accepted, ({ catalog }) => catalog)].map(([catalog, changes]) => {
    const contextKeys = new Set(changes.flatMap(({ slot }) => contexts.groupOf(slot.key) ?? []));
    const placingOf = (key: string): Placing =>
      contexts.placeIn(catalog, key, (file) => newMembersOf(file, key));
    const placings = new Map([...contextKeys].map((key) => [key, placingOf(key)]));
    return applyTo(catalog, changes, placings, project);
  });
}
