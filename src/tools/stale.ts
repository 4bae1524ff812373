import { type Catalog, isTranslated, type Phrase, textOf } from './catalog/catalog';
import { catalogAt, commitOf } from './catalog/history';
import type { Project } from './project';

/** For a key whose source text has changed while this file's has not: the old source text. */
export type StaleKeys = Map<Catalog, Map<string, string>>;

const isSame = (a: Phrase, b: Phrase): boolean =>
  JSON.stringify([a.categories, a.forms]) === JSON.stringify([b.categories, b.forms]);

/** Holds the locale files against what they were at a git ref. */
export async function findStale(
  project: Project,
  catalogs: Catalog[],
  ref: string,
): Promise<StaleKeys> {
  const { source, folder } = project;
  const commit = await commitOf(ref, folder.dir);
  const stale: StaleKeys = new Map();
  if (!source) return stale;
  const oldSource = await catalogAt(commit, source);
  if (!oldSource) {
    folder.notices.push(`${source.file}: is not there at ${ref}, so no phrase counts as stale.`);
    return stale;
  }

  const changed = [...project.keys].flatMap((key) => {
    const [before, now] = [oldSource, source].map((catalog) => project.phraseIn(catalog, key));
    return isTranslated(before) && isTranslated(now) && !isSame(before, now)
      ? [[key, textOf(before)] as const]
      : [];
  });
  for (const catalog of changed.length ? catalogs : []) {
    const old = await catalogAt(commit, catalog);
    const isAsBefore = (key: string): boolean => {
      const [before, now] = [old && project.phraseIn(old, key), project.phraseIn(catalog, key)];
      return !!before && isTranslated(now) && isSame(before, now);
    };
    stale.set(catalog, new Map(changed.filter(([key]) => isAsBefore(key))));
  }
  return stale;
}
