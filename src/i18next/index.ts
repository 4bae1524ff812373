// For `require`, which gets i18next's CommonJS build and with it that build's default instance.
/* eslint-disable @typescript-eslint/no-require-imports */
import { createAdapter } from './adapter';
import type * as types from './types';

const adapter = createAdapter({
  handlebars: (): unknown => require('handlebars'),
  i18next: (): unknown => require('i18next'),
});

// Without `esModuleInterop`, TypeScript compiles a default import to this property.
Object.defineProperty(adapter, 'default', { value: adapter });

// Only a namespace can export types beside `export =`.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace adapter {
  type CurrencyCode = types.CurrencyCode;
  type DateTimeFormatConfiguration = types.DateTimeFormatConfiguration;
  type LanguageCode = types.LanguageCode;
  type LocaleCode = types.LocaleCode;
  type NumberFormatConfiguration = types.NumberFormatConfiguration;
  type PriceFormatConfiguration = types.PriceFormatConfiguration;
  type RelativeTimeFormatConfiguration = types.RelativeTimeFormatConfiguration;
  type TimeZone = types.TimeZone;
}

export = adapter;
