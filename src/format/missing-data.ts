// Chromium's `Intl` lacks many languages that Node has, so an application's tests do not notice.
import { warn } from '../errors';
import { memoize } from '../memoize';
import { dateFormat } from './intl';
import { languageOf } from './language';

interface Formatter {
  supportedLocalesOf(tag: string): string[];
}

const warnOnce = memoize((tag) => {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const name = names.of(languageOf(tag).language);
  // A name such as `brand` is no real language, and is meant to get English formats.
  if (name) {
    warn(
      `${tag}: Intl has no data for ${name} here. Define formats in the locale file, or load FormatJS's polyfills.`,
    );
  }
  return true;
});

const checkerOf = memoize((formatter: Formatter) =>
  memoize((tag) => {
    try {
      // For a language such as Kazakh, Chromium claims support and then calls January "M01".
      const hasData =
        formatter.supportedLocalesOf(tag).length &&
        !/^M\d/.test(dateFormat(tag, { month: 'long' }).format(0));
      return hasData || warnOnce(tag);
    } catch {
      return false; // An application's tests may have replaced a part of `Intl`.
    }
  }),
);

/** Call this when one of `Intl`'s formatters is about to write what a person will read. */
export const warnIfNoData = (formatter: Formatter, tag: string): unknown =>
  checkerOf(formatter)(tag);
