// The rule for text that a reader sees, and that never reaches a translator.
import { quote } from '../../values';
import { readTextFile } from '../files/read';
import type { Project } from '../project/project';
import { type PlacedFinding, warning } from './finding';
import { hasLetters, MUSTACHE, visibleTextsIn } from './visible-text';

const SHOWN_CHARACTERS = 60;

const onOneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The same for `Hello {{user.name}}` and for the phrase `Hello <b>%{name}</b>`. */
function wordingOf(text: string): string {
  const withoutTags = text.replace(/<br\s*\/?>/gi, ' ').replace(/<\/?[a-z][^<>]*>/gi, '');
  return onOneLine(withoutTags.replace(MUSTACHE, '%{}').replace(/%\{[^{}]*\}/g, '%{}'));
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

function describe(text: string, key?: string): string {
  const start = [...text].slice(0, SHOWN_CHARACTERS).join('');
  const message = `the text ${quote(start === text ? text : `${start}…`)} is hard-coded`;
  return key === undefined ? message : `${message}; the phrase ${quote(key)} has the same text`;
}

/** A text is let through if it has no letters other than those of `ignoreText`. */
export async function hardCodedTextFindings(
  project: Project,
  ignoreText: readonly string[] = [],
): Promise<PlacedFinding[]> {
  // The longest comes first, so that "Acme" does not break up "Acme Store".
  const ignored = [ignoreText]
    .flat()
    .sort((a, b) => b.length - a.length)
    .map(onOneLine);
  const withoutIgnored = (text: string): string =>
    ignored.reduce((rest, part) => rest.replaceAll(part, ''), text);
  const keys = keysByWording(project);
  const templates = project.usage.sources.filter(({ kind }) => kind === 'template');

  const findings: PlacedFinding[] = [];
  for (const file of new Set(templates.map((template) => template.file))) {
    for (const found of visibleTextsIn((await readTextFile(file)).text, file)) {
      const text = onOneLine(found.text);
      if (!hasLetters(withoutIgnored(text))) continue;
      const key = keys.get(wordingOf(text));
      findings.push({
        ...warning('hard-coded-text', describe(text, key)),
        file,
        line: found.line,
        key,
      });
    }
  }
  return findings;
}
