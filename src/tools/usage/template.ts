import Handlebars from 'handlebars';
import { FileError, reasonOf } from '../../errors';
import { checkRoom, MAX_NESTING, tooDeeplyNested } from '../limits';
import { addDeclared, type FormatCall, type Found, type Place } from './found';

type Invocation = Pick<hbs.AST.SubExpression, 'params' | 'hash' | 'loc'> & { path: hbs.AST.Node };

/** What counts as a call. */
export interface Search {
  /** Those whose first argument is a key. */
  helpers: readonly string[];
  /** Whether `{{t title}}` has the key `title`, as for i18n-collect. */
  takesUnquoted?: boolean;
}

/** The core's helpers that take a key, and these others. */
export const searchFor = (helpers: readonly string[]): Search => ({
  helpers: ['t', 'T', '_translate', '_html', ...helpers],
});

const LITERALS = ['StringLiteral', 'NumberLiteral'];
const SECTIONS = new Map<unknown, FormatCall['section']>([
  ['D', 'datetime'],
  ['_date', 'datetime'],
  ['M', 'money'],
  ['_money', 'money'],
]);

/** `this.t`, `./t` and `@t` keep their prefix here, and so match no helper. */
const textOf = (node: hbs.AST.Node): string => String((node as hbs.AST.PathExpression).original);

const literalOf = (node: hbs.AST.Node): string | undefined =>
  [...LITERALS, 'BooleanLiteral'].includes(node.type) ? textOf(node) : undefined;

/** The arguments of a subexpression that calls one of these helpers. */
function argumentsOf(node: hbs.AST.Node, ...helpers: string[]): hbs.AST.Node[] | undefined {
  const { path, params } = node as hbs.AST.SubExpression;
  return node.type === 'SubExpression' && helpers.includes(textOf(path)) ? params : undefined;
}

/** Each value that an argument can have: `(if x 'a' 'b')` has two. */
const branchesOf = (node: hbs.AST.Node): hbs.AST.Node[] =>
  argumentsOf(node, 'if', 'unless')?.slice(1).flatMap(branchesOf) ?? [node];

/** `month.*` for `(concat 'month.' n)`. */
const patternOf = (node: hbs.AST.Node): string =>
  argumentsOf(node, 'concat')?.map(patternOf).join('') ?? literalOf(node) ?? '*';

class KeyFinder extends Handlebars.Visitor {
  constructor(
    private readonly found: Found,
    private readonly start: Place,
    private readonly search: Search,
  ) {
    super();
  }

  override MustacheStatement(node: hbs.AST.MustacheStatement): void {
    this.record(node);
    super.MustacheStatement(node);
  }

  override BlockStatement(node: hbs.AST.BlockStatement): void {
    this.record(node);
    super.BlockStatement(node);
  }

  override SubExpression(node: hbs.AST.SubExpression): void {
    this.record(node);
    super.SubExpression(node);
  }

  override CommentStatement({ value, loc }: hbs.AST.CommentStatement): void {
    addDeclared(this.found, value, this.placeOf(loc));
  }

  private placeOf({ start }: hbs.AST.SourceLocation): Place {
    return { file: this.start.file, line: this.start.line + start.line - 1 };
  }

  private isKey({ type }: hbs.AST.Node): boolean {
    return LITERALS.includes(type) || (!!this.search.takesUnquoted && type === 'PathExpression');
  }

  private record({ path, params: [first, ...values], hash, loc }: Invocation): void {
    if (!first) return;
    const [helper, place] = [textOf(path), this.placeOf(loc)];
    const branches = branchesOf(first);
    const keys = branches
      .filter((it) => this.isKey(it))
      .map(textOf)
      .filter(Boolean);
    const isCall = this.search.helpers.includes(helper);
    const section = SECTIONS.get(helper);

    if (isCall) {
      const named = new Map(hash?.pairs.map(({ key, value }) => [key, literalOf(value)]));
      const variables = [...values.keys(), ...named.keys()].map(String);
      for (const key of keys) this.found.calls.push({ key, variables, named, helper, ...place });
    } else if (helper === 'keyExists') this.found.probes.push(...keys);
    else if (section) this.found.formats.push(...keys.map((key) => ({ section, key, ...place })));

    if (!isCall && helper !== 'keyExists') return;
    for (const pattern of new Set(branches.filter((it) => !this.isKey(it)).map(patternOf))) {
      const isKnown = /[^*]/.test(pattern);
      this.found.dynamic.push({
        ...place,
        pattern: isKnown ? pattern : undefined,
        isProbe: !isCall,
      });
    }
  }
}

/** Handlebars' parser takes memory for each mustache, and quadratic time in their depth. */
function checkLimits(source: string, file: string): void {
  let [count, depth] = [0, 0];
  for (const [mustache] of source.matchAll(/\{\{[^{}]*/g)) {
    count++;
    if (/^\{\{~?(#|\^\s*[^\s~])/.test(mustache)) depth++;
    else if (/^\{\{~?\//.test(mustache)) depth--;
    const subexpressions = mustache.split('(').length - 1;
    if (Math.max(depth, subexpressions) > MAX_NESTING) throw tooDeeplyNested(file);
  }
  checkRoom(count, 'mustaches', file);
}

function parse(source: string, file: string): hbs.AST.Program {
  try {
    return Handlebars.parseWithoutProcessing(source);
  } catch (cause) {
    // Between its first and last line, Handlebars' message has an excerpt. Only the errors of its
    // second pass have their line as a field.
    const [first = '', ...rest] = reasonOf(cause).split('\n');
    const line = (cause as { lineNumber?: number }).lineNumber ?? /line (\d+)/.exec(first)?.[1];
    const reason = `is not a valid template: ${rest.length > 2 ? rest.at(-1) : first}`;
    const error = new FileError(file, reason, { line: Number(line ?? 1) }, 'invalid-template');
    throw Object.assign(error, { cause });
  }
}

/** Adds what a template uses, by Handlebars' own parser. `start` is where its first line stands. */
export function addTemplate(found: Found, source: string, start: Place, search: Search): void {
  checkLimits(source, start.file);
  const program = parse(source, start.file);
  try {
    new KeyFinder(found, start, search).accept(program);
  } catch (error) {
    // A long chain of `else if` nests too.
    throw error instanceof RangeError ? tooDeeplyNested(start.file) : error;
  }
}
