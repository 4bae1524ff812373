import Polyglot from 'node-polyglot';
import { type Doubt, doubtAbout, quote, toText } from '../errors';
import { plainDecimal } from '../format/decimal';
import { withDashes } from '../format/language';
import { memoize } from '../format/memoize';
import { CATEGORIES, categoryOf, chooseForm, polyglotRule, SEPARATOR } from '../format/plural';
import { entryOf, isObject } from './definition';

export type Values = Record<string, unknown>;

/** A phrase cut at its placeholders: their names are at the odd indexes. */
export const partsOf = (phrase: string): string[] => phrase.split(/%\{(.*?)\}/);

/** The count's name once a form is chosen: on `smart_count`, Polyglot would choose again. */
const COUNT = '\0';

/** The forms of a phrase, trimmed as Polyglot trims them. An empty one stands for the first. */
const formsOf = (phrase: string): string[] =>
  phrase.split(SEPARATOR).map((form, _, [first]) => (form || first!).trim());

const withCountRenamed = (form: string): string =>
  form.replace(/%\{.*?\}/g, (found) => (found === '%{smart_count}' ? `%{${COUNT}}` : found));

/** The key of an entry in a group, as Polyglot flattens it. */
export const joinKey = (group: string, name: string): string => (group ? `${group}.${name}` : name);

/** The keys of the groups that hold more than plural categories. */
export function findOrdinaryGroups(
  group: Values,
  path = '',
  found = new Set<string>(),
): Set<string> {
  for (const [key, child] of Object.entries(group)) {
    if (isObject(child)) findOrdinaryGroups(child, joinKey(path, key), found);
    if (isObject(child) || !CATEGORIES.includes(key)) found.add(path);
  }
  return found;
}

/** One locale's phrases. They live in Polyglot alone, so that `polyglot.extend()` takes effect. */
export class Phrasebook {
  readonly polyglot: Polyglot;
  private readonly partsOf: (phrase: string) => string[];
  private readonly formsOf: (phrase: string) => string[];
  private ordinaryGroups?: Set<string>;

  constructor(
    private readonly name: string,
    private readonly phrases: Values,
  ) {
    const partsIn = (phrase: string): string[] => this.partsOf(phrase);
    this.polyglot = new Polyglot({
      locale: withDashes(name),
      // `String.replace`, without searching the phrase each time.
      replace(this: string, _: unknown, fill: (found: string, name: string) => unknown): string {
        const parts = partsIn(this);
        let text = parts[0]!;
        for (let at = 1; at < parts.length; at += 2) {
          text += toText(fill(`%{${parts[at]}}`, parts[at]!)) + parts[at + 1];
        }
        return text;
      },
    });
    // Without a prototype, `__proto__` is a key like any other.
    const flattened = Object.create(null) as Values;
    Object.assign(this.polyglot, { phrases: flattened }).extend(phrases);

    // Room for all of the file, but not for every default text that a request may bring.
    const room = 1000 + 2 * Object.keys(flattened).length;
    this.partsOf = memoize(partsOf, room);
    this.formsOf = memoize((phrase) => formsOf(phrase).map(withCountRenamed), room);
  }

  /** The phrase under a key, or the named plural form that serves `count`. */
  find(key: string, count: unknown, doubts: Doubt[]): string | undefined {
    const phrase = this.textAt(key);
    if (phrase !== undefined || count == null || !this.hasNamedForms(key)) return phrase;
    const size = sizeOf(count, doubts);
    return (
      (size === 0 && this.textAt(`${key}.zero`)) ||
      this.textAt(`${key}.${categoryOf(size, this.name)}`) ||
      this.textAt(`${key}.other`)
    );
  }

  has(key: string): boolean {
    return this.textAt(key) !== undefined || this.hasNamedForms(key);
  }

  /** Chooses a phrase's plural form and has Polyglot fill it in. */
  fill(key: string, phrase: string, values: Values, doubts: Doubt[]): string {
    const count = values.smart_count;
    if (count == null && phrase.includes(SEPARATOR)) doubts.push(doubtAboutCount(count));
    const form = count == null ? phrase : this.formOf(phrase, count, doubts);
    if (!form.includes('%{')) return form;

    const parts = this.partsOf(form);
    // What is not the key's own phrase goes in as default text, under a key that has none.
    const isOwn = count == null && phrase === this.textAt(key);
    const given: Values = isOwn ? values : { _: form, [COUNT]: count };
    for (let at = 1; at < parts.length; at += 2) {
      const name = parts[at]!;
      if (name === COUNT) continue;
      const value = entryOf(values, name);
      if (value == null) {
        doubts.push(['missing-value', `nothing fills ${quote(`%{${name}}`)}. Pass a value.`]);
      } else if (!isOwn && name !== '_') given[name] = value;
    }
    return this.polyglot.t(isOwn ? key : SEPARATOR, given);
  }

  private formOf(phrase: string, count: unknown, doubts: Doubt[]): string {
    const forms = this.formsOf(phrase);
    if (forms.length === 1) return forms[0]!;
    const size = sizeOf(count, doubts);
    const index = Number.isNaN(size)
      ? polyglotRule(this.name).choose(toText(count))
      : chooseForm(forms.length, forms[0]!.includes(COUNT), size, this.name);
    return forms[index] ?? forms[0]!;
  }

  private textAt(key: string): string | undefined {
    const phrase = (this.polyglot as unknown as { phrases: Values }).phrases[key];
    return typeof phrase === 'string' ? phrase : undefined;
  }

  private hasNamedForms(key: string): boolean {
    return (
      CATEGORIES.some((category) => this.textAt(`${key}.${category}`)) &&
      !(this.ordinaryGroups ??= findOrdinaryGroups(this.phrases)).has(key)
    );
  }
}

export const doubtAboutCount = (count: unknown): Doubt =>
  doubtAbout(count, 'a number', 'smart_count');

/** A count's absolute value; NaN, with a doubt, if it is no number. */
function sizeOf(count: unknown, doubts: Doubt[]): number {
  const decimal = plainDecimal(count);
  // A double would lose the last digits of a very long count, and plural rules go by those.
  const isLong = typeof decimal === 'string' && /^[+-]?[1-9]\d{15,}$/.test(decimal);
  const size = Math.abs(Number(isLong ? `1${decimal.slice(-9)}` : decimal));
  if (Number.isNaN(size)) doubts.push(doubtAboutCount(count));
  return size;
}
