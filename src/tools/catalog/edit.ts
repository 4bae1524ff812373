// Changes to a locale file. Each leaves all other bytes, and what kind of file it is, as they are.
import { CATEGORIES } from '../../format/plural';
import { isBareCatalog } from '../../locale/definition';
import { parseJson } from '../../locale/json';
import { joinKey } from '../../locale/phrasebook';
import type { TextFile } from '../files/read';
import { addKeys, type Entry, isPath, type Placement } from './add-keys';
import { Catalog, splitKey } from './catalog';
import {
  applyEdits,
  DEFAULT_LAYOUT,
  type Edit,
  indentAt,
  type Layout,
  layoutOf,
  remove,
  write,
} from './json-edit';
import { indexOf, type Node } from './json-tree';

/** In a bare catalog, a group under one of these keys would make the file a definition. */
const SECTIONS = /^(phrases|formatting\.(number|datetime|money))$/;

/** A file on one line is no model for a new one. */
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

/** Refuses a text that would not load. An empty group keeps a catalog of only `name` bare. */
function finish(content: TextFile, isBare: boolean): TextFile {
  const parsed = parseJson(content.text, content.file) as object;
  if (!isBare || isBareCatalog(parsed) || !Object.keys(parsed).length) return content;
  return { ...content, text: addKeys(content, [''], [], { nests: false }).text };
}

/** Writes over the values that are there, and returns the entries that have no place yet. */
function replaceValues(catalog: Catalog, texts: Map<string, string | null>): [string, Entry[]] {
  const { text } = catalog.content;
  const edits: Edit[] = [];
  const unplaced: Entry[] = [];
  /** Named forms that take the place of a phrase without text. */
  const groups = new Map<Node, Map<string, string>>();
  for (const [key, value] of texts) {
    const json = JSON.stringify(value);
    const [group, name] = splitKey(key);
    const [own, whole] = [catalog.leaves.get(key), catalog.leaves.get(group)];
    if (own) edits.push([own.offset, own.end, json]);
    else if (value && CATEGORIES.includes(name) && whole && !whole.text && !texts.has(group)) {
      groups.set(whole, (groups.get(whole) ?? new Map<string, string>()).set(name, json));
    } else unplaced.push([key, json]);
  }
  const layout = layoutOf(text);
  for (const [{ offset, end }, forms] of groups) {
    edits.push([offset, end, write(forms, layout, indentAt(text, offset, layout))]);
  }
  return [applyEdits(text, edits), unplaced];
}

/** The file with these texts under their keys. What it does not show itself, it takes from `source`. */
export function withPhrases(
  catalog: Catalog,
  texts: Map<string, string | null>,
  source: Catalog,
): TextFile {
  if (!texts.size) return catalog.content;
  const isEmpty = !catalog.root.members?.length;
  const isBare = isEmpty ? source.isBare : catalog.isBare;
  const holdsForms = (key: string): boolean =>
    !!(catalog.phrase(key)?.categories ?? source.phrase(key)?.categories);
  const placement: Placement = {
    nests: nestingOf(catalog) ?? nestingOf(source) ?? true,
    admits: (group, member) =>
      !(isBare && SECTIONS.test(group)) && (CATEGORIES.includes(member) || !holdsForms(group)),
    layout: isEmpty && isBare ? layoutFrom(source) : undefined,
  };
  const add = (text: string, path: string[], entries: Entry[]): ReturnType<typeof addKeys> =>
    entries.length
      ? addKeys({ file: catalog.file, text }, path, entries, placement)
      : { text, blocked: [] };

  const [replaced, entries] = replaceValues(catalog, texts);
  const top = isBare ? [] : ['phrases'];
  const isReserved = ([key]: Entry): boolean => isBare && key === 'phrases';
  const { text, blocked } = add(
    replaced,
    top,
    entries.filter((entry) => !isReserved(entry)),
  );
  // Beside a group `a` there is no room for a phrase `a`, but a group without a name adds no prefix.
  const completed = add(text, [...top, ''], [...blocked, ...entries.filter(isReserved)]).text;
  return finish({ ...catalog.content, text: completed }, isBare);
}

/** The file with only the leaves to keep. A list stays whole, as its items are known by position. */
export function keepOnly(catalog: Catalog, isKept: (leaf: string) => boolean): Catalog {
  const isUnwanted = ({ members }: Node, key: string): boolean => {
    if (!members) return !isKept(key);
    return members.length > 0 && members.every((it) => isUnwanted(it, joinKey(key, it.name)));
  };
  const editsIn = (group: Node, key: string): Edit[] => {
    if (group.type !== 'object') return [];
    // A name is judged by its last value, so that deleting one never uncovers a duplicate.
    const [members, last] = [group.members!, indexOf(group)];
    const unwanted = members.map(({ name }) => isUnwanted(last.get(name)!, joinKey(key, name)));
    const kept = members.filter((_, at) => !unwanted[at]);
    return [
      ...remove(group, unwanted),
      ...kept.flatMap((it) => editsIn(it, joinKey(key, it.name))),
    ];
  };
  const edits = catalog.phrases ? editsIn(catalog.phrases, '') : [];
  if (!edits.length) return catalog;
  const text = applyEdits(catalog.content.text, edits);
  return new Catalog(finish({ ...catalog.content, text }, catalog.isBare));
}
