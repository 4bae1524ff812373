// The rule for text that a reader sees, and that never reaches a translator.
import { quote } from '../../values';
import { fileMatcher, type Patterns } from '../files/find';
import type { Project } from '../project/project';
import { quoteStart } from '../shared/messages';
import type { TemplateHtml, Text, TextOptions } from '../usage/html/template-html';
import { wordingOf } from '../usage/html/words';
import { type PlacedFinding, warning } from './finding';

/** The options that decide which texts count as hard-coded. */
export interface HardCodedTextOptions extends TextOptions {
  /** Templates that may have text of their own, as files, folders or globs. Their calls count. */
  ignoreTextIn?: Patterns;
}

/** The first key of the source locale that has each wording. */
function keysByWording(project: Project): Map<string, string> {
  const keys = new Map<string, string>();
  for (const key of [...project.keys].filter((name) => !project.isIgnored(name)).reverse()) {
    const forms = project.translationIn(project.source, key)?.forms ?? [];
    for (const form of forms) keys.set(wordingOf(form), key);
  }
  return keys;
}

/** Returns a function that gives the hard-coded texts of a template. */
export async function textFinder(
  project: Project,
  options: HardCodedTextOptions,
): Promise<(template: TemplateHtml) => Text[]> {
  const mayHaveText = await fileMatcher(options.ignoreTextIn);
  // In `{{> field label="form.name"}}`, the partial may translate the key that it gets.
  const isKey = ({ argument }: Text): boolean => !!argument && project.keys.has(argument);
  return (template) =>
    mayHaveText(template.content.file)
      ? []
      : template.texts(options).filter((text) => !isKey(text));
}

/** Returns a function that gives the findings in a template. */
export async function hardCodedTextRule(
  project: Project,
  options: HardCodedTextOptions,
): Promise<(template: TemplateHtml) => PlacedFinding[]> {
  const textsIn = await textFinder(project, options);
  const keys = keysByWording(project);
  return (template) =>
    textsIn(template).map((text) => {
      const key = keys.get(wordingOf(text.shown));
      const hint = key === undefined ? '' : `; the phrase ${quote(key)} has the same text`;
      const message = `the text ${quoteStart(text.shown)} is hard-coded${hint}`;
      const finding = warning('hard-coded-text', message);
      return { ...finding, ...template.placeOf(text), key, text: text.shown };
    });
}
