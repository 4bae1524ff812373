import Polyglot from 'node-polyglot';
import { type Language, languageOf, withDashes } from '../format/language';
import { memoize } from '../format/memoize';
import {
  CATEGORIES,
  categoryOf,
  everydayCategories,
  nearestForm,
  SEPARATOR,
} from '../format/plural';
import { isObject } from './definition';
import { type Numbered, numberPlaceholders, type Values } from './interpolate';

/** What picks a member of a group. */
export interface Choice {
  /** The absolute value of the count, if there is one. */
  size?: number;
  isOrdinal: boolean;
  context?: string;
}

/** How well a member must fit: as asked; also `other` or a fair neighbour; or any that has text. */
export type Fit = 'exact' | 'close' | 'any';

/** A phrase ready to be filled: as a whole, and form by form. */
export interface Prepared {
  whole: Numbered;
  forms: Numbered[];
}

/** The key of an entry in a group, as Polyglot flattens it. */
export const joinKey = (group: string, name: string): string => (group ? `${group}.${name}` : name);

/** Whether a member makes its group more than the named forms of one phrase. */
export const isOrdinaryMember = (name: string, isGroup: boolean): boolean =>
  isGroup || !CATEGORIES.includes(name);

/** No language has more than six, and each blank one costs a search among the others. */
const MAX_FORMS = 32;

function prepare(phrase: string): Prepared {
  const written = phrase.split(SEPARATOR, MAX_FORMS);
  // As in Polyglot, an empty form stands for the first. One of only spaces is a slip.
  const forms = written.map((form, at) => {
    const [text, position] = form ? [form, at] : [written[0]!, 0];
    return text && (nearestForm(written, position) ?? '').trim();
  });
  return { whole: numberPlaceholders(phrase), forms: forms.map(numberPlaceholders) };
}

/** A Polyglot that remembers which groups are no plurals, as flattening them loses that. */
class GroupedPolyglot extends Polyglot {
  declare phrases: Values;
  declare ordinaryGroups: Set<string>;

  override clear(): void {
    // Without a prototype, `__proto__` is a key like any other.
    this.phrases = Object.create(null) as Values;
    this.ordinaryGroups = new Set();
  }

  /** Polyglot calls this again for each group. */
  override extend(group: Values | null, prefix = ''): void {
    for (const name in group) {
      if (isOrdinaryMember(name, isObject(group[name]))) this.ordinaryGroups.add(prefix);
    }
    super.extend(group, prefix);
  }
}

/** One locale's phrases. They live in Polyglot alone, so that its methods take effect. */
export class Phrasebook {
  readonly polyglot: GroupedPolyglot;
  readonly language: Language;
  readonly prepared: (phrase: string) => Prepared;

  constructor(name: string, phrases: Values) {
    this.language = languageOf(name);
    this.polyglot = new GroupedPolyglot({ locale: withDashes(name) });
    this.polyglot.replace(phrases);
    // Room for all of the file, but not for every default text that a request may bring.
    this.prepared = memoize(prepare, 1000 + Object.keys(this.polyglot.phrases).length);
  }

  textAt(key: string): string | undefined {
    const phrase = this.polyglot.phrases[key];
    return typeof phrase === 'string' ? phrase : undefined;
  }

  has(key: string): boolean {
    return this.textAt(key) !== undefined || this.hasNamedForms(key);
  }

  /** The phrase under a key, or the member of its group that `choice` picks. */
  find(key: string, choice: Choice, fit: Fit): string | undefined {
    const phrase = this.textAt(key);
    if (phrase !== undefined) return phrase;
    const { size, isOrdinal, context } = choice;
    if (size !== undefined && this.hasNamedForms(key)) {
      return this.namedForm(key, size, isOrdinal, fit);
    }
    if (context === undefined) return undefined;
    const member = (name: string): string | undefined =>
      this.find(`${key}.${name}`, { size, isOrdinal }, fit);
    return fit === 'exact' ? member(context) : member(context) || member('other');
  }

  private namedForm(key: string, size: number, isOrdinal: boolean, fit: Fit): string | undefined {
    const name = this.polyglot.locale();
    const category = categoryOf(size, name, isOrdinal);
    const formFor = (wanted: string): string | undefined => this.textAt(`${key}.${wanted}`);
    const exact = [size === 0 ? formFor('zero') : undefined, formFor(category)].find(hasText);
    if (exact || fit === 'exact') return exact;
    if (hasText(formFor('other'))) return formFor('other');

    // A form that everyday counts need, and that nobody wrote, may be in a fallback locale.
    const isEveryday = isOrdinal || everydayCategories(name).includes(category);
    if (fit === 'close' && isEveryday && !formFor(category) && !formFor('other')) return undefined;
    const forms = CATEGORIES.map((each) => (each === 'zero' ? undefined : formFor(each)));
    return nearestForm(forms, CATEGORIES.indexOf(category));
  }

  private hasNamedForms(key: string): boolean {
    return (
      !this.polyglot.ordinaryGroups.has(key) &&
      CATEGORIES.some((category) => this.textAt(`${key}.${category}`))
    );
  }
}

const hasText = (form?: string): boolean => !!form?.trim();
