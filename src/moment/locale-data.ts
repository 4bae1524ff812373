// Finds moment's data for a locale, and fills in what is not there.
import moment, { type Locale as MomentLocale, type Moment } from 'moment';
import type { UnplacedProblem } from '../errors';
import { isKnownToIntl, languageOf } from '../format/language';
import { warnIfNoData } from '../format/missing-data';
import { memoize } from '../memoize';
import { intlDateOrder, intlNames } from './intl-pieces';
import { dateOrderOfFile, momentHasFile, momentNameOf } from './locale-files';
import type { Pattern } from './pattern';

/** Languages that inflect a month beside a day, although moment only has the nominative. */
const UNINFLECTED = ['fi', 'gd', 'sk'];
/** The week, the day of the week as a number, and the week's year. */
const WEEK_TOKENS = /[we]|gg/;
/** AM or PM, and ordinals such as "6th". */
const LANGUAGE_TOKENS = /[Aa]|[DdMQW]o/;
/** The names of months and weekdays, and the local formats. */
const TOKENS_THAT_INTL_HAS = /MMM|dd|[Ll]/;

const NUMERIC_PATTERNS: Record<string, Record<string, string>> = {
  DMY: { L: 'DD/MM/YYYY', l: 'D/M/YYYY' },
  MDY: { L: 'MM/DD/YYYY', l: 'M/D/YYYY' },
  YMD: { L: 'YYYY/MM/DD', l: 'YYYY/M/D' },
};

/** Where the data for a language tag comes from. */
interface Source {
  tag: string;
  /** The name to ask moment for, if moment may have this language in this script. */
  name?: string;
  isKnownToIntl: boolean;
  isEnglish: boolean;
  inflectsMonths: boolean;
  /**
   * True if moment has one file for the whole language, and this region orders a date differently.
   */
  hasOwnOrder: boolean;
  /** If `Intl` orders `L` and `l` differently from moment's file, these keep the file's order. */
  numericPatterns?: Record<string, string>;
  /** The tokens that cannot be written correctly without moment's data. */
  tokensNeedingData: RegExp[];
}

export const sourceOf = memoize((tag): Source => {
  const parsed = languageOf(tag);
  const { language, script } = parsed;
  const name = momentNameOf(parsed);
  const hasIntl = isKnownToIntl(tag);
  // A name without a script is no real language, and gets English.
  const isEnglish = language === 'en' || !script;

  const tokensNeedingData = script ? [WEEK_TOKENS] : [];
  if (!isEnglish) tokensNeedingData.push(LANGUAGE_TOKENS);
  const hasFile = !!name && momentHasFile(name);
  if (!hasIntl && (!isEnglish || hasFile)) tokensNeedingData.push(TOKENS_THAT_INTL_HAS);

  const isLanguageFile = name === language && script === languageOf(language).script;
  const intlOrder = intlDateOrder(tag);
  const hasOwnOrder = hasIntl && isLanguageFile && intlOrder !== intlDateOrder(language);
  const order = hasFile && !hasOwnOrder ? dateOrderOfFile(name) : intlOrder;
  return {
    tag,
    name,
    isKnownToIntl: hasIntl,
    isEnglish,
    inflectsMonths: UNINFLECTED.includes(language),
    hasOwnOrder,
    numericPatterns: order === intlOrder ? undefined : NUMERIC_PATTERNS[order],
    tokensNeedingData,
  };
});

const derive = (data: MomentLocale, overrides: object): MomentLocale =>
  Object.assign(Object.create(data) as MomentLocale, overrides);

const withAsciiDigits = memoize((data: MomentLocale) => derive(data, { postformat: String }));

/** This is not cached, so that a later import or `moment.updateLocale` takes effect. */
export function loadedData(name?: string): MomentLocale | undefined {
  if (!name) return undefined;
  // For a name that it lacks, moment gives another locale.
  const data = moment.localeData(name) as MomentLocale & { _abbr: string };
  return data._abbr === name ? data : undefined;
}

function problemWithData({ text }: Pattern, name = ''): UnplacedProblem {
  const remedy = momentHasFile(name)
    ? `Import 'moment/locale/${name}' (Vite: 'moment/dist/locale/${name}').`
    : 'moment has none for this locale: use other tokens, or Intl options.';
  return { code: 'unknown-format', message: `"${text}" needs moment's data. ${remedy}` };
}

/** The data to format a pattern with: moment's own, or English with the names that `Intl` has. */
export function completeData(
  data: MomentLocale | undefined,
  source: Source,
  pattern: Pattern,
  problems: UnplacedProblem[],
): MomentLocale {
  if (data) {
    const needsGenitive = source.inflectsMonths && pattern.hasMonthBesideDay;
    if (!needsGenitive) return withAsciiDigits(data);
    return derive(data, { months: intlNames(source.tag, pattern).months });
  }
  if (source.tokensNeedingData.some((tokens) => tokens.test(pattern.tokens))) {
    problems.push(problemWithData(pattern, source.name));
  }
  const hasNames = source.isKnownToIntl && !source.isEnglish;
  if (hasNames && TOKENS_THAT_INTL_HAS.test(pattern.tokens)) {
    warnIfNoData(Intl.DateTimeFormat, source.tag);
  }
  return derive(moment.localeData('en'), hasNames ? intlNames(source.tag, pattern) : {});
}

/** We register nothing with moment, since `moment.defineLocale` also changes the global locale. */
export function useData(date: Moment, data: MomentLocale): Moment {
  // `date.locale()` only takes registered names.
  (date as Moment & { _locale: unknown })._locale = data;
  return date;
}
