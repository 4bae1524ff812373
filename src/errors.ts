import { isMissing, isPlainObject, quote, toText } from './values';

/**
 * A problem does not stop a render: the helper prints the best text it can, unless it is strict.
 */
export type ProblemCode =
  'missing-phrase' | 'missing-value' | 'invalid-value' | 'unknown-format' | 'locale-not-loaded';

export type ErrorCode =
  | ProblemCode
  | 'already-initialized'
  | 'not-initialized'
  | 'invalid-name'
  | 'invalid-option'
  | 'invalid-file'
  | 'load-failed'
  | 'unknown-currency'
  | 'missing-peer'
  | 'unsupported-engine'
  | 'invalid-template'
  | 'no-files'
  | 'too-large'
  | 'write-refused'
  | 'write-failed';

/** A missing phrase or a bad value, as `onProblem` gets it. */
export interface Problem {
  code: ProblemCode;
  /** Names the locale, the key, the cause and the remedy. */
  message: string;
  /** The name of the locale. */
  locale: string;
  /** The key of the phrase or the format, if there is one. */
  key?: string;
}

/**
 * A problem as a formatter collects it. The locale adds its name and the key when it reports it.
 */
export interface UnplacedProblem {
  code: ProblemCode;
  message: string;
  /** True if the text may be meant as it is. A hint never throws, and never changes the text. */
  isHint?: boolean;
}

export interface ProblemPolicy {
  /** Throws a `LocaleError` for a missing phrase or a bad value, in place of a warning. */
  strict?: boolean;
  /** Gets each problem in place of the warning. If it returns a string, the helper prints that. */
  onProblem?: (problem: Problem) => unknown;
}

/** Reports each problem, and returns the text to print instead if the application gave one. */
export type Report = (
  problems: UnplacedProblem[],
  locale: string,
  key?: string,
) => string | undefined;

/** Everything that the library throws or rejects with. Its `code` says what went wrong. */
export class LocaleError extends Error {
  override name = 'LocaleError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

export interface Position {
  line?: number;
  column?: number;
}

/** What is wrong with the content of a file, and where. */
export class FileError extends LocaleError {
  readonly line?: number;
  readonly column?: number;

  constructor(
    readonly file: string,
    readonly reason: string,
    { line, column }: Position = {},
    code: ErrorCode = 'invalid-file',
  ) {
    super(code, `${[file, line, column].filter(Boolean).join(':')}: ${reason}`);
    this.line = line;
    this.column = column;
  }
}

const REMEMBERED_WARNINGS = 1000;

/** For a mistake in a file or an option that does not stop the application. */
export const warn = (message: string): void => console.warn(`[madlib-locale] ${message}`);

/** The one place that decides between warning and throwing. */
export function createReport({ strict, onProblem }: ProblemPolicy = {}): Report {
  const warned = new Set<string>();
  const warnOnce = ({ message }: Problem): void => {
    if (warned.has(message)) return;
    if (warned.size >= REMEMBERED_WARNINGS) warned.clear();
    warned.add(message);
    warn(message);
  };
  const handle = (!strict && onProblem) || warnOnce;
  const hint = (problem: Problem): void => {
    try {
      handle(problem);
    } catch {
      // An application may throw from `onProblem` to be strict, but a hint must not stop a render.
      warnOnce(problem);
    }
  };

  return (problems, locale, key) => {
    let replacement: string | undefined;
    for (const { code, message: cause, isHint } of problems) {
      const message = `${locale}${key ? `, ${quote(key)}` : ''}: ${cause}`;
      const problem: Problem = { code, message, locale };
      if (key !== undefined) problem.key = key;
      if (isHint) {
        hint(problem);
        continue;
      }
      if (strict) throw new LocaleError(code, message);
      const answer = handle(problem);
      if (typeof answer === 'string') replacement ??= answer;
    }
    return replacement;
  };
}

export const mustBe = (name: string, expected: string, value: unknown): string =>
  `${name} must be ${expected}, not ${quote(value)}.`;

/** The problem with a value that is not the `kind` of thing that a helper formats. */
export const problemWith = (value: unknown, kind: string, name = 'the value'): UnplacedProblem => ({
  code: isMissing(value) ? 'missing-value' : 'invalid-value',
  message: mustBe(name, kind, value),
});

export const invalidOption = (name: string, expected: string, value: unknown): LocaleError =>
  new LocaleError('invalid-option', mustBe(name, expected, value));

/** Installing a peer only helps if the peer itself is absent, and not if it fails as it loads. */
export function missingPeer(name: string, cause: unknown): LocaleError {
  const reason = reasonOf(cause).split('\n')[0]!;
  const isAbsent = new RegExp(`^Cannot find (module|package) '${name}(/node)?'`).test(reason);
  const remedy = isAbsent
    ? `Run: npm install ${name}`
    : 'Check that its installation is complete, and that it supports this Node.js.';
  const message = `Could not load ${name}: ${reason}. ${remedy}`;
  return new LocaleError('missing-peer', message, { cause });
}

/**
 * An error's message as text, since an API client may put anything there, such as an array. An error
 * without one is named by a code such as `ECONNREFUSED`. A DOMException's code is only a number.
 */
function messageOf({ message, code }: Error & { code?: unknown }): string {
  if (!message && typeof code === 'string') return code;
  return toText(message);
}

/** The message of anything thrown. Node's `fetch` keeps the real reason in `cause`. */
export function reasonOf(error: unknown): string {
  try {
    // An API client may reject with a plain object, which only its `message` describes.
    if (!(error instanceof Error)) return toText((isPlainObject(error) && error.message) || error);
    const message = messageOf(error);
    const detail = error.cause instanceof Error ? messageOf(error.cause) : '';
    return message.includes(detail) ? message : `${message} (${detail})`;
  } catch {
    return toText(error); // One of its getters throws.
  }
}
