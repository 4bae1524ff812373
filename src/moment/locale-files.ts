// What we know of moment's locale files. A bundle cannot look up which files exist or what they hold.
import moment from 'moment';
import { type Language, languageOf } from '../format/language';

const FILES =
  `af ar ar-dz ar-kw ar-ly ar-ma ar-sa ar-tn az be bg bm bn bn-bd bo br bs ca cs cv cy da
  de de-at de-ch dv el en en-au en-ca en-gb en-ie en-il en-in en-nz en-sg eo es es-do es-mx es-us et
  eu fa fi fil fo fr fr-ca fr-ch fy ga gd gl gom-deva gom-latn gu he hi hr hu hy-am id is it it-ch
  ja jv ka kk km kn ko ku ky lb lo lt lv me mi mk ml mn mr ms mt my nb ne nl nl-be nn oc-lnc pa-in
  pl pt pt-br ro ru sd se si sk sl sq sr sr-cyrl ss sv sw ta te tet tg th tk tlh tr tzl tzm tzm-latn
  ug-cn uk ur uz uz-latn vi yo zh-cn zh-hk zh-mo zh-tw`.split(/\s+/);

/** Each of these files, with the minor version of moment that first had it. */
const NEWER_FILES: Record<string, number> = { 'ar-ps': 30, 'ku-kmr': 30, 'am-et': 31, ps: 31 };

/** The file for a language and script, or for a whole tag, where the file is named otherwise. */
const ALIASES: Record<string, string | undefined> = {
  'am-ethi': 'am-et',
  'hy-armn': 'hy-am',
  'kok-deva': 'gom-deva',
  'kok-latn': 'gom-latn',
  'ku-arab': 'ku',
  'ku-latn': 'ku-kmr',
  'no-latn': 'nb',
  'oc-latn': 'oc-lnc',
  'pa-guru': 'pa-in',
  'sr-latn': 'sr',
  tzm: 'tzm',
  'tzm-tfng': 'tzm',
  'ug-arab': 'ug-cn',
  'uz-cyrl': 'uz',
  'zh-hans': 'zh-cn',
  'zh-hant': 'zh-tw',
};

const MONTH_FIRST = ['en', 'es-us', 'fil'];
const YEAR_FIRST = 'en-ca eo eu fr-ca hu ja ko lt mn ps si sv ug-cn zh-cn zh-hk zh-tw'.split(' ');

/** The order of day, month and year in a file's `L`. */
export function dateOrderOfFile(file: string): string {
  if (MONTH_FIRST.includes(file)) return 'MDY';
  return YEAR_FIRST.includes(file) ? 'YMD' : 'DMY';
}

export const momentHasFile = (file: string): boolean =>
  FILES.includes(file) || Number(moment.version.split('.')[1]) >= (NEWER_FILES[file] ?? Infinity);

/** The name to ask moment for. There may be no such file, as an application can define a locale. */
export function momentNameOf({ tag, language, region, script }: Language): string | undefined {
  const isUsualScript = (name: string): boolean => languageOf(name).script === script;
  const regional = `${language}-${region}`.toLowerCase();
  if (region && momentHasFile(regional) && isUsualScript(regional)) return regional;
  const written = `${language}-${script}`.toLowerCase();
  const alias = ALIASES[tag] ?? ALIASES[written];
  if (alias) return alias;
  if (momentHasFile(written)) return written;
  // moment remembers every name that it is asked for, and its own have three letters at most.
  if (language.length > 3) return 'en';
  return isUsualScript(language) ? language : undefined;
}
