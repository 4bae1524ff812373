// The types that handlebars-i18n exports.

/** Such as `de`. */
export type LanguageCode = string;
/** Such as `de-AT`. */
export type LocaleCode = string;
/** An ISO 4217 code, such as `EUR`. */
export type CurrencyCode = string;
/** An IANA name, such as `Europe/Amsterdam`. */
export type TimeZone = string;

/** A row of `configure`. The language may also be `all`. */
type Configuration<Type, Options> = [
  language: string,
  type: Type,
  options: Options,
  name?: string | null,
];

export type NumberFormatConfiguration = Configuration<'NumberFormat', Intl.NumberFormatOptions>;
export type PriceFormatConfiguration = Configuration<'PriceFormat', Intl.NumberFormatOptions>;
export type DateTimeFormatConfiguration = Configuration<
  'DateTimeFormat',
  Intl.DateTimeFormatOptions
>;
export type RelativeTimeFormatConfiguration = Configuration<
  'RelativeTimeFormat',
  Intl.RelativeTimeFormatOptions & { unit?: Intl.RelativeTimeFormatUnit }
>;
