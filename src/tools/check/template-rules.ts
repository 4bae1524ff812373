// The rules that depend on where in a template's HTML something stands.
import { memoize } from '../../memoize';
import { quote } from '../../values';
import type { Catalog } from '../catalog/catalog';
import { keysReachedBy } from '../project/context-calls';
import type { Project } from '../project/project';
import { branchesOfArgument, isStringOrNumber, lastPartOf, textOfNode } from '../usage/arguments';
import { EVENT_HANDLER } from '../usage/html/elements';
import { TemplateHtml } from '../usage/html/template-html';
import type { Position } from '../usage/html/tokens';
import { PHRASE_HELPERS } from '../usage/template';
import { isOn, type PlacedFinding, type RuleFinding, type RuleLevels, warning } from './finding';
import { type HardCodedTextOptions, hardCodedTextRule } from './hard-coded-text';
import { firstMarkupIn } from './written-markup';

/** A script of any other type, such as `text/x-handlebars-template`, holds a template. */
const CODE_TYPE = /^\s*$|(java|ecma)script|module|json/i;
/** Escaped markup may be meant there: an element shows it, or a script reads it as HTML. */
const SHOWS_SOURCE = ['code', 'pre', 'kbd', 'samp', 'textarea'];
const HOLDS_HTML = /^(data-|srcdoc$)/;

function positionFinding(isEscaped: boolean, position: Position): RuleFinding | undefined {
  const { element, attribute } = position;
  const isScript = attribute
    ? EVENT_HANDLER.test(attribute.name)
    : element?.name === 'script' && CODE_TYPE.test(element.attributes.type ?? '');
  if (isScript) {
    const cause = `is printed in ${attribute?.name ?? '<script>'}, where an apostrophe in a translation breaks the text or the script`;
    const remedy = `Put it in an attribute such as data-text="{{t …}}", and read the element's dataset.text`;
    return warning('unsafe-position', `${cause}. ${remedy}`);
  }
  if (!attribute || (attribute.quote && isEscaped)) return undefined;
  const cause = attribute.quote
    ? `is not escaped in ${attribute.name}, so a quote in a translation breaks the tag`
    : `is printed in ${attribute.name} without quotes, so a space in a translation breaks the tag`;
  return warning('unsafe-position', `${cause}. Write ${attribute.name}="{{t …}}"`);
}

/** `markup` says what the phrase has, and in which locale. */
function escapingFinding(markup: string, position: Position): RuleFinding | undefined {
  const { element, attribute } = position;
  const name = element?.name ?? '';
  if (attribute ? HOLDS_HTML.test(attribute.name) : SHOWS_SOURCE.includes(name)) return undefined;
  const holdsOnlyText = !!attribute || ['title', 'option'].includes(name);
  const remedy = holdsOnlyText
    ? 'Only text can stand here, so write the phrase without tags and entities'
    : 'Write {{_html …}} to print it as HTML';
  return warning('escaped-markup', `has ${markup}, which this call escapes. ${remedy}`);
}

/** The keys that a mustache prints with one of our helpers. `undefined` stands for a dynamic key. */
function keysPrintedBy({
  path,
  params: [first],
}: hbs.AST.MustacheStatement): (string | undefined)[] {
  if (!first || !PHRASE_HELPERS.includes(lastPartOf(path))) return [];
  return branchesOfArgument(first).map((key) =>
    isStringOrNumber(key) ? textOfNode(key) : undefined,
  );
}

/** Returns a function that names the first markup in any translation of a key, or gives ''. */
function markupFinder(project: Project, catalogs: Catalog[]): (key: string) => string {
  const { source, usage } = project;
  return memoize((key) => {
    const members = keysReachedBy(project, key, usage.callsOf(key));
    for (const catalog of new Set([source, ...catalogs])) {
      const forms = members.flatMap((each) => project.translationIn(catalog, each)?.forms ?? []);
      const markup = forms.map(firstMarkupIn).find(Boolean);
      if (markup) return `${quote(markup)} in ${catalog!.locale}`;
    }
    return '';
  }, Infinity);
}

function* callFindings(
  template: TemplateHtml,
  markupOf: (key: string) => string,
): Generator<PlacedFinding> {
  for (const mustache of template.mustaches()) {
    const isCall = ['value', 'raw', 'open'].includes(mustache.kind) && 'path' in mustache.node;
    if (!isCall) continue;
    const node = mustache.node as hbs.AST.MustacheStatement;
    const isEscaped = mustache.kind === 'value' && lastPartOf(node.path) !== '_html';
    for (const key of keysPrintedBy(node)) {
      const markup = isEscaped && key && markupOf(key);
      const finding =
        positionFinding(isEscaped, mustache) ?? (markup && escapingFinding(markup, mustache));
      if (!finding) continue;
      const { file, line } = template.placeOf(mustache);
      const message = key === undefined ? `a phrase ${finding.message}` : finding.message;
      yield { ...finding, message, file, line, key };
    }
  }
}

/** The findings of one template after the other, so that only one is in memory at a time. */
export async function* templateFindings(
  project: Project,
  catalogs: Catalog[],
  options: HardCodedTextOptions & { rules?: RuleLevels },
): AsyncGenerator<PlacedFinding[]> {
  const findsText = isOn('hard-coded-text', options.rules);
  const textFindings = findsText ? await hardCodedTextRule(project, options) : () => [];
  const markupOf = markupFinder(project, catalogs);
  const templates = project.usage.sources.filter(
    ({ kind, found }) => kind === 'template' && (findsText || found.helpers.size),
  );
  for (const file of new Set(templates.map((template) => template.file))) {
    const template = await TemplateHtml.read(file, project.usage.notices);
    if (template) yield [...callFindings(template, markupOf), ...textFindings(template)];
  }
}
