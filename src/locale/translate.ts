import { type Doubt, doubtAbout, toText } from '../errors';
import { capitalize } from '../format/capitalize';
import { chooseForm, polyglotRule } from '../format/plural';
import { interpolate, type Numbered, type Print, type Values } from './interpolate';
import type { Choice, Fit, Phrasebook } from './phrasebook';

/** A locale's own phrases, and then those of the locales that it extends. */
export type Family = Phrasebook[];

/** One call of `t`. */
export interface Request {
  key: string;
  values: Values;
  /** The absolute value of `smart_count` if there is one; NaN if that is no number. */
  size: number | undefined;
  capital: boolean;
  /** For all that is not the phrase: values, and a missing key. */
  print: Print;
  doubts: Doubt[];
}

type Found = [book: Phrasebook, phrase: string];

const MISSING_PHRASE: Doubt = {
  code: 'missing-phrase',
  message: 'unknown phrase. Add it to the locale file.',
};
const MISSING_FORM: Doubt = {
  code: 'missing-phrase',
  message: 'no form for this count. Add it to the locale file.',
};

const doubtAboutCount = (count: unknown): Doubt => doubtAbout(count, 'a number', 'smart_count');

function choiceOf({ values, size }: Request): Choice {
  const isOrdinal = values.ordinal === true || values.ordinal === 'true';
  // A context without a value, such as an unknown gender, takes `other`.
  const context = 'context' in values ? toText(values.context ?? 'other') : undefined;
  return { size, isOrdinal, context };
}

/** The best text for a key that has none of its own. The first family is the reader's. */
function search(families: Family[], request: Request): Found | undefined {
  const { key, values, doubts } = request;
  const choice = choiceOf(request);
  const findIn = (books: Phrasebook[], fit: Fit): Found | undefined => {
    for (const book of books) {
      const phrase = book.find(key, choice, fit);
      if (phrase) return [book, phrase];
    }
    return undefined;
  };

  for (const family of families) {
    const found = findIn(family, 'exact') ?? findIn(family, 'close');
    if (found) return found;
  }
  const own = families[0]!;
  if (own.some((book) => book.textAt(key) === '')) return [own[0]!, ''];
  if (typeof values._ === 'string') return [own[0]!, values._];

  const lastResort = findIn(families.flat(), 'any');
  if (lastResort) doubts.push(MISSING_FORM);
  return lastResort;
}

/** The form of a phrase that serves the request's count. */
function formOf(
  book: Phrasebook,
  phrase: string,
  { key, values, size, doubts }: Request,
): Numbered {
  const { whole, forms } = book.prepared(phrase);
  const first = forms[0]!;
  if (size === undefined) {
    if (forms.length > 1) doubts.push(doubtAboutCount(values.smart_count));
    return whole;
  }
  const name = book.polyglot.locale();
  if (Number.isNaN(size)) {
    const isNamedForm = book.textAt(key) === undefined && book.has(key);
    if (forms.length > 1 || isNamedForm) doubts.push(doubtAboutCount(values.smart_count));
    return forms[polyglotRule(name).choose(toText(values.smart_count))] ?? first;
  }
  if (forms.length === 1) return first;
  const firstShowsCount = first.names.includes('smart_count');
  return forms[chooseForm(forms.length, firstShowsCount, size, name)] ?? first;
}

function fill(book: Phrasebook, phrase: string, request: Request): string {
  const { values, print, doubts, capital } = request;
  const text = interpolate(formOf(book, phrase, request), values, print, doubts);
  return capital ? capitalize(text, book.language.language) : text;
}

/** The text for a request, from the reader's family of phrasebooks or else a fallback's. */
export function translate(families: Family[], request: Request): string {
  const { key, size, capital, print, doubts } = request;
  const own = families[0]![0]!;
  const phrase = own.textAt(key);
  if (phrase) return fill(own, phrase, request);
  const found = search(families, request);
  if (found) return fill(...found, request);

  const lacksCount = size === undefined && families.flat().some((book) => book.has(key));
  doubts.push(lacksCount ? doubtAboutCount(undefined) : MISSING_PHRASE);
  return capital ? capitalize(print(key), 'en') : print(key);
}
