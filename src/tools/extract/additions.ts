// Decides which keys `extract` adds to a locale file, and with which text.
import Handlebars from 'handlebars';
import { quote } from '../../values';
import { type Catalog, isTranslated, splitKey } from '../catalog/catalog';
import { Project } from '../project/project';
import type { Pruning } from '../project/pruning';
import type { Notice } from '../shared/messages';
import type { PhraseCall } from '../usage/found';

/** `_html` escapes a default text, but it does not escape a phrase. */
function hasEscapedDefault({ helper, named }: PhraseCall): boolean {
  const text = named.get('_') ?? '';
  return helper === '_html' && Handlebars.escapeExpression(text) !== text;
}

/** Says why the source locale gets `null` for such a key, although the call has a text. */
export function escapedDefaultNotices({ usage, source }: Project<Catalog>): Notice[] {
  const calls = usage.calls.filter(
    (call) => hasEscapedDefault(call) && !isTranslated(source.phrase(call.key)),
  );
  const cause = '_html escapes a default text, but not a phrase';
  return calls.map(({ file, line, key }) => ({
    kind: `default texts were not copied, as ${cause}`,
    message: `${file}:${line}: the default text of ${quote(key)} was not copied, as ${cause}. Write the phrase as HTML in ${source.file}.`,
  }));
}

/**
 * The default text in `{{t 'pay' _='Pay now'}}`, which can become the source locale's phrase.
 * `undefined` if the key has none, or if any page would print something else afterwards.
 */
function defaultTextOf(key: string, { usage, folder }: Project): string | undefined {
  const calls = usage.callsOf(key);
  const text = calls[0]?.named.get('_');
  if (!text || calls.some(({ named }) => named.get('_') !== text)) return undefined;
  if (calls.some(hasEscapedDefault)) return undefined;

  // A locale that has "" prints nothing now, and would fall back on the new phrase.
  const existing = folder.catalogs.flatMap(({ leaves }) => leaves.get(key) ?? []);
  if (existing.some((leaf) => leaf.type === 'string' && !leaf.text)) return undefined;

  // `keyExists` would find the new phrase. So might a call of its group, as a form or a context.
  const parent = splitKey(key).group;
  const groups = [parent, splitKey(parent).group];
  const isGroupUsed = groups.some((group) => usage.keys.has(group) || usage.probes.has(group));
  return usage.probes.has(key) || isGroupUsed ? undefined : text;
}

/** The keys that a file lacks, each with the text to write, or `null` if there is none. */
export function additionsTo(
  catalog: Catalog,
  keys: string[],
  project: Project,
  isSource: boolean,
): Map<string, string | null> {
  const additions = new Map<string, string | null>();
  if (catalog.parentName || catalog.strayParent) return additions;
  for (const key of keys) {
    const phrase = project.contexts.phraseIn(catalog, key);
    const isAbsent = !phrase && !catalog.leaves.has(key);
    const isNull = phrase?.node.type === 'null' && phrase.node === catalog.leaves.get(key);
    const text = isSource && (isAbsent || isNull) ? defaultTextOf(key, project) : undefined;
    if (isAbsent || text) additions.set(project.contexts.keyIn(catalog, key), text ?? null);
  }
  return additions;
}

/** Every file needs the keys in use. A new file also gets all that the source locale keeps. */
export function keysToAdd(
  project: Project<Catalog>,
  pruning?: Pruning,
): { forExisting: string[]; forNew: string[] } {
  const { source } = project;
  const inOrder = [...new Set([...project.called, ...project.keys])];
  const isNeeded = (key: string): boolean =>
    !project.isIgnored(key) && (!project.usage.files.length || project.uses(key));
  const staysInSource = (key: string): boolean =>
    !!source.phrase(key) && (!pruning || pruning.isKept(source, key));
  return {
    forExisting: inOrder.filter(isNeeded),
    forNew: inOrder.filter((key) => isNeeded(key) || staysInSource(key)),
  };
}
