import { type FormatCall, nothingFound, type Place } from '../usage/found';
import { addTemplate, searchFor } from '../usage/template';

/** A call with a literal key, such as `{{t 'hi'}}`. */
export interface KeyCall extends Place {
  key: string;
  /** The names of the values passed, with `0`, `1`, … for positional ones. */
  variables: string[];
}

/** What one template asks of the locale files. */
export interface TemplateKeys {
  /** The calls whose key is a literal. */
  calls: KeyCall[];
  /** The calls whose key is not a literal, such as `{{t name}}`. */
  dynamic: Place[];
  /** The keys that `i18n-keys:` comments declare. A `*` stands for any text. */
  declared: (Place & { pattern: string })[];
  /** The formats and currencies that `D` and `M` ask for. */
  formats: FormatCall[];
}

/** The options of `extractKeys`. */
export interface ExtractKeysOptions {
  /** The file name to put in the result and in errors. The default is `template`. */
  file?: string;
  /** More helpers whose first argument is a key. */
  helpers?: readonly string[];
}

/**
 * Finds the keys that one template uses, with Handlebars' own parser. It reads no file, and throws
 * if the template does not parse.
 *
 * @param source The text of the template.
 * @example
 * ```js
 * const { calls } = extractKeys("{{t 'hi' name=user.name}}");
 * console.log(calls[0].key, calls[0].variables); // hi [ 'name' ]
 * ```
 */
export function extractKeys(source: string, options: ExtractKeysOptions = {}): TemplateKeys {
  const { file = 'template', helpers = [] } = options;
  const found = nothingFound();
  addTemplate(found, source, { file, line: 1 }, searchFor(helpers));
  return {
    calls: found.calls.map(({ key, variables = [], line }) => ({ key, variables, file, line })),
    dynamic: found.dynamic.filter(({ isProbe }) => !isProbe).map(({ line }) => ({ file, line })),
    declared: found.declared,
    formats: found.formats,
  };
}
