// Applies the rules to a whole project, and gives each finding its file and line.
import type { FileError } from '../../errors';
import { memoize } from '../../memoize';
import { type Catalog, isTranslated, type Phrase, textOfPhrase } from '../catalog/catalog';
import { keysReachedBy } from '../project/context-calls';
import type { Project } from '../project/project';
import type { Pruning } from '../project/pruning';
import type { OldSourceTexts } from '../project/stale';
import { exampleDeclaration } from '../usage/dynamic-keys';
import { defaultTextFinding } from './default-text';
import { expectationOf } from './expectation';
import { fileFindings } from './file-rules';
import { error, type PlacedFinding, type RuleFinding, warning } from './finding';
import { orderFinding, unknownFormatFindings } from './format-rules';
import { callChecker, phraseFindings } from './phrase-rules';
import { isUncalled, unusedKeyTest } from './unused';

export function fileErrorFinding({ file, line = 1, column, reason }: FileError): PlacedFinding {
  const message = column ? `${reason} (column ${column})` : reason;
  return { ...error('invalid-file', message), file, line };
}

function describeMissing(phrase?: Phrase): string {
  if (!phrase) return 'is missing';
  return phrase.node.type === 'null' ? 'is not translated' : 'is empty';
}

function missingFinding(project: Project, key: string, phrase?: Phrase): RuleFinding {
  // While a dynamic key is undeclared, it may be this one.
  const isNeverShown = isUncalled(project, key) && !project.usage.undeclared.length;
  const severity = isNeverShown ? 'warning' : 'error';
  return { rule: 'missing-phrase', message: describeMissing(phrase), severity };
}

const LACKING_MEMBER = warning('missing-phrase', 'is missing, so "other" is printed in its place');

function staleFinding(before: string, reference: Phrase): RuleFinding {
  const change = `from ${JSON.stringify(before)} to ${JSON.stringify(textOfPhrase(reference))}`;
  return warning('stale-phrase', `is unchanged, but its source went ${change}`);
}

/** The findings for one locale file and its phrases. */
export function* catalogFindings(
  project: Project,
  catalog: Catalog,
  stale?: OldSourceTexts,
  pruning?: Pruning,
): Generator<PlacedFinding> {
  const { file, locale } = catalog;
  const { keys, source, usage, folder, contexts } = project;
  const place = (finding: RuleFinding, key?: string, node = catalog.phrases): PlacedFinding => {
    const { rule, message, severity } = finding;
    return { rule, message, severity, file, line: catalog.lineOf(node), locale, key };
  };
  for (const finding of fileFindings(catalog, folder)) {
    yield place(finding, finding.key, finding.node);
  }

  const isUnused = unusedKeyTest(project, catalog, pruning);
  const ownKeys = contexts.keysIn(catalog, keys);
  for (const key of new Set([...keys, ...ownKeys])) {
    const phrase = contexts.phraseIn(catalog, key);
    const findings: RuleFinding[] = [];
    if (ownKeys.has(key) && isTranslated(phrase)) {
      findings.push(...phraseFindings(phrase, expectationOf(project, catalog, key)));
    } else if (keys.has(key) && !project.translationIn(catalog, key)) {
      findings.push(missingFinding(project, key, phrase));
    } else if (contexts.lacksMember(catalog, key)) {
      findings.push(LACKING_MEMBER);
    }
    if (ownKeys.has(key) && isUnused(key)) {
      findings.push(warning('unused-phrase', 'is not used'));
    }
    if (stale?.has(key)) {
      findings.push(staleFinding(stale.get(key)!, project.translationIn(source, key)!));
    }
    for (const finding of findings) yield place(finding, key, phrase?.node);
  }
  yield* unknownFormatFindings(catalog, usage.formats);
}

/** The findings in the templates and the code. */
export function* usageFindings(project: Project, catalogs: Catalog[]): Generator<PlacedFinding> {
  const { source, usage } = project;
  const checkerOf = memoize((key) => {
    const phrases = [source, ...catalogs].map((catalog) => project.translationIn(catalog, key));
    return callChecker(phrases.filter(isTranslated));
  });
  for (const call of usage.calls) {
    const { file, line } = call;
    for (const key of new Set(keysReachedBy(project, call.key, [call]))) {
      for (const finding of checkerOf(key)(call)) yield { ...finding, file, line, key };
    }
    const finding = defaultTextFinding(call, project.translationIn(source, call.key));
    if (finding) yield { ...finding, file, line, key: call.key };
  }
  for (const call of usage.undeclared) {
    const message = `the key is not a literal; declare it, as in ${exampleDeclaration(call.file)}`;
    yield { ...warning('dynamic-key', message), ...call };
  }
  yield* usage.swapped.map(orderFinding);
  yield* usage.unreadable.map(fileErrorFinding);
  for (const cause of usage.unparsed) yield { ...fileErrorFinding(cause), severity: 'warning' };
}
