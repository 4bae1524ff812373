import { invalidOption, quote } from '../../errors';
import { type Catalog, localeOf } from '../catalog/catalog';
import { catalogNamed, findSource, type Folder, isFileOf, PSEUDO_LOCALE } from '../catalog/folder';
import type { Patterns } from '../files/find';
import { Project, type ProjectOptions, readFiles } from '../project';
import { findStale } from '../stale';
import { catalogFaults, type Located, readingFault, usageFaults } from './faults';
import { checkRuleLevels, type Finding, levelOf, type RuleLevels } from './finding';

export interface CheckOptions extends ProjectOptions {
  /** Check only these. */
  locales?: readonly string[];
  rules?: RuleLevels;
  /** Missing translations are warnings while their locale is at least this complete, in percent. */
  minCoverage?: number;
  /** A git ref, against which to find stale translations. */
  since?: string;
}

export interface Coverage {
  translated: number;
  total: number;
  /** Rounded down, so that 100 means complete. Of nothing, it is 0. */
  percent: number;
}

export interface CheckResult {
  findings: Finding[];
  coverage: Record<string, Coverage>;
}

function catalogsToCheck(
  { catalogs, unreadable, dir }: Folder,
  locales?: readonly string[],
): Catalog[] {
  if (!locales?.length) return catalogs;
  const named = locales
    .filter(
      (name) => name !== PSEUDO_LOCALE && !unreadable.some(({ file }) => isFileOf(file, name)),
    )
    .map((name) => catalogNamed(catalogs, name, dir));
  return catalogs.filter((catalog) => named.includes(catalog));
}

function coverageOf(project: Project, catalog: Catalog): Coverage {
  const keys = [...project.keys].filter((key) => !project.isIgnored(key));
  const translated = keys.filter((key) => project.translationIn(catalog, key)).length;
  const total = keys.length;
  return { translated, total, percent: total && Math.floor((100 * translated) / total) };
}

function checkOptions({ rules, minCoverage = 0 }: CheckOptions): void {
  checkRuleLevels(rules);
  if (typeof minCoverage !== 'number' || !(minCoverage >= 0 && minCoverage <= 100)) {
    throw invalidOption('minCoverage', 'a number from 0 to 100', minCoverage);
  }
}

/** What `check` gives, with the project for a report to draw on. */
export async function inspect(
  templates: Patterns,
  options: CheckOptions,
): Promise<[CheckResult, Project]> {
  checkOptions(options);
  const { rules, minCoverage, since, locales } = options;
  const { usage, folder } = await readFiles(templates, options);
  const project = new Project(folder, findSource(folder, options), usage, options);
  const catalogs = catalogsToCheck(folder, locales);
  const stale = since === undefined ? undefined : await findStale(project, catalogs, since);
  const coverage = Object.fromEntries(catalogs.map((it) => [it.locale, coverageOf(project, it)]));

  // A phrase that the source lacks is no missing translation: every reader would see its key.
  const isCompleteEnough = (locale = ''): boolean => {
    const { translated = 0, total = 0 } = coverage[locale] ?? {};
    return (
      minCoverage !== undefined &&
      locale !== project.source?.locale &&
      100 * translated >= minCoverage * total
    );
  };
  const findings: Finding[] = [];
  const add = ([fault, { file, line }, locale, key]: Located): void => {
    const [rule, text] = fault;
    const level = levelOf(fault, rules);
    if (level === 'off' || (key !== undefined && project.isIgnored(key))) return;
    const severity = rule === 'missing-phrase' && isCompleteEnough(locale) ? 'warning' : level;
    const message = key === undefined || rule === 'invalid-file' ? text : `${quote(key)} ${text}`;
    findings.push({
      rule,
      severity,
      file,
      line,
      locale: locale ?? null,
      key: key ?? null,
      message,
    });
  };

  const parents = catalogs.flatMap(({ definition }) => definition.extends ?? []);
  const matters = (file: string): boolean =>
    !locales?.length ||
    !project.source ||
    [...locales, ...parents].some((it) => isFileOf(file, it));
  for (const error of folder.unreadable) {
    if (matters(error.file)) add(readingFault(error, localeOf(error.file)));
  }
  for (const located of usageFaults(project, catalogs)) add(located);
  for (const catalog of catalogs) {
    for (const located of catalogFaults(project, catalog, stale?.get(catalog))) add(located);
  }
  findings.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line);
  return [{ findings, coverage }, project];
}

/** Checks the locale files against each other, and against the templates and code if given. */
export async function check(
  templates: Patterns = [],
  options: CheckOptions = {},
): Promise<CheckResult> {
  const [result] = await inspect(templates, options);
  return result;
}
