import { memoize } from './memoize';

export interface Language {
  /** The canonical tag: `en-GB` for `en_gb`. */
  tag: string;
  language: string;
  /** As written, or else the usual one. */
  script?: string;
  /** As written. */
  region?: string;
  likelyRegion?: string;
}

/** Keeps the letter case, which Polyglot's plural rules go by. */
export const withDashes = (name: string): string => name.replace(/_/g, '-');

/** What a locale's name means; `null` if it is no language tag. */
export const parseLanguage = memoize((name): Language | null => {
  try {
    const locale = new Intl.Locale(withDashes(name));
    const { script, region: likelyRegion } = locale.maximize();
    const { language, region } = locale;
    return { tag: String(locale), language, script, region, likelyRegion };
  } catch {
    return null;
  }
});

/** The language whose rules serve a name: English, if the name is no tag. */
export const languageOf = (name: string): Language => parseLanguage(name) ?? languageOf('en');

export const directionOf = ({ script = '' }: Language): 'ltr' | 'rtl' =>
  /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr/.test(script) ? 'rtl' : 'ltr';
