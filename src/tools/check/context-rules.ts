// The rules for what a locale file has under a context key.
import { quote } from '../../values';
import { type Catalog, isTranslated } from '../catalog/catalog';
import { lacksContext } from '../project/context-calls';
import { hasNamedForms, otherOf } from '../project/contexts';
import type { Project } from '../project/project';
import type { PhraseCall } from '../usage/found';
import { error, type PlacedFinding, warning } from './finding';
import { lacksCount } from './phrase-rules';

/** With a count, a lone or dotted `other` is printed as a named form. */
function printsWithoutContext(catalog: Catalog, call: PhraseCall): boolean {
  const phrase = catalog.phrase(call.key);
  if (!isTranslated(phrase)) return false;
  return !phrase.categories || hasNamedForms(catalog, call.key) || !lacksCount(call);
}

function callWithoutContext(
  project: Project,
  catalog: Catalog,
  key: string,
): PhraseCall | undefined {
  const calls = project.usage.callsOf(key).filter(lacksContext);
  // Without a general text, the key is reported as missing.
  if (!calls.length || !project.translationIn(catalog, key)) return undefined;
  return calls.find((call) => !catalog.lineage.some((file) => printsWithoutContext(file, call)));
}

export function* contextFindings(project: Project, catalog: Catalog): Generator<PlacedFinding> {
  const { contexts, usage } = project;
  const { file, locale } = catalog;
  const placeOf = (key: string): Pick<PlacedFinding, 'file' | 'line' | 'locale'> => ({
    file,
    line: catalog.lineOf(catalog.phrase(key)?.node ?? catalog.phrases),
    locale,
  });

  for (const key of contexts.keys) {
    for (const member of contexts.hiddenIn(catalog, key)) {
      if (usage.uses(member)) continue;
      const remedy = contexts.hasTwoGeneralTexts(catalog, key)
        ? `Delete ${quote(key)}, and keep the general text in ${quote(otherOf(key))}`
        : `Move the text of ${quote(key)} to ${quote(otherOf(key))}`;
      const message = `is never printed, as ${quote(key)} has one text for all contexts. ${remedy}`;
      yield { ...warning('unused-phrase', message), ...placeOf(member), key: member };
    }
    const call = callWithoutContext(project, catalog, key);
    if (!call) continue;
    const message = `is a group, which the call at ${call.file}:${call.line} cannot print. Pass context= there`;
    yield { ...error('missing-phrase', message), ...placeOf(otherOf(key)), key, isAboutCall: true };
  }
}
