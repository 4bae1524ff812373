// Changes to a locale file. None of them touches another byte, or turns a bare catalog into a
// definition.
import { CATEGORIES } from '../../format/plural';
import { isBareCatalog } from '../../locale/definition';
import { parseJson } from '../../locale/json';
import { joinKey } from '../../locale/phrasebook';
import type { TextFile } from '../files/read';
import { applyEdits, type Edit } from '../shared/utilities';
import { type Added, addKeys, type Entry, isPath, type Placement } from './add-keys';
import { Catalog, splitKey } from './catalog';
import {
  DEFAULT_LAYOUT,
  indentAt,
  type Layout,
  layoutOf,
  remove,
  replace,
  write,
} from './json-edit';
import { membersByName, type Node } from './json-tree';

/** In a bare catalog, a group under one of these keys would make the file a definition. */
const SECTIONS = /^(phrases|formatting\.(number|datetime|money))$/;

/** A new file copies the layout of its model, unless that is all on one line. */
function layoutFrom(model?: Catalog): Layout {
  const layout = model && layoutOf(model.content.text);
  return layout?.newline ? layout : DEFAULT_LAYOUT;
}

/** An empty file of the same kind and layout as `model`. */
export function newCatalog(file: string, name: string, model?: Catalog): Catalog {
  const layout = layoutFrom(model);
  if (model?.isBare) return new Catalog({ file, text: `{}${layout.newline}` });
  const members = new Map([
    ['name', JSON.stringify(name)],
    ['phrases', '{}'],
  ]);
  return new Catalog({ file, text: write(members, layout) + layout.newline });
}

/** Whether a file nests its keys; `undefined` if it shows neither way. */
function nestingOf(catalog: Catalog): boolean | undefined {
  const members = catalog.phrases?.members ?? [];
  const isGroup = ({ type, name }: Node): boolean =>
    type === 'object' && name !== '' && !catalog.phrase(name)?.categories;
  if (members.some(isGroup)) return true;
  return members.some(({ name }) => isPath(name)) ? false : undefined;
}

const nests = (catalog: Catalog, source: Catalog): boolean =>
  nestingOf(catalog) ?? nestingOf(source) ?? true;

/** Returns a function that tells whether a key may become an object in this file. */
export function mayNestUnder(catalog: Catalog, source: Catalog): (key: string) => boolean {
  const isNested = nests(catalog, source);
  return (key) => isNested && !(catalog.isBare && SECTIONS.test(key));
}

/**
 * Throws if the edited text does not parse. A bare catalog that now looks like a definition, such
 * as `{ "name": "Name" }`, gets an empty group so that it stays bare.
 */
export function finish(content: TextFile, isBare: boolean): TextFile {
  const parsed = parseJson(content.text, content.file) as object;
  if (!isBare || isBareCatalog(parsed) || !Object.keys(parsed).length) return content;
  return { ...content, text: addKeys(content, [''], [], { nests: false }).text };
}

/** Writes over the values that are there, and returns the entries that have no place yet. */
function replaceValues(
  catalog: Catalog,
  texts: Map<string, string | null>,
): { text: string; unplaced: Entry[] } {
  const { text } = catalog.content;
  const edits: Edit[] = [];
  const unplaced: Entry[] = [];
  // Named forms replace an untranslated phrase: `"items": null` becomes `"items": { "one": … }`.
  const newForms = new Map<Node, Map<string, string>>();
  for (const [key, value] of texts) {
    const json = JSON.stringify(value);
    const { group, name } = splitKey(key);
    const own = catalog.leaves.get(key);
    const whole = catalog.leaves.get(group);
    const isForm = !!value && CATEGORIES.includes(name) && !texts.has(group);
    if (own) {
      edits.push(replace(own, json));
    } else if (isForm && whole && !whole.text) {
      newForms.set(whole, (newForms.get(whole) ?? new Map<string, string>()).set(name, json));
    } else {
      unplaced.push({ key, json });
    }
  }
  const layout = layoutOf(text);
  for (const [node, forms] of newForms) {
    edits.push(replace(node, write(forms, layout, indentAt(text, node.offset, layout))));
  }
  return { text: applyEdits(text, edits), unplaced };
}

/**
 * The file with these texts under their keys. An empty file follows the style of `source`. `isGroup`
 * is for the keys that take any member, even if they look like a plural here or in the source.
 */
export function withPhrases(
  catalog: Catalog,
  texts: Map<string, string | null>,
  source: Catalog,
  isGroup: (key: string) => boolean = () => false,
): TextFile {
  if (!texts.size) return catalog.content;
  const isEmpty = !catalog.root.members?.length;
  const isBare = isEmpty ? source.isBare : catalog.isBare;
  const holdsForms = (key: string): boolean =>
    !isGroup(key) && !!(catalog.phrase(key)?.categories ?? source.phrase(key)?.categories);
  const placement: Placement = {
    nests: nests(catalog, source),
    admits: (group, member) =>
      !(isBare && SECTIONS.test(group)) && (CATEGORIES.includes(member) || !holdsForms(group)),
    layout: isEmpty && isBare ? layoutFrom(source) : undefined,
  };
  const add = (text: string, path: string[], entries: Entry[]): Added =>
    entries.length
      ? addKeys({ file: catalog.file, text }, path, entries, placement)
      : { text, blocked: [] };

  const { text, unplaced } = replaceValues(catalog, texts);
  const top = isBare ? [] : ['phrases'];
  const isReserved = ({ key }: Entry): boolean => isBare && key === 'phrases';
  const ordinary = unplaced.filter((entry) => !isReserved(entry));
  const added = add(text, top, ordinary);
  // A phrase `a` cannot stand beside a group `a`. It goes in a group named "", which adds no prefix.
  const homeless = [...added.blocked, ...unplaced.filter(isReserved)];
  const completed = add(added.text, [...top, ''], homeless);
  return finish({ ...catalog.content, text: completed.text }, isBare);
}

/**
 * The file with only the leaves to keep. A list stays whole, as its items are known by position.
 */
export function keepOnly(catalog: Catalog, isKept: (leaf: string) => boolean): Catalog {
  const isUnwanted = ({ members }: Node, key: string): boolean => {
    if (!members) return !isKept(key);
    if (!members.length) return false;
    return members.every((member) => isUnwanted(member, joinKey(key, member.name)));
  };
  const editsIn = (group: Node, key: string): Edit[] => {
    if (group.type !== 'object') return [];
    // A name is judged by its last value, so that deleting one never uncovers a duplicate.
    const lastValues = membersByName(group);
    const unwanted = new Set(
      group.members!.filter(({ name }) => isUnwanted(lastValues.get(name)!, joinKey(key, name))),
    );
    const kept = group.members!.filter((member) => !unwanted.has(member));
    const nestedEdits = kept.flatMap((member) => editsIn(member, joinKey(key, member.name)));
    return [...remove(group, unwanted), ...nestedEdits];
  };
  const edits = catalog.phrases ? editsIn(catalog.phrases, '') : [];
  if (!edits.length) return catalog;
  const text = applyEdits(catalog.content.text, edits);
  return new Catalog(finish({ ...catalog.content, text }, catalog.isBare));
}
