// Keeps the user name and the password of a URL out of messages.

/** `//user:secret@`. A password may hold a slash, but `//host:80/app@2` and `a//app@2` are paths. */
const LOGIN_IN_ADDRESS = /\B\/\/([^/[]*:(?!\d*\/)[^/@]*\/\S*|[^/]+)@/g;

/**
 * In a sentence, a later `@` may belong to a mail address or a path. So a login there has none of
 * the characters that end a host. The `//` of a path, as in `file:///app@2`, starts no login.
 */
const LOGIN_IN_TEXT = /(^|[^\w/.])\/\/[^\s/?#"]+@/g;

export const withoutLogin = (address: string): string => address.replace(LOGIN_IN_ADDRESS, '//');

/** For a message from other code. If it quotes our `location`, any login of that is found too. */
export const textWithoutLogins = (text: string, location: string): string =>
  text.split(location).join(withoutLogin(location)).replace(LOGIN_IN_TEXT, '$1//');
