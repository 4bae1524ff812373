import type { FileError } from '../../errors';
import { type Notice, noticesOfKind } from '../shared/messages';
import { groupBy } from '../shared/utilities';
import { keyMatcher } from './dynamic-keys';
import type {
  DynamicCall,
  FormatCall,
  Found,
  PhraseCall,
  Place,
  SwappedCall,
  Wrapper,
} from './found';

/** A template or a file of code, and how far it could be read. */
export interface SourceFile {
  file: string;
  kind: 'template' | 'code' | 'minified' | 'unparsed' | 'unreadable';
  found: Found;
  /** Why it is unparsed or unreadable. */
  error?: FileError;
}

/** The places of the calls whose key could be anything, each line once. */
function unknownKeysIn(dynamic: DynamicCall[]): Place[] {
  const unknown = dynamic.filter(({ pattern }) => !pattern);
  return [...new Map(unknown.map(({ file, line }) => [line, { file, line }])).values()];
}

/** What a project's templates and code ask of the locale files. */
export class Usage {
  /** The templates and the code, except minified files. */
  readonly files: string[];
  /** The templates that parse. */
  readonly templates: Set<string>;
  /** Why some files could not be read at all. Any key may be in use there. */
  readonly unreadable: FileError[];
  /** Why some code does not parse. Its quoted keys are known all the same. */
  readonly unparsed: FileError[];
  /** Messages about the files that were skipped. */
  readonly notices: Notice[];
  readonly calls: PhraseCall[];
  readonly formats: FormatCall[];
  readonly swapped: SwappedCall[];
  /** Dynamic calls in files that have no `i18n-keys:` comment. */
  readonly undeclared: Place[];
  /** Dynamic calls in files that have one, though it may be meant for another call. */
  readonly declared: Place[];
  /** The wrappers in files without such a comment. */
  readonly undeclaredWrappers: Wrapper[];
  /** Where files without such a comment may pass on a wrapper, as in `keys.map(t)`. */
  readonly passedOn: Place[];
  /** The keys that are called, or declared without a `*`, in order of appearance. */
  readonly keys: Set<string>;
  /** The keys that `keyExists` asks for. */
  readonly probes: Set<string>;
  /** What is declared, and what the keys that are partly written out can be. */
  readonly patterns: (Place & { pattern: string })[];
  private readonly strings: Set<string>;
  private readonly callsByKey: Map<string, PhraseCall[]>;
  private readonly fitsPattern: (key: string) => boolean;

  constructor(readonly sources: SourceFile[]) {
    const ofKind = (wanted: SourceFile['kind']): SourceFile[] =>
      sources.filter(({ kind }) => kind === wanted);
    this.files = sources.filter(({ kind }) => kind !== 'minified').map(({ file }) => file);
    this.templates = new Set(ofKind('template').map(({ file }) => file));
    this.unreadable = ofKind('unreadable').map(({ error }) => error!);
    this.unparsed = ofKind('unparsed').map(({ error }) => error!);
    this.notices = noticesOfKind(
      'files were skipped, as they are minified',
      ofKind('minified').map(({ file }) => `${file}: skipped, as it is minified.`),
    );

    const found = sources.map((source) => source.found);
    this.calls = found.flatMap(({ calls }) => calls);
    this.formats = found.flatMap(({ formats }) => formats);
    this.swapped = found.flatMap(({ swapped }) => swapped);
    const withComment = found.filter(({ hasDeclaration }) => hasDeclaration);
    const withoutComment = found.filter(({ hasDeclaration }) => !hasDeclaration);
    const hasWrapper = found.some(({ wrappers }) => wrappers.length);
    const dynamicIn = ({ dynamic, passedOn }: Found): DynamicCall[] =>
      hasWrapper ? [...dynamic, ...passedOn] : dynamic;
    this.undeclared = withoutComment.flatMap(({ dynamic }) => unknownKeysIn(dynamic));
    this.declared = withComment.map(dynamicIn).flatMap(unknownKeysIn);
    this.undeclaredWrappers = withoutComment.flatMap(({ wrappers }) => wrappers);
    this.passedOn = withoutComment.flatMap(({ passedOn }) => unknownKeysIn(passedOn));
    this.probes = new Set(found.flatMap(({ probes }) => probes));
    this.strings = new Set(found.flatMap(({ strings }) => strings));
    this.callsByKey = groupBy(this.calls, ({ key }) => key);

    const declarations = found.flatMap(({ declared }) => declared);
    const computed = found
      .flatMap(dynamicIn)
      .flatMap(({ file, line, pattern }) => (pattern ? { file, line, pattern } : []));
    const declaredKeys = declarations
      .map(({ pattern }) => pattern)
      .filter((pattern) => !pattern.includes('*'));
    this.keys = new Set([...this.callsByKey.keys(), ...declaredKeys]);
    this.patterns = [...declarations, ...computed];
    this.fitsPattern = keyMatcher(this.patterns.map(({ pattern }) => pattern));
  }

  callsOf(key: string): PhraseCall[] {
    return this.callsByKey.get(key) ?? [];
  }

  uses(key: string): boolean {
    return (
      this.keys.has(key) || this.probes.has(key) || this.strings.has(key) || this.fitsPattern(key)
    );
  }
}
