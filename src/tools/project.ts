import { neededCategories } from '../format/plural';
import { type Catalog, isTranslated, type Phrase, splitKey } from './catalog/catalog';
import { chooseSource, type Folder, type FolderOptions, readFolder } from './catalog/folder';
import { fileMatcher, type Patterns } from './files/find';
import { type Call, keyMatcher } from './usage/found';
import { readUsage, type Usage, type UsageOptions } from './usage/usage';

export interface ProjectOptions extends FolderOptions, UsageOptions {
  /** Keys that are never reported, added or pruned. `*` stands for any text. */
  ignoreKeys?: readonly string[];
  /** Templates, code and locale files that are not read. */
  ignoreFiles?: Patterns;
  locales?: readonly string[];
}

/** Reads a project's files, and notes those that do not parse. */
export async function readFiles(
  templates: Patterns,
  options: ProjectOptions,
): Promise<{ usage: Usage; folder: Folder }> {
  const isIgnored = await fileMatcher(options.ignoreFiles);
  const usage = await readUsage(templates, options, isIgnored);
  return { usage, folder: await readFolder(options, isIgnored) };
}

/** For the commands that write, which go on only if every file parses. */
export async function readSoundFiles(
  templates: Patterns,
  options: ProjectOptions,
): ReturnType<typeof readFiles> {
  const files = await readFiles(templates, options);
  const [error] = [...files.usage.unreadable, ...files.folder.unreadable];
  if (error) throw error;
  return files;
}

export async function openProject(
  templates: Patterns,
  options: ProjectOptions,
): Promise<Project & { source: Catalog }> {
  const { usage, folder } = await readSoundFiles(templates, options);
  const source = chooseSource(folder, options);
  return new Project(folder, source, usage, options) as Project & { source: Catalog };
}

/** A group that has only `other` is a plural's or a context's; for a context it is no phrase. */
const isWhole = (phrase?: Phrase): phrase is Phrase =>
  !!phrase && phrase.categories?.join() !== 'other';

/** The locale files beside what uses them: which keys there are, and which phrase serves each. */
export class Project {
  /** The keys that templates and code need, in order of appearance. */
  readonly called: Set<string>;
  /** Every key that a complete locale has: the source's, and the called ones. */
  readonly keys: Set<string>;
  readonly isIgnored: (key: string) => boolean;
  /** For each key that takes a context, the source's keys in its group. */
  private readonly contexts = new Map<string, string[]>();

  constructor(
    readonly folder: Folder,
    readonly source: Catalog | undefined,
    readonly usage: Usage,
    { ignoreKeys = [] }: ProjectOptions,
  ) {
    this.isIgnored = keyMatcher([ignoreKeys].flat());
    for (const key of this.findContextKeys()) this.contexts.set(key, []);
    const inSource = (used: Set<string>): string[] =>
      source?.lineage.flatMap((catalog) => [...catalog.keys(used)]) ?? [];
    const others = new Set([...this.contexts.keys()].map((key) => `${key}.other`));
    for (const key of others.size ? inSource(others) : []) {
      this.contexts.get(splitKey(key)[0])?.push(key);
    }
    this.called = new Set([...usage.keys].flatMap((key) => this.keysFor(key)));
    this.keys = new Set([...inSource(this.called), ...this.called]);
  }

  /** The keys that may serve a call of this one: itself, or members of its group. */
  keysFor(key: string, calls = this.usage.callsOf(key)): string[] {
    const members = this.contexts.get(key);
    if (!members || isWhole(this.source?.phrase(key))) return [key];
    const [other, contexts] = [`${key}.other`, calls.map(({ named }) => named.get('context'))];
    const asked = contexts.filter((it) => it !== undefined).map((it) => `${key}.${it}`);
    if (!members.length) return [...asked, other];
    const serving = asked.map((it) =>
      !members.includes(it) && members.includes(other) ? other : it,
    );
    return contexts.includes(undefined) || !calls.length ? [...members, ...serving] : serving;
  }

  /** The key that takes the context that this one is a member for. */
  contextOf(key: string): string | undefined {
    const [group] = splitKey(key);
    return this.contexts.has(group) ? group : undefined;
  }

  callsOf(key: string): Call[] {
    const group = this.contextOf(key);
    return [...this.usage.callsOf(key), ...(group ? this.usage.callsOf(group) : [])];
  }

  uses(key: string): boolean {
    const group = this.contextOf(key);
    return this.usage.uses(key) || (group !== undefined && this.usage.uses(group));
  }

  /** By a call with `ordinal=true`, or else by forms that only ordinals have. */
  isOrdinal(key: string): boolean {
    const calls = this.callsOf(key);
    if (calls.length) return calls.some(({ named }) => named.get('ordinal') === 'true');
    const forms = this.source?.phrase(key)?.categories?.join();
    const isOf = (isOrdinal: boolean): boolean =>
      forms === neededCategories(this.source!.name, isOrdinal).join();
    return !!forms && forms !== 'other' && isOf(true) && !isOf(false);
  }

  /** A file's own phrase for a key. Where a context is given, a language may make no difference. */
  phraseIn(catalog: Catalog, key: string): Phrase | undefined {
    const own = catalog.phrase(key);
    if (this.contexts.has(key)) return isWhole(own) ? own : catalog.phrase(`${key}.other`);
    const group = this.contextOf(key);
    const general = own || !group ? undefined : this.phraseIn(catalog, group);
    return isTranslated(general) ? general : own;
  }

  /** The phrase with text that a reader of this file gets, from it or from a parent. */
  translationIn(catalog: Catalog | undefined, key: string): Phrase | undefined {
    return catalog?.lineage.map((it) => this.phraseIn(it, key)).find(isTranslated);
  }

  private takesContext(key: string): boolean {
    const calls = this.usage.callsOf(key);
    if (calls.some(({ named }) => named.has('context'))) return true;
    // A comment, or a call in code, need not show its arguments.
    const showsArguments = calls.some(({ variables }) => variables);
    return !showsArguments && !this.source?.phrase(key) && !!this.source?.phrase(`${key}.other`);
  }

  /** Without calls to tell, each group with an `other` that is a plain phrase in another file. */
  private findContextKeys(): string[] {
    if (this.usage.files.length) {
      return [...this.usage.keys].filter((key) => this.takesContext(key));
    }
    const { catalogs } = this.folder;
    const groupsIn = (catalog: Catalog): string[] =>
      [...catalog.leaves.keys()]
        .filter((leaf) => leaf.endsWith('.other') && !catalog.pluralOf(leaf))
        .map((leaf) => splitKey(leaf)[0]);
    return catalogs
      .flatMap(groupsIn)
      .filter((key) => catalogs.some((it) => it.leaves.get(key)?.text));
  }
}
