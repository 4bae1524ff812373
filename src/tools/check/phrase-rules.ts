import { quote } from '../../errors';
import { allCategories, neededCategories, polyglotRule } from '../../format/plural';
import { readForm } from '../../locale/interpolate';
import { isPlural, type Phrase } from '../catalog/catalog';
import type { Call } from '../usage/found';
import { type Fault, listOf } from './finding';
import { markupFault } from './markup';

/** What a phrase is held against. */
export interface Expectation {
  /** The source locale's phrase, if it has text. */
  reference: Phrase | undefined;
  /** The name whose language's rules hold. */
  name: string;
  isOrdinal: boolean;
}

const COUNT = 'smart_count';
/** Never closed, empty, with space inside, or with space after the percent sign. */
const MALFORMED = /%\{(?![^\s{}]([^{}\n]*[^\s{}])?\})[^\s}]*|(?<!\d ?)% \{\w+\}/;
/** `{name}`, `${name}` and the like: another library's placeholder. */
const FOREIGN = /(?<![%{])[$#]?\{\{? ?(\w+) ?\}\}?/g;

export function placeholdersOf({ forms }: Pick<Phrase, 'forms'>): Set<string> {
  const names = forms.flatMap((form) => readForm(form).names);
  return new Set(names.filter((name) => !MALFORMED.test(`%{${name}}`)));
}

const showPlaceholders = (names: string[]): string => listOf(names.map((name) => `%{${name}}`));

function foreignFault({ forms }: Phrase, isMeant: (name: string) => boolean): Fault[] {
  const found = forms.flatMap((form) => [...form.matchAll(FOREIGN)]).find(([, it]) => isMeant(it!));
  return found ? [['placeholder', `has ${found[0]} where %{${found[1]}} was meant`]] : [];
}

function spellingFaults(phrase: Phrase): Fault[] {
  const malformed = phrase.forms.flatMap((form) => MALFORMED.exec(form)?.[0] ?? []);
  if (!malformed.length) return foreignFault(phrase, (name) => name === COUNT);
  return malformed.map((it) => ['placeholder', `has a malformed placeholder at ${quote(it)}`]);
}

/** `isPart` is for some of a phrase's forms: the others may have what these lack. */
function differenceFaults(phrase: Phrase, reference: Phrase, isPart: boolean): Fault[] {
  const [own, expected] = [placeholdersOf(phrase), placeholdersOf(reference)];
  // A plural form may omit the count, or show it where the source does not.
  if ([phrase, reference].some(isPlural)) for (const names of [own, expected]) names.delete(COUNT);
  const lacking = isPart ? [] : [...expected].filter((name) => !own.has(name));
  const extra = [...own].filter((name) => !expected.has(name));
  const differences = [
    lacking.length && `lacks ${showPlaceholders(lacking)}`,
    extra.length && `has ${showPlaceholders(extra)}`,
  ].filter(Boolean);
  if (!differences.length) return [];
  return [['placeholder', `${differences.join(' and ')}, unlike the source locale`]];
}

function hasRightForms({ forms, categories }: Phrase, { name, isOrdinal }: Expectation): boolean {
  const needed = neededCategories(name, isOrdinal);
  // A language with one form may still have a wording of its own for 1.
  const maySingleOutOne = !isOrdinal && needed.length === 1;
  if (categories) {
    const allowed = ['zero', ...allCategories(name, isOrdinal)];
    if (maySingleOutOne) allowed.push('one');
    return (
      needed.every((it) => categories.includes(it)) &&
      categories.every((it) => allowed.includes(it))
    );
  }
  if (isOrdinal) return forms.length === 1 && needed.length === 1;
  if (maySingleOutOne && forms.length === 2) return true;
  const rule = polyglotRule(name);
  return forms.length === needed.length || (rule.isKnown && forms.length === rule.forms);
}

function pluralFaults(phrase: Phrase, expectation: Expectation): Fault[] {
  const { forms, categories } = phrase;
  const { reference, name, isOrdinal } = expectation;
  // Of five pipes, splitting has left the fifth at the start of a form.
  if (forms.some((form, at) => /\|{3}/.test(form) || (at && !categories && form[0] === '|'))) {
    return [['plural', 'must have exactly four pipes between its forms']];
  }
  if (!isPlural(phrase) && !isPlural(reference)) return [];
  if (!hasRightForms(phrase, expectation)) {
    const needed = neededCategories(name, isOrdinal).join(', ');
    const has = categories ? `the forms ${categories.join(', ')}` : `${forms.length} of them`;
    const kind = isOrdinal ? 'named ordinal' : 'plural';
    return [['plural', `needs the ${kind} forms ${needed}, but has ${has}`, 'warning']];
  }
  return forms.some((form) => !form.trim()) ? [['plural', 'has an empty form', 'warning']] : [];
}

/** Faults of one translated phrase, or with `isPart` of some of its named forms. */
export function phraseFaults(phrase: Phrase, expectation: Expectation, isPart = false): Fault[] {
  const { reference } = expectation;
  const isSource = phrase.node === reference?.node;
  const markup = isSource ? undefined : markupFault(phrase, reference);
  return [
    ...spellingFaults(phrase),
    ...(reference && !isSource ? differenceFaults(phrase, reference, isPart) : []),
    ...pluralFaults(phrase, expectation),
    ...(markup ? [markup] : []),
  ];
}

export const COUNT_FAULT: Fault = ['plural', `is plural, but gets no ${COUNT}`];

export const lacksCount = ({ variables }: Call): boolean =>
  !!variables && !variables.includes(COUNT);

/** Tells what a call fails to pass. `phrases` has the translations of its key, the source's first. */
export function callChecker(phrases: Phrase[]): (call: Call) => Fault[] {
  const [first] = phrases;
  if (!first) return () => [];
  const needsCount = phrases.some(isPlural);
  const placeholders = placeholdersOf(first);
  if (needsCount) placeholders.delete(COUNT);
  return (call) => {
    if (!call.variables) return [];
    const passed = new Set(call.variables);
    const faults = foreignFault(
      first,
      (it) => it !== COUNT && passed.has(it) && !placeholders.has(it),
    );
    if (needsCount && lacksCount(call)) faults.push(COUNT_FAULT);
    const unfilled = [...placeholders].filter((name) => !passed.has(name));
    if (unfilled.length) {
      faults.push(['placeholder', `gets no value for ${showPlaceholders(unfilled)}`]);
    }
    return faults;
  };
}
