// Turns one text of a template into a phrase and a call.
import { anyOf, withUnixLineEnds } from '../shared/utilities';
import { hasArguments, lastPartOf, textOfNode } from '../usage/arguments';
import { CLOSED_ENTITY, decodeEntities, isAddress } from '../usage/html/elements';
import type { Block, Mustache } from '../usage/html/mustache-ranges';
import type { Text } from '../usage/html/template-html';
import type { Attribute, Token } from '../usage/html/tokens';
import { placeholderFor } from './placeholders';

export interface Variable {
  /** The last part of its path, such as `name` for `{{user.name}}`. */
  name: string;
  /** Whether it has a path such as `user.name` or `@index`, which never calls a helper. */
  isMember: boolean;
}

export interface Rewrite {
  phrase: string;
  helper: 't' | '_translate' | '_html';
  /** The expression that fills each placeholder, by the placeholder's name. */
  values: Map<string, string>;
  /** The variables that are printed. */
  variables: Variable[];
  /** Whether the call is the argument of a partial. */
  isArgument: boolean;
}

const PLAIN_BLOCKS = ['if', 'unless', 'each', 'with'];

export const nameOf = (node: hbs.AST.BlockStatement | hbs.AST.PartialBlockStatement): string =>
  textOfNode('path' in node ? node.path : node.name);

export function blocksAround({ block }: Text): Block[] {
  const blocks = [];
  for (let each = block; each; each = each.outer) blocks.push(each);
  return blocks;
}

export const mustachesOf = ({ tokens }: Text): Mustache[] =>
  tokens.flatMap(({ mustaches }) => mustaches);

export const tagsOf = ({ tokens }: Text): Token[] =>
  tokens.filter(({ kind }) => kind === 'inline' || kind === 'widget');

/**
 * A layout or a helper of the application may put the content of its block anywhere, even in a
 * script. Unless an element shows that the text is HTML, not a byte of it may change.
 */
export const mustStayExact = (text: Text): boolean =>
  !text.element && blocksAround(text).some(({ node }) => !PLAIN_BLOCKS.includes(nameOf(node)));

/** HTML keeps the white space of an attribute, and that of some elements. */
export const keepsSpace = ({ attribute, argument, tokens }: Text): boolean =>
  !!attribute || !!argument || tokens.some(({ element }) => element?.keepsSpace);

export const SPACES = /[ \t\n\r\f]+/g;

export function variableOf(path: hbs.AST.Node): Variable {
  const name = lastPartOf(path);
  return { name, isMember: name !== textOfNode(path) };
}

function helperFor(text: Text, nodes: hbs.AST.MustacheStatement[]): Rewrite['helper'] {
  // A helper's result may be a SafeString, which `t` would escape.
  const hasMarkup = tagsOf(text).length > 0 || nodes.some(hasArguments);
  if (hasMarkup && !text.attribute) return '_html';
  const hidesT = ({ node }: Block): boolean =>
    [node.program, node.inverse].some((branch) => branch?.blockParams?.includes('t'));
  return blocksAround(text).some(hidesT) ? '_translate' : 't';
}

/** Visible characters outside ASCII. An ASCII one, such as `<` or `%`, may be syntax. */
const READABLE = /^[^\p{ASCII}\p{C}\p{M}\p{Z}\p{Default_Ignorable_Code_Point}]+$/u;
const SPACES_OR_ENTITY = new RegExp(anyOf(SPACES, CLOSED_ENTITY), 'g');

/** `é` for `&eacute;`, which a translator can read. Only an attribute needs its quotes as entities. */
function readable(entity: string, isInAttribute: boolean): string {
  const decoded = decodeEntities(entity);
  const isQuote = decoded === '"' || decoded === "'";
  return READABLE.test(decoded) || (isQuote && !isInAttribute) ? decoded : entity;
}

/** The text must have no obstacle. `source` is its template. */
export function rewriteOf(text: Text, source: string): Rewrite {
  const mustaches = mustachesOf(text);
  const nodes = mustaches.map(({ node }) => node as hbs.AST.MustacheStatement);
  const helper = helperFor(text, nodes);
  const variables = nodes.filter((node) => !hasArguments(node)).map(({ path }) => variableOf(path));
  const attributes = text.tokens.flatMap((token) => token.attributes ?? []);
  const attributeAt = (offset: number): Attribute | undefined =>
    text.attribute ?? attributes.find(({ start, end }) => offset >= start && offset < end);
  const keepsAll = keepsSpace(text);
  const mayDecode = helper === '_html' && !mustStayExact(text);
  const between = (start: number, end: number): string => {
    const html = source.slice(start, end).replace(SPACES_OR_ENTITY, (piece, offset: number) => {
      if (piece === ' ') return piece;
      const isInAttribute = !!attributeAt(start + offset);
      if (piece.startsWith('&')) return mayDecode ? readable(piece, isInAttribute) : piece;
      return keepsAll || isInAttribute ? withUnixLineEnds(piece) : ' ';
    });
    return helper === '_html' ? html : decodeEntities(html);
  };

  const values = new Map<string, string>();
  const names = new Map<string, string>();
  let phrase = '';
  let position = text.start;
  for (const [index, { start, end }] of mustaches.entries()) {
    const inside = source
      .slice(start, end)
      .replace(/^\{\{~?|~?\}\}$/g, '')
      .trim();
    const expression = hasArguments(nodes[index]!) ? `(${inside})` : inside;
    const isInAddress = isAddress(attributeAt(start)?.name ?? '');
    const name = names.get(expression) ?? placeholderFor(nodes[index]!, values, isInAddress);
    names.set(expression, name);
    values.set(name, expression);
    phrase += `${between(position, start)}%{${name}}`;
    position = end;
  }
  phrase = text.argument ?? phrase + between(position, text.end);
  return { phrase, helper, values, variables, isArgument: !!text.argument };
}

/** What takes the place of the text. */
export function callOf({ helper, values, isArgument }: Rewrite, key: string): string {
  const pairs = [...values].map(([name, expression]) => `${name}=${expression}`);
  const call = [helper, `'${key}'`, ...pairs].join(' ');
  return isArgument ? `(${call})` : `{{${call}}}`;
}
