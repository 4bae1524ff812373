import type { CheckResult } from '../tools/check/check';
import { type Finding, listOf } from '../tools/check/finding';
import { groupBy } from '../tools/group-by';
import type { Project } from '../tools/project';
import { count, paint } from './program';

/** Of more missing phrases than this in one file, only the first are listed. */
const LONG_RUN = 10;
const LISTED_OF_A_RUN = 5;

/** An unused key once, in the source locale if that has it, with the locales that do. */
function withUnusedOnce(findings: Finding[], sourceFile?: string): Finding[] {
  const unused = findings.filter(({ rule }) => rule === 'unused-phrase');
  const byKey = groupBy(unused, ({ key }) => key);
  return findings.flatMap((finding) => {
    if (finding.rule !== 'unused-phrase') return finding;
    const same = byKey.get(finding.key)!;
    if (finding !== (same.find(({ file }) => file === sourceFile) ?? same[0])) return [];
    if (same.length === 1) return finding;
    const locales = same.map(({ locale }) => locale!);
    return { ...finding, message: `${finding.message} (in ${listOf(locales, 4)})` };
  });
}

function describeFindings(findings: Finding[], project: Project, isVerbose: boolean): string[] {
  const lineOf = ({ file, line, severity, rule, message, key }: Finding): string => {
    const [call] = rule === 'missing-phrase' ? project.callsOf(key!) : [];
    const use = call ? `, and used at ${call.file}:${call.line}` : '';
    return `${file}:${line}: ${paint(severity)}: ${message}${use} [${rule}]`;
  };
  const missing = findings.filter(({ rule }) => rule === 'missing-phrase');
  const runs = [...groupBy(missing, ({ file, severity }) => `${severity} ${file}`).values()];
  const tails = runs
    .filter(({ length }) => !isVerbose && length > LONG_RUN)
    .map((run) => run.slice(LISTED_OF_A_RUN));
  const summed = new Set(tails.flat());
  const sums = new Map(tails.map((tail) => [tail[0], tail.length]));

  return findings.flatMap((finding) => {
    if (!summed.has(finding)) return lineOf(finding);
    if (!sums.has(finding)) return [];
    const sum = `and ${sums.get(finding)} more are missing; --verbose lists all`;
    return `${finding.file}: ${paint(finding.severity)}: ${sum} [missing-phrase]`;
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

export function describeResult(result: CheckResult, project: Project, isVerbose: boolean): string {
  const { source } = project;
  const findings = withUnusedOnce(result.findings, source?.file);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const parts = [
    describeFindings(findings, project, isVerbose),
    [...(source ? [`Source locale: ${source.locale}`] : []), ...describeCoverage(result.coverage)],
    [`${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}`],
  ];
  return parts
    .filter(({ length }) => length)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
