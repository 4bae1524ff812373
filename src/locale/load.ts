import { LocaleError, reasonOf } from '../errors';
import { checkSize, decode, readAll } from './bytes';
import { isObject, type LocaleDefinition, type Phrases } from './definition';
import { parseJson } from './json';
import { openFile } from './platform';
import { readDefinition } from './validate';

type Content = LocaleDefinition | Phrases;
type Loaded = Content | { default: Content };

export interface LoadOptions {
  /** Milliseconds for one load, body included. Default 30,000. */
  timeout?: number;
  /** The application's own loader, in place of files. */
  load?: (name: string) => Loaded | PromiseLike<Loaded>;
}

/** `setTimeout` fires at once for anything longer. */
const MAX_TIMEOUT = 2 ** 31 - 1;

async function bytesOf(response: Partial<Response>): Promise<ArrayBuffer | undefined> {
  try {
    return await response.arrayBuffer?.();
  } catch {
    return undefined; // whatwg-fetch has the method, and throws where there is no FileReader.
  }
}

/** A polyfill's or a mock's response may have no stream, no bytes, or nothing but `json`. */
async function textOf(response: Partial<Response>, address: string): Promise<string> {
  const charset = /charset="?([\w-]+)/i.exec(response.headers?.get?.('content-type') ?? '')?.[1];
  if (typeof TextDecoder === 'function') {
    if (response.body?.getReader) {
      return decode(await readAll(response.body, address), address, charset);
    }
    const buffer = await bytesOf(response);
    if (buffer) {
      checkSize(buffer.byteLength, address);
      return decode(new Uint8Array(buffer), address, charset);
    }
  }
  const text = response.text ? await response.text() : JSON.stringify(await response.json!());
  checkSize(text.length, address);
  return text.replace(/^\ufeff/, '');
}

async function readText(address: string, signal: AbortSignal): Promise<string> {
  const file = await openFile(address, signal);
  if (file) return decode(await readAll(file, address), address);

  if (typeof fetch !== 'function') {
    const remedy = 'Register the locale with addLocale(), or give initialize() a load option.';
    throw new LocaleError('load-failed', `Could not load ${address}: there is no fetch. ${remedy}`);
  }
  const response = await fetch(address, { signal });
  if (response.ok === false || response.status >= 400) {
    throw new Error(`HTTP status ${response.status}`);
  }
  return textOf(response, address);
}

/** What `import()` gave has the content as its default. A catalog may have that key too. */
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
      ? Promise.resolve(load(name)).then(withoutModule)
      : readText(source, controller.signal).then((text) => parseJson(text, source));
    return readDefinition(await Promise.race([content, deadline]), name, source);
  } catch (cause) {
    controller.abort();
    if (cause instanceof LocaleError) throw cause;
    const message = `Could not load ${source}: ${reasonOf(cause)}. Check the name and the location.`;
    throw new LocaleError('load-failed', message, { cause });
  } finally {
    clearTimeout(timer);
  }
}
