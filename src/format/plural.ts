import Polyglot from 'node-polyglot';
import { memoize } from '../memoize';
import { INTL_PRECISION, pluralRules } from './intl';
import { languageOf, withDashes } from './language';

export const SEPARATOR = '||||';
export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

const EVERYDAY_COUNTS = Array.from({ length: 200 }, (_, count) => count);

/** The part of a Polyglot instance that its types leave out. */
interface WithRules {
  pluralRules: {
    pluralTypes: Record<string, (count: number) => number>;
    pluralTypeToLanguages: Record<string, string[]>;
  };
}

/**
 * Polyglot looks for the rule of a name in its exact letter case, then of its language, then of
 * English.
 */
export const polyglotRule = memoize((name) => {
  const { pluralTypes, pluralTypeToLanguages } = (new Polyglot() as unknown as WithRules)
    .pluralRules;
  const ruleOf = (wanted = ''): ((count: number) => number) | undefined =>
    Object.entries(pluralTypes).find(([type]) =>
      pluralTypeToLanguages[type]?.includes(wanted),
    )?.[1];
  const known = ruleOf(withDashes(name)) ?? ruleOf(name.split(/[-_]/)[0]);
  const rule = known ?? ruleOf('en')!;
  // Polyglot gives Romanian 101 the form of 20, but CLDR gives it that of 2: "101 zile".
  const choose = (count: number): number =>
    rule === pluralTypes.romanian && count > 1 && count % 100 === 1 ? 1 : rule(count);
  return { choose, forms: new Set(EVERYDAY_COUNTS.map(choose)).size, isKnown: !!known };
});

const cardinalRules = memoize((name) =>
  pluralRules(languageOf(name).tag, { maximumFractionDigits: INTL_PRECISION }),
);
const ordinalRules = memoize((name) => pluralRules(languageOf(name).tag, { type: 'ordinal' }));

function rulesOf(name: string, isOrdinal?: boolean, decimals = 0): Intl.PluralRules {
  if (isOrdinal) return ordinalRules(name);
  if (!decimals) return cardinalRules(name);
  const minimumFractionDigits = Math.min(decimals, INTL_PRECISION);
  return pluralRules(languageOf(name).tag, { minimumFractionDigits });
}

/** CLDR's category for a count that is written with this many decimals. */
export const categoryOf = (
  count: number,
  name: string,
  isOrdinal?: boolean,
  decimals?: number,
): string => rulesOf(name, isOrdinal, decimals).select(count);

/**
 * The form that is nearest to a position. If two are equally near, the later is the more general.
 */
export function nearestForm(forms: (string | undefined)[], position: number): string | undefined {
  for (let distance = 0; distance < forms.length; distance++) {
    const found = forms[position + distance] || forms[position - distance];
    if (found) return found;
  }
  return undefined;
}

/** CLDR's categories for a language, without those that only fractions and millions have. */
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

/** The form that a whole number of the same category has, for a count such as "1.0". */
function formByCategory(forms: number, category: string, name: string): number {
  // Russian writes a fraction as it writes 2, 3 and 4: "5,0 литра".
  const wanted = category === 'other' && languageOf(name).language === 'ru' ? 'few' : category;
  const example = EVERYDAY_COUNTS.find((count) => count && categoryOf(count, name) === wanted);
  return example ? polyglotRule(name).choose(example) : forms - 1;
}

/** Which of the forms between `||||` is for a count that is not negative. See docs/plurals.md. */
export function chooseForm(
  forms: number,
  firstShowsCount: boolean,
  count: number,
  name: string,
  decimals = 0,
): number {
  const rule = polyglotRule(name);
  if (forms === rule.forms && !decimals) return rule.choose(count);

  const category = categoryOf(count, name, false, decimals);
  // Polyglot's rules only see the value, in which "1.0" and "1" are the same.
  const decimalsMatter = decimals > 0 && category !== categoryOf(count, name);
  if (forms === rule.forms) {
    return decimalsMatter ? formByCategory(forms, category, name) : rule.choose(count);
  }
  if (forms === 2) {
    // "1 file" must not stand for Russian 21, but "%{smart_count} file" may.
    const isOne = count === 1 && !decimalsMatter;
    return isOne || (category === 'one' && firstShowsCount) ? 0 : 1;
  }
  const categories = everydayCategories(name);
  const index = categories.indexOf(categories.includes(category) ? category : 'other');
  return index < 0 ? forms - 1 : Math.min(index, forms - 1);
}
