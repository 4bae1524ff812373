// Reads the tags of a phrase as they are written. It uses htmlparser2's tokenizer and not its
// parser, which would mend the very mistakes that we look for.
import { memoize } from '../../memoize';
import { loadHtmlParser } from '../shared/libraries';

export interface Attribute {
  name: string;
  /** `undefined` for an attribute without `=`. */
  value?: string;
  isQuoted: boolean;
}

export interface Tag {
  /** In lower case. */
  name: string;
  /** The name in the letter case that it was written in. */
  spelling: string;
  /** `<b>` opens, `</b>` closes, `<br>` and `<x/>` are void, and `<a href="x` is unfinished. */
  kind: 'opening' | 'closing' | 'void' | 'unfinished';
  attributes: Attribute[];
}

/** The parser knows these: text after a void element is its sibling, and not its child. */
export const isVoidElement = memoize(
  (name) => loadHtmlParser().parseDocument(`<${name}>text`).children.length === 2,
);

const ignore = (): void => {};

/** Everything that HTML takes for a tag, which includes a word such as `<Enter>`. */
export function tagsIn(text: string): Tag[] {
  if (!text.includes('<')) return [];
  const { QuoteType, Tokenizer } = loadHtmlParser();
  const tags: Tag[] = [];
  const lastTag = (): Tag => tags.at(-1)!;
  const lastAttribute = (): Attribute => lastTag().attributes.at(-1)!;
  const addTag = (spelling: string, kind: Tag['kind']): void => {
    tags.push({ name: spelling.toLowerCase(), spelling, kind, attributes: [] });
  };

  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname: (start, end) => addTag(text.slice(start, end), 'unfinished'),
      onclosetag: (start, end) => addTag(text.slice(start, end), 'closing'),
      onopentagend() {
        lastTag().kind = isVoidElement(lastTag().name) ? 'void' : 'opening';
      },
      onselfclosingtag() {
        lastTag().kind = 'void';
      },
      onattribname(start, end) {
        lastTag().attributes.push({ name: text.slice(start, end).toLowerCase(), isQuoted: false });
      },
      onattribdata(start, end) {
        lastAttribute().value = text.slice(start, end);
      },
      onattribend(quote) {
        lastAttribute().isQuoted = quote === QuoteType.Single || quote === QuoteType.Double;
      },
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(text);
  tokenizer.end();

  // HTML takes `<https://example.com/>` for a tag named `https:`, and `</br>` closes nothing.
  return tags.filter(
    ({ name, kind }) => !name.endsWith(':') && !(kind === 'closing' && isVoidElement(name)),
  );
}
