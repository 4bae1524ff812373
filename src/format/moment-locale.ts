import moment, { type Locale as MomentLocale, type Moment } from 'moment';
import type { Doubt } from '../errors';
import { dateFormat, type Options } from './intl';
import { isKnownToIntl, languageOf } from './language';
import { memoize } from './memoize';
import { momentHasFile, momentNameOf } from './moment-files';
import { LOCAL_FORMATS, type Pattern } from './pattern';

/** Languages that inflect a month beside a day, where moment has the nominative only. */
const UNINFLECTED = ['fi', 'gd', 'sk'];
const WEEK_TOKENS = /[we]|gg/;
const LANGUAGE_TOKENS = /[Aa]|[DdMQW]o/;
const TOKENS_THAT_INTL_SERVES = /MMM|dd|[Ll]/;

/** `Intl` on a moment pattern's terms: a clock given as UTC, the Gregorian calendar, ASCII digits. */
const standIn = (tag: string, options: Options): Intl.DateTimeFormat =>
  dateFormat(tag, { ...options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' });

const dateOrderOf = (tag: string): string =>
  standIn(tag, LOCAL_FORMATS.L!)
    .formatToParts(0)
    .map(({ type }) => (type === 'literal' ? '' : type))
    .join('');

/** Where the data for a tag comes from. */
const sourceOf = memoize((tag) => {
  const written = languageOf(tag);
  const { language, script } = written;
  const name = momentNameOf(written);
  const hasIntl = isKnownToIntl(tag);
  // A name without a script is no real language, and gets English.
  const isEnglish = language === 'en' || !script;
  const isLanguageFile = name === language && script === languageOf(language).script;
  return {
    name,
    hasIntl,
    hasIntlNames: hasIntl && !isEnglish,
    inflects: UNINFLECTED.includes(language),
    /** moment has one file for the language, and this region orders a date differently. */
    hasOwnOrder: hasIntl && isLanguageFile && dateOrderOf(tag) !== dateOrderOf(language),
    /** The tokens that nothing but moment's data can serve. */
    needs: [
      script && WEEK_TOKENS,
      !isEnglish && LANGUAGE_TOKENS,
      !isEnglish && !hasIntl && TOKENS_THAT_INTL_SERVES,
    ],
  };
});

function intlName(tag: string, part: string, width: string, time: number, day?: string): string {
  const format = standIn(tag, { [part]: width, day });
  if (!day) return format.format(time);
  const name = format.formatToParts(time).find(({ type }) => type === part)?.value;
  // Beside a day, some languages write the month as a bare number.
  return name && /\D/.test(name) ? name : intlName(tag, part, width, time);
}

function intlNames(tag: string, { hasMonthBesideDay }: Pattern): Record<string, unknown> {
  const day = hasMonthBesideDay ? 'numeric' : undefined;
  const month = (width: string) => (date: Moment) =>
    intlName(tag, 'month', width, Date.UTC(2023, date.month()), day);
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
}

const derive = (data: MomentLocale, overrides: object): MomentLocale =>
  Object.assign(Object.create(data) as MomentLocale, overrides);

const withAsciiDigits = memoize((data: MomentLocale) => derive(data, { postformat: String }));

/** Looked up each time, so that a later import or `moment.updateLocale` takes effect. */
function loadedData(name?: string): MomentLocale | undefined {
  if (!name) return undefined;
  // For a name that it lacks, moment gives another locale.
  const data = moment.localeData(name) as MomentLocale & { _abbr: string };
  return data._abbr === name ? data : undefined;
}

function doubtAboutData({ text }: Pattern, name = ''): Doubt {
  const remedy = momentHasFile(name)
    ? `Import 'moment/locale/${name}' (Vite: 'moment/dist/locale/${name}').`
    : 'moment has none for this locale: use other tokens, or Intl options.';
  return { code: 'unknown-format', message: `"${text}" needs moment's data. ${remedy}` };
}

/** Nothing is registered with moment, since `moment.defineLocale` changes the global locale. */
export function useData(date: Moment, data: MomentLocale): Moment {
  // `date.locale()` takes registered names only.
  (date as Moment & { _locale: unknown })._locale = data;
  return date;
}

/** `Intl` writes `L` and its kin, and moment what stands between them. */
function formatPieces(date: Moment, { pieces }: Pattern, tag: string): string {
  const clock = Math.round(Number(date) + date.utcOffset() * 60_000);
  const write = (piece: string | Options): string =>
    typeof piece === 'string' ? date.format(piece) : standIn(tag, piece).format(clock);
  return pieces.map(write).join('');
}

/** Formats with moment's data for the language where it has it, and else with `Intl`'s help. */
export function languageWriter(
  pattern: Pattern,
  tag: string,
): (date: Moment, doubts: Doubt[]) => string {
  const { name, hasIntl, hasIntlNames, inflects, hasOwnOrder, needs } = sourceOf(tag);

  const complete = (data: MomentLocale | undefined, doubts: Doubt[]): MomentLocale => {
    if (data) {
      const needsGenitive = inflects && pattern.hasMonthBesideDay;
      return needsGenitive
        ? derive(data, { months: intlNames(tag, pattern).months })
        : withAsciiDigits(data);
    }
    if (needs.some((tokens) => tokens && tokens.test(pattern.tokens))) {
      doubts.push(doubtAboutData(pattern, name));
    }
    return derive(moment.localeData('en'), hasIntlNames ? intlNames(tag, pattern) : {});
  };

  return (date, doubts) => {
    const data = loadedData(name);
    useData(date, complete(data, doubts));
    const intlHasBetterFormats = data ? hasOwnOrder : hasIntl;
    return intlHasBetterFormats && pattern.text
      ? formatPieces(date, pattern, tag)
      : date.format(pattern.text);
  };
}
