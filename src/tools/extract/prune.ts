import { realpath } from 'node:fs/promises';
import { dirname, isAbsolute, resolve } from 'node:path';
import { LocaleError } from '../../errors';
import { type Catalog, splitKey } from '../catalog/catalog';
import { isInside } from '../files/find';
import { sourceFilesIn } from '../files/walk';
import type { Project } from '../project';
import type { Place } from '../usage/found';
import { findQuoted } from '../usage/quoted';

export interface Pruning {
  isKept: (catalog: Catalog, leaf: string) => boolean;
  /** The keys that nothing is known to use, and where they stand quoted. */
  quoted: (Place & { key: string })[];
}

function checkIsSafe(project: Project): void {
  const { usage, keys, called } = project;
  const places = usage.undeclared.map(({ file, line }) => `${file}:${line}`).join(', ');
  const refuse = (cause: string): never => {
    throw new LocaleError('write-refused', `Nothing was pruned or written: ${cause}.`);
  };
  if (places) {
    refuse(
      `the key at ${places} is dynamic. Declare what it can be, as in {{!-- i18n-keys: status.* --}}`,
    );
  }
  if (!called.size && ![...keys].some((key) => project.uses(key))) {
    refuse('the templates use no key. Check the pattern and --helper');
  }
}

/** The working directory; and if the project lies outside it, the folder that holds the project. */
function foldersToSearch({ folder, usage }: Project): string[] {
  const paths = [folder.dir, ...usage.files];
  if (paths.some((path) => isInside('.', path))) return ['.'];
  let common = resolve(folder.dir);
  while (common !== dirname(common) && !paths.every((path) => isInside(common, path))) {
    common = dirname(common);
  }
  if (isInside(common, '.')) return ['.'];
  // A script that names another project by absolute paths is no part of it.
  return paths.every((path) => isAbsolute(path)) ? [common] : ['.', common];
}

async function* otherSources(project: Project): AsyncGenerator<string> {
  const { dir, files } = project.folder;
  const catalogs = new Set(
    await Promise.all(files.map((file) => realpath(file).catch(() => file))),
  );
  const holdsOnlyLocales = !isInside(dir, '.');
  for (const folder of foldersToSearch(project)) {
    for await (const file of sourceFilesIn(folder)) {
      const isNestedCatalog = holdsOnlyLocales && /\.json$/i.test(file) && isInside(dir, file);
      if (!isNestedCatalog && !catalogs.has(await realpath(file))) yield file;
    }
  }
}

/** The keys by which a call may reach a leaf: its own, its plural's, and its group's with a context. */
function keysOf(catalog: Catalog, leaf: string): string[] {
  const key = catalog.keyOf(leaf);
  const [group] = splitKey(key);
  const mayTakeContext = group && catalog.phrase(`${group}.other`);
  return [leaf, key, ...(mayTakeContext ? [group] : [])];
}

/** The texts that, quoted in a source, may stand for a leaf: a key, or the start of one. */
function spellingsOf(catalog: Catalog, leaf: string): string[] {
  const starts = [...leaf.matchAll(/\./g)].map(({ index }) => leaf.slice(0, index + 1));
  return [...keysOf(catalog, leaf), ...starts];
}

/** Decides which phrases stay: those in use, and when in doubt. */
export async function planPruning(project: Project): Promise<Pruning> {
  checkIsSafe(project);
  const isUsed = (catalog: Catalog, leaf: string): boolean =>
    keysOf(catalog, leaf).some((key) => project.uses(key) || project.isIgnored(key));

  const unused = project.folder.catalogs.flatMap((catalog) =>
    [...catalog.leaves.keys()]
      .filter((leaf) => !isUsed(catalog, leaf))
      .map((leaf) => ({
        key: catalog.keyOf(leaf),
        spellings: spellingsOf(catalog, leaf),
      })),
  );
  const wanted = new Set(unused.flatMap(({ spellings }) => spellings));
  const places = await findQuoted(wanted, otherSources(project));
  const quoted = new Map<string, Place>();
  for (const { key, spellings } of unused) {
    const found = spellings.find((spelling) => places.has(spelling));
    if (found !== undefined) quoted.set(key, places.get(found)!);
  }
  return {
    isKept: (catalog, leaf) => isUsed(catalog, leaf) || quoted.has(catalog.keyOf(leaf)),
    quoted: [...quoted].map(([key, place]) => ({ key, ...place })),
  };
}
