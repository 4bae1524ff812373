// A value may be part of a nested key, as in `$t(status.{{code}})`, or of that call's options.
import type { Options } from '../../format/intl';
import { isObject } from '../../values';
import type { Interpolator } from './instance';
import { mapTexts } from './result';
import type { Syntax } from './syntax';

/** A text among the options that a phrase gives to a nested call. */
interface NestedOption {
  /** As i18next has read it, with its values hidden. */
  read: string;
  /** As the nested call gets it. */
  passed: string;
  /** False if i18next has only now filled in its values, unescaped, as version 27 does. */
  isInPhrase: boolean;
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

  let depth = 0;
  return (text, translate, outer) => {
    const inherited = isObject(outer.replace) ? outer.replace : outer;
    const translateNested = (key: string, options: Options): unknown => {
      const restored = { ...options };
      for (const [name, value] of Object.entries(options)) {
        if (typeof value !== 'string' || value === inherited[name]) continue;
        restored[name] = restoreIfHarmless(value);
        onOption({
          read: value,
          passed: restoreIfHarmless(value),
          isInPhrase: text.includes(value),
        });
      }
      // If the phrase gives interpolation options, escaping stays on unless it turns that off.
      const { interpolation } = options;
      if (isObject(interpolation)) restored.interpolation = { escapeValue: true, ...interpolation };
      return translate(restoreIfHarmless(key), restored);
    };
    depth++;
    const result = nest(text, translateNested, outer);
    depth--;
    return depth ? result : mapTexts(result, syntax.restore);
  };
}
