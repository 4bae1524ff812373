import { LocaleError, reasonOf } from '../errors';
import { loadJuice } from './peers';
import { replaceStyleAttributes } from './style-attributes';

const QUOTES = /"|&(?:quot|apos|#0*3[49]|#x0*2[27]);/gi;
/** Up to a semicolon that is in no string, brackets, comment or entity. */
const DECLARATION = /(?:'[^'\n]*'|\([^()]*\)|\/\*[^*]*\*\/|&#?\w+;|[^;])+/g;
const STRING_OR_COMMENT = /'[^'\n]*'|\/\*[^*]*\*\//g;
const BRACKETS = /\([^()'{}]*\)/g;

function isValid(declaration: string): boolean {
  // juice takes an escaped quote or bracket for a real one, and fails on a value in brackets.
  if (/\\(?!\w)|^[^:]*:\s*\(/.test(declaration)) return false;
  let rest = declaration.replace(STRING_OR_COMMENT, (part) => (part.startsWith("'") ? 'x' : ''));
  while (rest.search(BRACKETS) >= 0) rest = rest.replace(BRACKETS, 'x');
  return /^\s*[*_]?[\w-]+\s*:\s*\S/.test(rest) && !/[;'(){}]|\/\*/.test(rest);
}

/**
 * juice reads an attribute as CSS without decoding it, and fails on what a browser would skip. Its
 * `decodeStyleAttributes` would also turn an escaped `<` back, so only quotes are decoded here.
 */
function repair(style: string, attribute: string): string {
  const declarations = style.replace(QUOTES, "'").match(DECLARATION) ?? [];
  const written = declarations.filter((declaration) => declaration.trim());
  const valid = written.filter(isValid);
  const isSound = valid.length === written.length && !/&#?\w+;/.test(style);
  return isSound && valid.length ? attribute : `style="${valid.join(';').trim()}"`;
}

export function inlineStyle(html: string, style: string): string {
  const juice = loadJuice();
  // juice leaves all between {{ and }} alone, and a user's text may hold those.
  const { HBS } = juice.codeBlocks;
  delete juice.codeBlocks.HBS;
  try {
    return juice(replaceStyleAttributes(html, repair), {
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
