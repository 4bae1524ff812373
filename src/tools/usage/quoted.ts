// Finds quoted texts in a file of any language.

export interface Quoted {
  text: string;
  offset: number;
}

const CONTROL_ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
};
/** `\u{1F600}`, `\u00e9` or `\xe9`; or a backslash before a line end or any other character. */
const ESCAPE = /\\(?:u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^])/g;

function unescape(escape: string): string {
  const rest = escape.slice(1);
  if (rest.endsWith('\n')) return '';
  if (rest.length === 1) return CONTROL_ESCAPES[rest] ?? rest;
  return String.fromCodePoint(parseInt(rest.replace(/[ux{}]/g, ''), 16));
}

/**
 * The start and the end of each text between two quotes. A backslash may escape a quote within a
 * string (`'It\'s'`), or the quotes of a string within a string (`"<p title=\"key\">"`). So an escaped
 * quote is taken both as a delimiter and as text.
 */
function* spansBetween(source: string, quote: string): Generator<[number, number]> {
  let afterAny: number | undefined;
  let afterUnescaped: number | undefined;
  for (let at = source.indexOf(quote); at >= 0; at = source.indexOf(quote, at + 1)) {
    const isEscaped = source[at - 1] === '\\';
    if (afterAny !== undefined) yield [afterAny, isEscaped ? at - 1 : at];
    if (!isEscaped) {
      if (afterUnescaped !== undefined && afterUnescaped !== afterAny) yield [afterUnescaped, at];
      afterUnescaped = at + 1;
    }
    afterAny = at + 1;
  }
}

/**
 * All that stands between a quote and the next one of its kind. Quotes are not paired, so that an
 * apostrophe in a comment hides nothing. A text with escapes comes both as written and unescaped.
 */
export function* quotedIn(source: string, maxLength: number): Generator<Quoted> {
  for (const quote of ['"', "'", '`']) {
    for (const [offset, end] of spansBetween(source, quote)) {
      if (end - offset > maxLength) continue;
      const text = source.slice(offset, end);
      yield { text, offset };
      if (text.includes('\\')) yield { text: text.replace(ESCAPE, unescape), offset };
    }
  }
}
