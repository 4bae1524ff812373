import type { Options } from '../../format/intl';
import { isSafeString } from '../../helpers/helper';
import { isObject, toText } from '../../values';
import type { FormatPlugin } from './instance';

/** Gives the text that a value becomes in a phrase. `isHtml` is true for a SafeString. */
export type PrintValue = (text: string, isHtml: boolean) => string;

/** An object that behaves like `value`, getters and methods included, but whose text is printed. */
function viewOf(value: object, print: PrintValue, escapesStrings: boolean): object {
  // The proxy stands on an empty copy, because it could not change what a frozen object gives.
  const prototype = Object.getPrototypeOf(value) as object | null;
  const empty = Array.isArray(value) ? [] : (Object.create(prototype) as object);
  for (const name of Object.keys(value)) {
    Object.defineProperty(empty, name, { enumerable: true, configurable: true, writable: true });
  }
  const convert = (member: unknown): unknown => {
    if (typeof member === 'string') return print(member, false);
    if (isSafeString(member)) return print(member.toHTML(), true);
    const mayHoldText = isObject(member) && !(member instanceof Date);
    return mayHoldText ? viewOf(member, print, escapesStrings) : member;
  };
  return new Proxy(empty, {
    get(_, name) {
      const member: unknown = Reflect.get(value, name);
      if (typeof member === 'function') {
        return (...args: unknown[]) => convert(Reflect.apply(member, value, args));
      }
      const printed = convert(member);
      // A plugin that would escape this string again leaves an object alone.
      const needsWrapping =
        escapesStrings && typeof printed === 'string' && /[&<>"']/.test(printed);
      return needsWrapping ? { toString: () => printed } : printed;
    },
  });
}

/** A format plugin has no step for escaping, so it gets values whose text is already printed. */
export function pluginPrintingWith(print: PrintValue, plugin: FormatPlugin): FormatPlugin {
  const escapesStrings = !!plugin.options?.escapeVariables;
  const copy = Object.create(plugin) as FormatPlugin;
  copy.parse = (phrase, values, ...rest) => {
    const result = plugin.parse!(phrase, viewOf(values, print, escapesStrings) as Options, ...rest);
    if (typeof phrase !== 'string' || !isObject(result)) return result;
    // ICU returns a list of parts if one of the values is an object.
    return Array.isArray(result) ? result.map(toText).join('') : toText(result);
  };
  return copy;
}
