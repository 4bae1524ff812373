import { readForm } from '../../locale/interpolate';
import { quote } from '../../values';
import { formIn, isPlural, type Phrase } from '../catalog/catalog';
import { listOf } from '../shared/messages';
import { anyOf } from '../shared/utilities';
import { error, type RuleFinding } from './finding';

export const COUNT = 'smart_count';

/** `%{name`, `%{}` or `%{ name }`: a `%{` that is not followed by a name and `}`. */
const BADLY_CLOSED = /%\{(?![^\s{}]([^{}\n]*[^\s{}])?\})[^\s}]*/;
/** `% {name}`, but not the `5 % {x}` that follows a number. */
const SPACE_AFTER_PERCENT = /(?<!\d ?)% \{\w+\}/;
const MALFORMED = new RegExp(anyOf(BADLY_CLOSED, SPACE_AFTER_PERCENT));
/** `{name}`, `{{name}}`, `${name}` or `#{name}`: the placeholder of another library. */
const FOREIGN = /(?<![%{])[$#]?\{\{? ?(?<name>\w+) ?\}\}?/g;

export function placeholdersOf(forms: string[]): Set<string> {
  const names = forms.flatMap((form) => readForm(form).names);
  return new Set(names.filter((name) => !MALFORMED.test(`%{${name}}`)));
}

export const showPlaceholders = (names: string[]): string =>
  listOf(names.map((name) => `%{${name}}`));

/** Finds `{name}` where `%{name}` was meant. */
export function foreignSyntaxFindings(
  { forms }: Phrase,
  isMeant: (name: string) => boolean,
): RuleFinding[] {
  const matches = forms.flatMap((form) => [...form.matchAll(FOREIGN)]);
  const found = matches.find(({ groups }) => isMeant(groups!.name!));
  if (!found) return [];
  return [error('placeholder', `has ${found[0]} where %{${found.groups!.name}} was meant`)];
}

export function spellingFindings(phrase: Phrase): RuleFinding[] {
  const malformed = phrase.forms.flatMap((form) => MALFORMED.exec(form)?.[0] ?? []);
  if (!malformed.length) return foreignSyntaxFindings(phrase, (name) => name === COUNT);
  return malformed.map((text) =>
    error('placeholder', `has a malformed placeholder at ${quote(text)}`),
  );
}

/**
 * The source's forms whose placeholders a translation needs. With fewer forms, as in Japanese, it
 * only translates the last. The form `zero` only counts if both have one.
 */
function formsToMatch(phrase: Phrase, reference: Phrase): string[] {
  const written = ({ forms, categories }: Phrase): string[] =>
    categories ? forms.filter(Boolean) : forms;
  const skipsZero = formIn(reference, 'zero') && formIn(phrase, 'zero') === undefined;
  const all = written(reference);
  const forms = skipsZero && all.length > 1 ? all.slice(1) : all;
  const hasLastForm = !phrase.categories || formIn(phrase, 'other');
  return hasLastForm && written(phrase).length < forms.length ? forms.slice(-1) : forms;
}

/** With `isPart`, the phrase is only some of the forms, and the others may have what these lack. */
export function differenceFindings(
  phrase: Phrase,
  reference: Phrase,
  isPart: boolean,
): RuleFinding[] {
  const own = placeholdersOf(phrase.forms);
  const expected = placeholdersOf(reference.forms);
  if (isPlural(phrase) || isPlural(reference)) {
    // A plural form may omit the count, or show it where the source does not.
    own.delete(COUNT);
    expected.delete(COUNT);
  }
  const needed = placeholdersOf(isPart ? [] : formsToMatch(phrase, reference));
  const lacking = [...expected].filter((name) => needed.has(name) && !own.has(name));
  const extra = [...own].filter((name) => !expected.has(name));
  const differences = [];
  if (lacking.length) differences.push(`lacks ${showPlaceholders(lacking)}`);
  if (extra.length) differences.push(`has ${showPlaceholders(extra)}`);
  if (!differences.length) return [];
  return [error('placeholder', `${differences.join(' and ')}, unlike the source locale`)];
}
