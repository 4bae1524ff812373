import type { Element, ParentNode } from 'domhandler';
import { type Style, stylesIn } from './cascade';
import { loadHtmlParser } from './libraries';

/** The ways in which mail hides a preheader. A font size of 0 is also used for layout. */
const PROPERTIES = ['display', 'visibility', 'opacity', 'height', 'max-height', 'overflow'];

const isZero = (value = ''): boolean => parseFloat(value) === 0;

/** Whether an element is hidden together with everything inside it. */
function isRemoved({ attribs }: Element, style: Style): boolean {
  const display = style.get('display') ?? ('hidden' in attribs ? 'none' : undefined);
  const hasNoHeight = isZero(style.get('height')) || isZero(style.get('max-height'));
  const isClipped = hasNoHeight && style.get('overflow') === 'hidden';
  return display === 'none' || isZero(style.get('opacity')) || isClipped;
}

/** `visibility` is inherited, and an element inside a hidden one can turn it on again. */
function isVisible(style: Style, isParentVisible: boolean): boolean {
  const visibility = style.get('visibility');
  if (visibility === 'hidden' || visibility === 'collapse') return false;
  return visibility === 'visible' || isParentVisible;
}

/** The HTML without what a reader would not see. */
export function withoutHiddenParts(html: string): string {
  const { parseDocument, DomUtils } = loadHtmlParser();
  const document = parseDocument(html);
  const styles = stylesIn(document, PROPERTIES);

  const prune = (parent: ParentNode, isParentVisible: boolean): void => {
    parent.children = parent.children.filter((child) => {
      if (!DomUtils.isTag(child)) return isParentVisible;
      const style = styles.get(child) ?? new Map<string, string>();
      if (isRemoved(child, style)) return false;
      const isChildVisible = isVisible(style, isParentVisible);
      prune(child, isChildVisible);
      return isChildVisible || child.children.length > 0;
    });
  };
  prune(document, true);
  return DomUtils.getOuterHTML(document, { encodeEntities: 'utf8' });
}
