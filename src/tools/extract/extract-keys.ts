import { type FormatCall, nothingFound, type Place } from '../usage/found';
import { addTemplate, searchFor } from '../usage/template';

export interface KeyCall extends Place {
  key: string;
  /** The names of the values passed, with `0`, `1`, … for positional ones. */
  variables: string[];
}

export interface TemplateKeys {
  calls: KeyCall[];
  /** Calls whose key is not a literal. */
  dynamic: Place[];
  /** From `i18n-keys:` comments; `*` stands for any text. */
  declared: (Place & { pattern: string })[];
  formats: FormatCall[];
}

export interface ExtractKeysOptions {
  /** The file name to put in the result and in errors. */
  file?: string;
  /** More helpers whose first argument is a key. */
  helpers?: readonly string[];
}

/** The keys that one template uses, as read by Handlebars' own parser. */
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
