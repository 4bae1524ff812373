import { LocaleError, reasonOf } from '../errors';
import { memoize } from '../memoize';
import { quote, toText } from '../values';

/** `Intl` options as a template or a file gives them, which have not been checked. */
export type Options = Record<string, unknown>;

/** The most decimals that `Intl` takes in Node 20. */
export const INTL_PRECISION = 20;

/** Building a formatter costs about fifty times as much as using one. */
function cached<Formatter>(
  construct: (locales: string[], options: Options) => Formatter,
): (tag: string, options?: Options) => Formatter {
  const build = memoize((key: string, { tag, options }: { tag: string; options: Options }) => {
    try {
      // Without 'en', a language that Intl lacks would get the machine's language.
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
      if (value === undefined) continue;
      // The quotes keep `false` apart from 'false'.
      key += ` ${name}=${typeof value === 'string' ? `'${value}'` : toText(value)}`;
    }
    return build(key, { tag, options });
  };
}

export const numberFormat = cached((tags, options) => new Intl.NumberFormat(tags, options));
export const dateFormat = cached((tags, options) => new Intl.DateTimeFormat(tags, options));
export const listFormat = cached((tags, options) => new Intl.ListFormat(tags, options));
export const pluralRules = cached((tags, options) => new Intl.PluralRules(tags, options));
export const relativeTimeFormat = cached(
  (tags, options) => new Intl.RelativeTimeFormat(tags, options),
);

/**
 * Makes a function that picks a formatter's options out of a helper's named arguments, if it has
 * any.
 */
function optionPicker(
  construct: (options: Options) => unknown,
): (named?: Options) => Options | undefined {
  let names: Set<unknown> | undefined;
  // Engines add options over time, so we ask this one which options its constructor reads.
  const learnNames = (): Set<unknown> => {
    const read = new Set<unknown>();
    construct(new Proxy({}, { get: (_, name) => void read.add(name) }));
    read.delete('timeZone'); // The helpers work out the zone themselves.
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
