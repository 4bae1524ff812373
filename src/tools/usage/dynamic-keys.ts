// A dynamic key is only known at run time, so a pattern such as `status.*` says what it can be. The
// `*` matches any text. A comment such as {{!-- i18n-keys: status.* 'Sign in' --}} declares the
// dynamic keys of its file.
import { linesOf } from '../../locale/bytes';
import { CODE_FILE } from '../files/find';
import type { Found, Place } from './found';

/** False for `*`, which says nothing about a key. */
export const hasFixedPart = (pattern: string): boolean => /[^*]/.test(pattern);

function toRegExp(pattern: string): RegExp {
  const escaped = pattern.replace(/[$()+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/\*+/g, '.*')}$`, 's');
}

/** Returns a function that tells whether a key fits any of these patterns. */
export function keyMatcher(patterns: Iterable<string>): (key: string) => boolean {
  const exact = new Set(patterns);
  const wildcards = [...exact].filter((pattern) => pattern.includes('*')).map(toRegExp);
  return (key) => exact.has(key) || wildcards.some((wildcard) => wildcard.test(key));
}

const DECLARATION = /^\s*i18n-keys:(?<list>.*)/s;
/** A quoted key, or one that ends at a space or a comma. */
const ITEM = /"[^"]+"|'[^']+'|[^\s,]+/g;

const keyIn = (item: string): string => item.replace(/^(["'])(.+)\1$/s, '$2');

/** Adds what a comment declares, if it starts with `i18n-keys:`. */
export function addDeclared(found: Found, comment: string, place: Place): void {
  const list = DECLARATION.exec(comment)?.groups?.list;
  if (list === undefined) return;
  found.hasDeclaration = true;
  for (const item of list.match(ITEM) ?? []) {
    found.declared.push({ pattern: keyIn(item), ...place });
  }
}

/** `// i18n-keys:` with nothing after it, or with a list that ends in a comma. */
const OPEN_LIST = /\/\/\s*i18n-keys:(.*,)?\s*$/;
const LINE_COMMENT = /^\s*\/\/+\s*(- )?(?<text>.*)/;
/** As in `price * quantity`. */
const MULTIPLICATION = /[^\s,]\s+\*+\s+[^\s,]/;
/** Matches `a.b` and `shop:a/b`, but not `https://a.b`, `a.b()` or `TODO.` */
const PATH = /^[\p{L}\p{N}_*-]+([./:][\p{L}\p{N}_*-]+)*$/u;

/** `a.b`, `a*` or `'Sign in'`, but not a word or the `*` in `price * quantity`. */
const looksLikeKey = (item: string): boolean =>
  keyIn(item) !== item || (PATH.test(item) && /[.*]/.test(item) && hasFixedPart(item));

/** Adds the lists that go on in the `//` lines below their `// i18n-keys:`. */
export function addContinuedLists(found: Found, source: string, file: string): void {
  if (!source.includes('i18n-keys:')) return;
  let isOpen = false;
  for (const [index, line] of linesOf(source).entries()) {
    const text = LINE_COMMENT.exec(line)?.groups?.text;
    if (!isOpen || text === undefined || DECLARATION.test(text)) {
      isOpen = OPEN_LIST.test(line);
      continue;
    }
    const items = text.match(ITEM) ?? [];
    const isList = items.every(looksLikeKey);
    // Any other line may be a remark. Its words and patterns keep their phrases, but ask for none.
    for (const key of items.map(keyIn)) {
      const isMultiplication = !hasFixedPart(key) && MULTIPLICATION.test(text);
      const isDeclared = isList || (key.includes('*') && !isMultiplication);
      if (isDeclared) found.declared.push({ pattern: key, file, line: index + 1 });
      else found.strings.push(key);
    }
  }
}

/** A declaration to show in a message, written as a comment of that file's language. */
export function exampleDeclaration(file: string, keys = 'status.*'): string {
  const text = `i18n-keys: ${keys}`.trim();
  return CODE_FILE.test(file) ? `/* ${text} */` : `{{!-- ${text} --}}`;
}
