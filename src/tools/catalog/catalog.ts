import { basename } from 'node:path';
import { CATEGORIES, SEPARATOR } from '../../format/plural';
import {
  isBareCatalog,
  type LocaleDefinition,
  parentNameOf,
  type Phrases,
  strayParentOf,
} from '../../locale/definition';
import { parseJson } from '../../locale/json';
import { meansSame } from '../../locale/names';
import { isOrdinaryMember, joinKey } from '../../locale/phrasebook';
import { readDefinition } from '../../locale/validate';
import type { TextFile } from '../files/read';
import { Lines } from '../shared/lines';
import { membersByName, type Node, treeOf } from './json-tree';

export interface Phrase {
  /** The plural forms, or the one text of a phrase that has none. `null` counts as empty here. */
  forms: string[];
  /** The name of each form, if they are named. */
  categories?: string[];
  /** The named forms that are `null`. Unlike a blank form, these still need a translation. */
  untranslated?: string[];
  node: Node;
}

export const localeOfFile = (file: string): string => basename(file, '.json');

export const isFileOf = (file: string, locale: string): boolean =>
  meansSame(localeOfFile(file), locale);

export const isTranslated = (phrase?: Phrase): phrase is Phrase =>
  !!phrase?.forms.some((form) => form !== '');

export const isPlural = (phrase?: Phrase): boolean =>
  !!phrase && (phrase.forms.length > 1 || !!phrase.categories);

/** The text of a named form, which may be blank. `undefined` if it is absent or `null`. */
export function formIn(phrase: Phrase | undefined, category: string): string | undefined {
  if (!phrase?.categories || phrase.untranslated?.includes(category)) return undefined;
  return phrase.forms[phrase.categories.indexOf(category)];
}

/** A phrase as one text, with pipes between its forms even if they are named. */
export const textOfPhrase = ({ forms, categories }: Phrase): string =>
  categories ? forms.filter(Boolean).join(` ${SEPARATOR} `) : forms.join(SEPARATOR);

/** The dotted keys and texts that a copy of a phrase has under `key`. A `null` form is left out. */
export function leavesOf(phrase: Phrase, key: string): [string, string][] {
  if (!phrase.categories) return [[key, textOfPhrase(phrase)]];
  const written = phrase.categories.filter((form) => formIn(phrase, form) !== undefined);
  return written.map((form) => [`${key}.${form}`, formIn(phrase, form)!]);
}

/** A text that is equal for two phrases if they have the same forms under the same names. */
export const contentOf = ({ categories, forms }: Pick<Phrase, 'forms' | 'categories'>): string =>
  JSON.stringify([categories, forms]);

/** `shop.cart.title` has the group `shop.cart` and the name `title`. */
export function splitKey(key: string): { group: string; name: string } {
  const dot = key.lastIndexOf('.');
  return { group: key.slice(0, Math.max(dot, 0)), name: key.slice(dot + 1) };
}

const holdsPhrase = (node?: Node): boolean => node?.type === 'string' || node?.type === 'null';

/** A locale file as the runtime reads it, with the position of everything in it. */
export class Catalog {
  readonly file: string;
  /** The file's name without `.json`. */
  readonly locale: string;
  /** The name that decides the language's rules. */
  readonly name: string;
  readonly isBare: boolean;
  /** Everything but the phrases, which are in `leaves`. */
  readonly definition: LocaleDefinition;
  readonly root: Node;
  readonly phrases: Node | undefined;
  /** Every value among the phrases that is not a group, by its dotted key. */
  readonly leaves = new Map<string, Node>();
  /** Leaves that hide an earlier one with the same dotted key. */
  readonly hiding: { key: string; node: Node }[] = [];
  /** The locale that this one extends. An `extends` that is no locale name is ignored. */
  readonly parentName: string | undefined;
  /** The locale that a bare catalog seems meant to extend, though `extends` is a phrase there. */
  readonly strayParent: string | undefined;
  /** The file that this one extends. */
  parent?: Catalog;
  /** If this file is a link to another locale file, that file. Changes are written only there. */
  real: Catalog = this;
  private readonly ordinaryGroups = new Set<string>();
  /** The phrases with named forms. */
  private readonly plurals = new Map<string, Phrase>();
  private lines?: Lines;

