import { toText } from '../../errors';
import type { Options } from '../../format/intl';
import type { Runtime } from '../../helpers/helper';
import type { I18next, Interpolation } from './instance';
import { printsUntrustedKey, translateMissingKey } from './missing-key';
import { asSafeResult } from './result';
import { callI18next, settingsOf, type TranslateCall } from './translator';

/** What one `init` was given. */
export interface Setup {
  runtime: Runtime;
  i18next: I18next;
  /** False for templates that are plain text. */
  escapeValue: boolean;
}

/** `{{__ key …}}`: the phrase's markup stays, and values and a missing key are escaped once. */
export function translate(setup: Setup, key: unknown, named: Options): unknown {
  const { i18next, runtime } = setup;
  const { interpolation, ...options } = named as Options & { interpolation?: Interpolation };
  const settings = settingsOf(i18next, interpolation);
  const escapesValues = !!(interpolation?.escapeValue ?? setup.escapeValue);
  const escapeValue = (escapesValues && settings.escape) || toText;
  const call: TranslateCall = {
    key,
    options: { returnObjects: true, ...options },
    settings,
    print: (text, isHtml) => (isHtml ? toText(text) : toText(escapeValue(text))),
    escapesValues,
  };

  const escapeKey = (text: string): string =>
    setup.escapeValue ? runtime.Utils.escapeExpression(text) : text;
  const result = printsUntrustedKey(i18next, call)
    ? translateMissingKey(i18next, call, escapeKey)
    : callI18next(i18next, call);
  return asSafeResult(result, runtime, setup.escapeValue);
}
