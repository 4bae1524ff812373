// i18next reads its own output again when a phrase nests another with `$t(…)`, and a post-processor
// may do so too. A value such as `{{- name}}` or `$t(other)` could then act as part of the phrase,
// and ask for unescaped text.
import type { Interpolation } from './instance';

/** The syntax of one call. */
export interface Syntax {
  /** Whether a text holds anything that i18next would act on. */
  isIn: (text: string) => boolean;
  /** Writes the punctuation of the syntax as HTML character references. */
  hide: (text: string) => string;
  /** Turns the references that `hide` has used back into characters. The HTML means the same. */
  restore: (text: string) => string;
  /** How many times a text has the start of a placeholder or of a nested call. */
  countOpenings: (text: string) => number;
}

/** Before version 26, a nested result goes through `String.replace`, which reads these. */
export const REPLACEMENT_PATTERNS = /\$[&`']/g;

export function syntaxOf(settings: Interpolation, canNest: boolean): Syntax {
  const prefix = settings.prefix || '{{';
  const nestingPrefix = settings.nestingPrefix || '$t(';
  // A nested call's options are read as JSON, which gives a meaning to quotes and backslashes.
  const punctuation = `$\\"'${prefix}${nestingPrefix}${settings.nestingSuffix || ')'}`;
  const originals = new Map<string, string>();

  const hide = (text: string): string =>
    text.replace(/[^a-z\d\s&#;]/gi, (character) => {
      if (!punctuation.includes(character)) return character;
      // The leading zeros keep these apart from the references that people and programs write.
      const reference = `&#00000${character.charCodeAt(0)};`;
      originals.set(reference, character);
      return reference;
    });
  const restore = (text: string): string =>
    originals.size ? text.replace(/&#00\d+;/g, (found) => originals.get(found) ?? found) : text;
  const countOpenings = (text: string): number =>
    text.split(prefix).length + text.split(nestingPrefix).length - 2;
  const hasEscapes = (text: string): boolean =>
    canNest && (text.includes('\\') || text.search(REPLACEMENT_PATTERNS) >= 0);
  const isIn = (text: string): boolean => countOpenings(text) > 0 || hasEscapes(text);
  const hidingIf = (mustHide: (text: string) => boolean): Syntax => ({
    isIn,
    hide: (text) => (mustHide(text) ? hide(text) : text),
    restore,
    countOpenings,
  });
  // Without the step that nests, nothing restores an ordinary value for a post-processor.
  if (settings.skipOnVariables !== false) return hidingIf((text) => canNest || isIn(text));

  // The application wants syntax in its values to work. It still may not ask for unescaped text.
  const mayAskForRawText = (text: string): boolean =>
    text.includes(prefix + (settings.unescapePrefix || '-')) ||
    (!!settings.unescapeSuffix && text.includes(settings.unescapeSuffix)) ||
    hasEscapes(text);
  return hidingIf(mayAskForRawText);
}
