import { quote } from '../errors';
import { pluralRules } from '../format/intl';
import { languageOf } from '../format/language';
import { currencyCodeOf } from '../format/money';
import { everydayCategories, polyglotRule } from '../format/plural';
import { Formats } from '../locale/formats';
import { numberPlaceholders } from '../locale/interpolate';
import { type Catalog, isFileOf, type Phrase } from './catalog';
import type { FormatCall, KeyCall } from './extract-keys';
import { indexOf, membersOf, type Node } from './json/tree';

export type Rule =
  | 'invalid-file'
  | 'missing-phrase'
  | 'unused-phrase'
  | 'placeholder'
  | 'plural'
  | 'unknown-format'
  | 'dynamic-key';

export type Severity = 'error' | 'warning';

/** What is wrong; the caller knows where. */
export type Fault = [rule: Rule, message: string, severity?: Severity];

const COUNT = 'smart_count';
/** Never closed, empty, with space inside, or with space after the percent sign. */
const MALFORMED = /%\{(?![^\s{}]([^{}\n]*[^\s{}])?\})[^\s}]*|(?<!\d ?)% \{\w+\}/;

export const isTranslated = (phrase?: Phrase): phrase is Phrase =>
  !!phrase?.forms.some((form) => form !== '');

const isPlural = (phrase?: Phrase): boolean =>
  !!phrase && (phrase.forms.length > 1 || !!phrase.categories);

function placeholdersOf({ forms }: Phrase): string[] {
  const names = forms.flatMap((form) =>
    numberPlaceholders(form).slots.flatMap(({ name }) => name ?? []),
  );
  return [...new Set(names)].filter((name) => !MALFORMED.test(`%{${name}}`));
}

const show = (names: string[]): string => names.map((name) => `%{${name}}`).join(', ');

/** Faults of the file as a whole, each with the node to point at. */
export function* fileFaults(catalog: Catalog): Generator<[Fault, Node | undefined, string?]> {
  const { name } = catalog.definition;
  if (name && !isFileOf(catalog.file, name)) {
    const message = `its name is ${quote(name)}, but the file is named for ${catalog.locale}`;
    yield [['invalid-file', message], indexOf(catalog.root).get('name')];
  }
  for (const [key, node] of [...duplicatesIn(catalog.root, []), ...catalog.hidden]) {
    yield [['invalid-file', `duplicate key ${quote(key)}; only one of them counts`], node, key];
  }
}

function* duplicatesIn(node: Node, path: string[]): Generator<[string, Node]> {
  const seen = new Set<string>();
  for (const [name, value] of membersOf(node)) {
    if (seen.has(name)) yield [[...path, name].join('.').replace(/^phrases\./, ''), value];
    seen.add(name);
    if (value.children) yield* duplicatesIn(value, [...path, name]);
  }
}

function* placeholderFaults(phrase: Phrase, reference?: Phrase): Generator<Fault> {
  for (const form of phrase.forms) {
    const malformed = MALFORMED.exec(form)?.[0];
    if (malformed) yield ['placeholder', `has a malformed placeholder at ${quote(malformed)}`];
  }
  if (!isTranslated(reference)) return;
  // A plural form may omit the count, or show it where the source does not.
  const compared = (it: Phrase): string[] =>
    placeholdersOf(it).filter((name) => name !== COUNT || ![phrase, reference].some(isPlural));
  const [own, expected] = [compared(phrase), compared(reference)];
  const lacking = expected.filter((name) => !own.includes(name));
  const extra = own.filter((name) => !expected.includes(name));
  const differences = [
    lacking.length && `lacks ${show(lacking)}`,
    extra.length && `has ${show(extra)}`,
  ];
  if (differences.some(Boolean)) {
    yield ['placeholder', `${differences.filter(Boolean).join(' and ')}, unlike the source locale`];
  }
}

function* pluralFaults(
  phrase: Phrase,
  reference: Phrase | undefined,
  name: string,
): Generator<Fault> {
  const { forms, categories } = phrase;
  // Of five pipes, splitting has left the fifth at the start of a form.
  if (forms.some((form, at) => /\|{3}/.test(form) || (at && !categories && form[0] === '|'))) {
    yield ['plural', 'must have exactly four pipes between its forms'];
    return;
  }
  if (!isPlural(phrase) && !isPlural(reference)) return;
  const needed = everydayCategories(name);
  const rule = polyglotRule(name);
  const fits = categories
    ? needed.every((category) => categories.includes(category)) &&
      categories.every((category) => category === 'zero' || allCategories(name).includes(category))
    : forms.length === needed.length || (rule.isKnown && forms.length === rule.forms);
  const has = categories ? `the forms ${categories.join(', ')}` : `${forms.length} of them`;
  if (!fits)
    yield ['plural', `needs the plural forms ${needed.join(', ')}, but has ${has}`, 'warning'];
  else if (forms.some((form) => !form.trim())) yield ['plural', 'has an empty form', 'warning'];
}

const allCategories = (name: string): string[] =>
  pluralRules(languageOf(name).tag).resolvedOptions().pluralCategories;

/** Faults of one translated phrase; `reference` is the source locale's. */
export const phraseFaults = (
  phrase: Phrase,
  reference: Phrase | undefined,
  name: string,
): Fault[] => [...placeholderFaults(phrase, reference), ...pluralFaults(phrase, reference, name)];

/** What a call fails to pass. `phrases` has the translations of its key, the source's first. */
export function* callFaults({ variables }: KeyCall, phrases: Phrase[]): Generator<Fault> {
  const needsCount = phrases.some(isPlural);
  if (needsCount && !variables.includes(COUNT)) yield ['plural', `is plural, but gets no ${COUNT}`];
  const unfilled = (phrases[0] ? placeholdersOf(phrases[0]) : []).filter(
    (name) => !variables.includes(name) && !(needsCount && name === COUNT),
  );
  if (unfilled.length) yield ['placeholder', `gets no value for ${show(unfilled)}`];
}

export function hasFormat({ definition, locale }: Catalog, { section, key }: FormatCall): boolean {
  const formats = new Formats(definition, languageOf(locale));
  if (section === 'datetime') return !!formats.date(key);
  const named = key === 'default' ? formats.defaultCurrency : key;
  return !!named && !!(formats.currency(named) ?? currencyCodeOf(named));
}
