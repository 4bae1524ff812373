import { LocaleError } from '../errors';
import { memoize } from '../memoize';

export interface Language {
  /** The canonical tag: `en-GB` for `en_gb`. */
  tag: string;
  language: string;
  /** The script that the name has, or else the usual one for its language. */
  script?: string;
  /** The region that the name has, if any. */
  region?: string;
  /** The region that the name has, or else the main one for its language. */
  likelyRegion?: string;
}

/** This keeps the letter case, because Polyglot's plural rules depend on it. */
export const withDashes = (name: string): string => name.replace(/_/g, '-');

/** What a locale's name means; `null` if it names no language. */
export const parseLanguage = memoize((name): Language | null => {
  if (!globalThis.Intl?.Locale) {
    const message = 'This engine has no Intl.Locale. Use a newer one, or load a polyfill first.';
    throw new LocaleError('unsupported-engine', message);
  }
  try {
    const locale = new Intl.Locale(withDashes(name));
    const { script, region: likelyRegion } = locale.maximize();
    // `und` is "undetermined", for which older engines give no language at all.
    const { language = 'und', region } = locale;
    if (language === 'und') return null;
    return { tag: String(locale), language, script, region, likelyRegion };
  } catch {
    return null;
  }
});

const ENGLISH: Language = { tag: 'en', language: 'en', script: 'Latn', likelyRegion: 'US' };

/** The language whose rules are used for a name. It is English if the name is no language tag. */
export const languageOf = (name: string): Language => parseLanguage(name) ?? ENGLISH;

/** Norwegian is asked for as `no`, and written as `nb`. */
const spoken = ({ language }: Language): string => (language === 'no' ? 'nb' : language);

export const isSameLanguage = (a: Language, b: Language): boolean => spoken(a) === spoken(b);

export const isKnownToIntl = memoize(
  (tag) => Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0,
);

const RIGHT_TO_LEFT_SCRIPTS = 'Arab Hebr Thaa Syrc Nkoo Adlm Rohg Mand Samr'.split(' ');

export const directionOf = ({ script = '' }: Language): 'ltr' | 'rtl' =>
  RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr';
