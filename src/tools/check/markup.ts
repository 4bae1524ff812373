// Compares the markup of a translation with that of its source.
import type { Phrase } from '../catalog/catalog';
import { listOf } from '../shared/messages';
import { decodeEntities } from '../usage/html/elements';
import { error, type RuleFinding, warning } from './finding';
import { type Attribute, type Tag, tagsIn } from './tags';

/** Elements that link to something or run it, even without an attribute. */
const LINKS_AND_SCRIPTS = ['a', 'script', 'style', 'iframe'];
const LINE_TAGS = ['br', 'hr', 'wbr'];
/** At either end of a value. A word processor puts these in the place of straight quotes. */
const CURLY_QUOTE = /^[„“”‚‘’«»‹›「＂]|[“”‘’«»‹›」＂]$/;

/** The markup of one form of a phrase. */
interface Markup {
  tags: Tag[];
  /** How many words stand in angle brackets, such as the one in `Press <Enter>`. */
  words: number;
}

/** Tells tags from words in angle brackets, which nothing closes and which have no values. */
function readMarkup(text: string, sourceForms: Markup[] = []): Markup {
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

function markupOfForms(phrase: Phrase | undefined, sourceForms?: Markup[]): Markup[] {
  const forms = phrase?.forms.filter((form) => form.trim()) ?? [];
  return forms.map((form) => readMarkup(form, sourceForms));
}

const openingTagsOf = ({ tags }: Markup): Tag[] => tags.filter(({ kind }) => kind !== 'closing');

/** Such as `<a href title>`. The values are left out, because a translation may change them. */
function signaturesOf(markup: Markup): string[] {
  return openingTagsOf(markup).map(({ name, attributes }) => {
    const attributeNames = attributes.map((attribute) => attribute.name).sort();
    return `<${[name, ...attributeNames].join(' ')}>`;
  });
}

/** The tags that a translator must keep. */
export const tagsToKeep = (text: string): string[] => [...new Set(signaturesOf(readMarkup(text)))];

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
  return text.match(/&#?\w+;/g)?.find((entity) => !decodeEntities(entity).endsWith(';'));
}

/** The tags that have no partner in the right place. */
function unpairedIn({ tags }: Markup): string[] {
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

const runsScript = ({ value = '' }: Attribute): boolean => /^\s*javascript:/i.test(value);

/** What a translation must not add: links, scripts and attributes, each as often as it occurs. */
function activePartsOf(markup: Markup): string[] {
  return openingTagsOf(markup).flatMap(({ name, attributes }) => [
    ...(LINKS_AND_SCRIPTS.includes(name) ? [`<${name}>`] : []),
    ...attributes.map((attribute) => attribute.name),
  ]);
}

/** The items that are there more often than in `allowed`. */
function surplusOf(items: string[], allowed: string[]): string[] {
  const left = new Map<string, number>();
  for (const item of allowed) left.set(item, (left.get(item) ?? 0) + 1);
  return items.filter((item) => {
    const count = left.get(item) ?? 0;
    left.set(item, count - 1);
    return count <= 0;
  });
}

const areSame = (items: string[], others: string[]): boolean =>
  items.length === others.length && !surplusOf(items, others).length;

function curlyQuoteFinding({ tags }: Markup): RuleFinding | undefined {
  const broken = tags
    .flatMap(({ attributes }) => attributes)
    .find(({ value = '', isQuoted }) => !isQuoted && CURLY_QUOTE.test(value));
  if (!broken) return undefined;
  const cause = `has curly quotes around the value of ${broken.name}, which break it`;
  return error('markup', `${cause}. Use straight ones, as in ${broken.name}="…"`);
}

function pairingFinding(form: Markup, sourceForms: Markup[]): RuleFinding | undefined {
  const unpaired = unpairedIn(form);
  // A source phrase may itself open a tag that another phrase closes.
  const isAsInSource = sourceForms.some((source) => areSame(unpaired, unpairedIn(source)));
  if (!unpaired.length || isAsInSource) return undefined;
  return error('markup', `has tags that do not close: ${listOf(unpaired)}`);
}

/** A form must have the tags of one of the source's forms, in any order. */
function differenceFinding(form: Markup, sourceForms: Markup[]): RuleFinding | undefined {
  const signatures = signaturesOf(form);
  const isAsInSource = sourceForms.some((source) => areSame(signatures, signaturesOf(source)));
  if (!sourceForms.length || isAsInSource) return undefined;

  const own = listOf(signatures) || 'no tags';
  const expected = listOf(signaturesOf(sourceForms.at(-1)!)) || 'no tags';
  const message = `has ${own}, but the source locale has ${expected}`;
  const addsNothingTo = (source: Markup): boolean =>
    !surplusOf(activePartsOf(form), activePartsOf(source)).length;
  return sourceForms.some(addsNothingTo) ? warning('markup', message) : error('markup', message);
}

function scriptFinding(form: Markup, sourceForms: Markup[]): RuleFinding | undefined {
  const hasScript = ({ tags }: Markup): boolean =>
    tags.some(({ attributes }) => attributes.some(runsScript));
  if (!sourceForms.length || !hasScript(form) || sourceForms.some(hasScript)) return undefined;
  return error('markup', 'has a javascript: link, unlike the source locale');
}

/** The most severe finding in the markup of a phrase. `reference` may be that phrase itself. */
export function markupFinding(
  phrase: Phrase,
  reference: Phrase | undefined,
): RuleFinding | undefined {
  const sourceForms = markupOfForms(reference);
  if (phrase.node === reference?.node) return sourceForms.map(curlyQuoteFinding).find(Boolean);

  const findings = markupOfForms(phrase, sourceForms).map(
    (form) =>
      curlyQuoteFinding(form) ??
      pairingFinding(form, sourceForms) ??
      scriptFinding(form, sourceForms) ??
      differenceFinding(form, sourceForms),
  );
  return findings.find((finding) => finding?.severity === 'error') ?? findings.find(Boolean);
}
