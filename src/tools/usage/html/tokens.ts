// Cuts a template into tags, text and mustaches. The HTML parser gets the template with each
// mustache blanked out at its full length, so the parser's offsets are those of the template.
import type { Handler, Parser } from 'htmlparser2';
import { loadHtmlParser } from '../../shared/libraries';
import { applyEdits } from '../../shared/utilities';
import { hasArguments, textOfNode } from '../arguments';
import { decodeEntities, type Element, elementOf, ENTITY } from './elements';
import type { Block, Mustache, Range } from './mustache-ranges';

export interface Attribute extends Range {
  name: string;
  /** Empty if the value has no quotes. */
  quote: string;
}

/** Where in the HTML something stands. */
export interface Position {
  /** The innermost element. For a tag or an attribute, it is the one that they belong to. */
  element?: Element;
  attribute?: Attribute;
  block?: Block;
}

export interface Token extends Range, Position {
  kind: 'text' | Element['kind'] | Mustache['kind'];
  /** What a reader sees of it. A `<br>` is a line break, and any other white space is a space. */
  shown: string;
  /** The mustache that it is, or those that are in it. */
  mustaches: Mustache[];
  /** The same for the tokens that open, divide and close one element or block. */
  owner?: object;
  isClosing?: boolean;
  /** For an opening tag, its attributes that have a value. */
  attributes?: Attribute[];
}

export interface Tokens {
  /** What stands outside the attributes. */
  content: Token[];
  /** The value of each attribute. */
  values: Token[][];
  hasTags: boolean;
}

export const ELSE = ' {{else}} ';
/** How a helper's call is shown. */
export const CALL = '{{…}}';

/** Arrows, bullets, emoji and the like. `©`, `®` and `™` are part of a text. */
const ICONS = String.raw`|·•×«»‹›\u2190-\u21ff\u2300-\u2bff\u{1f000}-\u{1faff}\p{Join_Control}\p{Variation_Selector}`;
export const DECORATION = new RegExp(String.raw`^[\s${ICONS}]*$`, 'u');
/** An entity, white space, the words on one line, or any other character. */
const PIECES = new RegExp(
  String.raw`${ENTITY.source}|\s+|[^&\s${ICONS}](?:[^&\r\n]{0,1000}[^&\s${ICONS}])?|.`,
  'gu',
);
const EMPTY_LINE = /(\r\n|\n|\r(?!\n))\s*[\r\n]/;
const FRONT_MATTER = /^---[ \t]*(\r\n?|\n)([^]*?[\r\n])??---[ \t]*([\r\n]|$)/;
/** A tag that shows a file to be HTML. A mail in plain text may have `<Enter>` or `<a@example.com>`. */
const CERTAIN_TAG = /^<(\/[a-z]|[a-z][a-z\d-]*\s[^=]*=|(br|hr|p|li|div|h\d)[\s/>])/i;

function shownOf({ kind, node }: Mustache): string {
  if (kind === 'else') return ELSE;
  if (kind === 'partial') {
    const { name } = node as hbs.AST.PartialStatement;
    return `{{> ${name.type === 'SubExpression' ? '…' : textOfNode(name)}}}`;
  }
  if (kind !== 'value' && kind !== 'raw') return '';
  const mustache = node as hbs.AST.MustacheStatement;
  const path = textOfNode(mustache.path);
  return !hasArguments(mustache) && /^[\w@./-]+$/.test(path) ? `{{${path}}}` : CALL;
}

/** What prints something, or starts the name of a tag, becomes letters. The rest becomes spaces. */
function blankOut(source: string, mustaches: Mustache[]): string {
  const edits = mustaches.map(({ kind, start, end }) => {
    const isTagName = /<\/?$/.test(source.slice(Math.max(start - 2, 0), start));
    const filler = isTagName || ['value', 'raw', 'partial'].includes(kind) ? 'x' : ' ';
    return { start, end, text: filler.repeat(end - start) };
  });
  return applyEdits(source, edits).replace(FRONT_MATTER, (all) => ' '.repeat(all.length));
}

class Tokenizer implements Partial<Handler> {
  readonly tokens: Tokens = { content: [], values: [], hasTags: false };
  private readonly html: string;
  private readonly elements: Element[] = [];
  private parser!: Parser;
  private attributes: Attribute[] = [];
  private tagStart = 0;
  /** Everything before this offset has become a token. */
  private offset = 0;
  private nextMustache = 0;

  constructor(
    source: string,
    private readonly mustaches: Mustache[],
  ) {
    this.html = blankOut(source, mustaches);
    this.addMarkup('boundary', FRONT_MATTER.exec(source)?.[0].length ?? 0);
  }

