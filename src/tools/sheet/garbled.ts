// Recognises UTF-8 that was opened in a legacy encoding and saved again, which turns each letter
// outside ASCII into two or more characters: `Körbchen` becomes `KÃ¶rbchen`.

/** A class of the characters that the later bytes of a UTF-8 sequence have in these encodings. */
function laterBytesIn(...encodings: string[]): string {
  const bytes = Uint8Array.from({ length: 64 }, (_, index) => 0x80 + index);
  // Unless it streams, Node 20 decodes windows-1252 as Latin-1.
  const decode = (encoding: string): string =>
    new TextDecoder(encoding).decode(bytes, { stream: true });
  return `[${encodings.map(decode).join('')}]`;
}

function buildSigns(): RegExp {
  const western = laterBytesIn('windows-1252');
  const latin = laterBytesIn('windows-1252', 'windows-1250');
  const russian = laterBytesIn('windows-1251');
  const mac = laterBytesIn('macintosh');
  const oneLetter = `(?:[Â-ß]${western}|[à-ï]${western}{2})`;
  const signs = [
    `[ÂÃĂÄÅĹ]${latin}`, // Ã¶ for ö, Å‚ for ł
    String.raw`\p{Ll}Ã(?!\p{L})`, // voilÃ for voilà, whose second character is a kind of space
    'È[˜™š›]|á[º»]', // Romanian and Vietnamese letters
    `â${western}{2}|ðŸ`, // â€™ for ’, and emoji
    `${oneLetter}{2}|^${oneLetter}$`, // ÐšÐ¾Ñ€ for Кор, and all other scripts
    `(?:[РС]${russian}){3}|[a-zA-Z][ГДЕ]${russian}`, // РљРѕСЂ for Кор and KГ¶ for Kö, on Russian Windows
    `[√ƒ≈]${mac}|‚Ä[ìîòôúùû¶]|(?:[–—]${mac}){3}`, // √∂ for ö, ‚Äô for ’ and –ö–æ—Ä for Кор, on a Mac
  ];
  return new RegExp(signs.join('|'), 'u');
}

/** Real words in capitals have the same pairs of characters: `PÄŤ`, `„HYVÄ“` or `AMANHÃ…`. */
const IN_CAPITALS = /(?<=\p{Lu})[ÃĂÄÅ](?:[ŠŞŤŽĽ]|[“”’»…–—®™](?!\p{L}))/gu;

let signs: RegExp | undefined;

export function isGarbled(text: string): boolean {
  signs ??= buildSigns();
  return signs.test(text.replace(IN_CAPITALS, ''));
}
