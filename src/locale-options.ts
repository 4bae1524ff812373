import { invalidOption, type ProblemPolicy, warn } from './errors';
import { checkTimeZone, readZone } from './format/dates/time-zone';
import type { FromContext } from './helpers/reader';
import type { LoadOptions } from './locale/load';
import { checkName } from './locale/names';
import { isObject, isPlainObject, quote, toText } from './values';

export interface LocaleOptions extends ProblemPolicy, LoadOptions {
  /**
   * One or more locales that are also loaded, and that supply the phrases and formats that a locale
   * lacks.
   */
  fallbackLocale?: string | readonly string[];
  /** More locales to load at the start, so that a render can ask for any of them. */
  locales?: readonly string[];
  /**
   * Takes a render's `locale` and `timeZone` from its context. A function can find them elsewhere
   * in it.
   */
  fromContext?: FromContext;
  /** The IANA time zone for dates, if a render names none. */
  timeZone?: string;
  /**
   * A text such as `''` or `'–'`. It is printed for a placeholder that is passed as `null` or
   * `undefined`, and for a number, an amount or a date that is `null`, `undefined` or `''`.
   */
  missingValue?: string;
}

export const namesIn = (names?: string | readonly string[]): string[] => [names || []].flat();

const OPTION_NAMES: (keyof LocaleOptions)[] = [
  'fallbackLocale',
  'fromContext',
  'load',
  'locales',
  'missingValue',
  'onProblem',
  'strict',
  'timeout',
  'timeZone',
];

/** The last two arguments of `initialize`. Without a location, the options come first. */
export function readArguments(
  third: unknown,
  fourth: unknown,
): { location: string; options: LocaleOptions } {
  // An object that is a location, such as a URL, has a text of its own.
  const isOptions = isPlainObject(third);
  const location = isOptions ? undefined : third;
  const options = (isOptions ? third : fourth) as LocaleOptions;
  return { location: toText(location ?? './i18n'), options: { ...options } };
}

function warnAboutUnknownOptions(options: LocaleOptions): void {
  const unknown = Object.keys(options).filter((name) => !(OPTION_NAMES as string[]).includes(name));
  if (!unknown.length) return;
  const remedy = `The options are ${OPTION_NAMES.join(', ')}. A location is the third argument.`;
  warn(`initialize() ignores ${unknown.map(quote).join(', ')}. ${remedy}`);
}

export function checkOptions(options: LocaleOptions): void {
  const { timeZone, timeout, fromContext, load, onProblem, missingValue } = options;
  warnAboutUnknownOptions(options);
  if (readZone(timeZone)) checkTimeZone(timeZone!);
  if (timeout !== undefined && !(timeout > 0)) throw invalidOption('timeout', 'above 0', timeout);
  if (load && typeof load !== 'function' && (!isObject(load) || Array.isArray(load))) {
    throw invalidOption('load', 'a function, or a map from names to locales', load);
  }
  if (onProblem && typeof onProblem !== 'function') {
    throw invalidOption('onProblem', 'a function', onProblem);
  }
  if (fromContext && fromContext !== true && typeof fromContext !== 'function') {
    throw invalidOption('fromContext', 'true or a function', fromContext);
  }
  if (missingValue != null && typeof missingValue !== 'string') {
    throw invalidOption('missingValue', 'a string', missingValue);
  }
  [...namesIn(options.fallbackLocale), ...namesIn(options.locales)].forEach(checkName);
}
