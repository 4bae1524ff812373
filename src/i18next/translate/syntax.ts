// i18next reads its own output again when a phrase nests another with `$t(…)`. A value such as
// `{{- name}}` or `$t(other)` could then act as part of the phrase, and ask for unescaped text.
import { memoize } from '../../memoize';
import type { Interpolation } from './instance';

export interface Syntax {
  /** Whether a text holds anything that i18next would act on. */
  isIn: (text: string) => boolean;
  /** Writes the punctuation of the syntax as HTML character references. */
  hide: (text: string) => string;
  /** Turns those references back into characters. The HTML means the same either way. */
  restore: (text: string) => string;
}

/** The leading zeros keep these apart from the references that a translator would write. */
const referenceTo = (character: string): string => `&#00${character.charCodeAt(0)};`;

/**
 * A nested call's options are read as JSON, where a backslash starts an escape. And before version
 * 26, a nested result is used as the replacement in `String.replace`, where `$&` is a pattern.
 */
const ESCAPE_OR_PATTERN = /\\|\$[$&`']/;

const referencesFor = memoize((characters): Pick<Syntax, 'hide' | 'restore'> => {
  const references = new Map([...characters].map((each) => [each, referenceTo(each)]));
  const originals = new Map([...characters, '&'].map((each) => [referenceTo(each), each]));
  return {
    hide: (text) =>
      text
        .replaceAll('&#00', `${referenceTo('&')}#00`) // So that `restore` leaves it as it was written.
        .replace(/[^a-z\d\s&#;]/gi, (found) => references.get(found) ?? found),
    restore: (text) => text.replace(/&#00\d+;/g, (found) => originals.get(found) ?? found),
  };
});

export function syntaxOf(settings: Interpolation): Syntax {
  const prefix = settings.prefix || '{{';
  const nestingPrefix = settings.nestingPrefix || '$t(';
  const { hide, restore } = referencesFor(
    `$\\"'${prefix}${nestingPrefix}${settings.nestingSuffix || ')'}`,
  );
  const isIn = (text: string): boolean =>
    text.includes(prefix) || text.includes(nestingPrefix) || ESCAPE_OR_PATTERN.test(text);
  if (settings.skipOnVariables !== false) return { isIn, hide, restore };

  // The application wants syntax in its values to work. It still may not ask for unescaped text.
  const mayAskForRawText = (text: string): boolean =>
    text.includes(prefix + (settings.unescapePrefix || '-')) ||
    (!!settings.unescapeSuffix && text.includes(settings.unescapeSuffix)) ||
    ESCAPE_OR_PATTERN.test(text);
  return { isIn, hide: (text) => (mayAskForRawText(text) ? hide(text) : text), restore };
}
