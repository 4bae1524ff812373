import type { Options } from '../format/intl';
import type { Print } from '../locale/interpolate';
import { toText } from '../values';

/** What the helpers need of Handlebars; `handlebars/runtime` has it all. */
export interface Runtime {
  // Method syntax, so that the overloads in Handlebars' own types fit.
  registerHelper(name: string, helper: Helper): unknown;
  helpers?: Record<string, unknown>;
  SafeString: new (html: string) => unknown;
  Utils: { escapeExpression(text: string): string };
}

/** The last argument that Handlebars gives a helper. */
export interface HelperCall {
  hash: Options;
  /** `isPlainText` is set while a mail's subject is rendered. */
  data?: { locale?: unknown; timeZone?: unknown; root?: unknown; isPlainText?: boolean };
  /** The content of the block, if the helper is called as one. */
  fn?: (context: unknown, options: { data: object }) => string;
}

export type Helper = (this: unknown, ...args: unknown[]) => unknown;

/** Takes the call off a helper's arguments. Code that calls a helper itself may pass none. */
export function takeCall(args: unknown[]): HelperCall {
  const last = args[args.length - 1] as Partial<HelperCall> | null | undefined;
  return last?.hash && typeof last.hash === 'object' ? (args.pop() as HelperCall) : { hash: {} };
}

export const isSafeString = (value: unknown): value is { toHTML(): string } =>
  typeof (value as { toHTML?: unknown } | null | undefined)?.toHTML === 'function';

/** Escapes any value as HTML, except a SafeString. */
export const htmlEscaper =
  (runtime: Runtime): Print =>
  (value) =>
    runtime.Utils.escapeExpression((isSafeString(value) ? value : toText(value)) as string);

/** Handlebars does not escape what a block returns, so for `{{#t …}}{{/t}}` the helper has to. */
export const mustEscape = ({ fn, data }: HelperCall): boolean => !!fn && !data?.isPlainText;

/** A date argument, or now if there is none. An argument that has no value is not replaced. */
export const dateOrNow = (args: unknown[], position = 0): unknown =>
  args.length > position ? args[position] : Date.now();
