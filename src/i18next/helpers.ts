import { createReport, type Doubt, doubtAbout, LocaleError, quote } from '../errors';
import { formatDate } from '../format/date';
import { readIntlNumber } from '../format/decimal';
import { type Options, relativeTimeFormat } from '../format/intl';
import { languageOf } from '../format/language';
import { formatWithIntl } from '../format/number';
import { INVALID_DATE } from '../format/read-date';
import { type Call, dateOrNow, localeOf, type Runtime, takeCall } from '../helpers/helper';
import { add, dateInput, difference, invalidDate, readUnit, type Unit } from './dates';
import { type FormatType, hasFormat, optionsFor } from './settings';
import { exists, type I18next, translate } from './translate';

/** One call of a formatting helper. */
interface Formatting {
  args: unknown[];
  tag: string;
  options: Options;
  zone?: string;
  doubts: Doubt[];
}

const report = createReport();

function date(value: unknown, { tag, options, zone, doubts }: Formatting): string {
  const text = formatDate(dateInput(value), options, tag, zone, doubts);
  if (text === INVALID_DATE) throw invalidDate(value);
  return text;
}

function countOf(value: unknown, { doubts }: Formatting): number {
  const count = Number(readIntlNumber(value, doubts));
  if (!Number.isFinite(count)) throw new LocaleError(...doubtAbout(value, 'a number'));
  return count;
}

const relative = (count: number, unit: Unit, { tag, options }: Formatting): string =>
  relativeTimeFormat(tag, options).format(count, unit);

const number = ({ args, tag, options, doubts }: Formatting, defaults?: Options): string =>
  formatWithIntl(
    readIntlNumber(args[0], doubts),
    tag,
    defaults ? { ...defaults, ...options } : options,
  );

const FORMATTERS: Record<string, [FormatType, (call: Formatting) => string]> = {
  _num: ['NumberFormat', number],
  _price: ['PriceFormat', (call) => number(call, { style: 'currency', currency: 'EUR' })],
  _date: ['DateTimeFormat', (call) => date(dateOrNow(call.args), call)],
  _dateAdd: [
    'DateTimeFormat',
    (call) => {
      const { args, options, zone, doubts } = call;
      return date(add(args[0], countOf(args[1], call), readUnit(options.unit), zone, doubts), call);
    },
  ],
  _dateRel: [
    'RelativeTimeFormat',
    (call) => relative(countOf(call.args[0], call), readUnit(call.options.unit), call),
  ],
  _dateDiff: [
    'RelativeTimeFormat',
    (call) => {
      const { args, options, zone, doubts } = call;
      const unit = readUnit(options.unit);
      return relative(difference([args[0], dateOrNow(args, 1)], unit, zone, doubts), unit, call);
    },
  ],
};

export function registerHelpers(runtime: Runtime, i18next: I18next): void {
  const register = (name: string, helper: (args: unknown[], call: Call) => unknown): void => {
    runtime.registerHelper(name, (...args) => helper(args, takeCall(args)));
  };
  const languageIn = (call: Call): string | undefined => localeOf(call) ?? i18next.language;
  const withLanguage = (call: Call): Options => {
    const lng = localeOf(call);
    return lng && !call.hash.lng ? { ...call.hash, lng } : call.hash;
  };

  register('__', ([key], call) => translate(i18next, runtime, key, withLanguage(call)));
  register('keyExists', ([key], call) => exists(i18next, key, withLanguage(call)));
  register('_locale', (_, call) => languageIn(call));
  register('localeIs', ([language], call) => languageIn(call) === language);

  for (const [name, [type, format]] of Object.entries(FORMATTERS)) {
    register(name, (args, call) => {
      const language = languageIn(call) ?? 'en';
      const { hash, data } = call;
      const doubts: Doubt[] = [];
      if (hash.format && !hasFormat(language, type, hash.format)) {
        doubts.push(['unknown-format', `no ${type} is named ${quote(hash.format)}. Configure it.`]);
      }
      const readerZone = type === 'DateTimeFormat' && !hash.timeZone && data?.timeZone;
      const options = optionsFor(
        language,
        type,
        readerZone ? { ...hash, timeZone: readerZone } : hash,
      );
      const zone = (options.timeZone as string | undefined) ?? data?.timeZone;
      const text = format({ args, tag: languageOf(language).tag, options, zone, doubts });
      report(doubts, language, name);
      return text;
    });
  }
}
