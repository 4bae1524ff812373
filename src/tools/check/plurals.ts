import { allCategories, neededCategories, polyglotRule } from '../../format/plural';
import { formIn, isPlural, type Phrase } from '../catalog/catalog';
import type { Expectation } from './expectation';
import { error, type RuleFinding, warning } from './finding';

function hasRightForms({ forms, categories }: Phrase, { name, isOrdinal }: Expectation): boolean {
  const needed = neededCategories(name, isOrdinal);
  // A language with one form, such as Japanese, may still have a wording of its own for 1.
  const maySingleOutOne = !isOrdinal && needed.length === 1;
  if (categories) {
    const allowed = ['zero', ...allCategories(name, isOrdinal)];
    if (maySingleOutOne) allowed.push('one');
    return (
      needed.every((category) => categories.includes(category)) &&
      categories.every((category) => allowed.includes(category))
    );
  }
  if (isOrdinal) return forms.length === 1 && needed.length === 1;
  if (maySingleOutOne && forms.length === 2) return true;
  const rule = polyglotRule(name);
  return forms.length === needed.length || (rule.isKnown && forms.length === rule.forms);
}

function hasWrongSeparator({ forms, categories }: Phrase): boolean {
  const hasThreePipes = forms.some((form) => form.includes('|||'));
  // Splitting at four pipes leaves a fifth one at the start of the next form.
  const hasFivePipes = !categories && forms.slice(1).some((form) => form.startsWith('|'));
  return hasThreePipes || hasFivePipes;
}

function formCountFindings(phrase: Phrase, expectation: Expectation): RuleFinding[] {
  if (hasRightForms(phrase, expectation)) return [];
  const { forms, categories } = phrase;
  const { name, isOrdinal } = expectation;
  const needed = neededCategories(name, isOrdinal).join(', ');
  const present = categories ? `the forms ${categories.join(', ')}` : `${forms.length} of them`;
  const kind = isOrdinal ? 'named ordinal' : 'plural';
  return [warning('plural', `needs the ${kind} forms ${needed}, but has ${present}`)];
}

/** A blank form prints nothing, which may be meant. A form that is `null` is not translated. */
function emptyFormFindings(phrase: Phrase): RuleFinding[] {
  const { forms, categories, untranslated = [] } = phrase;
  const findings: RuleFinding[] = [];
  if (!categories && forms.length > 1 && forms.some((form) => !form.trim())) {
    findings.push(warning('plural', 'has an empty form between its pipes'));
  }
  const blank = categories?.filter((category) => formIn(phrase, category)?.trim() === '') ?? [];
  if (blank.length) {
    const cause = `has an empty form (${blank.join(', ')}), which prints nothing`;
    findings.push(warning('plural', `${cause}. Write null if it is not translated yet`));
  }
  if (untranslated.length) {
    findings.push(
      warning('plural', `has a form that is not translated (${untranslated.join(', ')})`),
    );
  }
  return findings;
}

export function pluralFindings(phrase: Phrase, expectation: Expectation): RuleFinding[] {
  if (hasWrongSeparator(phrase)) {
    return [error('plural', 'must have exactly four pipes between its forms')];
  }
  if (!isPlural(phrase) && !isPlural(expectation.reference)) return [];
  return [...formCountFindings(phrase, expectation), ...emptyFormFindings(phrase)];
}
