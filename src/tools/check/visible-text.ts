// Finds the texts that a template shows by itself. Handlebars' parser takes out the logic, and the
// rest goes to the HTML parser line by line, with every branch of a block after the other.
import type { Handler, Parser } from 'htmlparser2';
import { linesOf } from '../../locale/bytes';
import { loadHtmlParser } from '../shared/libraries';
import { groupBy } from '../shared/utilities';
import { textOfNode } from '../usage/arguments';
import { parseTemplate } from '../usage/template';

export interface VisibleText {
  /** Without tags, and with a mustache such as `{{name}}` where a value is printed. */
  text: string;
  line: number;
}

/** An element or a branch of a block. */
type Scope = object;

interface Piece extends VisibleText {
  /** What it stands in, from the outside in. */
  scopes: Scope[];
}

const EMPHASIS = ['b', 'strong', 'i', 'em', 'u'];
/** The elements that may stand within a sentence. Any other one ends it. */
const INLINE = new Set([
  ...EMPHASIS,
  ...['a', 'abbr', 'bdi', 'bdo', 'big', 'br', 'cite', 'code', 'data', 'del', 'dfn', 'font', 'img'],
  ...['ins', 'kbd', 'mark', 'q', 'rp', 'rt', 'ruby', 's', 'samp', 'small', 'span', 'sub', 'sup'],
  ...['time', 'tt', 'var', 'wbr'],
]);
const SKIPPED = ['script', 'style', 'code', 'pre'];
/** The text of such an element is the name of an icon. */
const ICON_CLASS = /\bmaterial-(icons|symbols)/;
const TEXT_ATTRIBUTES = ['title', 'alt', 'placeholder', 'aria-label'];
const BUTTON_TYPE = /\b(submit|button|reset)\b/i;
const FRONT_MATTER = /^---[ \t]*\n([^]*?\n)??---[ \t]*\n/;
const ELSE = ' {{else}} ';

export const MUSTACHE = /\{\{[^{}]*\}\}/g;

export const hasLetters = (text: string): boolean => /\p{L}/u.test(text.replace(MUSTACHE, ''));

const countLineEnds = (text: string): number => text.split('\n').length - 1;

/**
 * Joins the pieces that stand between two tags such as `<p>`. A link or a branch belongs to the
 * text around it. If there is none, as in a row of links, each of them is a text of its own.
 */
function sentencesOf(pieces: Piece[]): VisibleText[] {
  const worded = pieces.filter(({ text }) => hasLetters(text));
  const wordedScopes = new Set(worded.map(({ scopes }) => scopes.at(-1)));
  const groups = groupBy(pieces, ({ scopes }) => scopes.find((scope) => wordedScopes.has(scope)));
  groups.delete(undefined);
  return [...groups.values()].map((group) => {
    const first = group.find(({ text }) => hasLetters(text))!.line;
    const last = group.findLast(({ text }) => hasLetters(text))!.line;
    const within = group.filter(({ line }) => line >= first && line <= last);
    return { text: within.map(({ text }) => text).join(''), line: first };
  });
}

class TextFinder implements Partial<Handler> {
  readonly texts: VisibleText[] = [];
  private readonly parser: Parser = new (loadHtmlParser().Parser)(this);
  private readonly elements: { isSkipped: boolean }[] = [];
  private scopes: Scope[] = [this];
  private pieces: Piece[] = [];
  private attributes: (VisibleText & { name: string })[] = [];
  private line = 1;
  private lastWritten = '';
  private lastReportedIndex = -1;

  /** `firstLine` is the one after the front matter. */
  constructor(private readonly firstLine: number) {}

  read(template: hbs.AST.Program): void {
    this.readBranch(template);
    this.parser.end();
    this.endSentence();
  }

  onattribute(name: string, value: string): void {
    this.attributes.push({ name, text: value, line: this.line - countLineEnds(value) });
  }

