import { LocaleError, quote } from '../errors';
import {
  type Catalog,
  chooseSource,
  DEFAULT_DIR,
  findLocaleFiles,
  type FolderOptions,
  localeOf,
  readCatalog,
} from './catalog';
import type { Place } from './extract-keys';
import { findFiles } from './files';
import {
  callFaults,
  type Fault,
  fileFaults,
  hasFormat,
  isTranslated,
  phraseFaults,
  type Rule,
  type Severity,
} from './rules';
import { readTemplate, Usage } from './usage';

export interface CheckOptions extends FolderOptions {
  /** More helpers whose first argument is a key. */
  helpers?: readonly string[];
}

export interface Finding extends Place {
  rule: Rule;
  severity: Severity;
  locale: string | null;
  key: string | null;
  message: string;
}

export interface Coverage {
  translated: number;
  total: number;
  /** Rounded down, so that 100 means complete. */
  percent: number;
}

export interface CheckResult {
  findings: Finding[];
  coverage: Record<string, Coverage>;
}

function finding(
  [rule, message, severity = 'error']: Fault,
  { file, line }: Place,
  locale: string | null = null,
  key: string | null = null,
): Finding {
  const text = key === null || rule === 'invalid-file' ? message : `${quote(key)} ${message}`;
  return { rule, severity, file, line, locale, key, message: text };
}

/** Reads each file. One that does not parse becomes a finding, and the rest are still checked. */
async function readEach<Content>(
  files: string[],
  read: (file: string) => Promise<Content>,
  findings: Finding[],
  areLocales = false,
): Promise<Content[]> {
  const contents: Content[] = [];
  for (const file of files) {
    try {
      contents.push(await read(file));
    } catch (error) {
      if (!(error instanceof LocaleError) || error.code === 'load-failed') throw error;
      const [, line = 1, column, cause = ''] =
        /^(?::(\d+))?(?::(\d+))?: (.*)/s.exec(error.message.slice(file.length)) ?? [];
      const fault: Fault = ['invalid-file', column ? `${cause} (column ${column})` : cause];
      findings.push(
        finding(fault, { file, line: Number(line) }, areLocales ? localeOf(file) : null),
      );
    }
  }
  return contents;
}

/** What one locale file is held against. */
interface Reference {
  source?: Catalog;
  /** Every key that a complete locale has. */
  keys: Set<string>;
  usage: Usage;
  /** `undefined` where that cannot be told. */
  isUnused: (key: string) => boolean | undefined;
}

function* catalogFindings(catalog: Catalog, reference: Reference): Generator<Finding> {
  const { file, locale, definition } = catalog;
  const { source, keys, usage, isUnused } = reference;
  const at = (node = catalog.phrases): Place => ({ file, line: catalog.lineOf(node) });

  for (const [fault, node, key] of fileFaults(catalog)) yield finding(fault, at(node), locale, key);

  const ownKeys = new Set(catalog.keys(keys));
  for (const key of new Set([...keys, ...ownKeys])) {
    const phrase = catalog.phrase(key);
    const faults = isTranslated(phrase)
      ? phraseFaults(phrase, source?.phrase(key), definition.name || locale)
      : [];
    if (!isTranslated(phrase) && keys.has(key)) {
      // A key that no template names may yet be the dynamic one.
      const severity = isUnused(key) && !usage.undeclared.length ? 'warning' : 'error';
      faults.push(['missing-phrase', phrase ? 'is empty' : 'is missing', severity]);
    }
    if (ownKeys.has(key) && isUnused(key)) faults.push(['unused-phrase', 'is not used', 'warning']);
    for (const fault of faults) yield finding(fault, at(phrase?.node), locale, key);
  }

  for (const call of usage.formats.filter((format) => !hasFormat(catalog, format))) {
    const message = `is not defined by formatting.${call.section} of ${locale}`;
    yield finding(['unknown-format', message], call, locale, call.key);
  }
}

function* templateFindings(catalogs: Catalog[], { source, usage }: Reference): Generator<Finding> {
  const sourceFirst = [...new Set([source ?? [], catalogs].flat())];
  for (const call of usage.calls) {
    const phrases = sourceFirst.map((catalog) => catalog.phrase(call.key)).filter(isTranslated);
    for (const fault of callFaults(call, phrases)) yield finding(fault, call, null, call.key);
  }
  const message = 'the key is not a literal; declare it, as in {{!-- i18n-keys: status.* --}}';
  for (const place of usage.undeclared) yield finding(['dynamic-key', message, 'warning'], place);
}

function coverageOf(catalog: Catalog, keys: Set<string>): Coverage {
  const translated = [...keys].filter((key) => isTranslated(catalog.phrase(key))).length;
  const total = keys.size;
  return { translated, total, percent: total ? Math.floor((100 * translated) / total) : 100 };
}

/** Checks the locale files against each other, and against the templates if any are given. */
export async function check(
  templates: string | readonly string[] = [],
  options: CheckOptions = {},
): Promise<CheckResult> {
  const unreadable: Finding[] = [];
  const templateFiles = await findFiles(templates);
  const found = await readEach(
    templateFiles,
    (file) => readTemplate(file, options.helpers),
    unreadable,
  );
  const usage = new Usage(found);

  const localeFiles = await findLocaleFiles(options.dir ?? DEFAULT_DIR);
  const sourceFile = chooseSource(localeFiles, options);
  const catalogs = await readEach(localeFiles, readCatalog, unreadable, true);
  const source = catalogs.find(({ file }) => file === sourceFile);
  const keys = new Set([...(source?.keys(usage.keys) ?? []), ...usage.keys]);

  const isUnused = (key: string): boolean | undefined => {
    if (!templateFiles.length) return source && !keys.has(key);
    return found.length === templateFiles.length ? !usage.uses(key) : undefined;
  };
  const reference = { source, keys, usage, isUnused };
  const findings = [
    ...unreadable,
    ...templateFindings(catalogs, reference),
    ...catalogs.flatMap((catalog) => [...catalogFindings(catalog, reference)]),
  ].sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line);
  const coverage = catalogs.map((catalog) => [catalog.locale, coverageOf(catalog, keys)] as const);
  return { findings, coverage: Object.fromEntries(coverage) };
}
