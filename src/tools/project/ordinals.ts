// Ordinals have other forms than plurals. In English, a plural needs `one` and `other`, while
//
//   "place": { "one": "%{smart_count}st", "two": "…nd", "few": "…rd", "other": "…th" }
//
// is an ordinal, which is called as {{t 'place' smart_count=n ordinal=true}}.
import { neededCategories } from '../../format/plural';
import type { Catalog } from '../catalog/catalog';
import type { PhraseCall } from '../usage/found';

/**
 * The calls of a key decide. Without any, the key is an ordinal if only ordinals have its forms.
 */
export function isOrdinal(key: string, calls: PhraseCall[], source?: Catalog): boolean {
  if (calls.length) return calls.some(({ named }) => named.get('ordinal') === 'true');

  const forms = source?.phrase(key)?.categories?.join();
  if (!source || !forms || forms === 'other') return false;
  const ordinalForms = neededCategories(source.name, true).join();
  const pluralForms = neededCategories(source.name, false).join();
  return forms === ordinalForms && forms !== pluralForms;
}
