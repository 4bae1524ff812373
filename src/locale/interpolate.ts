import Polyglot from 'node-polyglot';
import { type UnplacedProblem, problemWith } from '../errors';
import { entryOf, quote } from '../values';

export type Values = Record<string, unknown>;

/** Turns a value into the text that stands for it. */
export type Print = (value: unknown) => string;

/** A phrase, or one of its plural forms, with what has been found in it. */
export interface Form {
  text: string;
  /** The names of its placeholders. */
  names: string[];
  /** The names that it writes as `{name}` or `{{name}}`, and never as a placeholder. */
  namesInBraces: string[];
  /** True if it has a `%{` that is not closed before the next one or the end of the line. */
  isMalformed: boolean;
}

/** `%{name}`, or `%{` and the rest of its line if it is never closed. */
const PLACEHOLDER = /%\{(.*?)(\}|$)/gm;
/** `{name}`, which is also part of `{{name}}`, `{{ name }}` and `${name}`. */
const NAME_IN_BRACES = /\{ ?(\w+) ?\}/g;

export function readForm(text: string): Form {
  const names = new Set<string>();
  let isMalformed = false;
  const rest = text.replace(PLACEHOLDER, (_, name: string, closingBrace: string) => {
    if (closingBrace) names.add(name);
    if (!closingBrace || name.includes('%{')) isMalformed = true;
    return '';
  });
  const inBraces = Array.from(rest.matchAll(NAME_IN_BRACES), ([, name]) => name!);
  return {
    text,
    names: [...names],
    namesInBraces: inBraces.filter((name) => !names.has(name)),
    isMalformed,
  };
}

export function problemWithCount({ smart_count, count }: Values): UnplacedProblem {
  if (smart_count != null) return problemWith(smart_count, 'a number', 'smart_count');
  const message =
    count == null
      ? 'a plural needs a number. Pass it as smart_count=.'
      : 'a plural takes its number from smart_count. Write smart_count= in place of count=.';
  return { code: 'missing-value', message };
}

function problemWithPlaceholder(name: string, values: Values): UnplacedProblem {
  if (name === 'smart_count' && values.count != null) return problemWithCount(values);
  return { code: 'missing-value', message: `nothing fills ${quote(`%{${name}}`)}. Pass a value.` };
}

/**
 * Has Polyglot fill in a form. A placeholder without a value stays as it is, and adds a problem.
 * A `missingValue` fills one that is passed as `null`, which is then no problem, or as `undefined`.
 */
export function interpolate(
  form: Form,
  values: Values,
  print: Print,
  problems: UnplacedProblem[],
  missingValue: string | undefined,
): string {
  for (const name of form.namesInBraces) {
    if (entryOf(values, name) == null) continue;
    const message = `{${name}} is printed as it is. A placeholder is written %{${name}}.`;
    problems.push({ code: 'missing-value', message, isHint: true });
  }

  let { text } = form;
  let texts: Record<string, string> | undefined;
  for (const name of form.names) {
    const given = entryOf(values, name);
    const value = given ?? (Object.hasOwn(values, name) ? missingValue : undefined);
    if (value == null || given === undefined) problems.push(problemWithPlaceholder(name, values));
    if (value == null) continue;
    if (name === 'smart_count' && typeof value === 'number' && !form.isMalformed) {
      // Polyglot cannot fill in the count without choosing a form again, which is slow.
      text = text.replaceAll('%{smart_count}', print(value));
    } else {
      texts ??= {};
      texts[name] = print(value);
    }
  }
  if (!texts) return text;
  if (!form.isMalformed) return Polyglot.transformPhrase(text, texts);
  // Polyglot searches on from each unclosed `%{`, which takes minutes if a phrase has very many.
  return text.replace(PLACEHOLDER, (found, _, closingBrace) =>
    closingBrace ? Polyglot.transformPhrase(found, texts) : found,
  );
}
