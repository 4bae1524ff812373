import { isPlural, type Phrase } from '../catalog/catalog';
import type { Call } from '../usage/found';
import { error, type Fault } from './finding';
import { markupFault } from './markup';
import {
  COUNT,
  differenceFaults,
  foreignFaults,
  placeholdersOf,
  showPlaceholders,
  spellingFaults,
} from './placeholders';
import { type Expectation, pluralFaults } from './plurals';

/** The faults of one translated phrase. With `isPart`, it is only some of the named forms. */
export function phraseFaults(phrase: Phrase, expectation: Expectation, isPart = false): Fault[] {
  const { reference } = expectation;
  const isTranslation = !!reference && phrase.node !== reference.node;
  const markup = markupFault(phrase, reference);
  return [
    ...spellingFaults(phrase),
    ...(isTranslation ? differenceFaults(phrase, reference, isPart) : []),
    ...pluralFaults(phrase, expectation),
    ...(markup ? [markup] : []),
  ];
}

export const COUNT_FAULT = error('plural', `is plural, but gets no ${COUNT}`);

export const lacksCount = ({ variables }: Call): boolean =>
  !!variables && !variables.includes(COUNT);

/**
 * Returns a function that finds the values that a call fails to pass. `phrases` are the
 * translations of its key, with that of the source locale first.
 */
export function callChecker(phrases: Phrase[]): (call: Call) => Fault[] {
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
    const faults = foreignFaults(first, isPassedInVain);
    if (needsCount && lacksCount(call)) faults.push(COUNT_FAULT);
    const unfilled = [...placeholders].filter((name) => !passed.has(name));
    if (unfilled.length) {
      faults.push(error('placeholder', `gets no value for ${showPlaceholders(unfilled)}`));
    }
    return faults;
  };
}
