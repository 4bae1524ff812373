// `{{year}}` calls a helper or a function of that name, but `year=year` does not. So a text stays
// if the project shows that one of its variables may be a function.
import { basename, dirname, extname } from 'node:path';
import type { Node } from '@babel/types';
import Handlebars from 'handlebars';
import { FileError } from '../../errors';
import { filesToSearch, searchableText } from '../project/mentions';
import type { Project } from '../project/project';
import { lastPartOf } from '../usage/arguments';
import { calleeOf, literalOf, nameOf } from '../usage/expressions';
import { isMinified, nodesIn, parseCode } from '../usage/parse-code';
import { HELPER_LOOKUPS, parseTemplate } from '../usage/template';
import { definitionIn, isFunction } from '../usage/wrappers';
import { isCall } from './placeholders';

const CODE_FILE = /\.[cm]?[jt]sx?$/i;
const TEMPLATE_FILE = /\.(hbs|handlebars)$/i;
/** For code that does not parse. */
const REGISTRATION = /(?<=registerHelper\W{1,3})[\w-]+/g;

class CallFinder extends Handlebars.Visitor {
  readonly names: string[] = [];

  override MustacheStatement(node: hbs.AST.MustacheStatement): void {
    if (isCall(node)) this.names.push(lastPartOf(node.path));
    super.MustacheStatement(node);
  }

  override BlockStatement(node: hbs.AST.BlockStatement): void {
    if (node.params.length || node.hash) this.names.push(lastPartOf(node.path));
    super.BlockStatement(node);
  }

  override SubExpression(node: hbs.AST.SubExpression): void {
    this.names.push(lastPartOf(node.path));
    super.SubExpression(node);
  }
}

function calledInTemplate(source: string, file: string): string[] {
  const finder = new CallFinder();
  try {
    finder.accept(parseTemplate(source, file));
  } catch {
    // It is not among the templates to wrap, as those are known to parse.
  }
  return finder.names;
}

function namesOfMembers(node?: Node | null): (string | undefined)[] {
  if (node?.type !== 'ObjectExpression') return [];
  return node.properties.map((member) =>
    'key' in member ? nameOf(member.key, member.computed) : undefined,
  );
}

function functionsDefinedBy(node: Node): (string | undefined)[] {
  if (node.type === 'CallExpression') {
    const [first] = node.arguments;
    const registers = first && /^register\w*Helpers?$/.test(calleeOf(node).name ?? '');
    return registers ? [literalOf(first), ...namesOfMembers(first)] : [];
  }
  const { name = '', value } = definitionIn(node);
  const isGetter = 'kind' in node && node.kind === 'get';
  if (value && isFunction(value) && !isGetter) return [name];
  return /helpers$/i.test(name) ? namesOfMembers(value) : [];
}

function definedInCode(source: string, file: string): (string | undefined)[] {
  const tree = parseCode(source, file);
  if (tree instanceof FileError) return source.match(REGISTRATION) ?? [];
  return Array.from(nodesIn(tree.program), functionsDefinedBy).flat();
}

/** For each of these names that may be a function, the file that shows it. */
export async function findFunctions(
  names: Set<string>,
  project: Project,
): Promise<Map<string, string>> {
  const files = new Map([...HELPER_LOOKUPS.keys()].map((name) => [name, 'madlib-locale']));
  if (!names.size) return files;

  for (const file of await filesToSearch(project)) {
    const isCode = CODE_FILE.test(file);
    if (!isCode && !TEMPLATE_FILE.test(file) && !project.usage.templates.has(file)) continue;
    // Some frameworks register each file in such a folder under its name.
    if (isCode && basename(dirname(file)) === 'helpers') {
      files.set(basename(file, extname(file)), file);
    }

    const source = searchableText(file, false);
    const hasName = source.match(/[\p{L}\p{N}_$-]+/gu)?.some((word) => names.has(word));
    if (!hasName || (isCode && isMinified(file, source))) continue;
    for (const name of (isCode ? definedInCode : calledInTemplate)(source, file)) {
      if (name && names.has(name) && !files.has(name)) files.set(name, file);
    }
  }
  return files;
}
