import moment, { type Locale as MomentLocale, type Moment } from 'moment';
import type { Doubt } from '../errors';
import { dateFormat } from './intl';
import { languageOf } from './language';
import { memoize } from './memoize';

/** moment's files for one region or script. A bundle cannot tell which files exist. */
const VARIANTS =
  /^(ar-(dz|kw|ly|ma|ps|sa|tn)|bn-bd|de-(at|ch)|en-(au|ca|gb|ie|il|in|nz|sg)|es-(do|mx|us)|fr-(ca|ch)|it-ch|nl-be|pt-br|sr-cyrl|uz-latn|zh-(hk|mo))$/;
const ALIASES: Record<string, string | undefined> = {
  'am-ethi': 'am-et',
  'hy-armn': 'hy-am',
  'ku-latn': 'ku-kmr',
  'no-latn': 'nb',
  'oc-latn': 'oc-lnc',
  'pa-guru': 'pa-in',
  'ug-arab': 'ug-cn',
  'zh-hans': 'zh-cn',
  'zh-hant': 'zh-tw',
};
/** Languages that inflect a month beside a day, where moment has the nominative only. */
const UNINFLECTED = /^(fi|gd|sk)$/;
/** `MMMM[ta]` adds an ending of its own. */
const MONTH_BESIDE_DAY = /^(?!.*M\[\w).*(D[oD]?[\s.,-]*MMM|MMM\s+D)/s;
const LITERALS = /\[[^[]*\]|\\./g;
const REGIONAL_TOKENS = /[Llwe]|gg/;
const LANGUAGE_TOKENS = /[Aa]|[DdMQW]o/;
const NAME_TOKENS = /MMM|dd/;

/** moment's file for a tag, and the tokens that nothing else can serve. */
const sourceOf = memoize((tag) => {
  const { language, region, script } = languageOf(tag);
  const withScript = `${language}-${script}`.toLowerCase();
  const variant = [`${language}-${region}`.toLowerCase(), withScript].find((name) =>
    VARIANTS.test(name),
  );
  // moment remembers every name that it is asked for, and its own have three letters at most.
  const file = variant ?? ALIASES[withScript] ?? (language.length > 3 ? 'en' : language);
  // A name without a script is no real language, and gets English.
  const isEnglish = language === 'en' || !script;
  const hasIntlNames = !isEnglish && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  const needs = [
    script && REGIONAL_TOKENS,
    !isEnglish && LANGUAGE_TOKENS,
    !isEnglish && !hasIntlNames && NAME_TOKENS,
  ];
  return { file, hasIntlNames, needs, inflects: UNINFLECTED.test(file) };
});

function intlName(tag: string, part: string, width: string, time: number, day?: string): string {
  const options = { [part]: width, day, timeZone: 'UTC', calendar: 'gregory' };
  const format = dateFormat(tag, { ...options, numberingSystem: 'latn' });
  if (!day) return format.format(time);
  const name = format.formatToParts(time).find(({ type }) => type === part)?.value;
  // Beside a day, some languages write the month as a bare number.
  return name && /\D/.test(name) ? name : intlName(tag, part, width, time);
}

const intlNames = memoize((tag) => {
  const month = (width: string) => (date: Moment, pattern: string) => {
    const day = MONTH_BESIDE_DAY.test(pattern) ? 'numeric' : undefined;
    return intlName(tag, 'month', width, Date.UTC(2023, date.month()), day);
  };
  // 2023 began on a Sunday.
  const weekday = (width: string) => (date: Moment) =>
    intlName(tag, 'weekday', width, Date.UTC(2023, 0, 1 + date.day()));
  return {
    months: month('long'),
    monthsShort: month('short'),
    weekdays: weekday('long'),
    weekdaysShort: weekday('short'),
    weekdaysMin: weekday('short'),
  };
});

const derive = (data: MomentLocale, overrides: object): MomentLocale =>
  Object.assign(Object.create(data) as MomentLocale, overrides);

const asciiLocales = new WeakMap<MomentLocale, MomentLocale>();

function withAsciiDigits(data: MomentLocale): MomentLocale {
  if (!asciiLocales.has(data)) asciiLocales.set(data, derive(data, { postformat: String }));
  return asciiLocales.get(data)!;
}

/**
 * The data with which moment formats a pattern in a language: its own where it has it, else names
 * from `Intl`. Nothing is registered, since `moment.defineLocale` changes the global locale. It is
 * looked up each time, so that a later import or `moment.updateLocale` takes effect.
 */
export function momentLocale(tag: string, pattern: string, doubts: Doubt[]): MomentLocale {
  const { file, hasIntlNames, needs, inflects } = sourceOf(tag);
  const data = moment.localeData(file) as MomentLocale & { _abbr: string };
  if (data._abbr === file) {
    return inflects && MONTH_BESIDE_DAY.test(pattern)
      ? derive(data, { months: intlNames(tag).months })
      : withAsciiDigits(data);
  }

  const tokens = pattern.replace(LITERALS, '');
  if (needs.some((needed) => needed && needed.test(tokens))) {
    const remedy = `Import 'moment/locale/${file}' (Vite: 'moment/dist/locale/${file}').`;
    doubts.push(['unknown-format', `"${pattern}" needs moment's data. ${remedy}`]);
  }
  const english = moment.localeData('en');
  return hasIntlNames ? derive(english, intlNames(tag)) : english;
}
