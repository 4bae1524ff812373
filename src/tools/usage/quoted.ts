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
 * A backslash may escape a quote within a string (`'It\'s'`), or the quotes of a string within a
 * string (`"<p title=\"key\">"`). So each kind of quote is searched in both ways.
 */
const DELIMITERS = ['"', "'", '`'].flatMap((quote) => [
  new RegExp(String.raw`(?<!\\)${quote}`, 'g'),
  new RegExp(String.raw`\\?${quote}`, 'g'),
]);

/**
 * All that stands between a quote and the next one of its kind. Quotes are not paired, so that an
 * apostrophe in a comment hides nothing. A text with escapes comes both as written and unescaped.
 */
export function* quotedIn(source: string, maxLength: number): Generator<Quoted> {
  for (const delimiter of DELIMITERS) {
    let offset: number | undefined;
    for (const match of source.matchAll(delimiter)) {
      if (offset !== undefined && match.index - offset <= maxLength) {
        const text = source.slice(offset, match.index);
        yield { text, offset };
        if (text.includes('\\')) yield { text: text.replace(ESCAPE, unescape), offset };
      }
      offset = match.index + match[0].length;
    }
  }
}
