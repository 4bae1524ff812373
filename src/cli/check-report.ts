import type { CheckResult } from '../tools/check/check';
import type { Finding } from '../tools/check/finding';
import type { Project } from '../tools/project/project';
import { listOf } from '../tools/shared/messages';
import { groupBy } from '../tools/shared/utilities';
import { count, LONG_LIST, paint } from './program';

/** Of a long run of missing phrases in one file, only the first few are listed. */
const LISTED_OF_A_RUN = 5;

/** Reports each unused key once, in the source locale if possible, and names the other locales. */
function withUnusedOnce(findings: Finding[], sourceFile?: string): Finding[] {
  const unused = findings.filter(({ rule }) => rule === 'unused-phrase');
  const byMessage = groupBy(unused, ({ message }) => message);
  return findings.flatMap((finding) => {
    if (finding.rule !== 'unused-phrase') return finding;
    const same = byMessage.get(finding.message)!;
    if (finding !== (same.find(({ file }) => file === sourceFile) ?? same[0])) return [];
    if (same.length === 1) return finding;
    const locales = same.map(({ locale }) => locale!);
    return { ...finding, message: `${finding.message} (in ${listOf(locales, 4)})` };
  });
}

function describeFinding(finding: Finding, project: Project): string {
  const { file, line, severity, rule, message, key } = finding;
  const calls = rule === 'missing-phrase' ? project.callsOf(key!) : [];
  const places = calls.map((call) => `${call.file}:${call.line}`);
  // The message about a call without `context=` names its place already.
  const lacksPlace = places.length > 0 && !places.some((place) => message.includes(place));
  const use = lacksPlace ? `, and used at ${places[0]}` : '';
  return `${file}:${line}: ${paint(severity)}: ${message}${use} [${rule}]`;
}

/** A line for each finding, but one line for the rest of a long run of missing phrases. */
function summarizeFindings(findings: Finding[], project: Project): string[] {
  const runOf = ({ file, severity }: Finding): string => `${severity} ${file}`;
  const missing = findings.filter(({ rule }) => rule === 'missing-phrase');
  const runs = groupBy(missing, runOf);
  const seen = new Map<string, number>();

  return findings.flatMap((finding) => {
    const run = runOf(finding);
    const size = finding.rule === 'missing-phrase' ? runs.get(run)!.length : 0;
    if (size <= LONG_LIST) return describeFinding(finding, project);

    const position = seen.get(run) ?? 0;
    seen.set(run, position + 1);
    if (position < LISTED_OF_A_RUN) return describeFinding(finding, project);
    if (position > LISTED_OF_A_RUN) return [];
    const rest = `and ${size - position} more are missing; --verbose lists all`;
    return `${finding.file}: ${paint(finding.severity)}: ${rest} [missing-phrase]`;
  });
}

function describeCoverage(coverage: CheckResult['coverage']): string[] {
  const rows = Object.entries(coverage).map(([locale, { translated, total, percent }]) => [
    locale,
    `${translated}/${total}`,
    total ? `${percent}%` : '-',
  ]);
  const width = Math.max('Locale'.length, ...Object.keys(coverage).map(({ length }) => length));
  const table = [['Locale', 'Phrases', 'Complete'], ...rows].map(
    ([locale = '', phrases = '', percent = '']) =>
      locale.padEnd(width) + phrases.padStart(13) + percent.padStart(10),
  );
  const isEmpty = Object.values(coverage).every(({ total }) => !total);
  return isEmpty ? [...table, 'Nothing to check: there are no phrases.'] : table;
}

/** The lines of the report for people. */
export function* reportLines(
  result: CheckResult,
  project: Project,
  isVerbose: boolean,
): Generator<string> {
  const { source } = project;
  const findings = withUnusedOnce(result.findings, source?.file);
  if (isVerbose) {
    for (const finding of findings) yield describeFinding(finding, project);
  } else {
    yield* summarizeFindings(findings, project);
  }
  if (findings.length) yield '';

  if (source) yield `Source locale: ${source.locale}`;
  yield* describeCoverage(result.coverage);
  yield '';
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  yield `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}`;
}

/** `JSON.stringify(result, null, 2)` in pieces, as the whole text might not fit in memory. */
export function* jsonLines({ findings, coverage }: CheckResult): Generator<string> {
  const indented = (value: unknown, indent: string): string =>
    JSON.stringify(value, null, 2).replaceAll('\n', `\n${indent}`);
  yield '{';
  yield findings.length ? '  "findings": [' : '  "findings": [],';
  for (const [index, finding] of findings.entries()) {
    const isLast = index === findings.length - 1;
    yield `    ${indented(finding, '    ')}${isLast ? '\n  ],' : ','}`;
  }
  yield `  "coverage": ${indented(coverage, '  ')}`;
  yield '}';
}
