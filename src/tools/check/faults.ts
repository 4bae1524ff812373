import type { FileError } from '../../errors';
import { memoize } from '../../format/memoize';
import { type Catalog, isTranslated, type Phrase, textOf } from '../catalog/catalog';
import type { Project } from '../project';
import type { Place } from '../usage/found';
import { fileFaults, unknownFormats } from './file-rules';
import type { Fault } from './finding';
import { callChecker, phraseFaults } from './phrase-rules';

/** A fault with where it is, before the settings have had their say. */
export type Located = [fault: Fault, place: Place, locale?: string, key?: string];

export function readingFault(
  { file, line = 1, column, reason }: FileError,
  locale?: string,
): Located {
  return [
    ['invalid-file', column ? `${reason} (column ${column})` : reason],
    { file, line },
    locale,
  ];
}

/** `undefined` where that cannot be told. */
function isUnused(project: Project, key: string): boolean | undefined {
  const { usage, source, keys } = project;
  if (!usage.files.length) return source && !keys.has(key) && !project.contextOf(key);
  return usage.unreadable.length ? undefined : !project.uses(key);
}

function missingFault(project: Project, key: string, phrase?: Phrase): Fault {
  const written = phrase?.node.type === 'null' ? 'is not translated' : 'is empty';
  // A key that no template names may yet be the dynamic one.
  const isIdle = isUnused(project, key) && !project.usage.undeclared.length;
  return ['missing-phrase', phrase ? written : 'is missing', isIdle ? 'warning' : 'error'];
}

export function* catalogFaults(
  project: Project,
  catalog: Catalog,
  stale?: Map<string, string>,
): Generator<Located> {
  const { file, locale, name } = catalog;
  const { keys, source, usage, folder } = project;
  const at = (node = catalog.phrases): Place => ({ file, line: catalog.lineOf(node) });
  for (const [fault, node, key] of fileFaults(catalog, folder)) {
    yield [fault, at(node), locale, key];
  }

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
    if (ownKeys.has(key) && isUnused(project, key)) {
      faults.push(['unused-phrase', 'is not used', 'warning']);
    }
    if (stale?.has(key)) {
      const [before, now] = [stale.get(key), textOf(reference!)].map((it) => JSON.stringify(it));
      faults.push([
        'stale-phrase',
        `is unchanged, but its source went from ${before} to ${now}`,
        'warning',
      ]);
    }
    for (const fault of faults) yield [fault, at(phrase?.node), locale, key];
  }

  for (const call of unknownFormats(catalog, usage.formats)) {
    const message = `is not defined by formatting.${call.section} of ${locale}`;
    yield [['unknown-format', message], call, locale, call.key];
  }
}

export function* usageFaults(project: Project, catalogs: Catalog[]): Generator<Located> {
  const { source, usage } = project;
  const checkerOf = memoize((key) =>
    callChecker(
      [source, ...catalogs].map((it) => project.translationIn(it, key)).filter(isTranslated),
    ),
  );
  for (const call of usage.calls) {
    for (const key of new Set(project.keysFor(call.key, [call]))) {
      for (const fault of checkerOf(key)(call)) yield [fault, call, undefined, key];
    }
  }
  const message = 'the key is not a literal; declare it, as in {{!-- i18n-keys: status.* --}}';
  for (const place of usage.undeclared) yield [['dynamic-key', message, 'warning'], place];
  yield* usage.unreadable.map((error) => readingFault(error));
}
