// juice reads a `style` attribute as CSS without decoding its HTML entities, and it fails on
// mistakes that a browser would skip. So the attributes are repaired before juice sees them.
import type { Declaration } from 'postcss';
import { LocaleError, reasonOf } from '../errors';
import { loadHtmlParser, loadJuice, parseCss } from './libraries';

/** A double quote, or either kind of quote as an entity, such as `&quot;` or `&#x27;`. */
const QUOTES = /"|&(?:quot|apos|#0*3[49]|#x0*2[27]);/gi;
const ENTITY = /&#?\w+;/;
/** What is left of `a&amp;b` once its semicolon has been read as the end of the declaration. */
const CUT_ENTITY = /&#?\w+$/;
const STRINGS = /'[^'\n]*'/g;

function hasBalancedBrackets(text: string): boolean {
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    if (character === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

/** The CSS parser accepts almost any value. These are the ones that juice can read too. */
function isUsable({ prop, value }: Declaration): boolean {
  // juice takes an escaped quote or bracket for a real one, and fails on a value in brackets.
  if (!value.trim() || value.trim().startsWith('(') || /\\(?!\w)/.test(value)) return false;
  const unquoted = value.replace(STRINGS, '');
  const hasStrayCharacters = /['{}]|\/\*/.test(unquoted) || !hasBalancedBrackets(unquoted);
  return /^[\w-]+$/.test(prop) && !hasStrayCharacters && !CUT_ENTITY.test(value);
}

function textOf({ raws, prop, value, important }: Declaration): string {
  // `*zoom` and `_height` are meant for old versions of Outlook and Internet Explorer.
  const prefix = /[*_]$/.exec(raws.before ?? '')?.[0] ?? '';
  return `${prefix}${prop}: ${value.trim()}${important ? ' !important' : ''}`;
}

/** The attribute with only its usable declarations, or `undefined` if it needs no repair. */
function repair(style: string): string | undefined {
  // juice's own `decodeStyleAttributes` would also turn an escaped `<` back into markup.
  const css = style.replace(QUOTES, "'");
  const nodes = parseCss(css).nodes ?? [];
  const declarations = nodes
    .filter((node) => node.type === 'decl')
    .filter(isUsable)
    .map(textOf);
  const withoutSeparators = (text: string): string => text.replace(/[\s;]/g, '');
  const isComplete = withoutSeparators(declarations.join('')) === withoutSeparators(css);
  if (declarations.length && isComplete && !ENTITY.test(style)) return undefined;
  return `style="${declarations.join('; ')}"`;
}

/** The HTML with its `style` attributes repaired, and with every other byte as it was. */
function repairStyleAttributes(html: string): string {
  const { Parser } = loadHtmlParser();
  let repaired = '';
  let position = 0;
  const onattribute = (name: string, value: string): void => {
    const attribute = name === 'style' ? repair(value) : undefined;
    if (attribute === undefined) return;
    repaired += html.slice(position, parser.startIndex) + attribute;
    position = parser.endIndex;
  };
  const parser = new Parser({ onattribute }, { decodeEntities: false });
  parser.end(html);
  return repaired + html.slice(position);
}

export function inlineStyle(html: string, style: string): string {
  const juice = loadJuice();
  // juice leaves all between {{ and }} alone, and a user's text may hold those.
  const { HBS } = juice.codeBlocks;
  delete juice.codeBlocks.HBS;
  try {
    return juice(repairStyleAttributes(html), {
      extraCss: style,
      // As in handlebars-helperized, the template's own <style> elements stay as they are, and
      // a cell gets no `align` or `bgcolor`.
      applyStyleTags: false,
      removeStyleTags: false,
      applyAttributesTableElements: false,
      inlinePseudoElements: true,
      preserveImportant: true,
      preserveMediaQueries: true,
      preserveFontFaces: true,
    });
  } catch (cause) {
    const message = `juice could not inline the style: ${reasonOf(cause)}. Check the CSS.`;
    throw new LocaleError('invalid-template', message, { cause });
  } finally {
    if (HBS) juice.codeBlocks.HBS = HBS;
  }
}
