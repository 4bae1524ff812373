// Keeps the user name and the password of a URL out of messages.

/** `//user:secret@`. A password may hold a slash, but `//host:80/app@2` and `a//app@2` are paths. */
const LOGIN_IN_ADDRESS = /\B\/\/([^/[]*:(?!\d*\/)[^/@]*\/\S*|[^/]+)@/g;

/** Stricter, so that it finds no login in `https://host. Ask help@host` or in `file:///app@2`. */
const LOGIN_IN_TEXT = /(^|[^\w/])\/\/[^\s/?#"]+@/g;

/** For the address of a locale file, which has no other text around it. */
export const withoutLogin = (address: string): string => address.replace(LOGIN_IN_ADDRESS, '//');

/** For a text from other code, which may be a whole sentence or a page. */
export const textWithoutLogins = (text: string): string => text.replace(LOGIN_IN_TEXT, '$1//');
