import { invalidOption, toText } from '../errors';
import { isSameLanguage, languageOf, parseLanguage } from '../format/language';
import { canonicalName, isWithin } from './names';

/** More than any browser sends; the rest of a longer header is not worth the time. */
const MAX_PREFERENCES = 64;

/** The name that best serves a reader of `wanted`: always one in the same language and script. */
export function nearestName(
  wanted: string,
  available: readonly string[],
  isPreferred: (name: string) => boolean = () => false,
): string | undefined {
  const exact = available.find((name) => canonicalName(name) === canonicalName(wanted));
  const reader = parseLanguage(wanted);
  if (exact || !reader) return exact;

  const readable = available.filter((name) => {
    const offered = parseLanguage(name);
    return offered && isSameLanguage(offered, reader) && offered.script === reader.script;
  });
  const inRegion = (region?: string): string | undefined =>
    readable.find((name) => languageOf(name).region === region);
  const mainRegion = languageOf(`${reader.language}-${reader.script}`).likelyRegion;
  return (
    inRegion(reader.region) ??
    readable.find(isPreferred) ??
    inRegion(undefined) ??
    inRegion(mainRegion) ??
    readable[0]
  );
}

/** The best of `available` for an Accept-Language header or a list of tags, best first. */
export function negotiate(
  preferred: string | readonly string[] | null | undefined,
  available: readonly string[],
): string | undefined {
  if (!available?.every?.((name) => typeof name === 'string')) {
    throw invalidOption('available', 'an array of names', available);
  }
  const preferences = toText(preferred ?? '')
    .split(',', MAX_PREFERENCES)
    .map((entry) => ({
      range: canonicalName(entry.split(';')[0]!.trim()),
      weight: Number(/;\s*q\s*=\s*([\d.]+)/i.exec(entry)?.[1] ?? 1) || 0,
    }))
    .sort((a, b) => b.weight - a.weight);
  const wanted = preferences.filter(({ weight }) => weight).map(({ range }) => range);
  const refused = preferences.filter(({ weight }) => !weight).map(({ range }) => range);
  const isListed = (name: string): boolean => wanted.includes(canonicalName(name));
  const liesIn = (ranges: string[], name: string): boolean =>
    ranges.some((range) => isWithin(name, range));
  const acceptable = available.filter((name) => isListed(name) || !liesIn(refused, name));

  for (const range of wanted) {
    // `*` stands for the languages that no other range names.
    const best =
      range === '*'
        ? acceptable.find((name) => !liesIn(wanted, name))
        : nearestName(range, acceptable, isListed);
    if (best) return best;
  }
  return undefined;
}
