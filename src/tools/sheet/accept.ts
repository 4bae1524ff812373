// Decides which of a sheet's changes go into the locale files, by the rules of `check`.
import { CATEGORIES, SEPARATOR } from '../../format/plural';
import { formIn, isPlural, isTranslated, type Phrase } from '../catalog/catalog';
import { expectationOf } from '../check/expectation';
import { levelOf, type RuleFinding, type RuleLevels } from '../check/finding';
import { lacksCount, MISSING_COUNT, phraseFindings } from '../check/phrase-rules';
import { hasOtherMember } from '../project/contexts';
import type { Project } from '../project/project';
import { groupBy } from '../shared/utilities';
import type { Reading } from './changes';
import { damageFinder } from './damage';
import { fillerCause, groupCause } from './members';
import type { Change } from './slots';

/** Groups the changes by the phrase and the file that they are for. */
export const byPhrase = (changes: Change[]): Iterable<Change[]> =>
  groupBy(changes, ({ catalog, slot }) => `${catalog.locale} ${slot.key}`).values();

export const describeWithRule = ({ rule, message }: RuleFinding): string => `${message} [${rule}]`;

/** Why a phrase cannot take these changes. It is either one text or named forms, never both. */
function shapeCause(changes: Change[], project: Project): string | undefined {
  const { catalog, slot } = changes[0]!;
  const current = project.contexts.ownPhrase(catalog, slot.key);
  const forms = changes.filter((change) => change.slot.form);
  if (forms.length && forms.length < changes.length) {
    return 'is given both as a whole and form by form';
  }
  if (forms.length && isTranslated(current) && !current.categories) {
    return `has all its forms in one text. Change that, in the row ${slot.key}`;
  }
  // The file may have a group although no call passes a context.
  const isGroup = current ? current.categories : hasOtherMember(catalog, slot.key);
  if (!forms.length && isGroup) return 'has named forms or contexts. Change them in their own rows';
  return groupCause(changes[0]!, project);
}

/**
 * An older sheet has the rows `hi.one` and `hi.other` for the general text of a dotted group. If both
 * are filled, the second must not replace all forms of that text.
 */
function splitTextCause(changes: Change[], { contexts }: Project): string | undefined {
  const whole = changes.find(({ slot }) => !slot.form);
  if (!whole || !changes.some(({ slot }) => slot.form)) return undefined;
  const { rowName, current, text } = whole;
  const isRowOfOther = contexts.contextKeyOfOther(rowName) !== undefined;
  const losesForms = current.includes(SEPARATOR) && !text.includes(SEPARATOR);
  if (!isRowOfOther || !losesForms) return undefined;
  return `has all its forms in one text. Put them between ${SEPARATOR} in the row ${rowName}`;
}

/** The phrase that results from these changes. Forms that they do not give come from `current`. */
function phraseAfter(changes: Change[], current?: Phrase): Phrase {
  const { catalog, slot, text } = changes[0]!;
  if (!slot.form) return { forms: text.split(SEPARATOR), node: catalog.root };
  const formOf = (category: string): string | undefined =>
    changes.find((change) => change.slot.form === category)?.text ?? formIn(current, category);
  const categories = CATEGORIES.filter((category) => formOf(category) !== undefined);
  return { forms: categories.map((category) => formOf(category)!), categories, node: catalog.root };
}

/** What `check` would find after these changes to one phrase. `isPart` judges them on their own. */
export function findingsAfter(changes: Change[], project: Project, isPart = false): RuleFinding[] {
  const { catalog, slot } = changes[0]!;
  const { key } = slot;
  if (project.isIgnored(key)) return [];
  const phrase = phraseAfter(
    changes,
    isPart ? undefined : project.contexts.ownPhrase(catalog, key),
  );
  const expectation = expectationOf(project, catalog, key);
  const findings = phraseFindings(phrase, expectation, isPart);
  if (
    isPlural(phrase) &&
    !isPlural(expectation.reference) &&
    project.callsOf(key).some(lacksCount)
  ) {
    findings.push(MISSING_COUNT);
  }
  // One form cannot show whether the phrase has enough of them.
  return isPart ? findings.filter(({ severity }) => severity === 'error') : findings;
}

/** The changes that go in. The rows of the others are added to `reading.refused`. */
export function accept(reading: Reading, project: Project, rules?: RuleLevels): Change[] {
  const { changes, refused } = reading;
  const remaining = (): Change[] => changes.filter(({ row }) => !refused.has(row));
  const refuse = (group: Change[], cause: string): void => {
    for (const { row, rowName, catalog } of group) {
      const causes = [refused.get(row)?.cause, `${catalog.locale} ${cause}`].filter(Boolean);
      refused.set(row, { row, key: rowName, cause: causes.join('; ') });
    }
  };
  const causeOf = (group: Change[], isPart: boolean): string => {
    const shape = shapeCause(group, project);
    if (shape) return shape;
    const findings = findingsAfter(group, project, isPart);
    const errors = findings.filter((finding) => levelOf(finding, rules) === 'error');
    return errors.map(describeWithRule).join('; ');
  };

  for (const group of byPhrase(remaining())) {
    const cause = splitTextCause(group, project);
    if (cause) refuse(group, cause);
  }
  // Each cell alone comes before its phrase, so that one bad form does not take the others with it.
  const damageOf = damageFinder(project, changes, reading.repertoire);
  for (const change of remaining()) {
    const cause =
      fillerCause(change, project) ?? damageOf(change) ?? causeOf([change], !!change.slot.form);
    if (cause) refuse([change], cause);
  }
  for (const group of byPhrase(remaining())) {
    const cause = group.some(({ slot }) => slot.form) && causeOf(group, false);
    if (cause) refuse(group, cause);
  }
  return remaining();
}
