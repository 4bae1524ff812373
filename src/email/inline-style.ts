import { LocaleError, reasonOf } from '../errors';
import { loadJuice } from './libraries';
import { repairStyleAttributes } from './style-attributes';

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
