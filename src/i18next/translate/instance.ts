import type { Options } from '../../format/intl';

/** What the helpers need of an i18next instance. */
export interface I18next {
  language?: string;
  // `never`, so that an instance with typed keys fits.
  t: (key: never, options: never) => unknown;
  exists: (key: never, options: never) => boolean;
}

/** i18next's `interpolation` option. */
export interface Interpolation {
  prefix?: string;
  nestingPrefix?: string;
  nestingSuffix?: string;
  unescapePrefix?: string;
  unescapeSuffix?: string;
  skipOnVariables?: boolean;
  escapeValue?: boolean;
  escape?: (text: string) => string;
}

/** The part of i18next that fills in placeholders and nested keys. */
export interface Interpolator {
  alwaysFormat: boolean;
  escapeValue: boolean;
  escape: (text: string) => string;
  format(value: unknown, format: string | undefined, language: string, options: Options): unknown;
  init(options: { interpolation: Interpolation }): void;
  reset(): void;
  nest(
    text: string,
    translate: (key: string, options: Options) => unknown,
    options: Options,
  ): unknown;
}

/** A plugin such as i18next-icu, which fills in values in place of the interpolator. */
export interface FormatPlugin {
  options?: { escapeVariables?: boolean };
  parse?: (phrase: unknown, values: Options, ...rest: unknown[]) => unknown;
}

/** The object to which `i18next.t` hands each call. */
export interface Translator {
  interpolator: Interpolator;
  i18nFormat?: FormatPlugin;
}

/** An instance has these once its `init` has been called. */
export interface Internals {
  options?: { interpolation?: Interpolation; parseMissingKeyHandler?: unknown };
  translator?: Translator;
}

export const internalsOf = (i18next: I18next): Internals => i18next as Internals;

/** `i18next.t` accepts a number or a SafeString as a key, but `i18next.exists` only takes text. */
export function keyAsText(key: unknown): unknown {
  if (Array.isArray(key)) return key.map(keyAsText);
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- As i18next converts it.
  return key == null || typeof key === 'function' ? key : String(key);
}

export const exists = (i18next: I18next, key: unknown, options: Options): boolean =>
  i18next.exists(keyAsText(key) as never, options as never);

/** Runs `work` while the translator uses other parts. */
export function withParts<Result>(
  translator: Translator,
  parts: Translator,
  work: () => Result,
): Result {
  const { interpolator, i18nFormat } = translator;
  Object.assign(translator, parts);
  try {
    return work();
  } finally {
    Object.assign(translator, { interpolator, i18nFormat });
  }
}
