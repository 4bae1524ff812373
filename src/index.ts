import * as errors from './errors';
import * as manager from './locale-manager';
import type * as promise from './locale-promise';
import type * as definition from './locale/definition';
import type * as locale from './locale/locale';

/** A manager that shares nothing with any other. */
const createLocaleManager = (): manager.LocaleManager => new manager.LocaleManager();

const localeManager = Object.assign(createLocaleManager(), {
  createLocaleManager,
  LocaleError: errors.LocaleError,
});

// Only a namespace can export types beside `export =`.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace localeManager {
  type Locale = locale.Locale;
  type LocaleDefinition = definition.LocaleDefinition;
  type LocaleError = errors.LocaleError;
  type LocaleManager = manager.LocaleManager;
  type LocaleOptions = manager.LocaleOptions;
  type LocalePromise<Value> = promise.LocalePromise<Value>;
  type Problem = errors.Problem;
}

export = localeManager;
