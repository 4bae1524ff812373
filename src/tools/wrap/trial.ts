// The safety net: renders a text as it is and as it would be, with Handlebars and our own helpers.
import Handlebars from 'handlebars';
import lite from '../../lite';
import { memoize } from '../../memoize';
import { loadHtmlParser } from '../shared/libraries';
import { withUnixLineEnds } from '../shared/utilities';
import { textOfNode } from '../usage/arguments';
import type { Text } from '../usage/html/template-html';
import { HELPER_LOOKUPS, PHRASE_HELPERS } from '../usage/template';
import { isHelperCall, nodesInTemplate } from '../usage/template-nodes';
import { callOf, keepsSpace, mustStayExact, type Rewrite, SPACES } from './rewrite';

/** Gives the value of a variable, or the result of a helper, which may be the application's. */
type Sample = (name: string, isAppsHelper: boolean) => unknown;

const awkward = (name: string): string => `<b id="${name}">'$&' &amp; %{a} |||| \\</b>`;
const SAMPLES: Sample[] = [
  awkward,
  (name, isAppsHelper) => (isAppsHelper ? new Handlebars.SafeString(awkward(name)) : ''),
];

/** All texts are tried under one key, so that most share one compiled call. */
const KEY = 'the text on trial';
/** These matter beside a mustache: `~` removes white space, and `\` or a brace changes its meaning. */
const NEIGHBOUR = /[\s\\{}]/;

/**
 * Gives each path a plain name, so that any path can have a value: also `../a.b` and `@index`.
 * Returns a function that makes a context with a value or a helper under each of those names.
 */
function flattenPaths(program: hbs.AST.Program): (sample: Sample) => object {
  const nodes = nodesInTemplate(program);
  const callees = new Set(nodes.filter(isHelperCall).map(({ path }) => path));
  const makers = new Map<string, (sample: Sample) => unknown>();
  for (const node of nodes.filter(({ type }) => type === 'PathExpression')) {
    const path = textOfNode(node);
    const isCalled = callees.has(node);
    if (isCalled && PHRASE_HELPERS.includes(path)) continue;
    // A helper and a value may share a name, as in `{{currency total currency=currency}}`.
    const name = `${isCalled ? 'helper' : 'value'} ${path}`;
    Object.assign(node, { original: name, parts: [name], depth: 0, data: false });
    makers.set(name, (sample) =>
      isCalled ? () => sample(path, !HELPER_LOOKUPS.has(path)) : sample(path, false),
    );
  }
  return (sample) => Object.fromEntries([...makers].map(([name, make]) => [name, make(sample)]));
}

/** The elements, attributes and text that a browser would make of the HTML in this text's place. */
function treeOf(html: string, text: Text): string {
  const { attribute, element } = text;
  // Our parser does not decode the entities in a <textarea>, which is otherwise like a <title>.
  const name = element?.name === 'textarea' ? 'title' : (element?.name ?? 'p');
  const { quote } = attribute ?? {};
  const page = attribute ? `<p title=${quote}${html}${quote}>` : `<${name}>${html}</${name}>`;

  const tags: unknown[] = [];
  const texts = [''];
  const addTag = (...tag: unknown[]): void => {
    tags.push(tag);
    texts.push('');
  };
  const ontext = (data: string): void => void texts.push(texts.pop()! + data);
  const parser = new (loadHtmlParser().Parser)({ onopentag: addTag, onclosetag: addTag, ontext });
  parser.end(withUnixLineEnds(page));
  const shown = keepsSpace(text) ? texts : texts.map((each) => each.replace(SPACES, ' '));
  return JSON.stringify([tags, shown]);
}

/** Returns a function that tells whether the page stays the same. `source` is the text's template. */
export async function startTrials(): Promise<
  (text: Text, rewrite: Rewrite, source: string) => boolean
> {
  const handlebars = Handlebars.create();
  const manager = lite.createLocaleManager();
  manager.addLocale({ name: 'en', phrases: {} });
  await manager.initialize(handlebars, 'en', { missingValue: '', onProblem: () => undefined });

  const rendererOf = memoize((template): ((sample: Sample) => string) => {
    if (!template.includes('{{')) return () => template;
    const program = handlebars.parseWithoutProcessing(template);
    const contextOf = flattenPaths(program);
    const render = handlebars.compile(program);
    return (sample) => render(contextOf(sample));
  });

  return (text, rewrite, source) => {
    const neighbourAt = (offset: number): string =>
      NEIGHBOUR.exec(source.charAt(offset))?.[0] ?? '';
    const inPlace = (part: string): string =>
      neighbourAt(text.start - 1) + part + neighbourAt(text.end);
    const call = callOf({ ...rewrite, isArgument: false }, KEY);
    manager.polyglot!.replace({ [KEY]: rewrite.phrase });
    try {
      // A partial gets the text itself, which three braces print as it is.
      if (rewrite.isArgument) return rendererOf(`{${call}}`)(awkward) === text.argument;
      const renderOld = rendererOf(inPlace(source.slice(text.start, text.end)));
      const renderNew = rendererOf(inPlace(call));
      return SAMPLES.slice(0, rewrite.values.size ? undefined : 1).every((sample) => {
        const [before, after] = [renderOld(sample), renderNew(sample)];
        if (before === after) return true;
        return !mustStayExact(text) && treeOf(before, text) === treeOf(after, text);
      });
    } catch {
      return false;
    }
  };
}
