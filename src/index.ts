import * as errors from './errors';
import { createManager } from './locale-manager';
import type * as manager from './locale-manager-type';
import type * as options from './locale-options';
import type * as promise from './locale-promise';
import type * as definition from './locale/definition';
import type * as locale from './locale/locale';
import { momentDates } from './moment';

/** Makes a manager that shares nothing with any other. */
const createLocaleManager = (): manager.LocaleManager => createManager(momentDates);

const localeManager = Object.assign(createLocaleManager(), {
  createLocaleManager,
  LocaleError: errors.LocaleError,
});

// Without `esModuleInterop`, TypeScript compiles a default import to this property.
Object.defineProperty(localeManager, 'default', { value: localeManager });

// Only a namespace can export types beside `export =`.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace localeManager {
  type Locale = locale.Locale;
  type LocaleDefinition = definition.LocaleDefinition;
  type LocaleError = errors.LocaleError;
  type LocaleManager = manager.LocaleManager;
  type LocaleOptions = options.LocaleOptions;
  type LocalePromise<Value> = promise.LocalePromise<Value>;
  type Problem = errors.Problem;
}

export = localeManager;
