// For `import` in Node, which gets i18next's other build. A static import of a missing optional
// peer would fail before we could name the install command.
import Handlebars from 'handlebars';
import { createAdapter } from './adapter.js';

const i18next = await import('i18next').then(
  (module) => () => module.default,
  (error: unknown) => () => {
    throw error;
  },
);
const adapter = createAdapter({ handlebars: () => Handlebars, i18next });

export default adapter;
export const { init, configure, reset } = adapter;
export type {
  CurrencyCode,
  DateTimeFormatConfiguration,
  LanguageCode,
  LocaleCode,
  NumberFormatConfiguration,
  PriceFormatConfiguration,
  RelativeTimeFormatConfiguration,
  TimeZone,
} from './types.js';
