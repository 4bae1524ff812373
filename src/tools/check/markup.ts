// In a phrase that is HTML, a translation is right if a browser finds the source's elements and
// attributes in it, whatever the values are.
import type { Phrase } from '../catalog/catalog';
import { isTooLongToParse, LONGEST_FORM } from '../shared/limits';
import { listOf, quoteStart, SHOWN_ITEMS } from '../shared/messages';
import { surplusOf } from '../shared/utilities';
import type { Expectation } from './expectation';
import { error, type RuleFinding, warning } from './finding';
import { valueFindings, WRITE_ENTITY } from './html-values';
import { asWritten, type ParsedHtml, parseHtml } from './parsed-html';
import type { Tag } from './tags';
import {
  firstMarkupIn,
  LINKS_AND_SCRIPTS,
  type Markup,
  type Opening,
  openingTagsOf,
  readMarkup,
  signatureOf,
  unpairedIn,
} from './written-markup';

/** At either end of a value. A word processor puts these in the place of straight quotes. */
const CURLY_QUOTE = /^[„“”‚‘’«»‹›「＂]|[“”‘’«»‹›」＂]$/;

const formsOf = (phrase?: Phrase): string[] => phrase?.forms.filter((form) => form.trim()) ?? [];

const isBeyondDoubt = ({ kind, attributes }: Tag): boolean =>
  kind === 'closing' || attributes.some(({ value }) => value !== undefined);

/** What a translation must not add: links, scripts and attributes, each as often as it occurs. */
function activePartsOf(elements: Opening[]): string[] {
  return elements.flatMap(({ name, attributes }) => [
    ...(LINKS_AND_SCRIPTS.includes(name) ? [`<${name}>`] : []),
    ...attributes.map((attribute) => attribute.name),
  ]);
}

const areSame = (items: string[], others: string[]): boolean =>
  items.length === others.length && !surplusOf(items, others).length;

const listTags = (tags: Opening[]): string =>
  listOf(tags.map((tag) => signatureOf({ ...tag, name: asWritten(tag.name) }))) || 'no tags';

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

const inLowerCase = (tag: Opening): string => signatureOf(tag).toLowerCase();

/** Names each tag that `tags` has more often than `others`, as in `adds <b>, <i>`. Else it is empty. */
function describeSurplus(verb: string, tags: Opening[], others: Opening[]): string {
  const surplus = new Set(surplusOf(tags.map(inLowerCase), others.map(inLowerCase)));
  const bySignature = new Map(tags.map((tag) => [inLowerCase(tag), tag]));
  const named = [...surplus].map((signature) => bySignature.get(signature)!);
  return named.length ? `${verb} ${listTags(named)}` : '';
}

/** Two lists that are cut short may look the same, so then only the difference is named. */
function describeDifference(form: Opening[], source: Opening[]): string {
  if (Math.max(form.length, source.length) <= SHOWN_ITEMS) {
    return `has ${listTags(form)}, but the source locale has ${listTags(source)}`;
  }
  const changes = [describeSurplus('lacks', source, form), describeSurplus('adds', form, source)];
  return `${changes.filter(Boolean).join(' and ')}, compared with the source locale`;
}

/** A form must have the elements of one of the source's forms, in any order. */
function differenceFinding(form: Opening[], sourceForms: Opening[][]): RuleFinding | undefined {
  const signatures = form.map(inLowerCase);
  const isAsInSource = sourceForms.some((source) => areSame(signatures, source.map(inLowerCase)));
  if (!sourceForms.length || isAsInSource) return undefined;

  const message = describeDifference(form, sourceForms.at(-1)!);
  const addsNothingTo = (source: Opening[]): boolean =>
    !surplusOf(activePartsOf(form), activePartsOf(source)).length;
  return sourceForms.some(addsNothingTo) ? warning('markup', message) : error('markup', message);
}

/** A form may not have more unclosed elements, or more accidental comments, than the source. */
function closingFinding(form: ParsedHtml, sources: ParsedHtml[]): RuleFinding | undefined {
  const closesLike = ({ leftOpen, falseComments }: ParsedHtml): boolean =>
    form.leftOpen <= leftOpen && form.falseComments.length <= falseComments.length;
  if (sources.some(closesLike)) return undefined;
  const [place = form.openPart] = surplusOf(form.falseComments, sources[0]!.falseComments);
  const remedy = /^<\/\s/.test(place) ? 'Remove the space after "</"' : WRITE_ENTITY;
  const cause = `has a tag or a comment that a browser does not close, at ${quoteStart(place)}`;
  return error('markup', `${cause}. ${remedy}`);
}

/** The findings for one form. Those with the most specific message come first. */
function* formFindings(
  form: string,
  sourceForms: string[],
  { isPrintedAsHtml, textAttributes = [] }: Expectation,
): Generator<RuleFinding | undefined> {
  if (![form, ...sourceForms].some((text) => text.includes('<'))) return;
  if ([form, ...sourceForms].some(isTooLongToParse)) {
    const limit = `${LONGEST_FORM.toLocaleString('en')} characters`;
    // A script could hide in a padded translation, so that is an error unless the source is as long.
    yield sourceForms.some(isTooLongToParse)
      ? warning('markup', `is too long to check: a form or its source has more than ${limit}`)
      : error('markup', `is too long to check: a form has more than ${limit}. Shorten it`);
    return;
  }
  // A browser mends or drops some tags, depending on the page. So the written ones count too.
  const writtenSources = sourceForms.map((source) => readMarkup(source));
  const written = readMarkup(form, writtenSources);
  yield curlyQuoteFinding(written);
  yield pairingFinding(written, writtenSources);
  yield differenceFinding(openingTagsOf(written), writtenSources.map(openingTagsOf));

  // In `Usage: copy <input> <n>`, these are words, although HTML has such elements.
  const hasTags = [written, ...writtenSources].some(({ tags }) => tags.some(isBeyondDoubt));
  const isHtml = isPrintedAsHtml || hasTags || sourceForms.some(firstMarkupIn);
  if (!isHtml || !sourceForms.length) return;
  // Curly quotes garble the source's addresses, so a translation is not warned for differing.
  const isSourceBroken = writtenSources.some(curlyQuoteFinding);
  for (const finding of valueFindings(form, sourceForms, [textAttributes].flat())) {
    if (!isSourceBroken || finding?.severity === 'error') yield finding;
  }
  const parsed = parseHtml(form);
  const parsedSources = sourceForms.map((source) => parseHtml(source));
  yield closingFinding(parsed, parsedSources);
  const sourceElements = parsedSources.map(({ elements }) => elements);
  yield differenceFinding(parsed.elements, sourceElements);
}

/** The first error in a phrase's markup, or else the first warning of each rule. */
export function markupFindings(phrase: Phrase, expectation: Expectation): RuleFinding[] {
  const sourceForms = formsOf(expectation.reference);
  if (phrase.node === expectation.reference?.node && !sourceForms.some(isTooLongToParse)) {
    return sourceForms.flatMap((form) => curlyQuoteFinding(readMarkup(form)) ?? []).slice(0, 1);
  }
  const warnings: RuleFinding[] = [];
  for (const form of formsOf(phrase)) {
    for (const finding of formFindings(form, sourceForms, expectation)) {
      if (finding?.severity === 'error') return [finding];
      if (finding && !warnings.some(({ rule }) => rule === finding.rule)) warnings.push(finding);
    }
  }
  return warnings;
}
