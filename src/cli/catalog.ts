import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { LocaleError, reasonOf } from '../errors';
import { parseLanguage } from '../format/language';
import { CATEGORIES, SEPARATOR } from '../format/plural';
import type { LocaleDefinition } from '../locale/definition';
import { parseJson } from '../locale/json';
import { isName, meansSame } from '../locale/names';
import { isOrdinaryMember, joinKey } from '../locale/phrasebook';
import { validate } from '../locale/validate';
import { readTextFile, type TextFile } from './files';
import { indexOf, isContainer, type Node, treeOf } from './json/tree';

export interface FolderOptions {
  /** The folder of locale files. Default `i18n`. */
  dir?: string;
  /** The reference locale. Default: the first English one, else the first. */
  source?: string;
}

export interface Phrase {
  forms: string[];
  /** The name of each form, if they are named. */
  categories?: string[];
  node: Node;
}

export const DEFAULT_DIR = 'i18n';
export const PSEUDO_LOCALE = 'en-XA';

export const localeOf = (file: string): string => basename(file, '.json');

/** A locale file as the runtime reads it, with the place of everything in it. */
export class Catalog {
  readonly file: string;
  readonly locale: string;
  readonly definition: LocaleDefinition;
  readonly root: Node;
  /** Every value under `phrases` that is not a group, by its dotted key. */
  readonly leaves = new Map<string, Node>();
  /** Leaves that a later one with the same dotted key hides. */
  readonly hidden: [key: string, by: Node][] = [];
  private readonly ordinaryGroups = new Set<string>();
  private lineStarts?: number[];

  constructor(readonly content: TextFile) {
    this.file = content.file;
    this.locale = localeOf(this.file);
    this.definition = validate(parseJson(content.text, this.file), this.file);
    this.root = treeOf(content.text);
    if (this.phrases) this.collect(this.phrases, '');
  }

  get phrases(): Node | undefined {
    return indexOf(this.root).get('phrases');
  }

  phrase(key: string): Phrase | undefined {
    const node = this.leaves.get(key);
    if (node?.type === 'string') return { forms: (node.value as string).split(SEPARATOR), node };
    if (this.ordinaryGroups.has(key)) return undefined;
    const formAt = (category: string): Node | undefined => this.leaves.get(`${key}.${category}`);
    const categories = CATEGORIES.filter((category) => formAt(category)?.type === 'string');
    const nodes = categories.map((category) => formAt(category)!);
    return (
      nodes[0] && { forms: nodes.map(({ value }) => value as string), categories, node: nodes[0] }
    );
  }

  /** The key of the phrase that a leaf is a named form of, if it can be one. */
  pluralOf(leaf: string): string | undefined {
    const [, key, name = ''] = /^(.+)\.([a-z]+)$/s.exec(leaf) ?? [];
    return key && CATEGORIES.includes(name) && this.phrase(key)?.categories ? key : undefined;
  }

  /** The key of each phrase. A group such as `{ one, two }` is a list of steps, not a plural. */
  keys(used: Set<string>): string[] {
    const keys = [...this.leaves]
      .filter(([, node]) => node.type === 'string')
      .map(([leaf]) => {
        const plural = this.pluralOf(leaf);
        if (!plural) return leaf;
        const hasRest = this.leaves.has(`${plural}.other`) || this.leaves.has(`${plural}.many`);
        return used.has(plural) || (hasRest && !used.has(leaf)) ? plural : leaf;
      });
    return [...new Set(keys)];
  }

  lineOf(node: Node = this.root): number {
    const starts = (this.lineStarts ??= [...this.content.text.matchAll(/\r\n?|\n/g)].map(
      ({ index }) => index,
    ));
    const { offset } = node.parent?.type === 'property' ? node.parent : node;
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  private collect(group: Node, path: string): void {
    for (const [name, node] of indexOf(group)) {
      const key = joinKey(path, name);
      if (isOrdinaryMember(name, isContainer(node))) this.ordinaryGroups.add(path);
      if (isContainer(node)) this.collect(node, key);
      else {
        if (this.leaves.has(key)) this.hidden.push([key, node]);
        this.leaves.set(key, node);
      }
    }
  }
}

export const readCatalog = async (file: string): Promise<Catalog> =>
  new Catalog(await readTextFile(file));

/** The locale files in a folder, sorted; none if the folder does not exist. */
export async function findLocaleFiles(dir: string): Promise<string[]> {
  const names = await readdir(dir).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === 'ENOENT') return [];
    throw new LocaleError('load-failed', `Could not read ${dir}: ${reasonOf(cause)}`, { cause });
  });
  return names
    .filter((name) => name.endsWith('.json') && isName(localeOf(name)))
    .sort()
    .map((name) => join(dir, name));
}

export const isFileOf = (file: string, locale: string): boolean =>
  meansSame(localeOf(file), locale);

/** The file of the reference locale. */
export function chooseSource(
  files: string[],
  { dir = DEFAULT_DIR, source }: FolderOptions,
): string {
  const real = files.filter((file) => localeOf(file) !== PSEUDO_LOCALE);
  const chosen = source
    ? files.find((file) => isFileOf(file, source))
    : (real.find((file) => parseLanguage(localeOf(file))?.language === 'en') ?? real[0]);
  if (chosen) return chosen;
  const message = files.length
    ? `${dir} has no ${source ?? 'source locale'}. Give --source one of: ${files.map(localeOf).join(', ')}.`
    : `${dir} has no locale files. Name their folder with --dir, or create them with extract --locales.`;
  throw new LocaleError('no-files', message);
}