  read(): void {
    if (this.html.includes('<')) {
      this.parser = new (loadHtmlParser().Parser)(this, { decodeEntities: false });
      this.parser.end(this.html);
      this.addMarkup('boundary', this.html.length);
    } else {
      this.addText(this.tokens.content, { start: this.offset, end: this.html.length }, {});
    }
  }

  ontext(text: string): void {
    const end = this.parser.endIndex + 1;
    // The parser does not report a tag that closes what another partial has opened.
    this.addMarkup('boundary', end - text.length);
    const element = this.elements.at(-1);
    this.addText(this.tokens.content, { start: this.offset, end }, { element });
    this.offset = end;
  }

  oncomment(): void {
    this.addMarkup('boundary', this.parser.startIndex);
    this.addMarkup('comment', this.parser.endIndex + 1);
  }

  onopentagname(): void {
    this.tagStart = this.html.lastIndexOf('<', this.parser.endIndex);
    this.attributes = [];
  }

  onattribute(name: string, value: string, quote?: string | null): void {
    const end = this.parser.endIndex - (quote ? 1 : 0);
    if (value) this.attributes.push({ name, quote: quote ?? '', start: end - value.length, end });
  }

  onopentag(name: string, attributes: Record<string, string>, isImplied: boolean): void {
    const element = elementOf(name, attributes, this.elements.at(-1));
    this.elements.push(element);
    if (isImplied) return;
    this.addMarkup('boundary', this.tagStart);
    // A mustache in an attribute belongs both to that value and to the whole tag, so it is read twice.
    const first = this.nextMustache;
    for (const attribute of this.attributes) {
      const value: Token[] = [];
      this.takeMustaches(attribute.start);
      this.addText(value, attribute, { element, attribute });
      this.tokens.values.push(value);
    }
    this.nextMustache = first;
    this.addTag(element, false);
  }

  onclosetag(_name: string, isImplied: boolean): void {
    const element = this.elements.pop();
    if (isImplied || !element) return;
    this.addMarkup('boundary', this.html.lastIndexOf('<', this.parser.endIndex));
    this.addTag(element, true);
  }

  private addTag(element: Element, isClosing: boolean): void {
    const end = this.html.indexOf('>', this.parser.endIndex) + 1;
    const shown = element.name === 'br' ? '\n' : '';
    const attributes = isClosing ? undefined : this.attributes;
    this.addMarkup(element.kind, end, { element, owner: element, isClosing, shown, attributes });
  }

  /** Makes one token of everything up to `end`, if there is anything. */
  private addMarkup(kind: Token['kind'], end: number, details?: Partial<Token>): void {
    const start = this.offset;
    if (end <= start) return;
    const mustaches = this.takeMustaches(end);
    this.tokens.content.push({ kind, start, end, shown: '', mustaches, ...details });
    this.tokens.hasTags ||= CERTAIN_TAG.test(this.html.slice(start, end));
    this.offset = end;
  }

  private takeMustaches(end: number): Mustache[] {
    const first = this.nextMustache;
    while ((this.mustaches[this.nextMustache]?.start ?? end) < end) this.nextMustache++;
    return this.mustaches.slice(first, this.nextMustache);
  }

  private addText(tokens: Token[], range: Range, { element, attribute }: Position): void {
    const isHidden = element?.isHidden && !attribute;
    let { start } = range;
    let block = this.mustaches[this.nextMustache - 1]?.block;
    const add = (kind: Token['kind'], end: number, shown: string, mustache?: Mustache): void => {
      const mustaches = mustache ? [mustache] : [];
      const owner = mustache?.node;
      const isClosing = kind === 'close';
      if (isHidden) shown = '';
      tokens.push({
        kind,
        start,
        end,
        shown,
        mustaches,
        owner,
        isClosing,
        element,
        attribute,
        block,
      });
      start = end;
    };
    const addWordsUpTo = (end: number): void => {
      for (const [piece] of this.html.slice(start, Math.max(start, end)).matchAll(PIECES)) {
        // In a template of plain text, an empty line ends a paragraph.
        const kind = !element && EMPTY_LINE.test(piece) ? 'boundary' : 'text';
        add(kind, start + piece.length, decodeEntities(piece).replace(/\s+/g, ' '));
      }
    };

    for (const mustache of this.takeMustaches(range.end)) {
      addWordsUpTo(mustache.start);
      block = mustache.block;
      add(mustache.kind, mustache.end, shownOf(mustache), mustache);
    }
    addWordsUpTo(range.end);
  }
}

export function tokensOf(source: string, mustaches: Mustache[]): Tokens {
  const tokenizer = new Tokenizer(source, mustaches);
  tokenizer.read();
  return tokenizer.tokens;
}
