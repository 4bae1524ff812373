import { problemWith } from '../errors';
import { overlay } from '../format/dates/options';
import { formatRelative } from '../format/dates/relative';
import { readZone } from '../format/dates/time-zone';
import type { DateFormat } from '../format/dates/types';
import { dateWriter } from '../format/dates/write';
import { readDecimal, readIntlNumber, readPrecision } from '../format/decimal';
import { dateOptions, numberOptions, type Options } from '../format/intl';
import { directionOf, languageOf } from '../format/language';
import { formatWithIntl } from '../format/number';
import { dateOrNow } from '../helpers/helper';
import type { FormatterCall } from '../helpers/reader';
import { canonicalName } from '../locale/names';
import { momentDates } from '../moment';
import { isMissing, toText } from '../values';
import { formatDuration } from './duration';

type Formatter = (call: FormatterCall) => string | number;

const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB', 'EiB', 'ZiB', 'YiB'];

function number(
  call: FormatterCall,
  decimals?: number,
  defaults?: Options,
  value = call.args[0],
): string {
  const { named, tag, problems } = call;
  const options = { ...defaults, ...numberOptions(named) };
  const precision = readPrecision(named.decimals, problems) ?? decimals;
  return formatWithIntl(readIntlNumber(value, problems), tag, options, precision);
}

function currency(call: FormatterCall): string {
  const { cc, cs, csPos } = call.named;
  if (cs == null) return number(call, undefined, { style: 'currency', currency: cc ?? 'USD' });
  const amount = number(call, 2);
  // The minus, with any direction marks around it, goes before the sign.
  return csPos === 'postfix'
    ? amount + toText(cs)
    : amount.replace(/^[\p{Cf}−-]*/u, (minus) => minus + toText(cs));
}

function bytes(call: FormatterCall): string {
  const size = Number(readIntlNumber(call.args[0], call.problems));
  let power = 0;
  // 1023.95 and up would round to 1,024.
  while (Math.abs(size) / 1024 ** power >= 1023.95 && power < BYTE_UNITS.length - 1) power++;
  const digits = call.named.decimals == null ? { maximumFractionDigits: 1 } : {};
  return number(call, undefined, digits, size / 1024 ** power) + BYTE_UNITS[power];
}

/** handlebars-helperized spells it `timezone`. */
function zoneIn({ named, zone }: FormatterCall): string | undefined {
  return readZone(named.timezone || named.timeZone) ?? zone;
}

/** Today's date in place of a missing one would look plausible on an invoice, so nothing prints. */
function withDate(call: FormatterCall, format: (value: unknown) => string): string {
  const value = dateOrNow(call.args);
  if (!isMissing(value)) return format(value);
  call.problems.push(problemWith(value, 'a date'));
  return '';
}

function writeDate(format: DateFormat, call: FormatterCall): string {
  const write = dateWriter(format, call.tag, momentDates);
  return withDate(call, (value) => write(value, zoneIn(call), call.problems));
}

/** Named arguments are laid over the `Intl` format. Without any, moment's pattern is used. */
const date =
  (format: Options, pattern?: string): Formatter =>
  (call) => {
    const options = dateOptions(call.named);
    return writeDate(options ? overlay(format, options) : (pattern ?? format), call);
  };

function ago(call: FormatterCall): string {
  const { named, tag, problems } = call;
  const zone = zoneIn(call);
  const now = 'since' in named ? named.since : Date.now();
  return withDate(call, (value) =>
    formatRelative({ value, now, tag, zone, named }, problems, momentDates),
  );
}

const patternOf = ({ args, named }: FormatterCall, otherwise: string): string =>
  toText(args[1] ?? named.format ?? otherwise);

export const FORMATTERS: Record<string, Formatter> = {
  nf: (call) => number(call),
  nfn: (call) => number(call, 0),
  nf2: (call) => number(call, 2),
  nf3: (call) => number(call, 3),
  nfc: currency,
  nfb: bytes,

  df: date({ year: 'numeric', month: '2-digit', day: '2-digit' }, 'L'),
  dfl: date({ dateStyle: 'long' }, 'LL'),
  dfs: date({ dateStyle: 'short' }),
  tf: date({ timeStyle: 'short' }, 'LT'),
  tfl: date({ timeStyle: 'long' }),
  dtf: date({ dateStyle: 'long', timeStyle: 'short' }, 'LLL'),
  dff: (call) => writeDate(patternOf(call, ''), call),
  ago,
  duf: (call) => {
    const milliseconds = Number(readIntlNumber(call.args[0], call.problems));
    return Number.isFinite(milliseconds)
      ? formatDuration(milliseconds, patternOf(call, 'H:mm:ss'))
      : String(milliseconds);
  },

  // What is no number gives 0, as in handlebars-helperized.
  increment: ({ args: [value], problems }) => Number(readDecimal(value, problems, () => -1)) + 1,
  join: ({ args, named: { delimiter, filter } }) => {
    const items = args.flat();
    return (filter ? items.filter(Boolean) : items).join(toText(delimiter ?? ','));
  },
};

/** With a `localeManager`, the core's helpers of these names are used. */
export const LOCALE_FORMATTERS: Record<string, Formatter> = {
  _locale: ({ locale, escape }) => escape(canonicalName(locale)),
  _dir: ({ locale }) => directionOf(languageOf(locale)),
};
