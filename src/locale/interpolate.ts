import Polyglot from 'node-polyglot';
import { type Doubt, quote } from '../errors';
import { memoize } from '../format/memoize';
import { entryOf } from './definition';

export type Values = Record<string, unknown>;

/** Turns a value into the text that stands for it. */
export type Print = (value: unknown) => string;

/**
 * A text whose placeholders are numbered: `%{0} of %{1}`. Polyglot then fills it and does no more;
 * given a `smart_count`, it would choose a form again.
 */
export interface Numbered {
  text: string;
  /** The name that each number stands for. */
  names: string[];
}

/** Polyglot's placeholder, or else the rest of a line on which none can close: that keeps it linear. */
const PLACEHOLDER = /%\{(.*?)(\}|$)/gm;

export function numberPlaceholders(phrase: string): Numbered {
  const names: string[] = [];
  const text = phrase.replace(PLACEHOLDER, (found, name: string, closing: string) => {
    if (!closing) return found;
    names.push(name);
    return `%{${names.length - 1}}`;
  });
  return { text, names };
}

/** A numbered text, cut so that the numbers are at the odd indexes. */
const partsOf = memoize((text) => text.split(/%\{(\d+)\}/));

/** In place of `String.replace`, which would search the text at every render. */
function replace(
  this: string,
  _: unknown,
  fill: (found: string, number: string) => string,
): string {
  const parts = partsOf(this);
  let text = parts[0]!;
  for (let at = 1; at < parts.length; at += 2) text += fill('', parts[at]!) + parts[at + 1];
  return text;
}

/** Having no phrases, it takes each key for the text itself. */
const filler = new Polyglot({ allowMissing: true, replace });

export function interpolate(
  { text, names }: Numbered,
  values: Values,
  print: Print,
  doubts: Doubt[],
): string {
  if (!names.length) return text;
  const texts = names.map((name) => {
    const value = entryOf(values, name);
    if (value != null) return print(value);
    doubts.push({
      code: 'missing-value',
      message: `nothing fills ${quote(`%{${name}}`)}. Pass a value.`,
    });
    return `%{${name}}`;
  });
  return filler.t(text, texts);
}
