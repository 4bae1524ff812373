// Decides which phrases `--prune` deletes. `check` calls only those unused.
import { LocaleError } from '../../errors';
import { type Catalog, splitKey } from '../catalog/catalog';
import { listOf } from '../shared/messages';
import { exampleDeclaration } from '../usage/dynamic-keys';
import type { Place } from '../usage/found';
import type { Usage } from '../usage/usage';
import { hasOtherMember } from './contexts';
import { findMentions } from './mentions';
import type { Project } from './project';

/** A quoted text that may stand for a key. */
interface Spelling {
  text: string;
  /** Whether it is the bare name of a group that the key is in. */
  isGroup?: boolean;
}

export type Mention = Place & Spelling & { key: string };

export interface Pruning {
  isKept: (catalog: Catalog, leaf: string) => boolean;
  /** The keys that are kept only because they, or their group, are quoted somewhere. */
  mentions: Mention[];
}

/** The keys by which a call may reach a leaf: its own, its plural's, and its context key. */
function keysOf(catalog: Catalog, leaf: string): string[] {
  const key = catalog.keyOf(leaf);
  const { group } = splitKey(key);
  const mayTakeContext = group && hasOtherMember(catalog, group);
  return mayTakeContext ? [leaf, key, group] : [leaf, key];
}

/** The texts that keep `a.b.c` if they are quoted: itself, `a.`, `a.b.`, and then `a` and `a.b`. */
function spellingsOf(catalog: Catalog, leaf: string, { settings }: Project): Spelling[] {
  const groups = [...leaf.matchAll(/\./g)].map(({ index }) => leaf.slice(0, index));
  const texts = [...keysOf(catalog, leaf), ...groups.map((group) => `${group}.`)];
  const bareNames = settings.keepQuotedGroups === false ? [] : groups;
  return [
    ...texts.map((text) => ({ text })),
    ...bareNames.map((text) => ({ text, isGroup: true })),
  ];
}

/** Decides which phrases stay: those that are used, and those that might be. */
export async function planPruning(project: Project): Promise<Pruning> {
  const isUsed = (catalog: Catalog, leaf: string): boolean =>
    (leaf === 'extends' && !!catalog.strayParent) ||
    keysOf(catalog, leaf).some((key) => project.uses(key) || project.isIgnored(key));

  const unused = project.folder.catalogs.flatMap((catalog) =>
    [...catalog.leaves.keys()]
      .filter((leaf) => !isUsed(catalog, leaf))
      .map((leaf) => ({
        key: catalog.keyOf(leaf),
        spellings: spellingsOf(catalog, leaf, project),
      })),
  );
  const texts = unused.flatMap(({ spellings }) => spellings.map(({ text }) => text));
  const places = await findMentions(new Set(texts), project);
  const mentions = new Map<string, Mention>();
  for (const { key, spellings } of unused) {
    const found = spellings.find(({ text }) => places.has(text));
    if (found) mentions.set(key, { key, ...found, ...places.get(found.text)! });
  }
  return {
    isKept: (catalog, leaf) => isUsed(catalog, leaf) || mentions.has(catalog.keyOf(leaf)),
    mentions: [...mentions.values()],
  };
}

function describeDynamic(places: Place[], otherRemedy = ''): string {
  const remedy = `Declare what it can be, as in ${exampleDeclaration(places[0]!.file)}.${otherRemedy}`;
  const lines = places.map(({ file, line }) => `${file}:${line}`);
  return lines.length === 1
    ? `the key at ${lines[0]} is dynamic. ${remedy}`
    : `the key at each of these places is dynamic. ${remedy}\n${lines.join('\n')}`;
}

function describePassedOn({ undeclaredWrappers, passedOn }: Usage): string {
  const wrappers = undeclaredWrappers.map(({ name, file, line }) => `${name} (${file}:${line})`);
  const comment = exampleDeclaration(passedOn[0]!.file, '');
  const otherRemedy = ` If that is not the wrapper, add the empty comment ${comment} to that file.`;
  const cause = `the wrapper ${listOf([...new Set(wrappers)])} may be passed on`;
  return `${cause}, and then ${describeDynamic(passedOn, otherRemedy)}`;
}

/** Throws if the keys in use are not known well enough to delete the others. */
export function planSafePruning(project: Project): Promise<Pruning> {
  const { usage, keys, called } = project;
  const refuse = (cause: string): never => {
    throw new LocaleError('write-refused', `Nothing was pruned or written: ${cause}`);
  };
  if (usage.undeclared.length) refuse(describeDynamic(usage.undeclared));
  if (usage.undeclaredWrappers.length && usage.passedOn.length) refuse(describePassedOn(usage));
  if (!called.size && ![...keys].some((key) => project.uses(key))) {
    refuse('the templates use no key. Check the pattern and --helper.');
  }
  return planPruning(project);
}
