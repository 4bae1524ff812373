import type { Phrase } from '../catalog/catalog';
import { type Fault, listOf } from './finding';

const TAG = /<(\/?)([a-z][\w:-]*)(\s(?:"[^"<]*"|'[^'<]*'|[^<>"'])*)?(\/?)>/gi;
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|\S*))?/g;
const VOID_ELEMENTS = new Set(
  'area base br col embed hr img input link meta source wbr'.split(' '),
);
const OTHER_ELEMENTS = new Set(
  `a abbr b bdi big blockquote button center cite code del div em font form h1 h2 h3 h4 h5 h6 i
  iframe ins kbd label li mark object ol p pre q s samp script select small span strike strong style
  sub sup svg table td textarea th time tr tt u ul var`.split(/\s+/),
);

interface Tag {
  name: string;
  /** Its name and the names of its attributes, whose values a translation may change. */
  signature: string;
  closes: boolean;
  isVoid: boolean;
}

/** A word in angle brackets, such as `<Enter>`, is a tag only if HTML has it or something closes it. */
function tagsOf(text: string): Tag[] {
  const matches = [...text.matchAll(TAG)];
  const closed = new Set(matches.filter(([, slash]) => slash).map((it) => it[2]!.toLowerCase()));
  return matches.flatMap(([written, slash, spelled = '', attributes = '']) => {
    const name = spelled.toLowerCase();
    const isVoid = VOID_ELEMENTS.has(name) || written.endsWith('/>');
    const isMarkup =
      isVoid || OTHER_ELEMENTS.has(name) || closed.has(name) || attributes.includes('=');
    if (!isMarkup) return [];
    const names = [...attributes.matchAll(ATTRIBUTE)].map(([, it]) => it!.toLowerCase()).sort();
    return { name, signature: `<${[name, ...names].join(' ')}>`, closes: !!slash, isVoid };
  });
}

const openingTags = (tags: Tag[]): string[] =>
  tags.filter(({ closes }) => !closes).map(({ signature }) => signature);

/** The tags that a translator must keep. */
export const markupOf = (text: string): string[] => [...new Set(openingTags(tagsOf(text)))];

/** The tags that have no partner in the right place. */
function unpaired(tags: Tag[]): string[] {
  const open: string[] = [];
  const stray: string[] = [];
  for (const { name, closes } of tags.filter(({ isVoid }) => !isVoid)) {
    if (!closes) open.push(name);
    else if (open.at(-1) === name) open.pop();
    else stray.push(`</${name}>`);
  }
  return [...open.map((name) => `<${name}>`), ...stray];
}

const sorted = (items: string[]): string => items.toSorted().join();

/** Each form must have the tags of one of the source's forms, in any order. */
export function markupFault(phrase: Phrase, reference: Phrase | undefined): Fault | undefined {
  const models = reference?.forms.filter((form) => form.trim()).map(tagsOf) ?? [];
  // A source phrase may itself open what another closes.
  const allowedUnpaired = new Set(['', ...models.map((tags) => sorted(unpaired(tags)))]);
  const allowed = new Set(models.map((tags) => sorted(openingTags(tags))));
  for (const tags of phrase.forms.filter((form) => form.trim()).map(tagsOf)) {
    if (!allowedUnpaired.has(sorted(unpaired(tags)))) {
      return ['markup', `has tags that do not close: ${listOf(unpaired(tags))}`];
    }
    if (models.length && !allowed.has(sorted(openingTags(tags)))) {
      const [own, expected] = [tags, models.at(-1)!].map(
        (it) => listOf(openingTags(it)) || 'no tags',
      );
      return ['markup', `has ${own}, but the source locale has ${expected}`];
    }
  }
  return undefined;
}
