import Polyglot from 'node-polyglot';
import type { Count } from '../format/count';
import { type Language, languageOf, withDashes } from '../format/language';
import {
  CATEGORIES,
  categoryOf,
  everydayCategories,
  nearestForm,
  SEPARATOR,
} from '../format/plural';
import { memoize } from '../memoize';
import { isObject } from '../values';
import { type Form, readForm, type Values } from './interpolate';

/** What picks a member of a group. */
export interface Choice {
  count?: Count;
  isOrdinal: boolean;
  context?: string;
}

/**
 * How well a member has to fit. `exact` is the one that was asked for. `close` may also be `other`, or
 * a neighbouring form for a rare count such as 1.5. `any` is the nearest form that has text.
 */
export type Fit = 'exact' | 'close' | 'any';

/** The text that a search has found. */
export interface Match {
  phrase: string;
  /** Whether the count chose it from among named forms. */
  isNamedForm?: boolean;
}

/** A phrase that is ready to be filled in, as a whole or by one of its forms. */
export interface Prepared {
  whole: Form;
  forms: Form[];
}

/** The key of an entry in a group, as Polyglot flattens it. */
export const joinKey = (group: string, name: string): string => (group ? `${group}.${name}` : name);

/** A group with such a member is an ordinary group, and not the named forms of one phrase. */
export const isOrdinaryMember = (name: string, isGroup: boolean): boolean =>
  isGroup || !CATEGORIES.includes(name);

const BESIDES_OTHER = CATEGORIES.slice(0, -1);

/** No language has more than six forms, so we do not read a very long list to its end. */
const MAX_FORMS = 32;

function prepare(phrase: string): Prepared {
  const written = phrase.split(SEPARATOR, MAX_FORMS);
  // As in Polyglot, an empty form stands for the first, and a form of only spaces prints nothing.
  const forms = written.map((form) => (form || written[0]!).trim());
  const whole = readForm(phrase);
  return { whole, forms: forms.map((form) => (form === phrase ? whole : readForm(form))) };
}

/** A Polyglot that remembers which groups are ordinary ones. Flattening their keys loses that. */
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
    const isOrdinary = (name: string): boolean => isOrdinaryMember(name, isObject(group![name]));
    if (Object.keys(group ?? {}).some(isOrdinary)) this.ordinaryGroups.add(prefix);
    super.extend(group, prefix);
  }
}

/**
 * One locale's phrases. Only Polyglot holds them, so that its `extend` and `replace` take effect.
 */
export class Phrasebook {
  readonly polyglot: GroupedPolyglot;
  readonly language: Language;
  readonly prepared: (phrase: string) => Prepared;

  constructor(name: string, phrases: Values) {
    this.language = languageOf(name);
    this.polyglot = new GroupedPolyglot({ locale: withDashes(name) });
    this.polyglot.replace(phrases);
    // The cache has room for the whole file, but not for every default text that requests may bring.
    this.prepared = memoize(prepare, 1000 + Object.keys(this.polyglot.phrases).length);
  }

  textAt(key: string): string | undefined {
    const phrase = this.polyglot.phrases[key];
    return typeof phrase === 'string' ? phrase : undefined;
  }

  has(key: string): boolean {
    return this.textAt(key) !== undefined || this.hasNamedForms(key);
  }

  /** Like `has`, but an empty phrase does not count. */
  hasText(key: string): boolean {
    return !!this.textAt(key) || this.hasNamedForms(key);
  }

  /** Whether a key has named forms besides `other`, which may also be a member of a group. */
  isPlural(key: string): boolean {
    return this.hasNamedForms(key, BESIDES_OTHER);
  }

  /** The phrase under a key, or the member of its group that `choice` picks. */
  find(key: string, choice: Choice, fit: Fit): Match | undefined {
    const phrase = this.textAt(key);
    if (phrase !== undefined) return { phrase };
    const { count, isOrdinal, context } = choice;
    if (count && this.isPluralFor(key, context)) {
      const form = this.namedForm(key, count, isOrdinal, fit);
      return form === undefined ? undefined : { phrase: form, isNamedForm: true };
    }
    if (context === undefined) return undefined;
    const member = `${key}.${context}`;
    const found = this.find(member, { count, isOrdinal }, fit);
    if (fit === 'exact' || context === 'other') return found;
    // An empty phrase gives way to `other`, but an empty form of a plural is meant to be empty.
    if (found && this.textAt(member) !== '') return found;
    return this.find(key, { ...choice, context: 'other' }, fit);
  }

  /**
   * Whether the count picks from a group, and not the context. In a dotted file, `won.other` looks
   * like a named form also beside `won.female`, and that member may be in a parent's file too.
   */
  private isPluralFor(key: string, context = 'other'): boolean {
    if (CATEGORIES.includes(context)) return this.hasNamedForms(key);
    return !this.hasText(`${key}.${context}`) && this.isPlural(key);
  }

  private namedForm(key: string, count: Count, isOrdinal: boolean, fit: Fit): string | undefined {
    const name = this.polyglot.locale();
    const category = categoryOf(count.size, name, isOrdinal, count.decimals);
    const formFor = (wanted: string): string | undefined => this.textAt(`${key}.${wanted}`);
    const exact = (count.size === 0 ? formFor('zero') : undefined) ?? formFor(category);
    if (exact !== undefined || fit === 'exact') return exact;
    if (formFor('other') !== undefined) return formFor('other');

    // A form that everyday counts need, and that nobody wrote, may be in a fallback locale.
    const isEveryday = isOrdinal || everydayCategories(name).includes(category);
    if (fit === 'close' && isEveryday) return undefined;
    const forms = CATEGORIES.map((each) => (each === 'zero' ? undefined : formFor(each)));
    return nearestForm(forms, CATEGORIES.indexOf(category));
  }

  private hasNamedForms(key: string, among = CATEGORIES): boolean {
    return (
      !this.polyglot.ordinaryGroups.has(key) &&
      among.some((category) => this.textAt(`${key}.${category}`))
    );
  }
}
