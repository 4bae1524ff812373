import { LocaleError, quote, reasonOf, toText } from '../errors';
import { memoize } from './memoize';

/** `Intl` options as a template or a file gives them: unchecked. */
export type Options = Record<string, unknown>;

/** Building a formatter costs about fifty times as much as using one. */
function cached<Formatter>(
  construct: (locales: string[], options: Options) => Formatter,
): (tag: string, options?: Options) => Formatter {
  const build = memoize((key, [tag, options]: [string, Options]) => {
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
export const pluralRules = cached((tags) => new Intl.PluralRules(tags));
export const relativeTimeFormat = cached(
  (tags, options) => new Intl.RelativeTimeFormat(tags, options),
);

/** The names of `Intl.NumberFormat`'s options, learnt from which ones this engine reads. */
const numberOptionNames = memoize(() => {
  const names = new Set<unknown>();
  new Intl.NumberFormat('en', new Proxy({}, { get: (_, name) => void names.add(name) }));
  return names;
});

/** The `Intl.NumberFormat` options among named arguments, if any. 0.4.7 ignores the others. */
export function numberOptions(named: Options = {}): Options | undefined {
  let options: Options | undefined;
  for (const name in named) {
    if (named[name] != null && numberOptionNames('').has(name)) {
      (options ??= {})[name] = named[name];
    }
  }
  return options;
}
