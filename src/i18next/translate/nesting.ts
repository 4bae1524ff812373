// A value may be part of a nested key, as in `$t(status.{{code}})`, or of that call's options.
import type { Options } from '../../format/intl';
import { isObject } from '../../values';
import type { PrintValue } from './format-plugin';
import type { Interpolator } from './instance';
import { escapeAround, mapTexts } from './result';
import { REPLACEMENT_PATTERNS, type Syntax } from './syntax';

/** A text among the options that a phrase gives to a nested call. */
interface NestedOption {
  /** As i18next has read it, with its values hidden. */
  read: string;
  /** As the nested call gets it. */
  passed: string;
  /** False if i18next has only now filled in its values, unescaped, as version 27 does. */
  isInPhrase: boolean;
}

/** How one call has printed its values so far, and how it prints more. */
interface Printer {
  /** The text that each value has become, and whether it was a SafeString. */
  printed: Map<string, boolean>;
  print: PrintValue;
  /** Escapes a text without hiding its syntax. */
  escape: (text: string) => string;
}

/**
 * i18next escapes a nested call's option once more. That must leave a SafeString in it as it is, and
 * keep the phrase's own `$t(…)` working. Gives `undefined` if the option has neither.
 */
export function printNestedOption(
  { read, isInPhrase }: NestedOption,
  syntax: Syntax,
  { printed, print, escape }: Printer,
): string | undefined {
  const values = [...printed].filter(([text]) => text && read.includes(text));
  const holdsSyntax = isInPhrase && syntax.isIn(syntax.restore(read));
  if (!holdsSyntax && !values.some(([, isHtml]) => isHtml)) return undefined;

  const printedAgain = new Map<string, string>();
  for (const [text, isHtml] of values) printedAgain.set(text, print(syntax.restore(text), isHtml));
  const printRest = (text: string): string =>
    isInPhrase ? escape(text).replace(REPLACEMENT_PATTERNS, syntax.hide) : print(text, false);
  return escapeAround(read, printedAgain, printRest);
}

/**
 * A `nest` that restores the values for each nested call, and in the result before a post-processor
 * sees it.
 */
export function restoringNest(
  nest: Interpolator['nest'],
  syntax: Syntax,
  onOption: (option: NestedOption) => void,
): Interpolator['nest'] {
  // A missing key and a `defaultValue` are read as phrases, so real syntax has to stay hidden.
  const restoreIfHarmless = (text: string): string =>
    syntax.isIn(syntax.restore(text)) ? text : syntax.restore(text);
  // A post-processor may interpolate again, so it must not find a placeholder that a value brought.
  const restoreForPostProcessor = (text: string): string => {
    const restored = syntax.restore(text);
    return syntax.countOpenings(restored) > syntax.countOpenings(text) ? text : restored;
  };

  let depth = 0;
  return (text, translate, outer) => {
    const inherited = isObject(outer.replace) ? outer.replace : outer;
    const translateNested = (key: string, options: Options): unknown => {
      const restored = { ...options };
      for (const [name, value] of Object.entries(options)) {
        if (typeof value !== 'string' || value === inherited[name]) continue;
        const passed = restoreIfHarmless(value);
        restored[name] = passed;
        onOption({ read: value, passed, isInPhrase: text.includes(value) });
      }
      // If the phrase gives interpolation options, escaping stays on unless it turns that off.
      const { interpolation } = options;
      if (isObject(interpolation)) restored.interpolation = { escapeValue: true, ...interpolation };
      return translate(restoreIfHarmless(key), restored);
    };
    depth++;
    const result = nest(text, translateNested, outer);
    depth--;
    return depth ? result : mapTexts(result, restoreForPostProcessor);
  };
}
