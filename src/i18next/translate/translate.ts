import type { Options } from '../../format/intl';
import { isSafeString, type Runtime } from '../../helpers/helper';
import { callI18next, type TranslateCall } from './call';
import { type I18next, internalsOf, type Interpolation } from './instance';
import { printsUntrustedKey, translateMissingKey } from './missing-key';
import { asSafeResult } from './result';
import { syntaxOf } from './syntax';

/** What one `init` was given. */
export interface Setup {
  runtime: Runtime;
  i18next: I18next;
  /** False for templates that are plain text. */
  escapeValue: boolean;
}

/** `{{__ key …}}`: the phrase's markup stays, and values and a missing key are escaped once. */
export function translateAsHtml(
  setup: Setup,
  key: unknown,
  named: Options,
  zone?: string,
): unknown {
  const { i18next, runtime } = setup;
  const { options: configured, translator } = internalsOf(i18next);
  const given = named.interpolation as Interpolation | undefined;
  const asked = { ...given, escapeValue: !!(given?.escapeValue ?? setup.escapeValue) };
  const interpolation = { ...configured?.interpolation, ...asked };
  const canNest = named.nest !== false && !translator?.i18nFormat?.parse;
  const syntax = asked.escapeValue ? syntaxOf(interpolation, canNest) : undefined;

  // Every call gets `interpolation`, because a wrapper of `t` may not escape by default.
  const options: Options = { returnObjects: true, ...named, interpolation: asked };
  for (const [name, value] of Object.entries(named)) {
    // i18next takes an object for a group of phrases. This one is finished HTML, with its values in it.
    if (name.startsWith('defaultValue') && isSafeString(value)) {
      options[name] = syntax?.isIn(value.toHTML()) ? syntax.hide(value.toHTML()) : value.toHTML();
    }
  }

  const escapeHtml = (text: string): string => runtime.Utils.escapeExpression(text);
  const call: TranslateCall = { key, options, interpolation, syntax, zone, escapeHtml };
  const result = printsUntrustedKey(i18next, call)
    ? translateMissingKey(i18next, call, setup.escapeValue ? escapeHtml : String)
    : callI18next(i18next, call);
  return asSafeResult(result, runtime, setup.escapeValue);
}
