import { invalidOption } from '../errors';
import { type Language, parseLanguage } from '../format/language';
import { canonicalName, isWithin } from './names';

/** More than any browser sends; the rest of a longer header is not worth the time. */
const MAX_PREFERENCES = 64;

/** Norwegian is asked for as `no`, and written as `nb`. */
const writingOf = (tag: Language | null): string | undefined =>
  tag ? `${tag.language.replace(/^no$/, 'nb')}-${tag.script}` : undefined;

/** The best of `available` for an Accept-Language header or a list of tags, best first. */
export function negotiate(
  preferred: string | readonly string[] | null | undefined,
  available: readonly string[],
): string | undefined {
  if (typeof available?.filter !== 'function')
    throw invalidOption('available', 'an array', available);
  const preferences = String(preferred ?? '')
    .split(',', MAX_PREFERENCES)
    .map((entry) => ({
      range: entry.split(';')[0]!.trim(),
      weight: Number(/;\s*q\s*=\s*([\d.]+)/i.exec(entry)?.[1] ?? 1) || 0,
    }))
    .sort((a, b) => b.weight - a.weight);
  const wanted = preferences
    .filter(({ weight }) => weight)
    .map(({ range }) => canonicalName(range));
  const isListed = (name: string): boolean => wanted.includes(canonicalName(name));
  const acceptable = available.filter(
    (name) =>
      isListed(name) || !preferences.some(({ range, weight }) => !weight && isWithin(name, range)),
  );

  for (const range of wanted) {
    const tag = parseLanguage(range);
    const readable = acceptable.filter(
      (name) => range === '*' || (tag && writingOf(parseLanguage(name)) === writingOf(tag)),
    );
    const inRegion = (region?: string): string | undefined =>
      tag ? readable.find((name) => parseLanguage(name)?.region === region) : undefined;
    const best =
      acceptable.find((name) => canonicalName(name) === range) ??
      inRegion(tag?.region) ??
      readable.find(isListed) ??
      inRegion(undefined) ??
      inRegion(tag?.likelyRegion) ??
      readable[0];
    if (best) return best;
  }
  return undefined;
}
