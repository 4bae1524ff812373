/** A line of a template, of code or of a locale file. */
export interface Place {
  file: string;
  /** The first line of a file is 1. */
  line: number;
}

/** A call that prints the phrase of a literal key. */
export interface PhraseCall extends Place {
  key: string;
  /** The names of the values passed, with `0`, `1`, … for positional ones. Unknown in code. */
  variables?: string[];
  /** Each named argument, with its value if that is a literal. */
  named: Map<string, string | undefined>;
  /** Whether `named` is all that the call passes. In code, `t('hi', values)` may pass more. */
  showsAllNames: boolean;
  /** The name of the helper or function that is called. */
  helper: string;
}

/** A call whose key is not a literal. */
export interface DynamicCall extends Place {
  /** What its key can be, if part of it is literal. `*` stands for any text. */
  pattern?: string;
  /** It only asks whether the key exists. */
  isProbe?: boolean;
}

/** A call of `D` or `M` that names its format. */
export interface FormatCall extends Place {
  /** The section of `formatting` in which the format is looked up. */
  section: 'datetime' | 'money';
  /** The name of the format or currency, such as `long` or `EUR`. */
  key: string;
}

/** A call of `D` or `M` that has its value where the format belongs. */
export interface SwappedCall extends Place {
  section: FormatCall['section'];
  helper: string;
}

export interface Wrapper extends Place {
  name: string;
}

/** What one file asks of the locale files. */
export interface Found {
  calls: PhraseCall[];
  dynamic: DynamicCall[];
  /** From `i18n-keys:` comments. */
  declared: (Place & { pattern: string })[];
  /** Whether it has such a comment. An empty one says that the file has no dynamic key. */
  hasDeclaration: boolean;
  /** Its functions such as `const t = (key) => locale.translate(key)`. */
  wrappers: Wrapper[];
  /** Where a function such as `t` may get keys that cannot be seen, as in `keys.map(t)`. */
  passedOn: DynamicCall[];
  /** The helpers and functions that it calls with a key. */
  helpers: Set<string>;
  formats: FormatCall[];
  swapped: SwappedCall[];
  /** Keys that `keyExists` asks for. */
  probes: string[];
  /** The strings in code, any of which may be a key. */
  strings: string[];
}

export const nothingFound = (): Found => ({
  calls: [],
  dynamic: [],
  declared: [],
  hasDeclaration: false,
  wrappers: [],
  passedOn: [],
  helpers: new Set(),
  formats: [],
  swapped: [],
  probes: [],
  strings: [],
});
