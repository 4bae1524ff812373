// Why a text has to stay, where that can be seen without rendering it.
import { isVoidElement } from '../check/tags';
import { fileMatcher, HANDLEBARS_FILE, type Patterns } from '../files/find';
import { statOf } from '../files/read';
import { anyOf, groupBy } from '../shared/utilities';
import { decodeEntities, EMBEDDED, EVENT_HANDLER, isAddress } from '../usage/html/elements';
import type { Block } from '../usage/html/mustache-ranges';
import type { TemplateHtml, Text } from '../usage/html/template-html';
import { blocksAround, mustachesOf, nameOf, tagsOf } from './rewrite';

const OTHER_KIND =
  /\.(te?xt|mdx?|markdown|rst|[cm]?[jt]sx?|coffee|py|rb|java|sql|sh|json|ya?ml|toml|s?css|less|xml|rss|atom|svg|[ct]sv|ics)$/i;
const COMMENT = /<!--[^]*?-->|\{\{~?!--[^]*?--~?\}\}|\{\{~?![^]*?\}\}/;
const LEADING_COMMENTS = new RegExp(`^(${anyOf(/\s/, COMMENT)})*`);
/** A tag of EJS or Underscore. Comments and scripts are matched too, so that none is found there. */
const FOREIGN_TAG = new RegExp(anyOf(COMMENT, /<script\b[^]*?<\/script>/, /<%([^]*?%>)?/), 'gi');
const XHTML = /<(!DOCTYPE\s+)?html\b/i;
/** It may stand in a block, as in `{{#if late}}Subject: Sorry{{else}}…`. */
const SUBJECT = /(^|\}\})[ \t]*subject:/im;
/** An empty line or a tag, but not the address in `From: Shop <shop@example.com>`. */
const END_OF_HEADERS = /(\r\n|\n|\r(?!\n))[ \t]*[\r\n]|<[!/]|<[a-z][a-z\d]*[\s/>]|$/i;
/** A script link with a string, which a translator may break. `javascript:void(0)` has none. */
const SCRIPT_LINK = /^\s*javascript:.*['"`]/is;
/** A partial may compare such an argument, as in `{{#ifEquals title 'links'}}`. */
const LOWER_CASE_WORD = /^[\p{Ll}\p{M}\d_-]+$/u;

/** These blocks do more with their content than print it. */
const SPECIAL_BLOCK = /markdown|^md$|^_withLocale$/i;

const PARTS_THAT_STAY: Partial<Record<string, string>> = {
  open: 'a block',
  else: 'a block',
  close: 'a block',
  partial: 'a partial',
  raw: 'a {{{raw}}} value',
  comment: 'a comment',
};

const REASONS = {
  noTags: 'the file has no HTML tag, so it may be plain text',
  staticPage: 'the file seems to be a static page. If Handlebars renders it, name the file itself',
  otherKind: 'the file is not HTML. Translate it by hand, or add it to ignoreTextIn',
  mailHeader: "it is among a mail's headers. To translate one, write Subject: {{{t 'key'}}}",
  buttonValue: "the form posts the button's value. Use a <button> with that value and its own text",
  optionText: 'the form posts the text of an <option> without a value. Give it a value',
  argumentName:
    "one word in lower case may be a name. If the partial only prints it, pass (t 'key')",
  handler: 'a script is part of the sentence. Move it from its href or on… attribute to your code',
  foreignTag: 'it has a <% tag of another template language. Translate the words around it by hand',
};

function hasLoneTag(text: Text): boolean {
  const tags = tagsOf(text).filter(({ element }) => !isVoidElement(element!.name));
  return [...groupBy(tags, ({ owner }) => owner).values()].some(({ length }) => length === 1);
}

/** A program reads these texts, so a translation would break it although the page looks right. */
function obstacleForPrograms(text: Text): string | undefined {
  const { element, attribute, argument = '' } = text;
  if (LOWER_CASE_WORD.test(argument)) return REASONS.argumentName;
  const { type = '', name } = element?.attributes ?? {};
  if (attribute?.name === 'value' && name && /\bsubmit\b/i.test(type)) return REASONS.buttonValue;
  if (!attribute && element?.isPosted) return REASONS.optionText;
  const attributes = tagsOf(text).flatMap((tag) => Object.entries(tag.element!.attributes));
  const hasScript = attributes.some(
    ([key, value]) =>
      EVENT_HANDLER.test(key) || (isAddress(key) && SCRIPT_LINK.test(decodeEntities(value))),
  );
  return hasScript ? REASONS.handler : undefined;
}

function obstacleInSentence(text: Text): string | undefined {
  const kinds = [...text.tokens, ...mustachesOf(text)].map(({ kind }) => kind);
  const part = kinds.map((kind) => PARTS_THAT_STAY[kind]).find(Boolean);
  if (part) return `${part} is part of the sentence`;
  const embedded = tagsOf(text).find(({ element }) => EMBEDDED.includes(element!.name));
  if (embedded) return `<${embedded.element!.name}> is part of the sentence`;
  if (hasLoneTag(text)) return 'a tag in the sentence is not closed there';
  if (text.attribute && !text.attribute.quote) return 'the attribute has no quotes';

  const isSpecial = ({ isRaw, node }: Block): boolean => isRaw || SPECIAL_BLOCK.test(nameOf(node));
  const special = blocksAround(text).find(isSpecial);
  return special && `a phrase would not work in the block ${nameOf(special.node)}`;
}

/** Returns a function that tells whether a file is an `.html` page that nothing seems to render. */
export async function staticPageTest(
  patterns: Patterns,
  templates: Set<string>,
): Promise<(template: TemplateHtml) => boolean> {
  if (![...templates].some((file) => HANDLEBARS_FILE.test(file))) return () => false;
  const filesAndGlobs = [];
  for (const pattern of [patterns].flat()) {
    if (!(await statOf(pattern))?.isDirectory()) filesAndGlobs.push(pattern);
  }
  const isNamed = await fileMatcher(filesAndGlobs);
  return ({ content: { file, text } }) =>
    /\.html$/i.test(file) && !text.includes('{{') && !isNamed(file);
}

/** Returns a function that gives the reason why a text of this template stays, if there is one. */
export function obstacleFinder(
  { content, hasTags }: TemplateHtml,
  isStaticPage: boolean,
): (text: Text) => string | undefined {
  if (isStaticPage) return () => REASONS.staticPage;
  const start = LEADING_COMMENTS.exec(content.text)![0].length;
  const source = content.text.slice(start);
  // A feed may have whole pages in its CDATA sections.
  const isXml = source.startsWith('<?xml') && !XHTML.test(source.split('<![CDATA[', 1)[0]!);
  if (isXml || OTHER_KIND.test(content.file.replace(HANDLEBARS_FILE, ''))) {
    return () => REASONS.otherKind;
  }

  const head = source.slice(0, source.search(END_OF_HEADERS));
  const hasHeaders = SUBJECT.test(head) && !head.startsWith('---');
  const bodyStart = hasHeaders ? start + head.length : 0;
  const foreignTags = [...content.text.matchAll(FOREIGN_TAG)].filter(([tag]) =>
    tag.startsWith('<%'),
  );
  const touchesForeignTag = (text: Text): boolean =>
    foreignTags.some(({ 0: tag, index }) => index < text.end && index + tag.length > text.start);

  return (text) => {
    if (!hasTags && !text.argument) return REASONS.noTags;
    if (text.start < bodyStart) return REASONS.mailHeader;
    if (touchesForeignTag(text)) return REASONS.foreignTag;
    return obstacleInSentence(text) ?? obstacleForPrograms(text);
  };
}