  onopentag(
    name: string,
    { translate, type = '', class: classes = '' }: Record<string, string>,
  ): void {
    this.passTag(name);
    const isExempt = translate?.trim().toLowerCase() === 'no' || SKIPPED.includes(name);
    const isSkipped = isExempt || this.isSkipping();
    const isButton = name === 'input' && BUTTON_TYPE.test(type);
    for (const { name: attribute, text, line } of this.attributes.splice(0)) {
      const isShown = TEXT_ATTRIBUTES.includes(attribute) || (isButton && attribute === 'value');
      if (isSkipped || !isShown) continue;
      for (const branch of text.split(ELSE)) this.texts.push({ text: branch, line });
    }

    const element = { isSkipped: isSkipped || ICON_CLASS.test(classes) };
    this.elements.push(element);
    if (!EMPHASIS.includes(name)) this.scopes = [...this.scopes, element];
  }

  onclosetag(name: string): void {
    this.passTag(name);
    this.leave(this.elements.pop());
    if (name === 'br') this.ontext(' ');
  }

  oncomment(): void {
    this.lastReportedIndex = this.parser.endIndex;
  }

  ontext(text: string): void {
    // The parser does not report a tag that closes what another partial has opened.
    if (this.parser.startIndex > this.lastReportedIndex + 1) this.endSentence();
    this.lastReportedIndex = this.parser.endIndex;
    if (!this.isSkipping()) this.pieces.push({ text, line: this.line, scopes: this.scopes });
  }

  private isSkipping(): boolean {
    return !!this.elements.at(-1)?.isSkipped;
  }

  private passTag(name: string): void {
    this.lastReportedIndex = this.parser.endIndex;
    if (!INLINE.has(name)) this.endSentence();
  }

  private leave(scope?: Scope): void {
    this.scopes = this.scopes.filter((open) => open !== scope);
  }

  private endSentence(): void {
    for (const sentence of sentencesOf(this.pieces)) this.texts.push(sentence);
    this.pieces = [];
  }

  private write(html: string, line: number): void {
    if (line < this.firstLine) return;
    this.line = line;
    this.lastWritten = html;
    this.parser.write(html);
  }

  private readContent({ value, loc }: hbs.AST.ContentStatement): void {
    for (const [index, text] of value.split(/(?<=\n)/).entries()) {
      // In a template of plain text, an empty line ends a paragraph.
      if (index > 0 && /^\s*\n/.test(text) && !this.elements.length) this.endSentence();
      this.write(text, loc.start.line + index);
    }
  }

  private readMustache({ path, params, hash, loc }: hbs.AST.MustacheStatement): void {
    const isTagName = /<\/?$/.test(this.lastWritten);
    const isVariable = !params.length && !hash && /^[\w@./-]+$/.test(textOfNode(path));
    const shown = isVariable ? `{{${textOfNode(path)}}}` : '{{…}}';
    this.write(isTagName ? 'div' : shown, loc.start.line);
  }

  private readBranch(branch: hbs.AST.Program): void {
    this.scopes = [...this.scopes, branch];
    for (const node of branch.body) {
      if (node.type === 'ContentStatement') this.readContent(node as hbs.AST.ContentStatement);
      if (node.type === 'MustacheStatement') this.readMustache(node as hbs.AST.MustacheStatement);
      const { program, inverse } = node as Partial<hbs.AST.BlockStatement>;
      if (program) this.readBranch(program);
      if (program && inverse) this.write(ELSE, this.line);
      if (inverse) this.readBranch(inverse);
    }
    this.leave(branch);
  }
}

/** The texts between a template's tags, and in the attributes that a reader sees. */
export function visibleTextsIn(template: string, file: string): VisibleText[] {
  const source = `${linesOf(template).join('\n')}\n`;
  const finder = new TextFinder(countLineEnds(FRONT_MATTER.exec(source)?.[0] ?? '') + 1);
  finder.read(parseTemplate(source, file));
  return finder.texts;
}
