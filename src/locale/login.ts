/** `//user:secret@`. A password may hold a slash, but `//host:80/app@2` and `a//app@2` are paths. */
const LOGIN = /\B\/\/([^/[]*:(?!\d*\/)[^/@]*\/\S*|[^/]+)@/g;

/** Takes the user name and the password out of each URL in a text. */
export const withoutLogin = (text: string): string => text.replace(LOGIN, '//');
