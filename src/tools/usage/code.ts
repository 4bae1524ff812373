import jsTokens from 'js-tokens';
import { linesOf } from '../../locale/bytes';
import { addDeclared, type Call, type Found } from './found';
import { addMustaches } from './scan';
import { searchFor } from './template';

interface Token {
  type: string;
  /** As written, or the value of a string or of a piece of a template literal. */
  text: string;
  line: number;
}

const FUNCTIONS = ['t', 'translate'];
const STRINGS = ['StringLiteral', 'NoSubstitutionTemplate', 'JSXString'];
const TEMPLATE_PIECES = ['TemplateHead', 'TemplateMiddle', 'TemplateTail'];
/** How far a call's options are followed. */
const MAX_ARGUMENT_TOKENS = 200;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,5})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|\r\n|\n|([^]))/g;

/** The value of what stands between the quotes of a string in code. */
export const unescapeString = (written: string): string =>
  written.replace(ESCAPE, (_, long?: string, short?: string, byte?: string, other: string = '') => {
    const hex = long ?? short ?? byte;
    return hex ? String.fromCodePoint(parseInt(hex, 16)) : (ESCAPES[other] ?? other);
  });

const isString = (token?: Token): boolean => STRINGS.includes(token?.type ?? '');
const isPunctuation = (token: Token | undefined, ...marks: string[]): boolean =>
  token?.type === 'Punctuator' && marks.includes(token.text);

/** The tokens that mean something. Comments go to `found`, for what they declare. */
function tokensOf(source: string, file: string, found: Found): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  // In a .ts file, `<T>x` is a cast.
  const all = /\.[cm]?ts$/i.test(file) ? jsTokens(source) : jsTokens(source, { jsx: true });
  for (const { type, value } of all) {
    if (type.endsWith('Comment')) {
      addDeclared(found, value.replace(/^\/[/*]+|\*\/$/g, ''), { file, line });
    } else if (STRINGS.includes(type) || TEMPLATE_PIECES.includes(type)) {
      const end = type === 'TemplateHead' || type === 'TemplateMiddle' ? -2 : -1;
      tokens.push({ type, text: unescapeString(value.slice(1, end)), line });
    } else if (value.trim()) tokens.push({ type, text: value, line });
    if (/[\r\n]/.test(value)) line += linesOf(value).length - 1;
  }
  return tokens;
}

/** The position of the first argument, if the token at `at` is called: `t(`, `t?.(`, `t<T>(`. */
function firstArgumentOf(tokens: Token[], at: number): number | undefined {
  let next = at + 1;
  if (isPunctuation(tokens[next], '?.', '!')) next++;
  if (isPunctuation(tokens[next], '<') && isPunctuation(tokens[next + 2], '>')) next += 3;
  return isPunctuation(tokens[next], '(') ? next + 1 : undefined;
}

/** The properties of an object among the arguments that follow a key. */
function optionsIn(tokens: Token[]): Call['named'] {
  const named: Call['named'] = new Map();
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    if (isPunctuation(token, '(', '[', '{')) depth++;
    else if (isPunctuation(token, ')', ']', '}')) depth--;
    else if (depth === 1 && isPunctuation(tokens[at - 1], '{', ',')) {
      const [colon, value, after] = tokens.slice(at + 1, at + 4);
      const isWhole = isPunctuation(colon, ':') && isPunctuation(after, ',', '}');
      const isLiteral = isWhole && (isString(value) || /^(true|false)$/.test(value!.text));
      named.set(token.text, isLiteral ? value!.text : undefined);
    }
    if (depth < 0) break;
  }
  return named;
}

/** Adds the calls, strings and templates in JavaScript or TypeScript. */
export function addCode(
  found: Found,
  source: string,
  file: string,
  helpers: readonly string[],
): void {
  const functions = [...FUNCTIONS, ...helpers];
  const search = searchFor(helpers);
  const tokens = tokensOf(source, file, found);
  for (const [at, token] of tokens.entries()) {
    const place = { file, line: token.line };
    if (isString(token)) found.strings.push(token.text);
    if ((isString(token) || TEMPLATE_PIECES.includes(token.type)) && token.text.includes('{{')) {
      addMustaches(found, token.text, place, search);
    }
    if (token.type !== 'IdentifierName' || !functions.includes(token.text)) continue;

    const first = firstArgumentOf(tokens, at);
    if (first === undefined) continue;
    const [key, after] = [tokens[first], tokens[first + 1]];
    if (!key?.text) continue;
    if (isString(key) && (isPunctuation(after, ',', ')') || after?.text === 'as')) {
      const named = optionsIn(tokens.slice(first + 1, first + MAX_ARGUMENT_TOKENS));
      found.calls.push({ key: key.text, named, helper: token.text, ...place });
    } else if (key.type === 'TemplateHead' || (isString(key) && isPunctuation(after, '+'))) {
      found.dynamic.push({ ...place, pattern: `${key.text}*` });
    }
  }
}
