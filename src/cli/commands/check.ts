import { check, type CheckOptions, type CheckResult } from '../check';
import { count, paint } from './run';

function describe({ findings, coverage }: CheckResult): string {
  const lines = findings.map(
    ({ file, line, severity, rule, message }) =>
      `${file}:${line}: ${paint(severity)}: ${message} [${rule}]`,
  );
  const rows = Object.entries(coverage).map(([locale, { translated, total, percent }]) => [
    locale,
    `${translated}/${total}`,
    `${percent}%`,
  ]);
  const width = Math.max('Locale'.length, ...Object.keys(coverage).map(({ length }) => length));
  const table = [['Locale', 'Phrases', 'Complete'], ...rows].map(
    ([locale = '', phrases = '', percent = '']) =>
      locale.padEnd(width) + phrases.padStart(13) + percent.padStart(10),
  );
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const summary = `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}`;
  return [lines.join('\n'), table.join('\n'), summary].filter(Boolean).join('\n\n');
}

export async function checkCommand(
  templates: string[],
  options: CheckOptions & { json?: boolean },
): Promise<void> {
  const result = await check(templates, options);
  console.log(options.json ? JSON.stringify(result, null, 2) : describe(result));
  if (result.findings.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}
