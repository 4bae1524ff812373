import { basename } from 'node:path';
import { CATEGORIES, SEPARATOR } from '../../format/plural';
import { isBareCatalog, type LocaleDefinition } from '../../locale/definition';
import { parseJson } from '../../locale/json';
import { isOrdinaryMember, joinKey } from '../../locale/phrasebook';
import { readDefinition } from '../../locale/validate';
import type { TextFile } from '../files/read';
import { indexOf, type Node, treeOf } from './json-tree';

export interface Phrase {
  /** One that is `null` is empty. */
  forms: string[];
  /** The name of each form, if they are named. */
  categories?: string[];
  node: Node;
}

export const localeOf = (file: string): string => basename(file, '.json');

export const isTranslated = (phrase?: Phrase): phrase is Phrase =>
  !!phrase?.forms.some((form) => form !== '');

export const isPlural = (phrase?: Phrase): boolean =>
  !!phrase && (phrase.forms.length > 1 || !!phrase.categories);

/** A phrase as one text. Named forms stand between pipes too. */
export const textOf = ({ forms, categories }: Phrase): string =>
  categories ? forms.filter(Boolean).join(` ${SEPARATOR} `) : forms.join(SEPARATOR);

/** A key cut before its last part. */
export function splitKey(key: string): [group: string, name: string] {
  const dot = key.lastIndexOf('.');
  return [key.slice(0, Math.max(dot, 0)), key.slice(dot + 1)];
}

const holdsPhrase = (node?: Node): boolean => node?.type === 'string' || node?.type === 'null';

/** A locale file as the runtime reads it, with the place of everything in it. */
export class Catalog {
  readonly file: string;
  readonly locale: string;
  /** The name that decides the language's rules. */
  readonly name: string;
  readonly isBare: boolean;
  /** Without its phrases, which are in `leaves`. */
  readonly definition: LocaleDefinition;
  readonly root: Node;
  readonly phrases: Node | undefined;
  /** Every value among the phrases that is not a group, by its dotted key. */
  readonly leaves = new Map<string, Node>();
  /** Leaves that hide an earlier one with the same dotted key. */
  readonly hiding: [key: string, node: Node][] = [];
  /** The file that this one extends. */
  parent?: Catalog;
  /** Of several names for one file, the one under which it is written. */
  real: Catalog = this;
  private readonly ordinaryGroups = new Set<string>();
  private lineEnds?: number[];

  constructor(readonly content: TextFile) {
    this.file = content.file;
    this.locale = localeOf(this.file);
    const parsed = parseJson(content.text, this.file);
    this.isBare = isBareCatalog(parsed);
    this.definition = { ...readDefinition(parsed, this.locale, this.file), phrases: undefined };
    this.name = this.definition.name || this.locale;
    this.root = treeOf(content.text);
    this.phrases = this.isBare ? this.root : indexOf(this.root).get('phrases');
    if (this.phrases) this.collect(this.phrases, '');
  }

  /** This file, and then those that it extends. */
  get lineage(): Catalog[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  phrase(key: string): Phrase | undefined {
    const node = this.leaves.get(key);
    if (node?.type === 'string') return { forms: node.text.split(SEPARATOR), node };
    return this.namedForms(key) ?? (node?.type === 'null' ? { forms: [''], node } : undefined);
  }

  /** The key of the phrase that a leaf is a named form of, if it can be one. */
  pluralOf(leaf: string): string | undefined {
    const [key, name] = splitKey(leaf);
    return key && CATEGORIES.includes(name) && this.phrase(key)?.categories ? key : undefined;
  }

  /** The key of the phrase that a leaf is, or is a named form of. */
  keyOf(leaf: string): string {
    return this.pluralOf(leaf) ?? leaf;
  }

  /** The key of each phrase. A group such as `{ one, two }` is a list of steps, not a plural. */
  keys(used: Set<string>): Set<string> {
    const keys = new Set<string>();
    for (const [leaf, node] of this.leaves) {
      if (!holdsPhrase(node)) continue;
      const plural = this.pluralOf(leaf);
      const hasRest = plural && ['other', 'many'].some((it) => this.leaves.has(`${plural}.${it}`));
      keys.add(plural && (used.has(plural) || (hasRest && !used.has(leaf))) ? plural : leaf);
    }
    return keys;
  }

  lineOf({ start }: Node = this.root): number {
    this.lineEnds ??= Array.from(this.content.text.matchAll(/\r\n?|\n/g), ({ index }) => index);
    let [low, high] = [0, this.lineEnds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lineEnds[middle]! < start) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  private namedForms(key: string): Phrase | undefined {
    if (this.ordinaryGroups.has(key)) return undefined;
    const formAt = (category: string): Node | undefined => this.leaves.get(`${key}.${category}`);
    const categories = CATEGORIES.filter((category) => holdsPhrase(formAt(category)));
    const nodes = categories.map((category) => formAt(category)!);
    return nodes[0] && { forms: nodes.map(({ text }) => text), categories, node: nodes[0] };
  }

  private collect(group: Node, path: string): void {
    for (const [name, node] of indexOf(group)) {
      if (isOrdinaryMember(name, !!node.members)) this.ordinaryGroups.add(path);
      const key = joinKey(path, name);
      if (node.members) {
        this.collect(node, key);
        continue;
      }
      const earlier = this.leaves.get(key);
      if (earlier) this.hiding.push([key, node]);
      // At run time, `null` replaces nothing.
      if (!earlier || node.type !== 'null') this.leaves.set(key, node);
    }
  }
}
