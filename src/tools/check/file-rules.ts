import { quote } from '../../errors';
import { languageOf } from '../../format/language';
import { Formats } from '../../locale/formats';
import type { Catalog } from '../catalog/catalog';
import { type Folder, isFileOf } from '../catalog/folder';
import { indexOf, type Node } from '../catalog/json-tree';
import type { FormatCall } from '../usage/found';
import { type Fault, listOf } from './finding';

/** A fault, the node to point at, and the key if it has one. */
type Located = [Fault, Node | undefined, string?];

/** A definition's own fields, and those that are plainly about the file. */
const NO_PHRASES = /^(name|extends|phrases|formatting|comments?|version|[$_/@].*)$/;

const holdsText = ({ text, members = [] }: Node): boolean => !!text || members.some(holdsText);

function* duplicatesIn({ members = [] }: Node, prefix: string): Generator<[string, Node]> {
  const seen = new Set<string>();
  for (const member of members) {
    if (seen.has(member.name)) yield [(prefix + member.name).replace(/^phrases\./, ''), member];
    seen.add(member.name);
    if (member.members) yield* duplicatesIn(member, `${prefix}${member.name}.`);
  }
}

function* fieldFaults(
  catalog: Catalog,
  { files, unreadable, catalogs }: Folder,
): Generator<Located> {
  const fields = indexOf(catalog.root);
  const { name, extends: parent } = catalog.definition;
  const hasFile = (locale: string): boolean => files.some((file) => isFileOf(file, locale));
  if (catalog.isBare) {
    const phrase = fields.get('extends');
    const message =
      '"extends" is a phrase in a bare catalog. To extend, put the others under "phrases"';
    if (phrase && hasFile(phrase.text)) yield [['invalid-file', message, 'warning'], phrase];
    return;
  }
  if (name && !isFileOf(catalog.real.file, name) && !isFileOf(catalog.file, name)) {
    const message = `its name is ${quote(name)}, but the file is named for ${catalog.locale}`;
    yield [['invalid-file', message], fields.get('name')];
  }
  if (parent && !catalog.parent && !unreadable.some(({ file }) => isFileOf(file, parent))) {
    const isCycle = catalogs.some(({ locale }) => locale === parent);
    const message = `extends ${quote(parent)}, which ${isCycle ? 'makes a cycle' : 'has no file'}`;
    yield [['invalid-file', message], fields.get('extends')];
  }
  const ignored = [...fields.values()].filter((it) => !NO_PHRASES.test(it.name) && holdsText(it));
  if (ignored.length) {
    const names = listOf(ignored.map((it) => quote(it.name)));
    const message = `the text of ${names} is ignored. In a definition, phrases go under "phrases"`;
    yield [['invalid-file', message, 'warning'], ignored[0]];
  }
}

/** Faults of the file as a whole. */
export function* fileFaults(catalog: Catalog, folder: Folder): Generator<Located> {
  yield* fieldFaults(catalog, folder);
  for (const [key, node] of [...duplicatesIn(catalog.root, ''), ...catalog.hiding]) {
    yield [['invalid-file', `duplicate key ${quote(key)}; only one of them counts`], node, key];
  }
}

/** The calls of `D` and `M` whose key neither the file, its parents nor `Intl` has. */
export function unknownFormats(catalog: Catalog, calls: FormatCall[]): FormatCall[] {
  const formats = new Formats(catalog.definition, languageOf(catalog.name));
  formats.inherit(catalog.lineage.slice(1).map(({ definition }) => definition));
  const hasCurrency = (key?: string): boolean => !!key && !!formats.money(key);
  return calls.filter(({ section, key }) =>
    section === 'datetime'
      ? !formats.date(key)
      : !hasCurrency(key === 'default' ? formats.defaultCurrency : key),
  );
}
