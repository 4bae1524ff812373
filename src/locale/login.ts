// Keeps the user name and the password of a URL out of messages.

/** `//user:secret@`. A password may hold a slash, but `//host:80/app@2` and `a//app@2` are paths. */
const LOGIN_IN_ADDRESS = /\B\/\/([^/[]*:(?!\d*\/)[^/@]*\/\S*|[^/]+)@/g;

/** A later `@` may be in a mail address or a path, and the `//` in `file:///app@2` starts a path. */
const LOGIN_IN_TEXT = /(^|[^\w/])\/\/[^\s/?#"]+@/g;

/** For our own address. */
export const withoutLogin = (address: string): string => address.replace(LOGIN_IN_ADDRESS, '//');

/** For a text from other code, which may be a whole sentence or a page. */
export const textWithoutLogins = (text: string): string => text.replace(LOGIN_IN_TEXT, '$1//');
