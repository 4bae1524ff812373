import Handlebars from 'handlebars';
import { splitKey } from '../catalog/catalog';
import type { Project } from '../project/project';

/**
 * The default text in `{{t 'pay' _='Pay now'}}`, which can become the source locale's phrase.
 * `undefined` if the key has none, or if any page would print something else afterwards.
 */
export function defaultTextOf(key: string, { usage, folder }: Project): string | undefined {
  const calls = usage.callsOf(key);
  const text = calls[0]?.named.get('_');
  if (!text || calls.some(({ named }) => named.get('_') !== text)) return undefined;

  // `_html` escapes a default text, but it does not escape a phrase.
  const isEscaped = calls.some(({ helper }) => helper === '_html');
  if (isEscaped && Handlebars.escapeExpression(text) !== text) return undefined;

  // A locale that has "" prints nothing now, and would fall back on the new phrase.
  const existing = folder.catalogs.flatMap(({ leaves }) => leaves.get(key) ?? []);
  if (existing.some((leaf) => leaf.type === 'string' && !leaf.text)) return undefined;

  // `keyExists` would find the new phrase. So might a call of its group, as a form or a context.
  const parent = splitKey(key).group;
  const groups = [parent, splitKey(parent).group];
  const isGroupUsed = groups.some((group) => usage.keys.has(group) || usage.probes.has(group));
  return usage.probes.has(key) || isGroupUsed ? undefined : text;
}
