import Handlebars from 'handlebars';
import { FileError, reasonOf } from '../../errors';
import { checkRoom, MAX_NESTING, tooDeeplyNested } from '../shared/limits';
import {
  branchesOfArgument,
  hasValueFirst,
  isStringOrNumber,
  lastPartOf,
  literalOfArgument,
  patternOf,
  textOfNode,
} from './arguments';
import { addDeclared, hasFixedPart } from './dynamic-keys';
import type { FormatCall, Found, Place } from './found';
import { type HelperCall, isHelperCall, nodesInTemplate } from './template-nodes';

/** What counts as a call. */
export interface Search {
  /** The helpers whose first argument is a key. */
  helpers: readonly string[];
  /** Whether `{{t title}}` has the key `title`, as for i18n-collect. */
  takesUnquoted?: boolean;
}

/**
 * What a helper looks up under its first argument: a phrase to print, a phrase that need not exist
 * (a probe), an entry in that section of `formatting`, or nothing.
 */
type Lookup = 'phrase' | 'probe' | FormatCall['section'] | 'nothing';

/** Every helper of the core. test/tools/template.test.ts compares this with what the core does. */
export const HELPER_LOOKUPS = new Map<string, Lookup>([
  ['t', 'phrase'],
  ['T', 'phrase'],
  ['_translate', 'phrase'],
  ['_html', 'phrase'],
  ['keyExists', 'probe'],
  ['D', 'datetime'],
  ['_date', 'datetime'],
  ['M', 'money'],
  ['_money', 'money'],
  ['N', 'nothing'],
  ['_number', 'nothing'],
  ['_ago', 'nothing'],
  ['_list', 'nothing'],
  ['_locale', 'nothing'],
  ['_dir', 'nothing'],
  ['localeIs', 'nothing'],
  ['_withLocale', 'nothing'],
]);

export const PHRASE_HELPERS = [...HELPER_LOOKUPS.keys()].filter(
  (helper) => HELPER_LOOKUPS.get(helper) === 'phrase',
);

/** A search for our own helpers that take a key, and for these others. */
export const searchFor = (helpers: readonly string[]): Search => ({
  helpers: [...PHRASE_HELPERS, ...helpers],
});

function addCall(found: Found, call: HelperCall, place: Place, search: Search): void {
  const [first, ...values] = call.params;
  if (!first) return;
  const path = textOfNode(call.path);
  const helper = search.helpers.includes(path) ? path : lastPartOf(call.path);
  const lookup = HELPER_LOOKUPS.get(helper);

  const isKey = (node: hbs.AST.Node): boolean =>
    isStringOrNumber(node) || (!!search.takesUnquoted && node.type === 'PathExpression');
  const branches = branchesOfArgument(first);
  const keys = branches.filter(isKey).map(textOfNode).filter(Boolean);
  const addDynamic = (isProbe: boolean): void => {
    for (const text of new Set(branches.filter((branch) => !isKey(branch)).map(patternOf))) {
      found.dynamic.push({ ...place, pattern: hasFixedPart(text) ? text : undefined, isProbe });
    }
  };

  if (search.helpers.includes(helper)) {
    found.helpers.add(helper);
    // A checkout on Windows must not change a default text.
    const literalOf = (value: hbs.AST.Node): string | undefined =>
      literalOfArgument(value)?.replace(/\r\n?/g, '\n');
    const named = new Map(call.hash?.pairs.map(({ key, value }) => [key, literalOf(value)]));
    const variables = [...values.keys(), ...named.keys()].map(String);
    for (const key of keys) {
      found.calls.push({ key, variables, named, showsAllNames: true, helper, ...place });
    }
    addDynamic(false);
  } else if (lookup === 'probe') {
    found.probes.push(...keys);
    addDynamic(true);
  } else if (lookup === 'datetime' || lookup === 'money') {
    const section = lookup;
    for (const key of keys) found.formats.push({ section, key, ...place });
    if (hasValueFirst(section, first, values[0])) found.swapped.push({ section, helper, ...place });
  }
}

/** `{{#if`, or `{{^list` but not the `{{^}}` that means "else". */
const BLOCK_START = /^\{\{~?(#|\^\s*[^\s~])/;
const BLOCK_END = /^\{\{~?\//;

/** Handlebars' parser takes memory for each mustache, and quadratic time in their depth. */
function checkLimits(source: string, file: string): void {
  let count = 0;
  let depth = 0;
  for (const [mustache] of source.matchAll(/\{\{[^{}]*/g)) {
    count++;
    if (BLOCK_START.test(mustache)) depth++;
    else if (BLOCK_END.test(mustache)) depth--;
    const subexpressions = mustache.split('(').length - 1;
    if (Math.max(depth, subexpressions) > MAX_NESTING) throw tooDeeplyNested(file);
  }
  checkRoom(count, 'mustaches', file);
}

export function parseTemplate(source: string, file: string): hbs.AST.Program {
  try {
    return Handlebars.parseWithoutProcessing(source);
  } catch (cause) {
    // A syntax error's message has the line number first, then an excerpt, and the reason last.
    // Handlebars' other errors have one line of text, and the line number as a field.
    const [first = '', ...rest] = reasonOf(cause).split('\n');
    const line = (cause as { lineNumber?: number }).lineNumber ?? /line (\d+)/.exec(first)?.[1];
    const reason = `is not a valid template: ${rest.length > 2 ? rest.at(-1) : first}`;
    const error = new FileError(file, reason, { line: Number(line ?? 1) }, 'invalid-template');
    throw Object.assign(error, { cause });
  }
}

/** Adds what a template uses, by Handlebars' own parser. `start` is where its first line stands. */
export function addTemplate(found: Found, source: string, start: Place, search: Search): void {
  checkLimits(source, start.file);
  const program = parseTemplate(source, start.file);
  const placeOf = ({ loc }: hbs.AST.Node): Place => ({
    file: start.file,
    line: start.line + loc.start.line - 1,
  });
  try {
    for (const node of nodesInTemplate(program)) {
      if (isHelperCall(node)) addCall(found, node, placeOf(node), search);
      if (node.type === 'CommentStatement') {
        addDeclared(found, (node as hbs.AST.CommentStatement).value, placeOf(node));
      }
    }
  } catch (error) {
    // A long chain of `else if` nests too.
    throw error instanceof RangeError ? tooDeeplyNested(start.file) : error;
  }
}
