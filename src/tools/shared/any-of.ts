/** The source of a regular expression that matches any of these. Their flags are left out. */
export const anyOf = (...parts: RegExp[]): string => parts.map(({ source }) => source).join('|');
