import Polyglot from 'node-polyglot';
import { type Doubt, doubtAbout, quote, toText } from '../errors';
import { plainDecimal } from '../format/decimal';
import { memoize } from '../format/memoize';
import { CATEGORIES, categoryOf, chooseForm, polyglotRule, SEPARATOR } from '../format/plural';
import { entryOf, isObject } from './definition';

export type Values = Record<string, unknown>;

/** A phrase cut at its placeholders: their names are at the odd indexes. */
export const partsOf = memoize((phrase) => phrase.split(/%\{(.*?)\}/));
const formsOf = memoize((phrase) => phrase.split(SEPARATOR));

/** For Polyglot's `replace` option: `String.replace`, without searching a phrase each time. */
function replaceParts(
  this: string,
  _: RegExp,
  fill: (text: string, name: string) => unknown,
): string {
  const parts = partsOf(this);
  let text = parts[0]!;
  for (let at = 1; at < parts.length; at += 2) {
    text += toText(fill(`%{${parts[at]}}`, parts[at]!)) + parts[at + 1];
  }
  return text;
}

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
  private ordinaryGroups?: Set<string>;

  constructor(
    private readonly name: string,
    private readonly phrases: Values,
  ) {
    const locale = name.replace(/_/g, '-');
    this.polyglot = new Polyglot({
      // Polyglot would take `Object.prototype.constructor` for a plural rule.
      locale: locale.split('-')[0]! in {} ? 'en' : locale,
      replace: replaceParts,
    });
    // Without a prototype, `__proto__` is a key like any other.
    Object.assign(this.polyglot, { phrases: Object.create(null) as Values }).extend(phrases);
  }

  /** The phrase under a key, or the named plural form that serves `count`. */
  find(key: string, count: unknown, doubts: Doubt[]): string | undefined {
    const phrase = this.textAt(key);
    if (phrase !== undefined || !this.hasNamedForms(key)) return phrase;
    const size = sizeOf(count, doubts);
    if (count == null) return key;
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
    const form = phrase.includes(SEPARATOR) ? this.formOf(phrase, count, doubts) : phrase;
    if (!form.includes('%{')) return count == null ? form : form.trim();

    const parts = partsOf(count == null ? form : form.trim());
    for (let at = 1; at < parts.length; at += 2) {
      if (entryOf(values, parts[at]!) == null) {
        doubts.push(['missing-value', `nothing fills ${quote(`%{${parts[at]}}`)}. Pass a value.`]);
      }
    }
    if (count == null && phrase === this.textAt(key)) return this.polyglot.t(key, values);
    // The form goes in as default text, under no key. Polyglot's rules cannot take a bigint.
    const counted = typeof count === 'number' || count == null ? count : toText(count);
    return this.polyglot.t(SEPARATOR, { ...values, _: form, smart_count: counted as number });
  }

  private formOf(phrase: string, count: unknown, doubts: Doubt[]): string {
    const size = sizeOf(count, doubts);
    if (count == null) return phrase;
    const forms = formsOf(phrase);
    const index = Number.isNaN(size)
      ? polyglotRule(this.name).choose(toText(count))
      : chooseForm(forms, size, this.name);
    return forms[index] || forms[0]!;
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

/** A count's absolute value; NaN, with a doubt, if it is no number. */
function sizeOf(count: unknown, doubts: Doubt[]): number {
  const size = Math.abs(Number(plainDecimal(count)));
  if (Number.isNaN(size)) doubts.push(doubtAbout(count, 'a number', 'smart_count'));
  return size;
}
