import Polyglot from 'node-polyglot';
import { type Doubt, quote } from '../errors';
import { entryOf } from './definition';

export type Values = Record<string, unknown>;

/** Turns a value into the text that stands for it. */
export type Print = (value: unknown) => string;

/**
 * A text whose placeholders are numbered: `%{0} of %{1}`. Polyglot then fills it and does no more.
 * Given `smart_count` it would choose a form again, and it takes quadratic time on an unclosed `%{`.
 */
export interface Numbered {
  text: string;
  /** What each number stands for. An unclosed `%{` has no name, and stands for itself. */
  slots: { written: string; name?: string }[];
}

/** Polyglot's placeholder, or else the rest of a line on which none can close any more. */
const PLACEHOLDER = /%\{(.*?)(\}|$)/gm;

export function numberPlaceholders(phrase: string): Numbered {
  const slots: Numbered['slots'] = [];
  const text = phrase.replace(PLACEHOLDER, (written, name: string, closing: string) => {
    slots.push({ written, name: closing ? name : undefined });
    return `%{${slots.length - 1}}`;
  });
  return { text, slots };
}

/** Having no phrases, it takes each key for the text itself. */
const filler = new Polyglot({ allowMissing: true });

export function interpolate(
  { text, slots }: Numbered,
  values: Values,
  print: Print,
  doubts: Doubt[],
): string {
  if (!slots.length) return text;
  const texts = slots.map(({ written, name }) => {
    if (name === undefined) return written;
    const value = entryOf(values, name);
    if (value != null) return print(value);
    doubts.push(['missing-value', `nothing fills ${quote(written)}. Pass a value.`]);
    return written;
  });
  return filler.t(text, texts);
}
