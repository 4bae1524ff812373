// CLDR's groups of regions that write a language alike. A full matcher would add 12 kB to a bundle.
import type { Language } from '../format/language';

interface Group {
  /**
   * Codes that stand for the whole group, the best first. A locale with one of these is a parent.
   */
  parents: string[];
  /** The regions to prefer if no parent is there, the best first. */
  favourites: string[];
}

const listOf = (codes: string): string[] => codes.split(/\s+/);

const AMERICAS =
  listOf(`419 AG AI AR AW BB BL BM BO BQ BR BS BV BZ CA CL CO CR CU CW DM DO EC FK GD GF
  GL GP GS GT GY HN HT JM KN KY LC MF MQ MS MX NI PA PE PM PR PY SR SV SX TC TT US UY VC VE VG VI`);

/** Each of these languages has two groups: the regions that are listed, and all the others. */
const SPLITS: Record<string, { regions: string[]; listed: Group; others: Group } | undefined> = {
  en: {
    regions: listOf('AS CA GU MH MP PH PR UM US VI'),
    listed: { parents: [], favourites: ['US'] },
    others: { parents: ['001'], favourites: ['GB'] },
  },
  es: {
    regions: AMERICAS,
    listed: { parents: ['419'], favourites: [] },
    others: { parents: [], favourites: ['ES'] },
  },
  pt: {
    regions: AMERICAS,
    listed: { parents: [], favourites: ['BR'] },
    others: { parents: ['PT'], favourites: [] },
  },
  zh: {
    regions: ['HK', 'MO'],
    listed: { parents: ['HK'], favourites: [] },
    others: { parents: [], favourites: [] },
  },
};

/** The group of a locale's region. A locale without a region is in that of its main region. */
export function groupOf({ language, likelyRegion = '' }: Language): Group | undefined {
  const split = SPLITS[language];
  return split?.regions.includes(likelyRegion) ? split.listed : split?.others;
}