  constructor(readonly content: TextFile) {
    this.file = content.file;
    this.locale = localeOfFile(this.file);
    const parsed = parseJson(content.text, this.file);
    this.isBare = isBareCatalog(parsed);
    this.definition = { ...readDefinition(parsed, this.locale, this.file), phrases: undefined };
    this.name = this.definition.name || this.locale;
    this.parentName = parentNameOf(this.definition);
    this.strayParent = this.isBare ? strayParentOf(parsed as Phrases) : undefined;
    this.root = treeOf(content.text);
    this.phrases = this.isBare ? this.root : membersByName(this.root).get('phrases');
    if (this.phrases) this.collect(this.phrases, '');
    this.collectPlurals();
  }

  /** This file, and then those that it extends. */
  get lineage(): Catalog[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  phrase(key: string): Phrase | undefined {
    const node = this.leaves.get(key);
    if (node?.type === 'string') return { forms: node.text.split(SEPARATOR), node };
    const named = this.plurals.get(key);
    if (named) return named;
    return node?.type === 'null' ? { forms: [''], node } : undefined;
  }

  /** `items` for `items.one`, if that group holds nothing but named forms. */
  pluralOf(leaf: string): string | undefined {
    const { group, name } = splitKey(leaf);
    return group && CATEGORIES.includes(name) && this.phrase(group)?.categories ? group : undefined;
  }

  /** The key of the phrase that a leaf is, or is a named form of. */
  keyOf(leaf: string): string {
    return this.pluralOf(leaf) ?? leaf;
  }

  /** The key of each phrase. `called` helps to tell a plural from a group of separate phrases. */
  keys(called: Set<string>): Set<string> {
    const keys = new Set<string>();
    for (const [leaf, node] of this.leaves) {
      if (holdsPhrase(node)) keys.add(this.keyAsCalled(leaf, called));
    }
    return keys;
  }

  lineOf({ start }: Node = this.root): number {
    this.lines ??= new Lines(this.content.text);
    return this.lines.positionOf(start).line;
  }

  private keyAsCalled(leaf: string, called: Set<string>): string {
    const plural = this.pluralOf(leaf);
    if (!plural) return leaf;
    if (called.has(plural)) return plural;
    // Without a form for large counts, a group such as `{ one, two }` is a list of steps.
    const coversLargeCounts = ['other', 'many'].some((form) =>
      this.leaves.has(`${plural}.${form}`),
    );
    return coversLargeCounts && !called.has(leaf) ? plural : leaf;
  }

  private collectPlurals(): void {
    for (const leaf of this.leaves.keys()) {
      const { group, name } = splitKey(leaf);
      if (!CATEGORIES.includes(name) || this.plurals.has(group)) continue;
      const phrase = this.namedForms(group);
      if (phrase) this.plurals.set(group, phrase);
    }
  }

  private namedForms(key: string): Phrase | undefined {
    if (this.ordinaryGroups.has(key)) return undefined;
    const formAt = (category: string): Node | undefined => this.leaves.get(`${key}.${category}`);
    const categories = CATEGORIES.filter((category) => holdsPhrase(formAt(category)));
    const nodes = categories.map((category) => formAt(category)!);
    if (!nodes[0]) return undefined;
    const untranslated = categories.filter((category) => formAt(category)!.type === 'null');
    return { forms: nodes.map(({ text }) => text), categories, untranslated, node: nodes[0] };
  }

  private collect(group: Node, path: string): void {
    for (const [name, node] of membersByName(group)) {
      if (isOrdinaryMember(name, !!node.members)) this.ordinaryGroups.add(path);
      const key = joinKey(path, name);
      if (node.members) {
        this.collect(node, key);
        continue;
      }
      const earlier = this.leaves.get(key);
      if (earlier) this.hiding.push({ key, node });
      // At run time, `null` replaces nothing.
      if (!earlier || node.type !== 'null') this.leaves.set(key, node);
    }
  }
}
