// The tags of a phrase as its author wrote them, and which of them are meant as HTML.
import { CLOSED_ENTITY, decodeEntities } from '../usage/html/elements';
import { type Tag, tagsIn } from './tags';

/** Elements that link to something or run it, even without an attribute. */
export const LINKS_AND_SCRIPTS = ['a', 'script', 'style', 'iframe'];
const LINE_TAGS = ['br', 'hr', 'wbr'];

/** The markup of one form of a phrase. */
export interface Markup {
  tags: Tag[];
  /** How many words stand in angle brackets, such as the one in `Press <Enter>`. */
  words: number;
}

/** Tells tags from words in angle brackets, which nothing closes and which have no values. */
export function readMarkup(text: string, sourceForms: Markup[] = []): Markup {
  const all = tagsIn(text);
  const closed = all.filter(({ kind }) => kind === 'closing');
  const inSource = sourceForms.flatMap(({ tags }) => tags);
  const elements = new Set([...closed, ...inSource].map(({ name }) => name));
  const isCertain = ({ name, kind, attributes }: Tag): boolean => {
    if (elements.has(name) || attributes.some(({ value }) => value !== undefined)) return true;
    // `x <y` is a comparison, but `<a href="x` has lost its closing quote.
    if (kind === 'unfinished') return attributes.length > 0 && /=\s*["']/.test(text);
    return kind === 'void' || name.length === 1 || LINKS_AND_SCRIPTS.includes(name);
  };
  const words = all.filter((tag) => !isCertain(tag) && tag.kind === 'opening');

  // A translator may translate the source's words in brackets, or bracket the whole text. Anything
  // else that is spelled like a tag, such as `<strong>`, is a tag that was never closed.
  const wordsAreExpected =
    !sourceForms.length ||
    sourceForms.some((form) => form.words >= words.length) ||
    /^<[^<>]*>$/.test(text.trim());
  const unclosed = new Set(
    wordsAreExpected ? [] : words.filter(({ spelling }) => /^[a-z][a-z\d]*$/.test(spelling)),
  );
  const tags = all.filter((tag) => isCertain(tag) || unclosed.has(tag));
  return { tags, words: words.length - unclosed.size };
}

export type Opening = Pick<Tag, 'name' | 'attributes'>;

export const openingTagsOf = ({ tags }: Markup): Opening[] =>
  tags.filter(({ kind }) => kind !== 'closing');

/** Such as `<a href title>`, without the values. */
export function signatureOf({ name, attributes }: Opening): string {
  const attributeNames = attributes.map((attribute) => attribute.name).sort();
  return `<${[name, ...attributeNames].join(' ')}>`;
}

/** The tags that a translator must keep. */
export const tagsToKeep = (text: string): string[] => [
  ...new Set(openingTagsOf(readMarkup(text)).map(signatureOf)),
];

/**
 * The first tag or entity that is certainly meant as HTML. The tag in `Use <b> for bold` is not,
 * and neither is the `&D;` in `R&D;`.
 */
export function firstMarkupIn(text: string): string | undefined {
  const isCertain = ({ name, kind, attributes }: Tag): boolean =>
    kind !== 'unfinished' &&
    (kind === 'closing' || LINE_TAGS.includes(name) || attributes.some(({ isQuoted }) => isQuoted));
  const tag = tagsIn(text).find(isCertain);
  if (tag) return `<${tag.name}>`;
  return text.match(CLOSED_ENTITY)?.find((entity) => !decodeEntities(entity).endsWith(';'));
}

/** The tags that have no partner in the right place. */
export function unpairedIn({ tags }: Markup): string[] {
  const open: string[] = [];
  const stray: string[] = [];
  for (const { name, kind } of tags) {
    if (kind === 'opening') open.push(name);
    else if (kind === 'unfinished') stray.push(`<${name}`);
    else if (kind === 'closing' && open.at(-1) === name) open.pop();
    else if (kind === 'closing') stray.push(`</${name}>`);
  }
  return [...open.map((name) => `<${name}>`), ...stray];
}
