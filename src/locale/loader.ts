// The `load` option, with which an application loads its locales itself.
import { LocaleError } from '../errors';
import { isObject } from '../values';
import { meansSame } from './names';

/**
 * A function that gives a locale's content, a module, a fetch `Response`, or a promise of one of
 * these. Or a map from names or paths to such functions or results, as `import.meta.glob` gives.
 */
export type Loader =
  ((name: string) => unknown) | Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;

/** `en` for `./i18n/en.json`. */
const nameOfPath = (path: string): string => path.replace(/^.*[\\/]/, '').replace(/\..*/, '');

function entryFor(name: string, map: object): unknown {
  const entries = map instanceof Map ? (map as Map<string, unknown>) : new Map(Object.entries(map));
  const paths = [...entries.keys()];
  let found = paths.filter((path) => nameOfPath(path) === name);
  if (!found.length) found = paths.filter((path) => meansSame(nameOfPath(path), name));
  if (found.length === 1) return entries.get(found[0]!);

  const names = paths.map(nameOfPath).join(', ') || 'no entries';
  const reason = found.length
    ? `the load option has both ${found.join(' and ')}. Keep one`
    : `the load option has ${names}. Use one of its names, or add this one`;
  throw new LocaleError('load-failed', `Could not load the locale '${name}': ${reason}.`);
}

/** A module has the content as its `default`. But a catalog may also have a group of that name. */
function withoutModule(loaded: unknown): unknown {
  if (!isObject(loaded) || !isObject(loaded.default)) return loaded;
  const content = loaded.default;
  const isMarked = loaded.__esModule || Symbol.toStringTag in loaded;
  // Some bundlers mark nothing, and at most repeat the content's fields beside it.
  const repeatsContent = (key: string): boolean =>
    key === 'default' || loaded[key] === content[key];
  if (!isMarked && !Object.keys(loaded).every(repeatsContent)) return loaded;
  // Node's `import()` of compiled CommonJS wraps it twice.
  return content.__esModule ? withoutModule(content) : content;
}

export async function callLoader(load: Loader, name: string): Promise<unknown> {
  const entry = typeof load === 'function' ? load : entryFor(name, load);
  return withoutModule(
    await (typeof entry === 'function' ? (entry as (name: string) => unknown)(name) : entry),
  );
}
