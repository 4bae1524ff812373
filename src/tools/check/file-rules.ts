// The rules for a locale file as a whole.
import { isSameLanguage, parseLanguage } from '../../format/language';
import { quote } from '../../values';
import { type Catalog, isFileOf, localeOfFile } from '../catalog/catalog';
import type { Folder } from '../catalog/folder';
import { membersByName, type Node } from '../catalog/json-tree';
import { listOf } from '../shared/messages';
import { error, type RuleFinding, warning } from './finding';

interface FindingAtNode extends RuleFinding {
  /** The value to point at. */
  node: Node | undefined;
  key?: string;
}

/** The fields of a definition, and those that are plainly about the file, such as `$schema`. */
const NOT_PHRASES = /^(name|extends|phrases|formatting|comments?|version|[$_/@].*)$/;

const holdsText = ({ text, members = [] }: Node): boolean => !!text || members.some(holdsText);

function* duplicatesIn(group: Node, prefix: string): Generator<{ key: string; node: Node }> {
  const seen = new Set<string>();
  for (const node of group.members ?? []) {
    if (seen.has(node.name)) yield { key: (prefix + node.name).replace(/^phrases\./, ''), node };
    seen.add(node.name);
    if (node.members) yield* duplicatesIn(node, `${prefix}${node.name}.`);
  }
}

function extendsFinding(catalog: Catalog, node: Node, folder: Folder): RuleFinding | undefined {
  const { parentName } = catalog;
  if (catalog.isBare) {
    if (!folder.files.some((file) => isFileOf(file, node.text))) return undefined;
    const cause = '"extends" is a phrase in a bare catalog';
    return warning('invalid-file', `${cause}. To extend, put the others under "phrases"`);
  }
  if (!parentName) {
    if (node.type === 'null') return undefined;
    const cause = '"extends" is ignored, because it is not the name of a locale';
    return warning('invalid-file', `${cause}. Write a name such as "en", or remove it`);
  }
  // A parent that does not parse is reported as such.
  const isUnreadable = folder.unreadable.some(({ file }) => isFileOf(file, parentName));
  if (catalog.parent || isUnreadable) return undefined;
  const isCycle = folder.catalogs.some(({ locale }) => locale === parentName);
  const cause = isCycle ? 'makes a cycle' : 'has no file';
  return error('invalid-file', `extends ${quote(parentName)}, which ${cause}`);
}

/** `en.json` may say `"name": "en-GB"`. */
function mayHaveName(file: string, name: string): boolean {
  const ofFile = parseLanguage(localeOfFile(file));
  const ofName = parseLanguage(name);
  return ofFile && ofName ? isSameLanguage(ofFile, ofName) : isFileOf(file, name);
}

function* fieldFindings(catalog: Catalog, folder: Folder): Generator<FindingAtNode> {
  const fields = membersByName(catalog.root);
  const { name } = catalog.definition;
  if (name && !mayHaveName(catalog.real.file, name) && !mayHaveName(catalog.file, name)) {
    const message = `its name is ${quote(name)}, but the file is named for ${catalog.locale}`;
    yield { ...error('invalid-file', message), node: fields.get('name') };
  }

  const parent = fields.get('extends');
  const parentFinding = parent && extendsFinding(catalog, parent, folder);
  if (parentFinding) yield { ...parentFinding, node: parent };

  if (catalog.isBare) return;
  const ignored = [...fields.values()].filter(
    (field) => !NOT_PHRASES.test(field.name) && holdsText(field),
  );
  if (ignored.length) {
    const names = listOf(ignored.map((field) => quote(field.name)));
    const message = `the text of ${names} is ignored. In a definition, phrases go under "phrases"`;
    yield { ...warning('invalid-file', message), node: ignored[0] };
  }
}

export function* fileFindings(catalog: Catalog, folder: Folder): Generator<FindingAtNode> {
  yield* fieldFindings(catalog, folder);
  for (const { key, node } of [...duplicatesIn(catalog.root, ''), ...catalog.hiding]) {
    const message = `duplicate key ${quote(key)}; only one of them counts`;
    yield { ...error('invalid-file', message), node, key };
  }
}
