import { LocaleError, reasonOf } from '../errors';
import { decode, readAll } from './bytes';
import type { LocaleDefinition } from './definition';
import { parseJson } from './json';
import { openFile } from './platform';
import { validate } from './validate';

export interface LoadOptions {
  /** Milliseconds for one load, body included. Default 30,000. */
  timeout?: number;
  /** The application's own loader, in place of files. */
  load?: (name: string) => LocaleDefinition | PromiseLike<LocaleDefinition>;
}

/** `setTimeout` fires at once for anything longer. */
const MAX_TIMEOUT = 2 ** 31 - 1;

async function readText(address: string, signal: AbortSignal): Promise<string> {
  const file = openFile(address, signal);
  if (file) return decode(await readAll(file, address), address);

  const { ok, status, body, headers } = await fetch(address, { signal });
  if (!ok || !body) throw new Error(`HTTP status ${status}`);
  const charset = /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1];
  return decode(await readAll(body, address), address, charset);
}

export async function loadDefinition(
  name: string,
  location: string,
  { load, timeout = 30_000 }: LoadOptions,
): Promise<LocaleDefinition> {
  const source = load ? `load('${name}')` : `${location.replace(/\/$/, '')}/${name}.json`;
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const deadline = new Promise((_, reject) => {
    const expire = (): void => reject(new Error(`timed out after ${timeout} ms`));
    timer = setTimeout(expire, Math.min(timeout, MAX_TIMEOUT));
  });
  try {
    const content = load
      ? load(name)
      : readText(source, controller.signal).then((text) => parseJson(text, source));
    return validate(await Promise.race([content, deadline]), source);
  } catch (cause) {
    controller.abort();
    if (cause instanceof LocaleError) throw cause;
    const message = `Could not load ${source}: ${reasonOf(cause)}. Check the name and the location.`;
    throw new LocaleError('load-failed', message, { cause });
  } finally {
    clearTimeout(timer);
  }
}
