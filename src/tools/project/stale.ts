import {
  type Catalog,
  contentOf,
  isTranslated,
  type Phrase,
  textOfPhrase,
} from '../catalog/catalog';
import { History } from '../catalog/history';
import type { Project } from './project';

/** For each file, the keys whose source text has changed while the translation has not. */
export type StaleKeys = Map<Catalog, OldSourceTexts>;

/** The text that the source locale had, by key. */
export type OldSourceTexts = Map<string, string>;

const isSame = (one: Phrase, other: Phrase): boolean => contentOf(one) === contentOf(other);

/** A member that only a translation has is translated from the source's general text. */
function changedTexts(project: Project, oldSource: Catalog, source: Catalog): OldSourceTexts {
  const { contexts, folder, keys } = project;
  const members = folder.catalogs.flatMap((catalog) =>
    [...contexts.keys].flatMap((key) => contexts.membersIn(catalog, key)),
  );
  const changed: OldSourceTexts = new Map();
  for (const key of new Set([...keys, ...members])) {
    const before = contexts.phraseIn(oldSource, key);
    const now = contexts.phraseIn(source, key);
    if (isTranslated(before) && isTranslated(now) && !isSame(before, now)) {
      changed.set(key, textOfPhrase(before));
    }
  }
  return changed;
}

/** Compares the locale files with what they were at a git ref. */
export async function findStale(
  project: Project,
  catalogs: Catalog[],
  ref: string,
): Promise<StaleKeys> {
  const { source, folder, contexts, keys } = project;
  const history = await History.at(ref, folder.dir);
  const stale: StaleKeys = new Map();
  if (!source) return stale;

  const noteAbsent = ({ file }: Catalog, consequence: string): void => {
    const kind = `files are not there at ${ref}, so none of their phrases counts as stale`;
    folder.notices.push({ kind, message: `${file}: is not there at ${ref}, so ${consequence}.` });
  };
  const oldSource = await history.versionOf(source);
  if (!oldSource) {
    noteAbsent(source, 'no phrase counts as stale');
    return stale;
  }
  const changed = changedTexts(project, oldSource, source);
  if (!changed.size) return stale;

  for (const catalog of catalogs) {
    const old = await history.versionOf(catalog);
    if (!old) {
      noteAbsent(catalog, 'none of its phrases counts as stale');
      continue;
    }
    const isUnchanged = (key: string): boolean => {
      const before = contexts.phraseIn(old, key);
      // A member that the source lacks can only be stale in a file that has it.
      const now = keys.has(key) ? contexts.phraseIn(catalog, key) : catalog.phrase(key);
      return !!before && isTranslated(now) && isSame(before, now);
    };
    stale.set(catalog, new Map([...changed].filter(([key]) => isUnchanged(key))));
  }
  return stale;
}
