// A format plugin such as i18next-icu fills in values itself, and may or may not escape them. So it
// gets them with a mask for each character that HTML escapes, and the masks come off afterwards.
import { toText } from '../errors';
import { isSafeString } from '../helpers/helper';
import { isObject } from '../locale/definition';

const MASKED = `&<>"'`;
/** Noncharacters, which Unicode sets aside for a program's own use. */
const MASKS = '\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4';

const maskText = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => MASKS[MASKED.indexOf(character)]!);

/** `print` gives the text for each character that was masked. */
export const unmask = (text: string, print: (character: string) => string): string =>
  text.replace(/[\ufdd0-\ufdd4]/g, (found) => print(MASKED[MASKS.indexOf(found)]!));

/** A copy of a value with all of its text masked. A SafeString is HTML already. */
export function mask(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (typeof value === 'string') return maskText(value);
  if (!isObject(value) || value instanceof Date) return value;
  if (isSafeString(value)) return (value.toHTML as () => string)();
  if (copies.has(value)) return copies.get(value);

  const copy = (Array.isArray(value) ? [] : {}) as Record<string, unknown>;
  copies.set(value, copy);
  for (const [name, item] of Object.entries(value)) copy[name] = mask(item, copies);
  return Object.defineProperties(copy, {
    toString: { value: () => maskText(toText(value)) },
    valueOf: { value: () => mask(value.valueOf?.() ?? copy, copies) },
  });
}
