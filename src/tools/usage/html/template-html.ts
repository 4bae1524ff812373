// A template as HTML: where each of its mustaches stands, and which texts it shows by itself.
import { readTextFile, type TextFile } from '../../files/read';
import { describeExcess, hasRoom } from '../../shared/limits';
import { Lines } from '../../shared/lines';
import type { Notice } from '../../shared/messages';
import { textOfNode } from '../arguments';
import { holdsText, TEXT_ARGUMENTS } from './elements';
import { type Mustache, mustachesIn, type Range, rangeOf } from './mustache-ranges';
import { sentencesIn } from './sentences';
import { type Position, type Token, type Tokens, tokensOf } from './tokens';
import { hasWords, onOneLine, withoutIgnored } from './words';

/** A text between tags, in an attribute, or in the quotes of a partial's argument. */
export interface Text extends Range, Position {
  /** On one line, without tags, and with a mustache such as `{{name}}` where a value is printed. */
  shown: string;
  tokens: Token[];
  /** The string, if it is passed to a partial. */
  argument?: string;
}

export interface TextOptions {
  /** More attributes and arguments of partials that hold text, such as `data-confirm`. */
  textAttributes?: readonly string[];
  /** Texts that need no translation, such as a brand's name. */
  ignoreText?: readonly string[];
}

const CODE_SECTION = /(script|style|js|css)s?$/i;

function textOf(tokens: Token[]): Text {
  const { start, attribute } = tokens[0]!;
  const { element, block } = tokens.find(({ kind }) => kind === 'text')!;
  const shown = onOneLine(tokens.map((token) => token.shown).join(''));
  return { start, end: tokens.at(-1)!.end, element, attribute, block, shown, tokens };
}

/** What stands directly in `{{#contentFor 'script'}}` ends up in a layout's <script>. */
function isCodeSection({ element, block }: Text): boolean {
  const [name] = block?.node.params ?? [];
  return !element && name?.type === 'StringLiteral' && CODE_SECTION.test(textOfNode(name));
}

export class TemplateHtml {
  private readonly lines: Lines;
  private readonly tokens: Tokens;

  /** Gives `undefined`, and adds a notice, if the file is too long. */
  static async read(file: string, notices: Notice[]): Promise<TemplateHtml | undefined> {
    const content = await readTextFile(file);
    const { length } = content.text;
    if (hasRoom(length, 'characters of HTML')) return new TemplateHtml(content);
    notices.push({
      kind: 'templates are too long, so their HTML and their texts were skipped',
      message: `${file}: its HTML and its texts were skipped, as ${describeExcess(length, 'characters of HTML')}`,
    });
    return undefined;
  }

  private constructor(readonly content: TextFile) {
    const { text, file } = content;
    this.lines = new Lines(text);
    this.tokens = tokensOf(text, mustachesIn(text, file, this.lines));
  }

  /** If it has none, it may be a mail in plain text. */
  get hasTags(): boolean {
    return this.tokens.hasTags;
  }

  /** The first line and the first column are 1. */
  placeOf({ start }: Range): { file: string; line: number; column: number } {
    const { line, column } = this.lines.positionOf(start);
    return { file: this.content.file, line, column: column + 1 };
  }

  /** Each mustache that stands between tags or in the value of an attribute. */
  *mustaches(): Generator<Mustache & Position> {
    for (const tokens of [this.tokens.content, ...this.tokens.values]) {
      for (const { mustaches, owner, element, attribute } of tokens) {
        const [mustache] = mustaches;
        if (mustache && mustache.node === owner) yield { ...mustache, element, attribute };
      }
    }
  }

  /** The texts that have words other than those of `ignoreText`, in the order of the template. */
  texts({ textAttributes = [], ignoreText }: TextOptions): Text[] {
    const added = [textAttributes].flat();
    const values = this.tokens.values.filter(([token]) =>
      holdsText(token!.attribute!.name, token!.element!, added),
    );
    const sentences = [this.tokens.content, ...values].flatMap((tokens) => [
      ...sentencesIn(tokens, this.content.text),
    ]);
    const texts = sentences.map(textOf).filter((text) => !isCodeSection(text));
    return [...texts, ...this.textArguments([...TEXT_ARGUMENTS, ...added])]
      .filter(({ shown }) => hasWords(withoutIgnored(shown, ignoreText)))
      .sort((a, b) => a.start - b.start);
  }

  private *textArguments(names: string[]): Generator<Text> {
    for (const { kind, node, element, block } of this.mustaches()) {
      if (!node.type.startsWith('Partial') || kind === 'close') continue;
      if (element?.isSkipped || element?.isHidden) continue;
      for (const { key, value } of (node as hbs.AST.PartialStatement).hash?.pairs ?? []) {
        if (value.type !== 'StringLiteral' || !names.includes(key)) continue;
        const argument = (value as hbs.AST.StringLiteral).value;
        const range = rangeOf(value, this.lines);
        yield { ...range, block, argument, shown: onOneLine(argument), tokens: [] };
      }
    }
  }
}
