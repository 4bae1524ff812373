import type { UnplacedProblem } from '../errors';
import type { FormatterCall } from '../helpers/reader';
import type { Print } from '../locale/interpolate';
import { negotiate } from '../locale/negotiate';
import { entryOf, isObject, toText } from '../values';

/** Each text is a string, or an object of strings by locale. */
export type Texts = Record<string, string | Record<string, string>>;

/** `{{{name}}}` or `{{name}}`, with optional spaces around the name. */
const PLACEHOLDER = /\{\{\{\s*([^\s{}]+)\s*\}\}\}|\{\{\s*([^\s{}]+)\s*\}\}/g;

/** handlebars-helperized takes `{ value }` or `{ default }` as a wrapper around a value. */
function unwrap(found: unknown): unknown {
  const hasOwnText = toText(found) !== '[object Object]';
  if (!isObject(found) || hasOwnText) return found;
  return 'value' in found || 'default' in found ? (found.value ?? found.default) : found;
}

function valueAt(source: unknown, path: string): unknown {
  let found = source;
  for (const name of path.split('.')) found = isObject(found) ? entryOf(found, name) : undefined;
  return unwrap(found);
}

function fill(text: string, sources: unknown[], problems: UnplacedProblem[], print: Print): string {
  return text.replace(PLACEHOLDER, (placeholder, inThree?: string, inTwo?: string) => {
    const values = sources.map((source) => valueAt(source, inThree ?? inTwo!));
    const value = values.find((found) => found != null);
    if (value != null) return print(value);
    problems.push({
      code: 'missing-value',
      message: `nothing fills ${placeholder}. Pass a value.`,
    });
    return placeholder;
  });
}

/** `{{t key}}`: the text in the reader's locale or else in `ownLocale`, filled in. */
export function translateFromTexts(
  texts: Texts | undefined,
  ownLocale: string,
  call: FormatterCall,
): string {
  const { args, locale, named, root, problems, escape } = call;
  call.key = toText(args[0] ?? '');
  const entry = entryOf(texts, call.key);
  const text = isObject(entry)
    ? entry[negotiate([locale, ownLocale], Object.keys(entry)) ?? '']
    : entry;
  if (typeof text === 'string') return fill(text, [named, root], problems, escape);
  problems.push({ code: 'missing-phrase', message: 'unknown text. Add it to opts.texts.' });
  // A key may be a user's text, which must not reach into the context.
  return escape(fill(call.key, [named], problems, toText));
}
