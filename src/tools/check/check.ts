import { invalidOption } from '../../errors';
import { quote } from '../../values';
import { type Catalog, isFileOf, localeOfFile } from '../catalog/catalog';
import { catalogNamed, type Folder, PSEUDO_LOCALE } from '../catalog/folder';
import { findSource } from '../catalog/source-locale';
import type { Patterns } from '../files/find';
import { type ProjectOptions, readFiles } from '../project/open';
import { Project } from '../project/project';
import { findStale, type StaleKeys } from '../project/stale';
import { checkRoom } from '../shared/limits';
import { contextFindings } from './context-rules';
import {
  checkRuleLevels,
  type Finding,
  isOn,
  levelOf,
  type PlacedFinding,
  type RuleLevels,
  type Severity,
} from './finding';
import type { HardCodedTextOptions } from './hard-coded-text';
import { catalogFindings, fileErrorFinding, usageFindings } from './project-rules';
import { sameAsSourceFindings } from './same-as-source';
import { templateFindings } from './template-rules';
import { pruningOf } from './unused';

/** The options of `check`. */
export interface CheckOptions extends ProjectOptions, HardCodedTextOptions {
  /** Checks only these locales. By default, all are checked. */
  locales?: readonly string[];
  /** Gives all the findings of a rule one level, as in `{ 'hard-coded-text': 'warning' }`. */
  rules?: RuleLevels;
  /**
   * A percentage. Missing translations are only warnings while their locale is at least this
   * complete. A phrase that the source locale lacks stays an error.
   */
  minCoverage?: number;
  /**
   * A git ref, such as `main`. A translation is reported as stale if its source text has changed
   * since then, and the translation has not.
   */
  since?: string;
}

/** How complete one locale is. */
export interface Coverage {
  /** How many phrases have a text, in its own file or in one that it extends. */
  translated: number;
  /** How many phrases a complete locale has. */
  total: number;
  /** Rounded down, so that 100 means complete. It is 0 if there are no phrases. */
  percent: number;
}

/** What `check` resolves to, and what the command prints with `--json`. */
export interface CheckResult {
  /** The errors and warnings, sorted by file and line. */
  findings: Finding[];
  /** How complete each checked locale is, by its name. */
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
  const translated = keys.filter((key) => project.isTranslatedIn(catalog, key)).length;
  const total = keys.length;
  return { translated, total, percent: total && Math.floor((100 * translated) / total) };
}

function checkOptions({ rules, minCoverage = 0 }: CheckOptions): void {
  checkRuleLevels(rules);
  if (typeof minCoverage !== 'number' || !(minCoverage >= 0 && minCoverage <= 100)) {
    throw invalidOption('minCoverage', 'a number from 0 to 100', minCoverage);
  }
}

/** There may be millions of findings, and waiting for each one would be slow. */
async function* findingsInBatches(
  project: Project,
  catalogs: Catalog[],
  options: CheckOptions,
  stale?: StaleKeys,
): AsyncGenerator<Iterable<PlacedFinding>> {
  const { locales = [], rules, ignoreText } = options;
  // With `locales`, a file that does not parse matters only if one of them depends on it.
  const needed = [...locales, ...catalogs.flatMap(({ parentName }) => parentName ?? [])];
  const matters = (file: string): boolean =>
    !locales.length || !project.source || needed.some((locale) => isFileOf(file, locale));
  yield project.folder.unreadable
    .filter(({ file }) => matters(file))
    .map((cause) => ({ ...fileErrorFinding(cause), locale: localeOfFile(cause.file) }));
  yield usageFindings(project, catalogs);
  yield* templateFindings(project, catalogs, options);
  const pruning = isOn('unused-phrase', rules) ? await pruningOf(project) : undefined;
  for (const catalog of catalogs) {
    yield catalogFindings(project, catalog, stale?.get(catalog), pruning);
    yield contextFindings(project, catalog);
    yield sameAsSourceFindings(project, catalog, ignoreText);
  }
}

function toReported(finding: PlacedFinding, severity: Severity): Finding {
  const { rule, file, line, locale = null, key = null, column, text } = finding;
  const startsWithKey = key !== null && rule !== 'invalid-file' && rule !== 'hard-coded-text';
  const message = startsWithKey ? `${quote(key)} ${finding.message}` : finding.message;
  const reported = { rule, severity, file, line, locale, key, message };
  return text === undefined ? reported : { ...reported, column, text };
}

function byPlace(a: Finding, b: Finding): number {
  if (a.file === b.file) return a.line - b.line;
  return a.file < b.file ? -1 : 1;
}

/** The result of `check`, and the project, from which the command's report takes more details. */
export async function inspect(
  templates: Patterns,
  options: CheckOptions,
): Promise<{ result: CheckResult; project: Project }> {
  checkOptions(options);
  const { rules, minCoverage, since, locales } = options;
  const { usage, folder } = await readFiles(templates, options);
  const project = new Project(folder, findSource(folder, options), usage, options);
  const catalogs = catalogsToCheck(folder, locales);
  const stale = since === undefined ? undefined : await findStale(project, catalogs, since);
  const coverage = Object.fromEntries(
    catalogs.map((catalog) => [catalog.locale, coverageOf(project, catalog)]),
  );

  const isTolerated = ({ rule, locale = '', isAboutCall }: PlacedFinding): boolean => {
    if (rule !== 'missing-phrase' || isAboutCall || minCoverage === undefined) return false;
    // If the source locale lacks a phrase, every reader sees its key.
    if (locale === project.source?.locale) return false;
    const { translated, total } = coverage[locale]!;
    return 100 * translated >= minCoverage * total;
  };
  const findings: Finding[] = [];
  for await (const batch of findingsInBatches(project, catalogs, options, stale)) {
    for (const finding of batch) {
      const level = levelOf(finding, rules);
      const isIgnored = finding.key !== undefined && project.isIgnored(finding.key);
      if (level === 'off' || isIgnored) continue;
      findings.push(toReported(finding, isTolerated(finding) ? 'warning' : level));
      checkRoom(findings.length, 'findings', folder.dir, 'Check fewer at a time with --locales');
    }
  }
  return { result: { findings: findings.sort(byPlace), coverage }, project };
}

/**
 * Finds missing, unused and broken phrases. It writes nothing. It resolves even if it finds errors,
 * and only rejects if it cannot run, as when a pattern matches no file.
 *
 * @param templates Files, folders or globs. Without templates or `code`, the locale files are
 * only compared with the source locale.
 * @example
 * ```js
 * const { findings, coverage } = await check('views', { code: 'src' });
 * for (const { file, line, message } of findings) console.log(`${file}:${line}: ${message}`);
 * console.log(`German is ${coverage.de.percent}% complete.`);
 * ```
 */
export async function check(
  templates: Patterns = [],
  options: CheckOptions = {},
): Promise<CheckResult> {
  const { result } = await inspect(templates, options);
  return result;
}
