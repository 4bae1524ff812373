// i18next reads its own output again when a phrase nests another with `$t(…)`. A value such as
// `{{- name}}` or `$t(other)` could then act as part of the phrase, and ask for unescaped text.
import { memoize } from '../../format/memoize';
import type { Interpolation } from './instance';

export interface SyntaxEscaper {
  /** Writes the punctuation of i18next's syntax as HTML character references. */
  escape: (text: string) => string;
  /** Turns those references back into characters. The HTML means the same either way. */
  restore: (text: string) => string;
}

/** The leading zero keeps these apart from the references that a translator would write. */
const referenceTo = (character: string): string => `&#0${character.charCodeAt(0)};`;

const escaperFor = memoize((characters): SyntaxEscaper => {
  const references = new Map([...characters].map((each) => [each, referenceTo(each)]));
  const originals = new Map([...characters, '&'].map((each) => [referenceTo(each), each]));
  return {
    escape: (text) =>
      text
        .replaceAll('&#0', `${referenceTo('&')}#0`) // So that `restore` leaves it as it was written.
        .replace(/[^a-z\d\s&#;]/gi, (found) => references.get(found) ?? found),
    restore: (text) => text.replace(/&#0\d+;/g, (found) => originals.get(found) ?? found),
  };
});

export function syntaxEscaper(settings: Interpolation): SyntaxEscaper {
  const prefix = settings.prefix || '{{';
  const nesting = (settings.nestingPrefix || '$t(') + (settings.nestingSuffix || ')');
  // Older versions of i18next also read `$&` in a nested result as a replacement pattern.
  const { escape, restore } = escaperFor(`$${prefix}${nesting}`);
  if (settings.skipOnVariables !== false) return { escape, restore };

  // The application wants syntax in its values to work. It still may not ask for unescaped text.
  const asksForRawText = (text: string): boolean =>
    text.includes(prefix + (settings.unescapePrefix || '-')) ||
    (!!settings.unescapeSuffix && text.includes(settings.unescapeSuffix));
  return { escape: (text) => (asksForRawText(text) ? escape(text) : text), restore };
}
