export interface Place {
  file: string;
  line: number;
}

export interface Call extends Place {
  key: string;
  /** The named values passed, and the positions of the others. Unknown for a call in code. */
  variables?: string[];
  /** Each named argument, with its value if that is a literal. */
  named: Map<string, string | undefined>;
  /** The helper, which tells how a default text is printed. */
  helper: string;
}

/** A call whose key is not a literal. */
export interface DynamicCall extends Place {
  /** What its key can be, if part of it is literal. `*` stands for any text. */
  pattern?: string;
  /** It only asks whether the key exists. */
  isProbe?: boolean;
}

export interface FormatCall extends Place {
  section: 'datetime' | 'money';
  key: string;
}

/** What one file asks of the locale files. */
export interface Found {
  calls: Call[];
  dynamic: DynamicCall[];
  /** From `i18n-keys:` comments. */
  declared: (Place & { pattern: string })[];
  formats: FormatCall[];
  /** Keys that `keyExists` asks for. */
  probes: string[];
  /** The strings in code, any of which may be a key. */
  strings: string[];
}

export const nothingFound = (): Found => ({
  calls: [],
  dynamic: [],
  declared: [],
  formats: [],
  probes: [],
  strings: [],
});

/** Adds what a comment declares, if it starts with `i18n-keys:`. */
export function addDeclared(found: Found, comment: string, place: Place): void {
  const patterns = /^\s*i18n-keys:(.*)/s.exec(comment)?.[1]?.match(/"[^"]+"|'[^']+'|[^\s,]+/g);
  for (const pattern of patterns ?? []) {
    found.declared.push({ pattern: pattern.replace(/^(["'])(.*)\1$/s, '$2'), ...place });
  }
}

/** Tells whether a key fits any of these patterns, in which `*` stands for any text. */
export function keyMatcher(patterns: Iterable<string>): (key: string) => boolean {
  const escape = (text: string): string => text.replace(/[$()+.?[\\\]^{|}]/g, '\\$&');
  const all = [...new Set(patterns)];
  const exact = new Set(all);
  const wildcards = all
    .filter((pattern) => pattern.includes('*'))
    .map((pattern) => new RegExp(`^${escape(pattern).replace(/\*+/g, '.*')}$`, 's'));
  return (key) => exact.has(key) || wildcards.some((wildcard) => wildcard.test(key));
}
