// A comment such as {{!-- i18n-keys: status.* 'Sign in' --}} declares the dynamic keys of its file.
import type { Found, Place } from './found';

const DECLARATION = /^\s*i18n-keys:(?<list>.*)/s;
/** A quoted key, or one that ends at a space or a comma. */
const ITEM = /"(?<doubleQuoted>[^"]+)"|'(?<singleQuoted>[^']+)'|[^\s,]+/g;
const CODE_FILE = /\.[cm]?[jt]sx?$/i;

/** Adds what a comment declares, if it starts with `i18n-keys:`. */
export function addDeclared(found: Found, comment: string, place: Place): void {
  const list = DECLARATION.exec(comment)?.groups?.list;
  if (list === undefined) return;
  found.hasDeclaration = true;
  for (const item of list.matchAll(ITEM)) {
    const pattern = item.groups?.doubleQuoted ?? item.groups?.singleQuoted ?? item[0];
    found.declared.push({ pattern, ...place });
  }
}

/** A declaration to show in a message, written as a comment of that file's language. */
export function exampleDeclaration(file: string, keys = 'status.*'): string {
  return CODE_FILE.test(file) ? `/* i18n-keys: ${keys} */` : `{{!-- i18n-keys: ${keys} --}}`;
}
