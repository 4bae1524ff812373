// The rule for a plural form such as French `1 fuite`, which is also printed for 0.
import { categoryOf, chooseForm } from '../../format/plural';
import { memoize } from '../../memoize';
import { formIn, isPlural, type Phrase } from '../catalog/catalog';
import { listCounts, quoteStart } from '../shared/messages';
import { groupBy } from '../shared/utilities';
import type { Expectation } from './expectation';
import { type RuleFinding, warning } from './finding';
import { COUNT, placeholdersOf } from './placeholders';

/** Some languages, such as French, have a named form for millions. */
const WHOLE_COUNTS = [...Array(200).keys(), 1_000_000, 2_000_000];

const showsCount = (form: string): boolean => placeholdersOf([form]).has(COUNT);

/** Returns a function that gives the position of the form that the runtime prints for a count. */
function formChooser(phrase: Phrase, { name, isOrdinal }: Expectation): (count: number) => number {
  const { forms, categories } = phrase;
  const firstShowsCount = showsCount(forms[0]!);
  if (!categories) return (count) => chooseForm(forms.length, firstShowsCount, count, name);
  const hasZero = formIn(phrase, 'zero') !== undefined;
  return (count) =>
    categories.indexOf(count === 0 && hasZero ? 'zero' : categoryOf(count, name, isOrdinal));
}

/** The counts for each form. Trying them all is slow, so phrases of one shape share the result. */
const countsByForm = memoize((_shape: string, choose: (count: number) => number) =>
  groupBy(WHOLE_COUNTS, choose),
);

export function hiddenCountFindings(phrase: Phrase, expectation: Expectation): RuleFinding[] {
  const { forms, categories, untranslated } = phrase;
  const shown = isPlural(phrase) ? forms.map(showsCount) : [];
  if (!shown.includes(true)) return [];
  const { name, isOrdinal } = expectation;
  const shape = JSON.stringify([name, isOrdinal, categories, untranslated, shown]);
  const countsOf = countsByForm(shape, formChooser(phrase, expectation));

  // The last form, which is `other` if there is one, may well say "several files".
  return forms.slice(0, -1).flatMap((form, position) => {
    const counts = countsOf.get(position) ?? [];
    if (shown[position] || !form.trim() || counts.length < 2) return [];
    const cause = `prints ${quoteStart(form.trim())} for each of the counts ${listCounts(counts)}`;
    return warning('hidden-count', `${cause}. Put %{${COUNT}} in that form`);
  });
}
