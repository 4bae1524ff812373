import { invalidOption } from '../errors';
import { isSameLanguage, languageOf, parseLanguage } from '../format/language';
import { toText } from '../values';
import { canonicalName, isWithin, meansSame } from './names';
import { groupOf } from './regions';

/** This is more than any browser sends. The rest of a longer header is not read. */
const MAX_PREFERENCES = 64;

const regionOf = (name: string): string | undefined => languageOf(name).region;

/** The text of a pseudo-locale is garbled for testing, so only a reader who names it gets it. */
const isPseudo = (name: string): boolean => /^X[AB]$/.test(regionOf(name) ?? '');

/**
 * The available name that is best for a reader of `wanted`. It is always in the same language and
 * script. `alsoWanted` are the reader's other preferences, the best first.
 */
export function nearestName<Name extends string>(
  wanted: string,
  available: readonly Name[],
  alsoWanted: string[] = [],
): Name | undefined {
  const exact = available.find((name) => meansSame(name, wanted));
  const reader = parseLanguage(wanted);
  if (exact || !reader) return exact;

  const readable = available.filter((name) => {
    if (isPseudo(name) && regionOf(name) !== reader.region) return false;
    const offered = parseLanguage(name);
    return offered && isSameLanguage(offered, reader) && offered.script === reader.script;
  });
  // Whoever reads Nynorsk also reads Norwegian.
  if (!readable.length && reader.language === 'nn') return nearestName('no', available, alsoWanted);

  const inRegions = (names: Name[], regions: (string | undefined)[]): Name | undefined =>
    regions.flatMap((region) => names.filter((name) => regionOf(name) === region))[0];

  const group = groupOf(reader);
  const inGroup = readable.filter((name) => groupOf(languageOf(name)) === group);
  const candidates = inGroup.length ? inGroup : readable;
  // Browsers send `es` after `es-MX` by themselves. That does not ask for the Spanish of Spain.
  const listed = alsoWanted
    .flatMap((range) => readable.filter((name) => meansSame(name, range)))
    .find((name) => regionOf(name) || candidates.includes(name));
  const mainRegion = languageOf(`${reader.language}-${reader.script}`).likelyRegion;
  const { parents = [], favourites = [] } = groupOf(languageOf(candidates[0] ?? wanted)) ?? {};
  // `undefined` stands for the language without a region.
  const bestRegions = [...parents, undefined, ...favourites, mainRegion];
  return (
    inRegions(readable, [reader.region]) ??
    listed ??
    inRegions(candidates, bestRegions) ??
    candidates[0]
  );
}

/** A tag may be followed by a weight, or as in `de_DE.UTF-8@euro` by an encoding and a variant. */
const END_OF_TAG = /[;.@]/;
/** The `q` of `en;q=0.8`. */
const WEIGHT = /;\s*q\s*=\s*([\d.]+)/i;

/**
 * The best of `available` for an Accept-Language header or a list of tags. The list has the best tag
 * first, and may hold `null` for a choice that the user has not made yet.
 */
export function negotiate<Name extends string>(
  preferred: string | readonly (string | null | undefined)[] | null | undefined,
  available: readonly Name[],
): Name | undefined {
  if (!available?.every?.((name) => typeof name === 'string')) {
    throw invalidOption('available', 'an array of names', available);
  }
  const preferences = toText(preferred ?? '')
    .split(',', MAX_PREFERENCES)
    .map((entry) => ({
      range: canonicalName(entry.split(END_OF_TAG)[0]!.trim()),
      weight: Number(WEIGHT.exec(entry)?.[1] ?? 1) || 0,
    }))
    .sort((a, b) => b.weight - a.weight);
  const wanted = preferences.filter(({ weight }) => weight).map(({ range }) => range);
  const refused = preferences.filter(({ weight }) => !weight).map(({ range }) => range);
  const liesIn = (ranges: string[], name: string): boolean =>
    ranges.some((range) => isWithin(name, range));
  const acceptable = available.filter(
    (name) => wanted.includes(canonicalName(name)) || !liesIn(refused, name),
  );

  for (const range of wanted) {
    // `*` stands for the languages that no other range names.
    const best =
      range === '*'
        ? acceptable.find((name) => !isPseudo(name) && !liesIn(wanted, name))
        : nearestName(range, acceptable, wanted);
    if (best) return best;
  }
  return undefined;
}
