import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { invalidOption, LocaleError, reasonOf } from '../errors';

type Extension = (...args: never[]) => unknown;

/** What `require` throws for an ES module that only `import()` can load. */
const NEEDS_IMPORT = ['ERR_REQUIRE_ESM', 'ERR_REQUIRE_ASYNC_MODULE'];

function extensionIn(exported: unknown, path: string): Extension {
  const extension = (exported as { default?: unknown } | null)?.default ?? exported;
  if (typeof extension === 'function') return extension as Extension;
  throw invalidOption(`The export of ${path}`, 'a function (handlebars, opts)', extension);
}

/** The function that a helper file exports: at once, unless the file needs `import()`. */
export function loadHelperFile(file: string): Extension | Promise<Extension> {
  const path = resolve(String(file));
  const fail = (cause: unknown): never => {
    const reason = reasonOf(cause).split('\n')[0];
    const message = `Could not load ${path}: ${reason}. Paths are relative to the working directory.`;
    throw new LocaleError('load-failed', message, { cause });
  };
  let exported: unknown;
  try {
    exported = createRequire(path)(path);
  } catch (error) {
    if (!NEEDS_IMPORT.includes((error as NodeJS.ErrnoException).code ?? '')) fail(error);
    return import(pathToFileURL(path).href).then((module) => extensionIn(module, path), fail);
  }
  return extensionIn(exported, path);
}
