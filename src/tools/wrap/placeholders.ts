// Names the placeholders of a phrase after the values that fill them.
import { textOfNode } from '../usage/arguments';
import { camelCase, wordsIn } from './keys';

/** `t` chooses a phrase by these values. Handlebars does not take the others as names. */
const RESERVED = ['ordinal', 'context', 'true', 'false', 'null', 'undefined', 'else', 'this'];
/** Alone, these say nothing about the value. */
const VAGUE = ['length', 'size'];

/** `%{n} items` or `<b>%{n}</b> items`, but not the `%{url}` in `<a href=%{url} class=…>`. */
const VALUE_BEFORE_WORD = /%\{([^{}]+)\}(<\/\w+>)*(\s|&nbsp;)+(<[^<>]+>)*\p{L}(?![^<>]*>)/gu;
/** Words in a value's name or its helper's that suggest a count. `orderNumber` is not one. */
const COUNTING_WORD =
  /\b(count|length|size|total|n|num|qty|quantity|amount|(second|minute|hour|day|week|month|year)s)\b|^(format )?number\b|\bnumber of\b/i;

/** Whether a phrase has a word after a value that seems to be a number. */
export function mayNeedPlural(phrase: string, values: Map<string, string>): boolean {
  return [...phrase.matchAll(VALUE_BEFORE_WORD)].some(([, name]) =>
    COUNTING_WORD.test(wordsIn(values.get(name!) ?? '').join(' ')),
  );
}

/** The first variable that a helper gets, or else its first text, or else the helper itself. */
function subjectOf({ path, params }: hbs.AST.MustacheStatement | hbs.AST.SubExpression): string[] {
  const subject =
    params.find(({ type }) => /^(Path|Sub)Expression$/.test(type)) ?? params[0] ?? path;
  if (subject.type === 'SubExpression') return subjectOf(subject as hbs.AST.SubExpression);
  return (subject as Partial<hbs.AST.PathExpression>).parts ?? textOfNode(subject).split('.');
}

/**
 * `name` for `user.name`. If that is taken, `userName`, and then `name2`. In an address it is
 * `profileUrl` for `{{profileUrl user}}`, as `user` would read as a name.
 */
export function placeholderFor(
  node: hbs.AST.MustacheStatement,
  taken: Map<string, unknown>,
  isInAddress: boolean,
): string {
  const path = subjectOf(isInAddress ? { ...node, params: [] } : node);
  const nameOf = (parts: string[]): string => camelCase(wordsIn(parts.join(' ')).slice(0, 4));
  const isUsable = (name: string): boolean => /^\p{L}/u.test(name) && !RESERVED.includes(name);
  const [short, long] = [nameOf(path.slice(-1)), nameOf(path.slice(-2))];
  const names = (VAGUE.includes(short) ? [long] : [short, long]).filter(isUsable);
  const first = names[0] ?? camelCase(['value', ...wordsIn(short)]);

  let name = [...names, first].find((each) => !taken.has(each)) ?? first;
  for (let number = 2; taken.has(name); number++) name = `${first}${number}`;
  return name;
}
