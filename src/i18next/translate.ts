import { toText } from '../errors';
import type { Options } from '../format/intl';
import { isSafeString, type Runtime } from '../helpers/helper';
import { isObject } from '../locale/definition';
import { mask, unmask } from './masks';

/** What the helpers need of an i18next instance. */
export interface I18next {
  language?: string;
  // `never`, so that an instance with typed keys fits.
  t: (key: never, options: never) => unknown;
  exists: (key: never, options: never) => boolean;
  options?: { interpolation?: { escapeValue?: boolean }; parseMissingKeyHandler?: unknown };
  services?: { interpolator?: unknown; i18nFormat?: unknown };
}

/** What one `init` was given. */
export interface Setup {
  runtime: Runtime;
  i18next: I18next;
  /** False for templates that are plain text. */
  escapeValue: boolean;
}

type Escape = (text: string) => string;

/** Printed as a missing key, this would need no escaping and could hold no placeholder. */
const HARMLESS_KEY = /^[\w .:-]*$/;
const TAG_OR_ENTITY = /<[a-z/!]|&#?\w+;/i;
/** Named arguments that are a phrase, or that say how to find or join one. */
const NO_VALUES = /^(defaultValue.*|interpolation|joinArrays|.+Separator)$/;

export const exists = (i18next: I18next, key: unknown, options: Options): boolean =>
  i18next.exists(key as never, options as never);

/** Whether i18next would print the key, which is not as trusted as a phrase. */
function printsKey(i18next: I18next, key: unknown, options: Options): boolean {
  if (toText(options.lng ?? i18next.language).toLowerCase() === 'cimode') return true;
  if (HARMLESS_KEY.test(String(key)) || exists(i18next, key, options)) return false;
  const mayEchoMarkup = !!i18next.options?.parseMissingKeyHandler && /[<>"]/.test(String(key));
  return !options.defaultValue || mayEchoMarkup;
}

/** Read it before `t`, which puts a call's own in its place. There is none before `i18next.init`. */
const escaperOf = (i18next: I18next): Escape =>
  (i18next.services?.interpolator as { escape: Escape } | undefined)?.escape ?? String;

/** Has i18next escape values or not, whatever the application set, but never a SafeString. */
function withEscaping(i18next: I18next, options: Options, escapeValue: boolean): Options {
  const given = options.interpolation as Options | undefined;
  const html = Object.values(options).filter(isSafeString).map(String);
  const isAsSet = escapeValue === (i18next.options?.interpolation?.escapeValue ?? true);
  if (isAsSet && !given && !html.length) return options;
  const escapeText = (given?.escape as Escape | undefined) ?? escaperOf(i18next);
  const escape: Escape = (text) => (html.includes(text) ? text : escapeText(text));
  return { ...options, interpolation: { ...given, escape, escapeValue } };
}

const withMasks = (options: Options): Options =>
  Object.fromEntries(
    Object.entries(options).map(([name, it]) => [name, NO_VALUES.test(name) ? it : mask(it)]),
  );

/** The result with `convert` applied to each of its texts, and `finish` to each of its arrays. */
function mapTexts(
  result: unknown,
  convert: (text: string) => unknown,
  finish: (items: unknown[]) => unknown = (items) => items,
): unknown {
  const map = (item: unknown): unknown => mapTexts(item, convert, finish);
  if (typeof result === 'string') return convert(result);
  if (Array.isArray(result)) return finish(result.map(map));
  if (!isObject(result)) return result;
  return Object.fromEntries(Object.entries(result).map(([key, item]) => [key, map(item)]));
}

/** Keeps Handlebars from escaping a result again. An item stays a plain string if it can. */
function asHtml(result: unknown, { runtime, escapeValue }: Setup): unknown {
  if (typeof result === 'string') return result && new runtime.SafeString(result);
  const escape: Escape = (item) => runtime.Utils.escapeExpression(item);
  const isPlain = (text: string): boolean =>
    escapeValue ? !TAG_OR_ENTITY.test(text) : escape(text) === text;
  return mapTexts(
    result,
    (text) => (isPlain(text) ? text : new runtime.SafeString(text)),
    // With `toHTML`, an array that is printed as a whole is not escaped as a whole.
    (items) =>
      Object.defineProperty(items, 'toHTML', {
        value: () => (items as string[]).map(escape).join(),
      }),
  );
}

/** `{{__ key …}}`: the phrase's markup stays; values and a missing key are escaped once. */
export function translate(setup: Setup, key: unknown, named: Options): unknown {
  const { i18next, runtime } = setup;
  const options: Options = { returnObjects: true, ...named };
  const asked = (named.interpolation as Options | undefined)?.escapeValue;
  const escapeValue = asked == null ? setup.escapeValue : !!asked;
  const printValue = escapeValue ? escaperOf(i18next) : String;
  const t = (given: Options, escapes: boolean): unknown =>
    i18next.t(key as never, withEscaping(i18next, given, escapes) as never);

  if (printsKey(i18next, key, options)) {
    const text = t(withMasks(options), false);
    if (typeof text !== 'string') return text;
    // As a plain string, Handlebars escapes the key and any values in it together.
    if (setup.escapeValue && escapeValue) return unmask(text, String);
    const printedKey = setup.escapeValue ? runtime.Utils.escapeExpression(text) : text;
    return asHtml(unmask(printedKey, printValue), setup);
  }
  if (!i18next.services?.i18nFormat) return asHtml(t(options, escapeValue), setup);
  const masked = t(withMasks(options), false);
  return asHtml(
    mapTexts(masked, (text) => unmask(text, printValue)),
    setup,
  );
}
