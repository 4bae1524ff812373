// The text that i18n-collect writes for a new key, until someone translates it.
import type { PhraseCall } from '../usage/found';

/** What the calls of one key pass to it. */
export interface Wanted {
  variables: Set<string>;
  defaultValue?: string;
}

/** Positional arguments, and the named ones that are options of i18next, fill no placeholder. */
const NOT_VARIABLES =
  /^(\d+|lngs?|ns|fallbackLng|defaultValue.*|returnObjects|joinArrays|ordinal|interpolation)$/;

/** Matches ` with variables {{a}} {{b}}`, or just `{{a}} {{b}}`, at the end of a text. */
const TRAILING_VARIABLES = /( with variables )?\{\{[^{}]+\}\}( \{\{[^{}]+\}\})*$/;

/** Each key, in order of appearance. */
export function wantedBy(calls: PhraseCall[]): Map<string, Wanted> {
  const keys = new Map<string, Wanted>();
  for (const { key, variables = [], named } of calls) {
    const wanted = keys.get(key) ?? { variables: new Set() };
    for (const name of variables) if (!NOT_VARIABLES.test(name)) wanted.variables.add(name);
    wanted.defaultValue ??= named.get('defaultValue');
    keys.set(key, wanted);
  }
  return keys;
}

/** The text of a phrase that is not translated yet, such as `de of title with variables {{a}}`. */
export function generatedText(
  language: string,
  key: string,
  wanted: Wanted,
  isEmpty?: boolean,
): string {
  const placeholders = [...wanted.variables].map((name) => `{{${name}}}`).join(' ');
  if (isEmpty) return placeholders;
  return `${language} of ${key}${placeholders && ` with variables ${placeholders}`}`;
}

/** Whether a text is what collecting writes under a key, so that replacing it loses nothing. */
export function isCollected(text: string, language: string, key: string, wanted?: Wanted): boolean {
  const start = text.replace(TRAILING_VARIABLES, '');
  return !start || start === `${language} of ${key}` || text === wanted?.defaultValue;
}
