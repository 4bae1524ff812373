import Polyglot from 'node-polyglot';
import { pluralRules } from './intl';
import { languageOf, withDashes } from './language';
import { memoize } from './memoize';

export const SEPARATOR = '||||';
export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

const EVERYDAY_COUNTS = Array.from({ length: 200 }, (_, count) => count);

/** The part of a Polyglot instance that its types leave out. */
interface WithRules {
  pluralRules: {
    pluralTypes: Record<string, (count: unknown) => number>;
    pluralTypeToLanguages: Record<string, string[]>;
  };
}

/** Polyglot's rule for a name. It goes by exact letter case, then by language, then English. */
export const polyglotRule = memoize((name) => {
  const { pluralTypes, pluralTypeToLanguages } = (new Polyglot() as unknown as WithRules)
    .pluralRules;
  const ruleOf = (wanted = ''): ((count: unknown) => number) | undefined =>
    Object.entries(pluralTypes).find(([type]) =>
      pluralTypeToLanguages[type]?.includes(wanted),
    )?.[1];
  const known = ruleOf(withDashes(name)) ?? ruleOf(name.split(/[-_]/)[0]);
  const choose = known ?? ruleOf('en')!;
  return { choose, forms: new Set(EVERYDAY_COUNTS.map(choose)).size, isKnown: !!known };
});

const cardinalRules = memoize((name) => pluralRules(languageOf(name).tag));
const ordinalRules = memoize((name) => pluralRules(languageOf(name).tag, { type: 'ordinal' }));

const rulesOf = (name: string, isOrdinal?: boolean): Intl.PluralRules =>
  isOrdinal ? ordinalRules(name) : cardinalRules(name);

export const categoryOf = (count: number, name: string, isOrdinal?: boolean): string =>
  rulesOf(name, isOrdinal).select(count);

/** The form with text that is nearest to a position. Of two, the later is the more general. */
export function nearestForm(forms: (string | undefined)[], at: number): string | undefined {
  for (let distance = 0; distance < forms.length; distance++) {
    const found = [forms[at + distance], forms[at - distance]].find((form) => form?.trim());
    if (found) return found;
  }
  return undefined;
}

/** CLDR's categories for a language, less those that only fractions and millions reach. */
export const everydayCategories = memoize((name) => {
  const reached = new Set(EVERYDAY_COUNTS.map((count) => categoryOf(count, name)));
  return CATEGORIES.filter((category) => reached.has(category));
});

/** All of CLDR's categories for a language, in order. */
export function allCategories(name: string, isOrdinal: boolean): string[] {
  const known: string[] = rulesOf(name, isOrdinal).resolvedOptions().pluralCategories;
  return CATEGORIES.filter((category) => known.includes(category));
}

/** The categories that a complete phrase has. */
export const neededCategories = (name: string, isOrdinal: boolean): string[] =>
  isOrdinal ? allCategories(name, true) : everydayCategories(name);

/** The index of the form for a count that is not negative. */
export function chooseForm(
  forms: number,
  firstShowsCount: boolean,
  count: number,
  name: string,
): number {
  const rule = polyglotRule(name);
  if (forms === rule.forms) return rule.choose(count);

  const category = categoryOf(count, name);
  if (forms === 2) {
    // "1 file" must not stand for Russian 21, but "%{smart_count} file" may.
    return count === 1 || (category === 'one' && firstShowsCount) ? 0 : 1;
  }
  const categories = everydayCategories(name);
  const index = categories.indexOf(categories.includes(category) ? category : 'other');
  return index < 0 ? forms - 1 : Math.min(index, forms - 1);
}
