import { LocaleError, reasonOf, warn } from '../errors';
import { dateFormat } from '../format/intl';
import { languageOf } from '../format/language';
import { toText } from '../values';
import { decode, readAll } from './bytes';
import { isBareCatalog, type LocaleDefinition, strayParentOf } from './definition';
import { parseLocaleFile } from './json';
import { callLoader, type Loader } from './loader';
import { textWithoutLogins, withoutLogin } from './login';
import { absoluteAddress, openFile, RELATIVE_LOCATION_ADVICE } from './platform';
import { isResponse, textOfResponse } from './response';
import { readDefinition, warnAboutIgnoredFields } from './validate';

export interface LoadOptions {
  /** Milliseconds for one load, body included. The default is 30,000. */
  timeout?: number;
  /**
   * Your own way to load a locale: a function that gets its name, or a map from names or paths.
   *
   * @example
   * { load: (name) => fetch(`/i18n/${name}.json?v=2`) }
   */
  load?: Loader;
}

/** Where one locale comes from. */
interface Source {
  /** Starts a message about a mistake in the content: the file's address, or `load('nl')`. */
  label: string;
  /** Follows the words "Could not load" in a message. */
  description: string;
  remedy: string;
  read(signal: AbortSignal): Promise<unknown>;
}

/** `setTimeout` fires at once for anything longer. */
const MAX_TIMEOUT = 2 ** 31 - 1;

async function readText(address: string, label: string, signal: AbortSignal): Promise<string> {
  const file = await openFile(address, signal);
  if (file) return decode(await readAll(file, label), label);
  if (typeof fetch !== 'function') {
    const remedy = 'Register the locale with addLocale(), or give initialize() a load option.';
    throw new LocaleError('load-failed', `Could not load ${label}: there is no fetch. ${remedy}`);
  }
  // On a page at `https://user:secret@host/`, `fetch` refuses a relative address. So it gets
  // `label`, the full address without the login. The browser still sends the page's login.
  const root = absoluteAddress('/');
  const pageHasLogin = withoutLogin(root) !== root;
  return textOfResponse(await fetch(pageHasLogin ? label : address, { signal }), label);
}

function fileSource(name: string, location: string): Source {
  const address = `${location.replace(/\/$/, '')}/${name}.json`;
  const label = withoutLogin(absoluteAddress(address));
  const isRelative = !/^([a-z]+:|\/)/i.test(address);
  const remedy = `Check the name and the location.${isRelative ? ` ${RELATIVE_LOCATION_ADVICE}` : ''}`;
  const read = async (signal: AbortSignal): Promise<unknown> =>
    parseLocaleFile(await readText(address, label, signal), label, remedy);
  return { label, description: label, remedy, read };
}

function loaderSource(name: string, load: Loader): Source {
  const label = `load('${name}')`;
  const read = async (): Promise<unknown> => {
    const loaded = await callLoader(load, name);
    if (!isResponse(loaded)) return loaded;
    const address = textWithoutLogins(toText(loaded.url || label));
    if (loaded.ok === false && loaded.url) {
      throw new Error(`HTTP status ${loaded.status} for ${address}`);
    }
    return parseLocaleFile(await textOfResponse(loaded, address), address);
  };
  // The usual cause is the network, so there is nothing to advise.
  return { label, description: `the locale '${name}' by calling ${label}`, remedy: '', read };
}

/** The first use of `Intl` in a page takes about 20 ms, which can pass while the file is on its way. */
function prepareIntl(name: string): void {
  try {
    dateFormat(languageOf(name).tag, { month: 'long' });
  } catch {
    // The load itself reports an engine that lacks `Intl`.
  }
}

export async function loadDefinition(
  name: string,
  location: string,
  { load, timeout = 30_000 }: LoadOptions,
): Promise<LocaleDefinition> {
  const source = load ? loaderSource(name, load) : fileSource(name, location);
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const deadline = new Promise((_, reject) => {
    const expire = (): void => reject(new Error(`timed out after ${timeout} ms`));
    timer = setTimeout(expire, Math.min(timeout, MAX_TIMEOUT));
  });
  const waiting = setTimeout(prepareIntl, 0, name);
  try {
    const content = await Promise.race([source.read(controller.signal), deadline]);
    const definition = readDefinition(content, name, source.label);
    warnAboutIgnoredFields(definition, source.label);
    if (isBareCatalog(content) && strayParentOf(content)) {
      warn(
        `${source.label}: "extends" is ignored. In a locale with "extends", phrases go under "phrases".`,
      );
    }
    return definition;
  } catch (cause) {
    controller.abort();
    if (cause instanceof LocaleError) throw cause;
    // `location` is replaced whole, as its password may have characters that end a login in a text.
    const reason = textWithoutLogins(reasonOf(cause).split(location).join(withoutLogin(location)));
    const message = `Could not load ${source.description}: ${reason}. ${source.remedy}`;
    // A log shows the cause too, so one that has a password is left out.
    const options = reason === reasonOf(cause) ? { cause } : {};
    throw new LocaleError('load-failed', message.trim(), options);
  } finally {
    clearTimeout(timer);
    clearTimeout(waiting);
  }
}
