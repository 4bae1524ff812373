import { isSafeString } from '../../helpers/helper';
import type { Interpolation } from './instance';

/** Gives the text that a value becomes in a phrase. `isHtml` is true for a SafeString. */
export type PrintValue = (text: string, isHtml: boolean) => string;

/**
 * The interpolation options that send each value through `print`, after the application's
 * formatters have had the value as it was given.
 */
export function printingWith(print: PrintValue, settings: Interpolation): Interpolation {
  // i18next turns a value into text between these two steps, which hides that it was a SafeString.
  let formatted: unknown;
  return {
    alwaysFormat: true,
    format(value, format, ...rest) {
      const isFormatted = format !== undefined || settings.alwaysFormat;
      formatted = isFormatted && settings.format ? settings.format(value, format, ...rest) : value;
      return formatted;
    },
    escapeValue: true,
    escape: (text) => print(text, isSafeString(formatted)),
  };
}
