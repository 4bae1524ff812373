import type { Options } from '../format/intl';
import { isSafeString, type Runtime } from '../helpers/helper';
import { isObject } from '../locale/definition';

/** What the helpers need of an i18next instance. */
export interface I18next {
  language?: string;
  // `never`, so that an instance with typed keys fits.
  t: (key: never, options: never) => unknown;
  exists: (key: never, options: never) => boolean;
  options?: { interpolation?: { escapeValue?: boolean } };
  services?: { interpolator?: unknown };
}

/** Printed as a missing key, this would need no escaping and could hold no placeholder. */
const HARMLESS_KEY = /^[\w .:-]*$/;

export const exists = (i18next: I18next, key: unknown, options: Options): boolean =>
  i18next.exists(key as never, options as never);

/** Has i18next escape values, whatever the application set, but not those that are HTML already. */
function escaping(i18next: I18next, named: Options): Options | undefined {
  const html = Object.values(named).filter(isSafeString).map(String);
  if (!html.length && i18next.options?.interpolation?.escapeValue !== false) return undefined;
  const { escape } = i18next.services?.interpolator as { escape: (text: string) => string };
  return {
    escapeValue: true,
    escape: (text: string) => (html.includes(text) ? text : escape(text)),
  };
}

function asHtml(result: unknown, runtime: Runtime): unknown {
  if (typeof result === 'string') return result && new runtime.SafeString(result);
  if (Array.isArray(result)) return result.map((item) => asHtml(item, runtime));
  if (!isObject(result)) return result;
  return Object.fromEntries(
    Object.entries(result).map(([key, item]) => [key, asHtml(item, runtime)]),
  );
}

/** `{{__ key …}}`: the phrase's markup stays; values and a missing key are escaped once. */
export function translate(
  i18next: I18next,
  runtime: Runtime,
  key: unknown,
  named: Options,
): unknown {
  const options: Options = { returnObjects: true, ...named };
  const printsKey =
    !HARMLESS_KEY.test(String(key)) && !named.defaultValue && !exists(i18next, key, options);
  const interpolation = printsKey ? { escapeValue: false } : escaping(i18next, named);
  if (interpolation) {
    options.interpolation = { ...(named.interpolation as Options | undefined), ...interpolation };
  }
  const result = i18next.t(key as never, options as never);
  // As a plain string, Handlebars escapes the key and any values in it together.
  return printsKey ? result : asHtml(result, runtime);
}
