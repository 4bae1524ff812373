import capitalizeFirst from 'underscore.string/capitalize';

export function capitalize(text: string, language: string): string {
  // Spanish opens a question or an exclamation with a mark, and the capital comes after it.
  if (text[0] === '¿' || text[0] === '¡') {
    // These are the same two marks. In a regular expression, the build would not escape them.
    return text.replace(/[^\xbf\xa1]+/, (words) => capitalize(words, language));
  }
  // Georgian has upper-case letters, but never starts a sentence with one.
  if (language === 'ka' && /^[\u10d0-\u10ff]/.test(text)) return text;
  if (language === 'nl' && text.startsWith('ij')) return `IJ${text.slice(2)}`;
  if ((language === 'tr' || language === 'az') && text[0] === 'i') return `İ${text.slice(1)}`;
  // underscore.string sees only half of a letter beyond U+FFFF, as in Adlam.
  if (text.codePointAt(0)! > 0xffff) return text.replace(/^./u, (letter) => letter.toUpperCase());
  return capitalizeFirst(text);
}
