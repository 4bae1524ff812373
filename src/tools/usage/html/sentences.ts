// Decides where each text starts and ends. A text is what a translator has to see as a whole: a
// sentence with its links and values, but without the tags and icons at its edges.
import { EMBEDDED, EMPHASIS } from './elements';
import { CALL, DECORATION, ELSE, type Token } from './tokens';
import { hasWords } from './words';

/** One token, or an inline element or a block with all that it holds. */
interface Part {
  first: Token;
  /** The indexes of its first token, and of the one after its last. */
  from: number;
  to: number;
  children?: Part[];
  /** No text goes on across it. */
  isBoundary: boolean;
  /** It is a block or an element with words directly in it, or in its `<b>` and the like. */
  hasOwnWords?: boolean;
}

/** A text from `first` to `last` may end before `next`, which is followed by `behind`. */
interface Junction {
  first: Part;
  last: Part;
  next: Part;
  behind?: Part;
}

/** How many characters on either side are enough to tell whether a text ends between them. */
const NEARBY = 100;
const SENTENCE_END = /[.!?…。！？] *$/;
const LABEL_END = /[:：] *$/;
const SENTENCE_OR_LABEL_END = /[.!?…。！？:：] *$/;
const LABEL_AND_VALUE = /[:：] *(\{\{[^{}]*\}\}|\d)/;
/** Up to four words and a colon. */
const STARTS_WITH_LABEL = /^ *[^\s:：{]+( [^\s:：{]+){0,3} ?[:：]/;
const CONTINUES = /^ *[\p{Ll},.]/u;
const STARTS_WITH_CAPITAL = /^ *\p{Lu}/u;
/** A letter, a digit or a mustache. */
const CONTENT = /[\p{L}\p{N}]|\{\{/u;
/** A partial, a raw value or a helper that is named for icons, as in `{{> icons/save}}`. */
const ICON_MUSTACHE = /^\{\{~?([>{]\s*\S*(icon|svg)|\S*(icon|svg)\S*\s+[^\s}])/i;
const BOTH_GUILLEMETS = /[«‹][^«‹]*[»›]|[»›][^»›]*[«‹]/;

const isValue = ({ first }: Part): boolean => first.kind === 'value' || first.kind === 'raw';
const isBlock = ({ first }: Part): boolean => first.kind === 'open';
const isEmphasis = ({ first }: Part): boolean =>
  first.kind === 'inline' && EMPHASIS.includes(first.element!.name);
const isLink = ({ first }: Part): boolean => first.kind === 'inline' && first.element!.name === 'a';
const isBlank = ({ first }: Part): boolean => first.kind === 'text' && !first.shown.trim();
/** It prints something that may be a word, a sentence or a whole section. */
const isOpaque = ({ first }: Part): boolean => ['open', 'partial', 'raw'].includes(first.kind);

/** Whether the lines on either side of a `<br>` are two texts. */
function endsAtLineBreak(before: string, after: string): boolean {
  const line = before.trimEnd().split('\n').at(-1)!;
  const nextLine = after.trimStart().split('\n')[0]!;
  if (/^ *\n *\n/.test(after)) return true;
  if (LABEL_AND_VALUE.test(line) && !hasWords(line.split(/[:：]/).at(-1)!)) return true;
  if (CONTINUES.test(nextLine)) return false;
  if (!hasWords(line)) return STARTS_WITH_CAPITAL.test(nextLine);
  return SENTENCE_OR_LABEL_END.test(line) || STARTS_WITH_LABEL.test(nextLine);
}

class SentenceFinder {
  /** What all the tokens show, and where in it each token starts. */
  private readonly shown: string;
  private readonly offsets = [0];

  constructor(
    private readonly tokens: Token[],
    private readonly source: string,
  ) {
    const pieces = tokens.map(({ kind, shown }) => (kind === 'boundary' ? '\n\n' : shown));
    this.shown = pieces.join('');
    for (const { length } of pieces) this.offsets.push(this.offsets.at(-1)! + length);
  }

  /** It uses no recursion, as elements may be nested to any depth. */
  *sentences(): Generator<Token[]> {
    const levels = [this.nest()];
    for (let level = levels.pop(); level; level = levels.pop()) {
      for (const stretch of this.cut(level)) {
        const parts = this.trim(stretch);
        if (this.isSentence(parts)) yield this.tokens.slice(parts[0]!.from, parts.at(-1)!.to);
        else for (const { children } of stretch) if (children) levels.push(children);
      }
    }
  }

  private shownOf(first: Part, last = first): string {
    return this.shown.slice(this.offsets[first.from], this.offsets[last.to]);
  }

  private endsIn(end: RegExp, part: Part): boolean {
    return end.test(this.shownOf(part).slice(-NEARBY));
  }

  /** A tag that has no partner in the same branch of a block stays a part of its own. */
  private nest(): Part[] {
    const parts: Part[] = [];
    /** Where each element or block that is still open stands in `parts`, innermost last. */
    const open: number[] = [];
    const isOnTop = (test: (token: Token) => boolean): boolean =>
      open.length > 0 && test(parts[open.at(-1)!]!.first);

    for (const [index, token] of this.tokens.entries()) {
      const { kind, owner, isClosing, element } = token;
      const isOwn = (opening: Token): boolean => opening.owner === owner;
      if (kind === 'else' || kind === 'close') {
        while (isOnTop((opening) => opening.kind !== 'open')) open.pop();
      } else if (isClosing) {
        // The parser has closed what was opened after this element.
        while (isOnTop((opening) => (opening.element?.depth ?? 0) > element!.depth)) open.pop();
      }
      if (isClosing && isOnTop(isOwn)) {
        const children = parts.splice(open.pop()!);
        parts.push(this.join(children.shift()!, children, index + 1));
        continue;
      }
      if (!isClosing && ['inline', 'widget', 'open'].includes(kind)) open.push(parts.length);
      const isBoundary = ['boundary', 'open', 'else', 'close'].includes(kind);
      parts.push({ first: token, from: index, to: index + 1, isBoundary });
    }
    return parts;
  }

  private join({ first, from }: Part, children: Part[], to: number): Part {
    const isEmbedded = first.kind === 'widget' && EMBEDDED.includes(first.element!.name);
    const isBoundary = children.some((child) => child.isBoundary && child.first.kind !== 'else');
    return {
      first,
      from,
      to,
      children,
      isBoundary: isBoundary && !isEmbedded,
      hasOwnWords: this.hasOwnWords(children),
    };
  }

  private hasOwnWords(parts: Part[]): boolean {
    // A label such as `<b>Total:</b>` is complete without what follows it.
    const isLabel = (part: Part): boolean => this.endsIn(LABEL_END, part);
    if (parts.some((part) => isEmphasis(part) && part.hasOwnWords && !isLabel(part))) return true;
    const texts = parts.map(({ first, from, children }, index) => {
      if (children || first.element?.isSkipped) return ' ';
      return from === parts[index - 1]?.to ? first.shown : ` ${first.shown}`;
    });
    return hasWords(texts.join(''));
  }

  /** Divides the parts of one level wherever a text certainly ends, and drops the white space. */
  private *cut(level: Part[]): Generator<Part[]> {
    const levelEnd = this.offsets[level.at(-1)?.to ?? 0]!;
    const after = (index: number): string =>
      this.shown.slice(this.offsets[index], Math.min(this.offsets[index]! + NEARBY, levelEnd));
    const parts = level.filter((part) => !isBlank(part));
    let start = 0;
    for (let index = 1; index <= parts.length; index++) {
      const [first, last, next] = [parts[start]!, parts[index - 1]!, parts[index]];
      if (next && !this.endsBetween({ first, last, next, behind: parts[index + 1] }, after)) {
        continue;
      }
      yield parts.slice(start, index);
      start = index;
    }
  }

  private endsBetween(
    { first, last, next, behind }: Junction,
    shownFrom: (index: number) => string,
  ): boolean {
    if (last.isBoundary || next.isBoundary) return true;
    const before = this.shownOf(first, last).slice(-NEARBY);
    const after = shownFrom(next.from);
    // A control stands alone, except in `<button>Sign in</button> to pay` or `Show <select> rows`.
    if (last.first.kind === 'widget' && last === first) {
      return !last.hasOwnWords || next.first.kind !== 'text' || !CONTINUES.test(after);
    }
    if (next.first.kind === 'widget') {
      const goesOn = behind?.first.kind === 'text' && /[\p{L}.,]/u.test(behind.first.shown);
      const hasBegun = hasWords(before) && !SENTENCE_OR_LABEL_END.test(before);
      return !hasBegun || !(goesOn || (next.hasOwnWords && CONTINUES.test(after)));
    }
    if (/\n *$/.test(before) || /^ *\n/.test(after)) return endsAtLineBreak(before, after);
    // As in the menu `<a>Home</a> | Contact us`.
    if (isLink(last) && /^[|·•] /.test(after)) return true;
    // As in `Status: {{#if a}}…{{/if}}`, or `{{#if a}}Welcome back.{{/if}} Enjoy.`
    if (
      isOpaque(next) &&
      SENTENCE_OR_LABEL_END.test(before) &&
      !CONTINUES.test(shownFrom(next.to))
    ) {
      return true;
    }
    if (isBlock(last) && last === first && SENTENCE_END.test(before)) return true;

    // A line break in the source only counts beside a mustache that stands apart from the sentence.
    const gap = this.source.slice(this.tokens[last.to - 1]!.end, next.first.start);
    if (!/[\r\n]/.test(gap)) return false;
    if (isValue(next) && SENTENCE_END.test(before)) return true;
    if (isBlock(last) && last === first) return !last.hasOwnWords && !CONTINUES.test(after);
    const mayBeSection = isOpaque(last) || last.first.shown === CALL;
    return mayBeSection && !hasWords(before) && STARTS_WITH_CAPITAL.test(after);
  }

  private trim(parts: Part[]): Part[] {
    const hasQuotation = (): boolean => BOTH_GUILLEMETS.test(this.shownOf(parts[0]!, parts.at(-1)));
    const belongsToText = (part: Part): boolean => {
      const { kind, shown, start, end } = part.first;
      if (part.children) return CONTENT.test(this.shownOf(part).replaceAll(ELSE, ''));
      if (kind === 'text') return /^[«»‹›]$/.test(shown) ? hasQuotation() : !DECORATION.test(shown);
      return !!shown.trim() && !ICON_MUSTACHE.test(this.source.slice(start, end));
    };
    return parts.slice(parts.findIndex(belongsToText), parts.findLastIndex(belongsToText) + 1);
  }

  /** If not, as in a row of links, each element and each branch has texts of its own. */
  private isSentence(parts: Part[]): boolean {
    if (parts.length === 1 && parts[0]!.children) return false;
    if (this.hasOwnWords(parts)) return true;

    const holdsValue = (part: Part): boolean =>
      isValue(part) || (isEmphasis(part) && !!part.children?.some(isValue));
    if (parts.some(holdsValue) && parts.some((part) => isBlock(part) && part.hasOwnWords)) {
      return true;
    }

    // As in `<span>Please</span> <a>confirm</a>`, or `<small>Signed in as</small> {{name}}`.
    const goesOn = (part: Part, next: Part): boolean => {
      if (isBlock(part) || isBlock(next) || this.endsIn(SENTENCE_OR_LABEL_END, part)) return false;
      if (holdsValue(next)) return !!part.hasOwnWords && !isLink(part);
      if (isLink(next) && (isLink(part) || !part.hasOwnWords)) return false;
      return !!next.hasOwnWords && CONTINUES.test(this.shownOf(next));
    };
    return parts.slice(1).some((next, index) => goesOn(parts[index]!, next));
  }
}

/** The tokens of each text. */
export const sentencesIn = (tokens: Token[], source: string): Iterable<Token[]> =>
  new SentenceFinder(tokens, source).sentences();
