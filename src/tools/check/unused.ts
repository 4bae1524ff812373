// Decides which phrases `check` calls unused.
import { LocaleError } from '../../errors';
import { type Catalog, splitKey } from '../catalog/catalog';
import { keepOnly } from '../catalog/edit';
import { hasOtherMember } from '../project/contexts';
import type { Project } from '../project/project';
import { planPruning, type Pruning } from '../project/pruning';

/** Whether no call or declaration names a key. False where it cannot be told. */
export function isUncalled(project: Project, key: string): boolean {
  const { usage, source, keys, contexts } = project;
  if (!usage.files.length) return !!source && !keys.has(key) && !contexts.groupOf(key);
  return !usage.unreadable.length && !project.uses(key);
}

/** `undefined` where there can be no pruning, as when a file of the project cannot be read. */
export async function pruningOf(project: Project): Promise<Pruning | undefined> {
  if (!project.usage.files.length) return undefined;
  try {
    return await planPruning(project);
  } catch (error) {
    if (error instanceof LocaleError && error.code === 'load-failed') return undefined;
    throw error;
  }
}

/** Returns a function that tells whether a key of this file is unused. What pruning keeps is not. */
export function unusedKeyTest(
  project: Project,
  catalog: Catalog,
  pruning?: Pruning,
): (key: string) => boolean {
  if (!pruning) return (key) => isUncalled(project, key);
  const { leaves } = keepOnly(catalog, (leaf) => pruning.isKept(catalog, leaf));
  const removed = [...catalog.leaves.keys()].filter((leaf) => !leaves.has(leaf));
  const removedKeys = new Set(removed.flatMap((leaf) => [leaf, catalog.keyOf(leaf)]));
  // Pruning keeps the contexts of a key even if its calls pass none, and so cannot print them.
  const isUnreachedContext = (key: string): boolean => {
    const { group } = splitKey(key);
    return project.usage.callsOf(group).length > 0 && hasOtherMember(catalog, group);
  };
  return (key) => isUncalled(project, key) && (removedKeys.has(key) || isUnreachedContext(key));
}
