// Hands out the CommonJS objects, so that `import` and `require` share one singleton.
import localeManager from './lite.js';

export default localeManager;
export const { createLocaleManager, LocaleError } = localeManager;

export type Locale = localeManager.Locale;
export type LocaleDefinition = localeManager.LocaleDefinition;
export type LocaleError = localeManager.LocaleError;
export type LocaleManager = localeManager.LocaleManager;
export type LocaleOptions = localeManager.LocaleOptions;
export type LocalePromise<Value> = localeManager.LocalePromise<Value>;
export type Problem = localeManager.Problem;
