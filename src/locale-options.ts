import { invalidOption, type ProblemPolicy, toText } from './errors';
import { checkTimeZone } from './format/time-zone';
import type { FromContext } from './helpers/reader';
import { isObject } from './locale/definition';
import type { LoadOptions } from './locale/load';
import { checkName } from './locale/names';

export interface LocaleOptions extends ProblemPolicy, LoadOptions {
  /** Loaded along; supplies the phrases and format keys that a locale lacks. */
  fallbackLocale?: string | readonly string[];
  /** Loaded along, so that a render can ask for any of them at once. */
  locales?: readonly string[];
  /** Where a render's context has its `locale` and `timeZone`; `true` for at the top. */
  fromContext?: FromContext;
  /** The IANA zone for dates where a render names none. */
  timeZone?: string;
}

export const namesIn = (names?: string | readonly string[]): string[] => [names || []].flat();

/** The last arguments of `initialize`, where the options may stand in the location's place. */
export function readArguments([third, fourth]: unknown[]): [location: string, LocaleOptions] {
  // An object that is a location, such as a URL, has a text of its own.
  const isOptions = isObject(third) && toText(third).startsWith('[object ');
  const [location, options] = isOptions ? [undefined, third] : [third, fourth];
  return [toText(location ?? './i18n'), { ...(options as LocaleOptions) }];
}

export function checkOptions(options: LocaleOptions): void {
  const { timeZone, timeout, fromContext } = options;
  if (timeZone) checkTimeZone(timeZone);
  if (timeout !== undefined && !(timeout > 0)) throw invalidOption('timeout', 'above 0', timeout);
  for (const name of ['load', 'onProblem'] as const) {
    const value = options[name];
    if (value && typeof value !== 'function') throw invalidOption(name, 'a function', value);
  }
  if (fromContext && fromContext !== true && typeof fromContext !== 'function') {
    throw invalidOption('fromContext', 'true or a function', fromContext);
  }
  [...namesIn(options.fallbackLocale), ...namesIn(options.locales)].forEach(checkName);
}
