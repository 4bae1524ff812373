// What an element and its attributes mean for the text that they hold.
import { memoize } from '../../../memoize';
import { loadHtmlParser } from '../../shared/libraries';

export interface Element {
  name: string;
  attributes: Record<string, string>;
  /** How many elements it stands in. */
  depth: number;
  /**
   * An `inline` element is part of the sentence around it, and any `boundary` ends that sentence. A
   * `widget`, such as a form field, usually stands beside a sentence, but may be in the middle.
   */
  kind: 'inline' | 'widget' | 'boundary';
  /** Its content and its attributes are not for translators. */
  isSkipped: boolean;
  /** Its text is not shown, as in a script, or is the name of an icon. */
  isHidden: boolean;
  /** A run of white space in it is shown as it is written. */
  keepsSpace: boolean;
  /** A form submits its text, as it does for an `<option>` without a `value`. */
  isPosted: boolean;
}

export const EMPHASIS = ['b', 'strong', 'i', 'em', 'u'];
const INLINE = new Set([
  ...EMPHASIS,
  ...['a', 'abbr', 'acronym', 'bdi', 'bdo', 'big', 'br', 'cite', 'code', 'data', 'del', 'dfn'],
  ...['font', 'img', 'ins', 'kbd', 'mark', 'nobr', 'o:p', 'q', 'rp', 'rt', 'ruby', 's', 'samp'],
  ...['small', 'span', 'strike', 'sub', 'sup', 'time', 'tspan', 'tt', 'var', 'wbr'],
]);
/** Widgets whose own content is no part of the sentence that they stand in. */
export const EMBEDDED = ['input', 'math', 'picture', 'script', 'select', 'svg'];
const WIDGETS = [...EMBEDDED, 'button', 'label', 'meter', 'output', 'progress'];
const NEVER_SHOWN = ['script', 'style', 'mj-style', 'iframe'];
const SKIPPED = ['code', 'pre', 'kbd', 'samp'];
const ICON_CLASS = /\bmaterial-(icons|symbols)/;
/** In a style, or in a class such as `whitespace-pre-line`. */
const KEEPS_SPACE = /white-?space(\s*:\s*|-)(pre|break-spaces)/i;

const TEXT_ATTRIBUTES = ['title', 'alt', 'placeholder', 'aria-label', 'aria-description'];
const BUTTON_TYPE = /\b(submit|button|reset)\b/i;

/** The arguments of a partial that hold text. */
export const TEXT_ARGUMENTS = [...TEXT_ATTRIBUTES, 'label', 'content'];

function kindOf(name: string, type = ''): Element['kind'] {
  if (INLINE.has(name)) return 'inline';
  if (name === 'input' && /^(radio|checkbox|hidden)$/i.test(type)) return 'boundary';
  const isCustom = name.includes('-');
  return isCustom || WIDGETS.includes(name) ? 'widget' : 'boundary';
}

export function elementOf(
  name: string,
  attributes: Record<string, string>,
  parent?: Element,
): Element {
  const { translate = '', class: classes = '', style = '' } = attributes;
  return {
    name,
    attributes,
    depth: parent ? parent.depth + 1 : 0,
    kind: kindOf(name, attributes.type),
    isSkipped:
      !!parent?.isSkipped || SKIPPED.includes(name) || translate.trim().toLowerCase() === 'no',
    isHidden: !!parent?.isHidden || NEVER_SHOWN.includes(name) || ICON_CLASS.test(classes),
    isPosted: name === 'option' ? !('value' in attributes) : !!parent?.isPosted,
    keepsSpace:
      !!parent?.keepsSpace || name === 'textarea' || KEEPS_SPACE.test(`${style} ${classes}`),
  };
}

export const EVENT_HANDLER = /^on(?!line$)[a-z]{3,}$/;

/** The first four also count at the end of a name, as in `data-href` and `xlink:href`. */
const ADDRESS = /\b(href|src|srcset|url)$|^(action|formaction|poster|cite|ping|data|background)$/;

export const isAddress = (attribute: string): boolean => ADDRESS.test(attribute);

/** Whether a reader sees this attribute of an element. `added` is the setting `textAttributes`. */
export function holdsText(
  attribute: string,
  { name, attributes }: Pick<Element, 'name' | 'attributes'>,
  added: string[],
): boolean {
  if (added.some((each) => each.toLowerCase() === attribute)) return true;
  if (attribute === 'value') return name === 'input' && BUTTON_TYPE.test(attributes.type ?? '');
  if (attribute === 'label') return name === 'option' || name === 'optgroup';
  if (attribute === 'content') return name === 'meta' && /^description$/i.test(attributes.name!);
  return TEXT_ATTRIBUTES.includes(attribute);
}

/** Anything that may be an entity. The `&A` in `Q&A` matches too, and is decoded as itself. */
export const ENTITY = /&#?\w+;?/g;

/** Only an entity that ends in a semicolon. */
export const CLOSED_ENTITY = /&#?\w+;/g;

const decodeEntity = memoize((entity) => {
  const { DomUtils, parseDocument } = loadHtmlParser();
  return DomUtils.textContent(parseDocument(entity));
});

export const decodeEntities = (text: string): string =>
  text.replace(ENTITY, (entity) => decodeEntity(entity));
