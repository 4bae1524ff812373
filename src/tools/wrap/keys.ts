// Makes a key of a template's path and the first words of a text, as in `shop.cart.yourCart`.
import { dirname, extname, relative, sep } from 'node:path';
import { CATEGORIES } from '../../format/plural';
import { type Catalog, splitKey } from '../catalog/catalog';
import { isInside, type Patterns } from '../files/find';
import { hasOtherMember } from '../project/contexts';
import type { Project } from '../project/project';
import { groupBy } from '../shared/utilities';
import { MUSTACHE } from '../usage/html/words';

const MAX_WORDS = 4;
/** For scripts without spaces, in which a whole sentence is one word. */
const MAX_LENGTH = 40;
const GLOB_PART = /[^/\\]*[*?{].*/;

/** `can't` is one word, and `firstName` is two. */
export function wordsIn(text: string): string[] {
  const spaced = text.replace(/['’]/g, '').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return spaced.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
}

export function camelCase(words: string[]): string {
  const capitalized = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());
  const [first = '', ...others] = words.map((word) => word.toLowerCase());
  return first + others.map(capitalized).join('');
}

/**
 * A template's path below the folder that a pattern names. Folders below `views` or `templates`
 * always count, so that `views/shop/cart.hbs` gets the same keys alone as with the rest of `views`.
 */
function pathOf(file: string, patterns: Patterns): string[] {
  const folders = [patterns].flat().map((pattern) => pattern.replace(GLOB_PART, '') || '.');
  const root = folders.find((folder) => isInside(folder, dirname(file))) ?? dirname(file);
  const above = isInside('.', root) ? relative('.', root).split(sep) : [];
  const views = above.findLastIndex((name) => /^(views|templates)$/i.test(name));
  const below = relative(root, file.slice(0, file.length - extname(file).length)).split(sep);
  return views < 0 ? below : [...above.slice(views + 1), ...below];
}

/** Gives out keys. If a template's group already has a text, its key is used again. */
export class Keys {
  /** The phrase of each key that has been given out. */
  readonly phrases = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly groups = new Map<string, string>();
  private readonly sourceKeysByGroup: Map<string, string[]>;

  constructor(
    private readonly project: Project<Catalog>,
    patterns: Patterns,
  ) {
    const { folder, source, usage } = project;
    // `wrap` writes a key between apostrophes, so it cannot reuse one that would need escaping.
    const quotable = [...source.leaves.keys()].filter((key) => !/['\\]/.test(key));
    this.sourceKeysByGroup = groupBy(quotable, (key) => splitKey(key).group);
    for (const { leaves } of folder.catalogs) for (const key of leaves.keys()) this.take(key);
    for (const key of [...usage.keys, ...usage.probes]) this.take(key);
    for (const file of usage.templates) {
      const path = pathOf(file, patterns).map((part) => camelCase(wordsIn(part)) || 'template');
      const name = path.join('.');
      // A call may pick a member of such a group at run time, so a new one could change a page.
      const isPickedFrom =
        usage.keys.has(name) ||
        hasOtherMember(source, name) ||
        usage.patterns.some(({ pattern }) => pattern.startsWith(`${name}.`));
      const group = isPickedFrom ? `${name}Template` : name;
      this.groups.set(file, group);
      this.take(group);
    }
  }

  /** Returns a function that gives the key for each text of one template. */
  forTemplate(file: string): (phrase: string, shown: string) => string {
    const group = this.groups.get(file)!;
    const { source, usage } = this.project;
    // An earlier run may have made the phrase, and it may be translated. A key in use is preferred.
    const keys = new Map<string, string>();
    for (const key of this.sourceKeysByGroup.get(group) ?? []) {
      const { text } = source.leaves.get(key)!;
      const isCalledHere = usage.callsOf(key).some((call) => call.file === file);
      if (isCalledHere || !keys.has(text)) keys.set(text, key);
    }
    const lastNumbers = new Map<string, number>();

    const newKeyFor = (shown: string): string => {
      const words = wordsIn(shown.replace(MUSTACHE, ' ')).slice(0, MAX_WORDS);
      const name = [...camelCase(words)].slice(0, MAX_LENGTH).join('');
      const first = `${group}.${CATEGORIES.includes(name) ? `${name}Text` : name}`;
      let key = first;
      while (this.taken.has(key)) {
        lastNumbers.set(first, (lastNumbers.get(first) ?? 1) + 1);
        key = `${first}${lastNumbers.get(first)}`;
      }
      this.take(key);
      return key;
    };

    return (phrase, shown) => {
      const key = keys.get(phrase) ?? newKeyFor(shown);
      keys.set(phrase, key);
      this.phrases.set(key, phrase);
      return key;
    };
  }

  /** A phrase cannot have the key of a group either. */
  private take(key: string): void {
    for (let part = key; part && !this.taken.has(part); part = splitKey(part).group) {
      this.taken.add(part);
    }
  }
}
