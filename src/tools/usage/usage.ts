import { FileError } from '../../errors';
import { CODE, findFiles, type Patterns, TEMPLATES } from '../files/find';
import { decodeLoosely, readBytes, readTextFile } from '../files/read';
import { groupBy } from '../group-by';
import { addCode } from './code';
import {
  type Call,
  type FormatCall,
  type Found,
  keyMatcher,
  nothingFound,
  type Place,
} from './found';
import { addTemplate, searchFor } from './template';

export interface UsageOptions {
  /** JavaScript and TypeScript in which to find keys too. */
  code?: Patterns;
  /** More helpers and functions whose first argument is a key. */
  helpers?: readonly string[];
}

/** The places of the calls whose key could be anything, each line once. */
function unknownIn({ dynamic }: Found): Place[] {
  const unknown = dynamic.filter(({ pattern }) => !pattern);
  return [...new Map(unknown.map(({ file, line }) => [line, { file, line }])).values()];
}

/** What a project's templates and code ask of the locale files. */
export class Usage {
  readonly calls: Call[];
  readonly formats: FormatCall[];
  /** Dynamic calls in files that have no `i18n-keys:` comment. */
  readonly undeclared: Place[];
  /** Dynamic calls in files that have one, though it may be meant for another call. */
  readonly declared: Place[];
  /** The keys that are called or declared in full, in order of appearance. */
  readonly keys: Set<string>;
  readonly probes: Set<string>;
  private readonly strings: Set<string>;
  private readonly callsByKey: Map<string, Call[]>;
  private readonly fitsPattern: (key: string) => boolean;

  constructor(
    readonly files: string[],
    readonly unreadable: FileError[],
    found: Found[],
  ) {
    this.calls = found.flatMap(({ calls }) => calls);
    this.formats = found.flatMap(({ formats }) => formats);
    this.undeclared = found.filter(({ declared }) => !declared.length).flatMap(unknownIn);
    this.declared = found.filter(({ declared }) => declared.length).flatMap(unknownIn);
    this.probes = new Set(found.flatMap(({ probes }) => probes));
    this.strings = new Set(found.flatMap(({ strings }) => strings));
    this.callsByKey = groupBy(this.calls, ({ key }) => key);
    const declared = found.flatMap((it) => it.declared.map(({ pattern }) => pattern));
    const computed = found.flatMap(({ dynamic }) =>
      dynamic.flatMap(({ pattern }) => pattern ?? []),
    );
    this.keys = new Set([...this.callsByKey.keys(), ...declared.filter((it) => !it.includes('*'))]);
    this.fitsPattern = keyMatcher([...declared, ...computed]);
  }

  callsOf(key: string): Call[] {
    return this.callsByKey.get(key) ?? [];
  }

  uses(key: string): boolean {
    return (
      this.keys.has(key) || this.probes.has(key) || this.strings.has(key) || this.fitsPattern(key)
    );
  }
}

/** Reads the templates and the code. A file that does not parse is noted, and the rest still read. */
export async function readUsage(
  templates: Patterns,
  { code = [], helpers = [] }: UsageOptions,
  isIgnored: (file: string) => boolean,
): Promise<Usage> {
  const found: Found[] = [];
  const unreadable: FileError[] = [];
  const readTemplate = async (file: string, into: Found): Promise<void> => {
    const { text } = await readTextFile(file);
    addTemplate(into, text, { file, line: 1 }, searchFor(helpers));
  };
  const readCode = async (file: string, into: Found): Promise<void> => {
    if (/\.(hbs|handlebars)$/i.test(file)) await readTemplate(file, into);
    else addCode(into, decodeLoosely(await readBytes(file)), file, helpers);
  };

  const readers = [
    ...(await findFiles(templates, TEMPLATES)).map((file) => [file, readTemplate] as const),
    ...(await findFiles(code, CODE)).map((file) => [file, readCode] as const),
  ].filter(([file]) => !isIgnored(file));
  for (const [file, read] of readers) {
    try {
      const inFile = nothingFound();
      await read(file, inFile);
      found.push(inFile);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      unreadable.push(error);
    }
  }
  return new Usage(
    readers.map(([file]) => file),
    unreadable,
    found,
  );
}
