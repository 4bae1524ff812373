// Puts the accepted changes into the text of the locale files.
import { Catalog, leavesOf } from '../catalog/catalog';
import { withPhrases } from '../catalog/edit';
import { asGroups } from '../catalog/regroup';
import type { TextFile } from '../files/read';
import type { Placing } from '../project/contexts';
import type { Project } from '../project/project';
import { groupBy } from '../shared/utilities';
import { type Change, nameOfSlot, type Slot } from './slots';

export interface Applied {
  content: TextFile;
  /** By the key that the file has it under. A row may stand twice with the same text. */
  changes: Map<string, Change>;
}

/** The slots of members that a sheet fills in a file, under one context key. */
type FilledMembers = (catalog: Catalog, contextKey: string) => Slot[];

function filledMembersOf({ contexts }: Project, changes: Change[]): FilledMembers {
  const byGroup = groupBy(
    changes.filter(({ slot }) => contexts.isMember(slot.key)),
    ({ slot }) => contexts.groupOf(slot.key),
  );
  return ({ real }, contextKey) =>
    (byGroup.get(contextKey) ?? [])
      .filter(({ catalog }) => catalog === real)
      .map(({ slot }) => slot);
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
  filledMembers: FilledMembers,
  { contexts, source }: Project<Catalog>,
): Applied {
  const contextKeys = new Set(changes.flatMap(({ slot }) => contexts.groupOf(slot.key) ?? []));
  const placingOf = (key: string): Placing =>
    contexts.placeIn(catalog, key, (file) => filledMembers(file, key).map((slot) => slot.key));
  const placings = new Map([...contextKeys].map((key) => [key, placingOf(key)]));

  const leafOf = ({ slot: { key, form } }: Change): string => {
    const contextKey = contexts.contextKeyOfGeneral(key);
    if (contextKey === undefined) return nameOfSlot({ key, form });
    return nameOfSlot({ key: placings.get(contextKey)!.generalKey, form });
  };
  const byLeaf = new Map(changes.map((change) => [leafOf(change), change]));
  const texts = new Map([...byLeaf].map(([leaf, { text }]) => [leaf, text]));

  const moving = [...placings.keys()].filter((key) => placings.get(key)!.moves);
  const newLeaves = new Map(
    moving.map((key) => [key, filledMembers(catalog, key).map(nameOfSlot)]),
  );
  const isGroup = (key: string): boolean => (placings.get(key)?.generalKey ?? key) !== key;
  const content = withPhrases(asGroups(catalog, newLeaves, source), texts, source, isGroup);
  return { content: withCopies(content, [...placings.values()], source), changes: byLeaf };
}

/** The new content of each file that changes. */
export function applyChanges(accepted: Change[], project: Project<Catalog>): Applied[] {
  const filledMembers = filledMembersOf(project, accepted);
  const byFile = groupBy(accepted, ({ catalog }) => catalog);
  return [...byFile].map(([catalog, changes]) => applyTo(catalog, changes, filledMembers, project));
}
