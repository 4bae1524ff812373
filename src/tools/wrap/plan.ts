// Decides for each text of a template whether it can become a phrase.
import { realpathSync } from 'node:fs';
import { SEPARATOR } from '../../format/plural';
import type { Catalog } from '../catalog/catalog';
import { type HardCodedTextOptions, textFinder } from '../check/hard-coded-text';
import { callChecker, phraseFindings } from '../check/phrase-rules';
import { firstMarkupIn } from '../check/written-markup';
import type { Patterns } from '../files/find';
import type { TextFile } from '../files/read';
import type { Project } from '../project/project';
import { checkRoom } from '../shared/limits';
import type { Place } from '../usage/found';
import type { Range } from '../usage/html/mustache-ranges';
import { TemplateHtml, type Text } from '../usage/html/template-html';
import { CALL } from '../usage/html/tokens';
import { functionFinder } from './functions';
import { obstacleFinder, staticPageTest } from './obstacles';
import { type Rewrite, rewriteOf, type Variable } from './rewrite';
import { startTrials } from './trial';

/** A hard-coded text, as `check` reports it. */
export interface PlacedText extends Place {
  /** The first column is 1. */
  column: number;
  /** On one line, and without its tags. */
  text: string;
}

interface Candidate extends Range {
  found: PlacedText;
  /** What it becomes, or the reason why it stays. */
  outcome: Rewrite | string;
}

export interface Plan {
  content: TextFile;
  candidates: Candidate[];
}

const MISREAD = 'a part of it would be taken for a placeholder, a plural or markup';
const HELPER_IN_ATTRIBUTE = "a helper's result in the attribute might be escaped twice";
const PAGE_DIFFERS = 'the page would not stay the same';

/** Whether `check` would find fault with the phrase or with its call. */
function isMisread(
  { phrase: text, helper, values, isArgument }: Rewrite,
  source: Catalog,
): boolean {
  const phrase = { forms: text.split(SEPARATOR), node: source.root };
  const expectation = { reference: phrase, name: source.name, isOrdinal: false };
  const findings = [
    ...phraseFindings(phrase, expectation),
    ...callChecker([phrase])({ variables: [...values.keys()] }),
  ];
  return findings.length > 0 || (helper !== '_html' && !isArgument && !!firstMarkupIn(text));
}

/** The `title` of a link in a sentence goes into the phrase of that sentence, or stays with it. */
function withoutInnerTexts(candidates: Candidate[]): Candidate[] {
  let outer: Candidate | undefined;
  return candidates.flatMap((candidate) => {
    if (!outer || candidate.start >= outer.end) outer = candidate;
    const { outcome } = outer;
    return candidate === outer || typeof outcome === 'string' ? { ...candidate, outcome } : [];
  });
}

async function leaveFunctions(plans: Plan[], project: Project): Promise<void> {
  const variablesOf = ({ outcome }: Candidate): Variable[] =>
    typeof outcome === 'string' ? [] : outcome.variables;
  const candidates = plans.flatMap((plan) => plan.candidates);
  const names = candidates.flatMap(variablesOf).map(({ name }) => name);
  const fileOf = await functionFinder(new Set(names), project);
  for (const candidate of candidates) {
    const found = variablesOf(candidate).find(fileOf);
    if (found) candidate.outcome = `${found.name} may be a function (see ${fileOf(found)})`;
  }
}

/** A plan for each template that has hard-coded text. */
export async function plansFor(
  project: Project<Catalog>,
  patterns: Patterns,
  options: HardCodedTextOptions,
): Promise<Plan[]> {
  const textsIn = await textFinder(project, options);
  const staysSame = await startTrials();
  const isStaticPage = await staticPageTest(patterns, project.usage.templates);
  const outcomeOf = (text: Text, { content }: TemplateHtml): Candidate['outcome'] => {
    const rewrite = rewriteOf(text, content.text);
    if (isMisread(rewrite, project.source)) return MISREAD;
    if (staysSame(text, rewrite, content.text)) return rewrite;
    return text.attribute && text.shown.includes(CALL) ? HELPER_IN_ATTRIBUTE : PAGE_DIFFERS;
  };

  const plans: Plan[] = [];
  let count = 0;
  // Links may lead to the same template.
  const files = new Map([...project.usage.templates].map((file) => [realpathSync(file), file]));
  for (const file of files.values()) {
    const template = await TemplateHtml.read(file, project.usage.notices);
    if (!template) continue;
    const obstacleIn = obstacleFinder(template, isStaticPage(template));
    const candidates = textsIn(template).map((text) => ({
      start: text.start,
      end: text.end,
      found: { ...template.placeOf(text), text: text.shown },
      outcome: obstacleIn(text) ?? outcomeOf(text, template),
    }));
    count += candidates.length;
    checkRoom(count, 'texts', file, 'Name fewer templates at a time');
    if (candidates.length) plans.push({ content: template.content, candidates });
  }
  await leaveFunctions(plans, project);
  return plans.map((plan) => ({ ...plan, candidates: withoutInnerTexts(plan.candidates) }));
}
