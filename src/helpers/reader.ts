// The one place that works out a call's locale and zone, for all three sets of helpers.
import { type UnplacedProblem, LocaleError, reasonOf } from '../errors';
import { readZone } from '../format/dates/time-zone';
import type { Options } from '../format/intl';
import { languageOf } from '../format/language';
import type { Print } from '../locale/interpolate';
import type { SharedOptions } from '../locale/locale';
import { toText, unboxed } from '../values';
import {
  type HelperCall,
  type Helper,
  htmlEscaper,
  isSafeString,
  mustEscape,
  type Runtime,
  takeCall,
} from './helper';

export interface Reader {
  locale?: unknown;
  timeZone?: unknown;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only the application knows its context.
export type FromContext = boolean | ((root: any) => Reader | null | undefined);

/** What a set of helpers takes from the application. */
export interface Host extends SharedOptions {
  fromContext?: FromContext;
  /** The name of the locale to format in, given the one that a render asks for. */
  localeNameFor(asked: string | undefined): string | undefined;
}

/** Only text counts, because an application may have a `locale` of its own, such as an object. */
function textOnly(value: unknown): string | undefined {
  const text = isSafeString(value) ? toText(value) : unboxed(value);
  return typeof text === 'string' && text ? text : undefined;
}

function readerIn(root: unknown, { fromContext }: Host): Reader | null | undefined {
  if (!fromContext || root == null) return undefined;
  if (typeof fromContext !== 'function') return root;
  try {
    return fromContext(root);
  } catch (cause) {
    const message = `fromContext failed: ${reasonOf(cause)}. It must allow for every context.`;
    throw new LocaleError('invalid-option', message, { cause });
  }
}

/** The locale that a render asks for. */
export const askedLocaleOf = ({ data }: Pick<HelperCall, 'data'>, host: Host): string | undefined =>
  textOnly(data?.locale) ?? textOnly(readerIn(data?.root, host)?.locale);

/** The zone of a render, or else the default one. */
export function zoneOf({ data }: HelperCall, host: Host): string | undefined {
  return (
    readZone(data?.timeZone) ??
    readZone(textOnly(readerIn(data?.root, host)?.timeZone)) ??
    host.timeZone
  );
}

/** One call of a helper that formats without a locale file. */
export interface FormatterCall {
  args: unknown[];
  named: Options;
  root: unknown;
  locale: string;
  tag: string;
  /** The reader's time zone, which a named argument may overrule. */
  zone: string | undefined;
  problems: UnplacedProblem[];
  /** What a problem is reported under. */
  key: string;
  /** Turns a value into text, and escapes it if Handlebars will not. */
  escape: Print;
}

/** Makes a helper that works out the reader's locale and zone, formats, and reports any problems. */
export function defineFormatter(
  name: string,
  runtime: Runtime,
  host: Host,
  format: (call: FormatterCall) => unknown,
): Helper {
  return (...args) => {
    const call = takeCall(args);
    const locale = host.localeNameFor(askedLocaleOf(call, host)) ?? 'en-US';
    const formatting: FormatterCall = {
      args,
      named: call.hash,
      root: call.data?.root,
      locale,
      tag: languageOf(locale).tag,
      zone: zoneOf(call, host),
      problems: [],
      key: name,
      escape: mustEscape(call) ? htmlEscaper(runtime) : toText,
    };
    const result = format(formatting);
    const replacement = host.report(formatting.problems, locale, formatting.key);
    return replacement === undefined ? result : formatting.escape(replacement);
  };
}
