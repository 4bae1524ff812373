// Finds the keys that take a context: by their calls, or else by the shapes of the locale files.
import { CATEGORIES } from '../../format/plural';
import { type Catalog, splitKey } from '../catalog/catalog';
import type { Usage } from '../usage/usage';
import { hasNamedForms, hasOtherMember, otherOf } from './contexts';

const hasText = ({ leaves }: Catalog, key: string): boolean => !!leaves.get(key)?.text;

const hasOnePhrase = (catalog: Catalog, key: string): boolean =>
  hasText(catalog, key) || hasNamedForms(catalog, key);

function takesContext(key: string, usage: Usage, source?: Catalog): boolean {
  // `type` and `type.other` are two phrases, so the one cannot become the other.
  if (source && hasText(source, key) && usage.keys.has(otherOf(key))) return false;
  const calls = usage.callsOf(key);
  if (calls.some(({ named }) => named.has('context'))) return true;
  // A template shows all arguments of a call. A comment or a call in code may not.
  if (calls.some(({ variables }) => variables)) return false;
  return !!source && !source.phrase(key) && hasOtherMember(source, key);
}

/** The phrases of a file that are an `other` or stand beside one, where that is not a named form. */
function possibleMembersIn(catalog: Catalog): string[] {
  return [...catalog.keys(new Set())].filter((key) => {
    const { group, name } = splitKey(key);
    if (name === 'other') return hasNamedForms(catalog, key);
    return (
      !CATEGORIES.includes(name) && hasOtherMember(catalog, group) && !hasNamedForms(catalog, group)
    );
  });
}

/** Dotted keys such as `type.book` and `type.other` do not count, as they may be unrelated. */
const hasGroup = (catalog: Catalog, key: string): boolean =>
  hasOtherMember(catalog, key) && !catalog.phrase(key)?.categories;

/** The keys that are a group in the source and one phrase in another file, or the other way round. */
function guessContextKeys(catalogs: Catalog[], { lineage }: Catalog): string[] {
  const showsContext = (member: string): boolean => {
    const { group } = splitKey(member);
    const source = lineage.find((file) => hasOnePhrase(file, group));
    if (!source) {
      const isOneText = catalogs.some((file) => hasText(file, group));
      return isOneText && catalogs.some((file) => hasGroup(file, group));
    }
    // A dotted file may have the ordinary phrases `type`, `type.book` and `type.other`.
    if (hasText(source, group) && hasOtherMember(source, group)) return false;
    return member === otherOf(group) || !lineage.some((file) => file.phrase(member));
  };
  const members = new Set(catalogs.flatMap(possibleMembersIn));
  return [...members].filter(showsContext).map((member) => splitKey(member).group);
}

export function findContextKeys(catalogs: Catalog[], usage: Usage, source?: Catalog): Set<string> {
  if (!usage.files.length) return new Set(source && guessContextKeys(catalogs, source));
  return new Set([...usage.keys].filter((key) => takesContext(key, usage, source)));
}
