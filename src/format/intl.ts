import { LocaleError, quote, reasonOf, toText } from '../errors';
import { memoize } from './memoize';

/** `Intl` options as a template or a file gives them: unchecked. */
export type Options = Record<string, unknown>;

/** Building a formatter costs about fifty times as much as using one. */
function cached<Formatter>(
  construct: (locales: string[], options: Options) => Formatter,
): (tag: string, options?: Options) => Formatter {
  const build = memoize((key: string, [tag, options]: [string, Options]) => {
    try {
      // Without 'en', a language that Intl lacks would get the machine's.
      return construct([tag, 'en'], options);
    } catch (cause) {
      const message = `Intl refuses ${quote(key)}: ${reasonOf(cause)}. Correct the option.`;
      throw new LocaleError('invalid-option', message, { cause });
    }
  });
  return (tag, options = {}) => {
    let key = tag;
    for (const name in options) {
      const value = options[name];
      // The quotes keep `false` apart from 'false'.
      if (value !== undefined) {
        key += ` ${name}=${typeof value === 'string' ? `'${value}'` : toText(value)}`;
      }
    }
    return build(key, [tag, options]);
  };
}

export const numberFormat = cached((tags, options) => new Intl.NumberFormat(tags, options));
export const dateFormat = cached((tags, options) => new Intl.DateTimeFormat(tags, options));
export const listFormat = cached((tags, options) => new Intl.ListFormat(tags, options));
export const pluralRules = cached((tags, options) => new Intl.PluralRules(tags, options));
export const relativeTimeFormat = cached(
  (tags, options) => new Intl.RelativeTimeFormat(tags, options),
);

/** Picks a formatter's options, if any, out of named arguments. 0.4.7 ignores the others. */
function optionPicker(
  construct: (options: Options) => unknown,
): (named?: Options) => Options | undefined {
  let names: Set<unknown> | undefined;
  // The names are learnt from which ones this engine reads.
  const learnNames = (): Set<unknown> => {
    const read = new Set<unknown>();
    construct(new Proxy({}, { get: (_, name) => void read.add(name) }));
    read.delete('timeZone'); // It has an order of precedence of its own.
    return read;
  };
  return (named) => {
    let options: Options | undefined;
    for (const name in named) {
      names ??= learnNames();
      if (named[name] == null || !names.has(name)) continue;
      options ??= {};
      options[name] = named[name];
    }
    return options;
  };
}

export const numberOptions = optionPicker((options) => new Intl.NumberFormat('en', options));
export const dateOptions = optionPicker((options) => new Intl.DateTimeFormat('en', options));
export const relativeTimeOptions = optionPicker(
  (options) => new Intl.RelativeTimeFormat('en', options),
);
