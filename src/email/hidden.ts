import type { ChildNode, Element, ParentNode } from 'domhandler';
import type { Style } from './cascade';
import { loadHtmlParser } from './libraries';

/** The ways in which mail hides a preheader. A font size of 0 is also used for layout. */
export const HIDING_PROPERTIES = [
  'display',
  'visibility',
  'opacity',
  'height',
  'max-height',
  'overflow',
];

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

/** Removes what a reader would not see. */
export function removeHiddenParts(document: ParentNode, styles: Map<Element, Style>): void {
  const { DomUtils } = loadHtmlParser();
  const prune = (parent: ParentNode, isParentVisible: boolean): void => {
    for (const child of [...parent.children]) {
      if (!isShown(child, isParentVisible)) DomUtils.removeElement(child);
    }
  };
  const isShown = (node: ChildNode, isParentVisible: boolean): boolean => {
    if (!DomUtils.isTag(node)) return isParentVisible;
    const style = styles.get(node) ?? new Map<string, string>();
    if (isRemoved(node, style)) return false;
    const isNodeVisible = isVisible(style, isParentVisible);
    prune(node, isNodeVisible);
    return isNodeVisible || node.children.length > 0;
  };
  prune(document, true);
}
