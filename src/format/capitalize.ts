import capitalizeFirst from 'underscore.string/capitalize';

function capitalizeStart(text: string, language: string): string {
  // Georgian has upper-case letters, but never starts a sentence with one.
  if (language === 'ka' && /^[\u10d0-\u10ff]/.test(text)) return text;
  if (language === 'nl' && text.startsWith('ij')) return `IJ${text.slice(2)}`;
  if ((language === 'tr' || language === 'az') && text[0] === 'i') return `İ${text.slice(1)}`;
  // underscore.string sees only half of a letter beyond U+FFFF, as in Adlam.
  if (text.codePointAt(0)! > 0xffff) return text.replace(/^./u, (letter) => letter.toUpperCase());
  return capitalizeFirst(text);
}

/** Spanish opens a question or an exclamation with a mark, and the capital comes after it. */
export const capitalize = (text: string, language: string): string =>
  text.replace(/[^¿¡]+/, (words) => capitalizeStart(words, language));
