/** `//user:secret@`. A password may have an unescaped slash, but `//host:8080/app@2` has no login. */
const LOGIN = /\/\/([^/]+|[\w.-]+:(?!\d*\/)\S+)@/g;

/** Takes the user name and the password out of each URL in a text. */
export const withoutLogin = (text: string): string => text.replace(LOGIN, '//');
