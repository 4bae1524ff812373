import type * as node from './platform';

/** Every address is fetched. */
export const openFile: typeof node.openFile = () => Promise.resolve(undefined);

/** The engine's own message serves. */
export const locateSyntaxError: typeof node.locateSyntaxError = () => undefined;
