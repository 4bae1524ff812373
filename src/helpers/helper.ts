import type { Options } from '../format/intl';

/** What the helpers need of Handlebars; `handlebars/runtime` has it all. */
export interface Runtime {
  // Method syntax, so that the overloads in Handlebars' own types fit.
  registerHelper(name: string, helper: Helper): unknown;
  helpers?: Record<string, unknown>;
  SafeString: new (html: string) => unknown;
  Utils: { escapeExpression(text: string): string };
}

/** The last argument that Handlebars gives a helper. */
export interface Call {
  hash: Options;
  data?: { locale?: unknown; timeZone?: unknown; root?: unknown };
  fn?: (context: unknown, options: { data: object }) => string;
}

export type Helper = (this: unknown, ...args: unknown[]) => unknown;

/** Takes the call off a helper's arguments. Code that calls a helper itself may pass none. */
export function takeCall(args: unknown[]): Call {
  const last = args[args.length - 1] as Partial<Call> | null | undefined;
  return last?.hash && typeof last.hash === 'object' ? (args.pop() as Call) : { hash: {} };
}

export const isSafeString = (value: unknown): value is { toHTML(): string } =>
  typeof (value as { toHTML?: unknown } | null | undefined)?.toHTML === 'function';

/** A date argument, or now if there is none. An argument without a value is a mistake. */
export const dateOrNow = (args: unknown[], at = 0): unknown =>
  args.length > at ? args[at] : Date.now();
