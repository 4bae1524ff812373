import type * as node from './platform';

/** A browser fetches every address. */
export const openFile: typeof node.openFile = () => Promise.resolve(undefined);

/** The engine's own message is used. */
export const locateSyntaxError: typeof node.locateSyntaxError = () => undefined;

/** The URL that `fetch` asks for. In a worker there is no document. */
export const absoluteAddress: typeof node.absoluteAddress = (address) => {
  try {
    return new URL(address, globalThis.document?.baseURI ?? location.href).href;
  } catch {
    return address;
  }
};

export const RELATIVE_LOCATION_ADVICE: typeof node.RELATIVE_LOCATION_ADVICE =
  "A relative one starts from the page's URL, so give initialize() an absolute one, such as '/i18n'.";
