import Handlebars from 'handlebars';
import { LocaleError, reasonOf } from '../errors';

export interface Place {
  file: string;
  line: number;
}

export interface KeyCall extends Place {
  key: string;
  /** The named values passed, and the positions of the others. */
  variables: string[];
}

export interface FormatCall extends Place {
  section: 'datetime' | 'money';
  key: string;
}

export interface TemplateKeys {
  calls: KeyCall[];
  /** Calls whose key is not a literal. */
  dynamic: Place[];
  /** From `i18n-keys:` comments; `*` stands for any text. */
  declared: (Place & { pattern: string })[];
  formats: FormatCall[];
}

export interface ExtractKeysOptions {
  /** The name to report. */
  file?: string;
  /** More helpers whose first argument is a key. */
  helpers?: readonly string[];
}

type Invocation = Pick<hbs.AST.SubExpression, 'params' | 'hash' | 'loc'> & { path: hbs.AST.Node };

const HELPERS = ['t', 'T', '_translate', '_html'];
const SECTIONS = new Map<unknown, FormatCall['section']>([
  ['D', 'datetime'],
  ['_date', 'datetime'],
  ['M', 'money'],
  ['_money', 'money'],
]);

/** `this.t`, `./t` and `@t` keep their prefix here, and so match no helper. */
const textOf = (node: hbs.AST.Node): string => String((node as hbs.AST.PathExpression).original);

export class KeyFinder extends Handlebars.Visitor {
  readonly found: TemplateKeys = { calls: [], dynamic: [], declared: [], formats: [] };

  constructor(
    private readonly file: string,
    private readonly helpers: readonly string[],
    private readonly literalTypes = ['StringLiteral', 'NumberLiteral'],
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
    const patterns = /^\s*i18n-keys:(.*)/s.exec(value)?.[1]?.match(/"[^"]+"|'[^']+'|[^\s,]+/g);
    for (const pattern of patterns ?? []) {
      const unquoted = pattern.replace(/^(["'])(.*)\1$/s, '$2');
      this.found.declared.push({ pattern: unquoted, file: this.file, line: loc.start.line });
    }
  }

  private record({ path, params: [first, ...values], hash, loc }: Invocation): void {
    if (!first) return;
    const place = { file: this.file, line: loc.start.line };
    const keys = this.keysOf(first);
    const literals = keys.filter((key): key is string => !!key);
    const section = SECTIONS.get(textOf(path));
    if (this.helpers.includes(textOf(path))) {
      const named = hash?.pairs.map((pair) => pair.key) ?? [];
      const variables = [...values.keys(), ...named].map(String);
      this.found.calls.push(...literals.map((key) => ({ key, variables, ...place })));
      if (keys.includes(undefined)) this.found.dynamic.push(place);
    } else if (section) {
      this.found.formats.push(...literals.map((key) => ({ section, key, ...place })));
    }
  }

  /** Each key that an argument can be; `undefined` for one known only when rendering. */
  private keysOf(node: hbs.AST.Node): (string | undefined)[] {
    if (this.literalTypes.includes(node.type)) return [textOf(node)];
    const { path, params } = node as hbs.AST.SubExpression;
    return node.type === 'SubExpression' && /^(if|unless)$/.test(textOf(path))
      ? params.slice(1).flatMap((branch) => this.keysOf(branch))
      : [undefined];
  }
}

/** The keys that one template uses, by Handlebars' own parser. */
export function extractKeys(source: string, options: ExtractKeysOptions = {}): TemplateKeys {
  const { file = 'template', helpers = [] } = options;
  const finder = new KeyFinder(file, [...HELPERS, ...helpers]);
  try {
    finder.accept(Handlebars.parseWithoutProcessing(source));
  } catch (error) {
    // Between its first and last line, Handlebars' message has an excerpt.
    const [first = '', ...rest] = reasonOf(error).split('\n');
    const line = (error as { lineNumber?: number }).lineNumber ?? /line (\d+)/.exec(first)?.[1];
    const reason = rest.length > 2 ? rest.at(-1) : first;
    const message = `${file}:${line ?? 1}: is not a valid template: ${reason}`;
    throw new LocaleError('invalid-template', message, { cause: error });
  }
  return finder.found;
}
