// Applies the rules to a whole project, and gives each fault its file and line.
import type { FileError } from '../../errors';
import { memoize } from '../../format/memoize';
import { type Catalog, isTranslated, type Phrase, textOf } from '../catalog/catalog';
import type { Project } from '../project/project';
import type { Pruning } from '../project/pruning';
import type { OldSourceTexts } from '../project/stale';
import { exampleDeclaration } from '../usage/declarations';
import { fileFaults } from './file-rules';
import { error, type Fault, type LocatedFault, warning } from './finding';
import { orderFault, unknownFormatFaults } from './format-rules';
import { callChecker, phraseFaults } from './phrase-rules';
import { isUncalled, unusedKeyTest } from './unused';

export function readingFault({ file, line = 1, column, reason }: FileError): LocatedFault {
  const message = column ? `${reason} (column ${column})` : reason;
  return { ...error('invalid-file', message), file, line };
}

function describeMissing(phrase?: Phrase): string {
  if (!phrase) return 'is missing';
  return phrase.node.type === 'null' ? 'is not translated' : 'is empty';
}

function missingFault(project: Project, key: string, phrase?: Phrase): Fault {
  // While a dynamic key is undeclared, it may be this one.
  const isNeverShown = isUncalled(project, key) && !project.usage.undeclared.length;
  const severity = isNeverShown ? 'warning' : 'error';
  return { rule: 'missing-phrase', message: describeMissing(phrase), severity };
}

function staleFault(before: string, reference: Phrase): Fault {
  const change = `from ${JSON.stringify(before)} to ${JSON.stringify(textOf(reference))}`;
  return warning('stale-phrase', `is unchanged, but its source went ${change}`);
}

/** The faults of one locale file and its phrases. */
export function* catalogFaults(
  project: Project,
  catalog: Catalog,
  stale?: OldSourceTexts,
  pruning?: Pruning,
): Generator<LocatedFault> {
  const { file, locale, name } = catalog;
  const { keys, source, usage, folder } = project;
  const locate = (fault: Fault, key?: string, node = catalog.phrases): LocatedFault => {
    const { rule, message, severity } = fault;
    return { rule, message, severity, file, line: catalog.lineOf(node), locale, key };
  };
  for (const fault of fileFaults(catalog, folder)) yield locate(fault, fault.key, fault.node);

  const isUnused = unusedKeyTest(project, catalog, pruning);
  const ownKeys = catalog.keys(keys);
  for (const key of new Set([...keys, ...ownKeys])) {
    const phrase = project.phraseIn(catalog, key);
    const reference = project.translationIn(source, key);
    const faults: Fault[] = [];
    if (ownKeys.has(key) && isTranslated(phrase)) {
      faults.push(...phraseFaults(phrase, { reference, name, isOrdinal: project.isOrdinal(key) }));
    } else if (keys.has(key) && !project.translationIn(catalog, key)) {
      faults.push(missingFault(project, key, phrase));
    }
    if (ownKeys.has(key) && isUnused(key)) {
      faults.push(warning('unused-phrase', 'is not used'));
    }
    if (stale?.has(key)) faults.push(staleFault(stale.get(key)!, reference!));
    for (const fault of faults) yield locate(fault, key, phrase?.node);
  }
  yield* unknownFormatFaults(catalog, usage.formats);
}

/** The faults in the templates and the code. */
export function* usageFaults(project: Project, catalogs: Catalog[]): Generator<LocatedFault> {
  const { source, usage, contexts } = project;
  const checkerOf = memoize((key) => {
    const phrases = [source, ...catalogs].map((catalog) => project.translationIn(catalog, key));
    return callChecker(phrases.filter(isTranslated));
  });
  for (const call of usage.calls) {
    const { file, line } = call;
    for (const key of new Set(contexts.keysReachedBy(call.key, [call]))) {
      for (const fault of checkerOf(key)(call)) yield { ...fault, file, line, key };
    }
  }
  for (const place of usage.undeclared) {
    const message = `the key is not a literal; declare it, as in ${exampleDeclaration(place.file)}`;
    yield { ...warning('dynamic-key', message), ...place };
  }
  yield* usage.swapped.map(orderFault);
  yield* usage.unreadable.map(readingFault);
  for (const cause of usage.unparsed) yield { ...readingFault(cause), severity: 'warning' };
}
