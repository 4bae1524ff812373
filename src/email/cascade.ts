// Works out which CSS values apply to each element of a mail, as a screen shows it when no media
// query matches.
import type { Selector } from 'css-what';
import type { AnyNode, Document, Element } from 'domhandler';
import type { Container, Declaration, Rule } from 'postcss';
import { loadHtmlParser, loadSelectorEngine, loadSelectorParser, parseCss } from './libraries';

/** An element's values in lower case, by property. */
export type Style = Map<string, string>;

interface Candidate {
  element: Element;
  declaration: Declaration;
  specificity: number;
}

const SPECIFICITY = { element: 1, class: 1e3, id: 1e6, inline: 1e9 };

function specificityOfPart(part: Selector): number {
  const { SelectorType } = loadSelectorParser();
  if (part.type === SelectorType.Tag) return SPECIFICITY.element;
  if (part.type === SelectorType.Attribute) {
    // The parser gives `#a` as the attribute `id`, and marks it in this way.
    const isId = part.name === 'id' && part.ignoreCase === 'quirks';
    return isId ? SPECIFICITY.id : SPECIFICITY.class;
  }
  if (part.type !== SelectorType.Pseudo || part.name === 'where') return 0;
  // `:not()`, `:is()` and `:has()` count as their most specific argument.
  return Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : SPECIFICITY.class;
}

const specificityOf = (parts: Selector[]): number =>
  parts.reduce((sum, part) => sum + specificityOfPart(part), 0);

/** True for `screen` and `all`, and false for `print` or `screen and (max-width: 600px)`. */
const holdsOnEveryScreen = (media = ''): boolean =>
  media.split(',').some((query) => /^(only\s+)?(all|screen|)$/i.test(query.trim()));

function rulesIn(container: Container): Rule[] {
  return (container.nodes ?? []).flatMap((node) => {
    if (node.type === 'rule') return [node];
    const isMedia = node.type === 'atrule' && node.name.toLowerCase() === 'media';
    return isMedia && holdsOnEveryScreen(node.params) ? rulesIn(node) : [];
  });
}

function declarationsIn(container: Container, properties: string[]): Declaration[] {
  const declarations = (container.nodes ?? []).filter((node) => node.type === 'decl');
  return declarations.filter(({ prop }) => properties.includes(prop.toLowerCase()));
}

const select = (selector: string, document: Document): Element[] =>
  loadSelectorEngine().selectAll<AnyNode, Element>(selector, document);

function candidatesOf(
  selector: string,
  declarations: Declaration[],
  document: Document,
): Candidate[] {
  try {
    const specificity = specificityOf(loadSelectorParser().parse(selector).flat());
    return select(selector, document).flatMap((element) =>
      declarations.map((declaration) => ({ element, declaration, specificity })),
    );
  } catch {
    return []; // A selector such as `p::before`, or one that a browser would skip too.
  }
}

function fromStyleElements(document: Document, properties: string[]): Candidate[] {
  const sheets = select('style', document).filter(({ attribs }) =>
    holdsOnEveryScreen(attribs.media),
  );
  const texts = sheets.map((sheet) => loadHtmlParser().DomUtils.textContent(sheet));
  // Older mail wraps a sheet in an HTML comment, which CSS ignores.
  const rules = texts.flatMap((text) => rulesIn(parseCss(text.replace(/<!--|-->/g, ''))));
  return rules.flatMap((rule) => {
    const declarations = declarationsIn(rule, properties);
    if (!declarations.length) return [];
    return rule.selectors.flatMap((selector) => candidatesOf(selector, declarations, document));
  });
}

function fromStyleAttributes(document: Document, properties: string[]): Candidate[] {
  return select('[style]', document).flatMap((element) =>
    declarationsIn(parseCss(element.attribs.style!), properties).map((declaration) => ({
      element,
      declaration,
      specificity: SPECIFICITY.inline,
    })),
  );
}

/** The values that win for these properties, for each element that has any. */
export function stylesIn(document: Document, properties: string[]): Map<Element, Style> {
  const importanceOf = ({ declaration }: Candidate): number => (declaration.important ? 1 : 0);
  // Sorting keeps the written order of equals, so the last candidate for a property wins.
  const candidates = [
    ...fromStyleElements(document, properties),
    ...fromStyleAttributes(document, properties),
  ].sort((a, b) => importanceOf(a) - importanceOf(b) || a.specificity - b.specificity);

  const styles = new Map<Element, Style>();
  for (const { element, declaration } of candidates) {
    const style = styles.get(element) ?? new Map<string, string>();
    style.set(declaration.prop.toLowerCase(), declaration.value.trim().toLowerCase());
    styles.set(element, style);
  }
  return styles;
}
