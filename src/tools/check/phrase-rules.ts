import { isPlural, type Phrase } from '../catalog/catalog';
import type { PhraseCall } from '../usage/found';
import type { Expectation } from './expectation';
import { error, type RuleFinding, warning } from './finding';
import { hiddenCountFindings } from './hidden-count';
import { markupFindings } from './markup';
import {
  COUNT,
  differenceFindings,
  foreignSyntaxFindings,
  placeholdersOf,
  showPlaceholders,
  spellingFindings,
} from './placeholders';
import { pluralFindings } from './plurals';

/** A translator has typed the `\n` that stands for a line break in JSON. */
function lineBreakFindings(phrase: Phrase, reference: Phrase): RuleFinding[] {
  const has = ({ forms }: Phrase, part: string): boolean =>
    forms.some((form) => form.includes(part));
  if (!has(phrase, '\\n') || !has(reference, '\n') || has(reference, '\\n')) return [];
  const cause = 'has a backslash and an n where the source locale has a line break';
  return [warning('line-break', `${cause}. Write a real one, which in JSON is \\n and not \\\\n`)];
}

/** The findings for one translated phrase. With `isPart`, it is only some of the named forms. */
export function phraseFindings(
  phrase: Phrase,
  expectation: Expectation,
  isPart = false,
): RuleFinding[] {
  const { reference } = expectation;
  return [
    ...spellingFindings(phrase),
    ...(reference ? differenceFindings(phrase, reference, isPart) : []),
    ...(reference ? lineBreakFindings(phrase, reference) : []),
    ...pluralFindings(phrase, expectation),
    ...hiddenCountFindings(phrase, expectation),
    ...markupFindings(phrase, expectation),
  ];
}

export const MISSING_COUNT = error('plural', `is plural, but gets no ${COUNT}`);

export const lacksCount = ({ variables }: Pick<PhraseCall, 'variables'>): boolean =>
  !!variables && !variables.includes(COUNT);

/**
 * Returns a function that finds the values that a call fails to pass. `phrases` are the
 * translations of its key, with that of the source locale first.
 */
export function callChecker(
  phrases: Phrase[],
): (call: Pick<PhraseCall, 'variables'>) => RuleFinding[] {
  const [first] = phrases;
  if (!first) return () => [];
  const needsCount = phrases.some(isPlural);
  const placeholders = placeholdersOf(first.forms);
  if (needsCount) placeholders.delete(COUNT);

  return (call) => {
    if (!call.variables) return [];
    const passed = new Set(call.variables);
    const isPassedInVain = (name: string): boolean =>
      name !== COUNT && passed.has(name) && !placeholders.has(name);
    const findings = foreignSyntaxFindings(first, isPassedInVain);
    if (needsCount && lacksCount(call)) findings.push(MISSING_COUNT);
    const unfilled = [...placeholders].filter((name) => !passed.has(name));
    if (unfilled.length) {
      findings.push(error('placeholder', `gets no value for ${showPlaceholders(unfilled)}`));
    }
    return findings;
  };
}
