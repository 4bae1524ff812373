import { invalidOption, missingPeer } from '../errors';
import type { Runtime } from '../helpers/helper';
import { registerI18nextHelpers } from './helpers';
import { configure, reset } from './settings';
import type { I18next } from './translate/instance';

export interface Adapter {
  /**
   * Registers the helpers, and returns the Handlebars that has them.
   *
   * @param handlebars By default, the one that your application imports.
   * @param i18next By default, the instance that your application imports.
   * @param options Set `escapeValue: false` if your templates are plain text.
   * @example
   * init().compile('{{__ "total"}} {{_price 9.5}}')();
   */
  init<Given extends Runtime = typeof import('handlebars')>(
    this: void,
    handlebars?: Given | null,
    i18next?: I18next | null,
    options?: { escapeValue?: boolean } | null,
  ): Given;
  /**
   * Sets the `Intl` options for one type of helper, in one language or in `all`. It also takes an
   * array of such rows, and returns whether all of them were valid.
   *
   * @example
   * configure('de', 'PriceFormat', { currency: 'CHF' });
   */
  configure: typeof configure;
  /** Removes everything that `configure` has set. */
  reset: typeof reset;
}

/** Each entry finds the application's Handlebars and i18next in its own way. */
export function createAdapter(peers: Record<'handlebars' | 'i18next', () => unknown>): Adapter {
  const peer = (name: keyof typeof peers): unknown => {
    try {
      return peers[name]();
    } catch (error) {
      throw missingPeer(name, error);
    }
  };
  const init: Adapter['init'] = (handlebars, i18next, options) => {
    const runtime = handlebars ?? (peer('handlebars') as NonNullable<typeof handlebars>);
    const instance = i18next ?? (peer('i18next') as I18next | undefined);
    if (typeof runtime?.registerHelper !== 'function') {
      throw invalidOption('The first argument', 'Handlebars', runtime);
    }
    if (typeof instance?.t !== 'function') {
      throw invalidOption('The second argument', 'an i18next instance', instance);
    }
    registerI18nextHelpers({
      runtime,
      i18next: instance,
      escapeValue: options?.escapeValue ?? true,
    });
    return runtime;
  };
  return { init, configure, reset };
}
