// The rules for where an HTML phrase has its values, and for what its attributes hold.
import { quoteStart } from '../shared/messages';
import { surplusOf } from '../shared/utilities';
import { decodeEntities, EVENT_HANDLER, holdsText, isAddress } from '../usage/html/elements';
import { error, type RuleFinding, warning } from './finding';
import { type ParsedAttribute, type ParsedElement, parseHtml } from './parsed-html';
import { tagsIn } from './tags';

export const WRITE_ENTITY = 'If a "<" is meant as text, write &lt;';
const SAFE_SCHEMES = ['http:', 'https:', 'mailto:', 'tel:', 'cid:'];

const placeholdersIn = (text: string): string[] => text.match(/%\{[^{}]*\}/g) ?? [];

const parsedElementsIn = (form: string): ParsedElement[] => parseHtml(form).elements;

/** These include what only some pages use, such as a `<frame>` or the content of `<noscript>`. */
const writtenElementsIn = (form: string): ParsedElement[] =>
  tagsIn(form).map(({ name, attributes }) => ({
    name,
    attributes: attributes.map((each) => ({ ...each, value: decodeEntities(each.value ?? '') })),
  }));

const attributesIn = (form: string): ParsedAttribute[] =>
  parsedElementsIn(form).flatMap(({ attributes }) => attributes);

/** All but the quoted attributes that hold text, in which a translation may write anything. */
function fixedAttributesOf(elements: ParsedElement[], textAttributes: string[]): ParsedAttribute[] {
  return elements.flatMap(({ name: element, attributes }) => {
    const values = Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
    const isText = (name: string): boolean =>
      holdsText(name, { name: element, attributes: values }, textAttributes);
    return attributes.filter(({ name, isQuoted }) => !isQuoted || !isText(name));
  });
}

export const addressesIn = (form: string): string[] =>
  attributesIn(form).flatMap(({ name, value }) => (isAddress(name) ? value : []));

/** The placeholders that are neither in a text nor in the value of an attribute. */
function strayValuesIn(form: string): string[] {
  const texts = [...parseHtml(form).texts, ...attributesIn(form).map(({ value }) => value)];
  return surplusOf(placeholdersIn(form), texts.flatMap(placeholdersIn));
}

/** `https:`, or else the placeholder whose value could give an address any scheme. */
function schemeOf({ value }: ParsedAttribute): string | undefined {
  const [start, colon] = value.replace(/[\s\p{Cc}]/gu, '').split(/([:/?#])/);
  return placeholdersIn(start!)[0] ?? (colon === ':' ? `${start!.toLowerCase()}:` : undefined);
}

const isScript = (attribute: ParsedAttribute): boolean =>
  EVENT_HANDLER.test(attribute.name) || schemeOf(attribute) === 'javascript:';

/** A value may only stand in an attribute if the source has it there too. */
function valueFinding(
  attribute: ParsedAttribute,
  inSource: ParsedAttribute[],
): RuleFinding | undefined {
  const { name, value, isQuoted } = attribute;
  for (const placeholder of placeholdersIn(value)) {
    const models = inSource.filter(
      (each) => each.name === name && each.value.includes(placeholder),
    );
    if (models.some((model) => isQuoted || !model.isQuoted)) continue;
    const how = isQuoted ? '' : ' without quotes';
    return error('markup', `has ${placeholder} in ${name}${how}, unlike the source locale`);
  }
  return undefined;
}

/** The schemes that may run a script, once for each link that has one. */
function unsafeSchemesOf(attributes: ParsedAttribute[]): string[] {
  return attributes.flatMap((attribute) => {
    const scheme = schemeOf(attribute);
    const isLink = isAddress(attribute.name) || scheme === 'javascript:';
    return scheme && isLink && !SAFE_SCHEMES.includes(scheme) ? scheme : [];
  });
}

function changeFinding(
  attribute: ParsedAttribute,
  inSource: ParsedAttribute[],
): RuleFinding | undefined {
  const { name, value } = attribute;
  if (inSource.some((each) => each.name === name && each.value === value)) return undefined;
  const unknown = `${quoteStart(value)}, which the source locale does not have`;
  if (isScript(attribute)) return warning('markup', `has the script ${unknown}`);
  return isAddress(name) ? warning('changed-address', `has the address ${unknown}`) : undefined;
}

/** The findings for the values and the attributes in one form of a translation. */
export function* valueFindings(
  form: string,
  sourceForms: string[],
  textAttributes: string[],
): Generator<RuleFinding | undefined> {
  const [stray] = surplusOf(strayValuesIn(form), sourceForms.flatMap(strayValuesIn));
  if (stray) {
    yield error('markup', `makes ${stray} part of a tag, a comment or a script. ${WRITE_ENTITY}`);
  }

  const readEachForm = (read: (text: string) => ParsedElement[]): ParsedAttribute[][] =>
    [form, ...sourceForms].map((text) => fixedAttributesOf(read(text), textAttributes));
  const parsed = readEachForm(parsedElementsIn);
  const inSource = parsed.slice(1).flat();
  for (const attribute of parsed[0]!) {
    yield valueFinding(attribute, inSource) ?? changeFinding(attribute, inSource);
  }
  for (const reading of [parsed, readEachForm(writtenElementsIn)]) {
    const [schemes, ...sourceSchemes] = reading.map(unsafeSchemesOf);
    const added = sourceSchemes.map((allowed) => surplusOf(schemes!, allowed));
    if (added.every(({ length }) => length)) {
      yield error('markup', `adds a link that starts with ${added[0]![0]}`);
    }
  }
}
