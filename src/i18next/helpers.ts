import { createReport, problemWith, LocaleError } from '../errors';
import { INVALID_DATE } from '../format/dates/read';
import { readZone } from '../format/dates/time-zone';
import { dateWriter } from '../format/dates/write';
import { readIntlNumber } from '../format/decimal';
import { type Options, relativeTimeFormat } from '../format/intl';
import { formatWithIntl } from '../format/number';
import { type HelperCall, dateOrNow, takeCall } from '../helpers/helper';
import {
  defineFormatter,
  type FormatterCall,
  type Host,
  askedLocaleOf,
  zoneOf,
} from '../helpers/reader';
import { momentDates } from '../moment';
import { isMissing, quote } from '../values';
import { add, dateInput, difference, invalidDate, readUnit, type Unit } from './dates';
import { DEFAULT_CURRENCY, type FormatType, hasFormat, optionsFor } from './settings';
import { exists } from './translate/instance';
import { type Setup, translateAsHtml } from './translate/translate';

/** A call, with its named arguments laid over the settings. */
interface Configured extends Pick<FormatterCall, 'args' | 'tag' | 'zone' | 'problems'> {
  options: Options;
}

const report = createReport();

function date(value: unknown, { tag, options, zone, problems }: Configured): string {
  const text = dateWriter(options, tag, momentDates)(dateInput(value), zone, problems);
  if (text === INVALID_DATE) throw invalidDate(value);
  return text;
}

function countOf(value: unknown, { problems }: Configured): number {
  const count = Number(readIntlNumber(value, problems));
  if (Number.isFinite(count)) return count;
  const { code, message } = problemWith(value, 'a number');
  throw new LocaleError(code, message);
}

const relative = (count: number, unit: Unit, { tag, options }: Configured): string =>
  relativeTimeFormat(tag, options).format(count, unit);

const number = ({ args, tag, options, problems }: Configured, defaults?: Options): string =>
  formatWithIntl(
    readIntlNumber(args[0], problems),
    tag,
    defaults ? { ...defaults, ...options } : options,
  );

function dateAdd(call: Configured): string {
  const { args, options, zone, problems } = call;
  return date(add(args[0], countOf(args[1], call), readUnit(options.unit), zone, problems), call);
}

const dateRel = (call: Configured): string =>
  relative(Math.trunc(countOf(call.args[0], call)), readUnit(call.options.unit), call);

function dateDiff(call: Configured): string {
  const { args, options, zone, problems } = call;
  const from = args[0];
  const to = dateOrNow(args, 1);
  problems.push(...[from, to].filter(isMissing).map((value) => problemWith(value, 'a date')));
  if (isMissing(from)) return '';
  const unit = readUnit(options.unit);
  return relative(difference(from, isMissing(to) ? 'now' : to, unit, zone, problems), unit, call);
}

const price = (call: Configured): string =>
  number(call, { style: 'currency', currency: DEFAULT_CURRENCY });

interface Formatter {
  /** The type of the settings that apply. */
  type: FormatType;
  format: (call: Configured) => string;
}

const FORMATTERS: Record<string, Formatter> = {
  _num: { type: 'NumberFormat', format: number },
  _price: { type: 'PriceFormat', format: price },
  _date: { type: 'DateTimeFormat', format: (call) => date(dateOrNow(call.args), call) },
  _dateAdd: { type: 'DateTimeFormat', format: dateAdd },
  _dateRel: { type: 'RelativeTimeFormat', format: dateRel },
  _dateDiff: { type: 'RelativeTimeFormat', format: dateDiff },
};

function configured(call: FormatterCall, type: FormatType): Configured {
  const { args, named, locale, tag, zone, problems } = call;
  if (named.format && !hasFormat(locale, type, named.format)) {
    problems.push({
      code: 'unknown-format',
      message: `no ${type} is named ${quote(named.format)}. Configure it.`,
    });
  }
  // The reader's zone overrules one in the settings, as a named argument would.
  const timeZone = readZone(named.timeZone) ?? (type === 'DateTimeFormat' ? zone : undefined);
  const options = optionsFor(
    locale,
    type,
    timeZone === named.timeZone ? named : { ...named, timeZone },
  );
  return { args, tag, options, problems, zone: (options.timeZone as string | undefined) ?? zone };
}

export function registerI18nextHelpers(setup: Setup): void {
  const { runtime, i18next } = setup;
  const host: Host = { report, localeNameFor: (asked) => asked ?? i18next.language };
  const register = (name: string, helper: (args: unknown[], call: HelperCall) => unknown): void => {
    runtime.registerHelper(name, (...args) => helper(args, takeCall(args)));
  };
  const languageIn = (call: HelperCall): string | undefined =>
    host.localeNameFor(askedLocaleOf(call, host));
  const withLanguage = (call: HelperCall): Options => {
    const lng = askedLocaleOf(call, host);
    return lng && !call.hash.lng ? { ...call.hash, lng } : call.hash;
  };

  register('__', ([key], call) =>
    translateAsHtml(setup, key, withLanguage(call), zoneOf(call, host)),
  );
  register('keyExists', ([key], call) => exists(i18next, key, withLanguage(call)));
  register('_locale', (_, call) => languageIn(call));
  register('localeIs', ([language], call) => languageIn(call) === language);

  for (const [name, { type, format }] of Object.entries(FORMATTERS)) {
    const helper = defineFormatter(name, runtime, host, (call) => format(configured(call, type)));
    runtime.registerHelper(name, helper);
  }
}
