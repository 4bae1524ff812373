// Decides which rows `export --unique` leaves out.
import { type Catalog, contentOf, isPlural, isTranslated, type Phrase } from '../catalog/catalog';
import { Reuse } from '../extract/reuse';
import { hasOtherMember } from '../project/contexts';
import type { Project } from '../project/project';

/** What a sheet would have without `--unique`. */
interface FullSheet {
  targets: Catalog[];
  /** Whether it leaves out the rows that are translated and not stale. */
  onlyWork: boolean;
  hasRow: (key: string) => boolean;
  isStale: (key: string, locales: Catalog[]) => boolean;
}

/** A plural, a context and a phrase without a source text always keep their rows. */
function mayShareRow(key: string, project: Project<Catalog>, targets: Catalog[]): boolean {
  if (!project.translationIn(project.source, key) || project.mayBeContextMember(key)) return false;
  if (project.contexts.keys.has(key)) return false;
  const hasMembers = (catalog: Catalog): boolean =>
    [catalog.phrase(key), project.translationIn(catalog, key)].some(isPlural) ||
    hasOtherMember(catalog, key);
  return ![project.source, ...targets].some(hasMembers);
}

/** The keys whose rows no target needs. `keys` share a text, and `twins` pass `mayShareRow`. */
function repeatsAmong(keys: string[], twins: string[], reuse: Reuse, sheet: FullSheet): string[] {
  const { targets, onlyWork, hasRow, isStale } = sheet;
  const rows = new Set(keys.filter(hasRow));
  const [first, ...others] = twins.filter((key) => rows.has(key));
  const repeats = others.filter((key) => !isStale(key, targets));
  for (const key of repeats) rows.delete(key);

  const isAsInFirst = (key: string, catalog: Catalog): boolean => {
    // In a full sheet, an inherited phrase is an empty cell, which the translator may fill.
    const [own, model] = [key, first!].map((each) =>
      onlyWork ? reuse.project.translationIn(catalog, each) : catalog.phrase(each),
    );
    return isTranslated(own) && isTranslated(model) && contentOf(own) === contentOf(model);
  };
  const needsNoMoreRows = (catalog: Catalog): boolean => {
    // The translator may give each empty or stale cell a text of its own.
    const afterImport = (key: string): Phrase | undefined => {
      const phrase = catalog.phrase(key);
      if (phrase && isStale(key, [catalog])) {
        return { ...phrase, forms: phrase.forms.map(() => `The update of ${key}`) };
      }
      if (!rows.has(key) || isTranslated(phrase)) return phrase;
      return { forms: [`The new translation of ${key}`], node: catalog.root };
    };
    const filled = new Set(reuse.planFor(keys, catalog, afterImport).reused.map(({ key }) => key));
    return repeats.every((key) => filled.has(key) || isAsInFirst(key, catalog));
  };
  // `de-AT` inherits what `de` gets. But a full sheet lets the translator give it a text of its own.
  const mayRelyOnParent = ({ parent }: Catalog): boolean =>
    onlyWork && !!parent?.lineage.some(({ real }) => targets.includes(real));
  if (targets.every((each) => mayRelyOnParent(each) || needsNoMoreRows(each))) return repeats;
  // One more row may bring a second translation to any locale, and `--reuse` then fills nothing.
  return repeats.filter((key) => targets.every((catalog) => isAsInFirst(key, catalog)));
}

/** The keys to leave out, and for each key how many others could share its row. */
export function findRepeats(
  project: Project<Catalog>,
  sheet: FullSheet,
): { leftOut: Set<string>; twinCounts: Map<string, number> } {
  const reuse = new Reuse(project);
  const leftOut = new Set<string>();
  const twinCounts = new Map<string, number>();
  for (const keys of reuse.groups) {
    const twins = keys.filter((key) => mayShareRow(key, project, sheet.targets));
    for (const key of twins) twinCounts.set(key, twins.length - 1);
    for (const key of repeatsAmong(keys, twins, reuse, sheet)) leftOut.add(key);
  }
  return { leftOut, twinCounts };
}
