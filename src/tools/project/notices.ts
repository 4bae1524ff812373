// What the commands tell the user about a project as a whole.
import { quote } from '../../values';
import type { Catalog } from '../catalog/catalog';
import { type Notice, noticesOfKind } from '../shared/messages';
import { keyMatcher } from '../usage/dynamic-keys';
import { hasVariableContext, takesOfferedMembers } from './context-calls';
import type { Project } from './project';

/** The files that were skipped or could not be read in full. */
export function noticesOf({ folder, usage }: Project): Notice[] {
  const unparsed = usage.unparsed.map(({ message }) => message);
  const kind = 'files do not parse, and were only searched for quoted keys';
  return [...folder.notices, ...usage.notices, ...noticesOfKind(kind, unparsed)];
}

/** A helper whose name is misspelt leaves all of its calls unseen. */
export function uncalledHelperNotices(
  { usage }: Project,
  helpers: readonly string[] = [],
): Notice[] {
  if (!usage.files.length || usage.unreadable.length) return [];
  const uncalled = [...new Set([helpers].flat())].filter(
    (helper) => !usage.sources.some(({ found }) => found.helpers.has(helper)),
  );
  return noticesOfKind(
    'helpers match no call',
    uncalled.map(
      (name) =>
        `The helper ${quote(name)} matches no call. Check its name, and the files that are read.`,
    ),
  );
}

/** One notice, for the first pattern that covers every key. */
export function widePatternNotices(project: Project): Notice[] {
  const keys = [...project.keys].filter((key) => !project.isIgnored(key));
  const wide = project.usage.patterns.find(
    ({ pattern }) => pattern.includes('*') && keys.every(keyMatcher([pattern])),
  );
  if (!wide || !keys.length) return [];
  const cause = `the pattern ${quote(wide.pattern)} covers every key, so none can ever be unused`;
  return noticesOfKind('patterns cover every key', [`${wide.file}:${wide.line}: ${cause}.`]);
}

/** One notice, for the first key that would get more rows in a sheet with the setting `contexts`. */
export function contextsSettingNotices(project: Project<Catalog>): Notice[] {
  if (project.settings.contexts !== undefined) return [];
  const call = project.usage.calls.find(
    (each) =>
      hasVariableContext(each) &&
      project.contexts.keys.has(each.key) &&
      takesOfferedMembers(project, each.key),
  );
  if (!call) return [];
  const cause = `${quote(call.key)} gets a context, for which a translation may need texts of its own`;
  const remedy = `To give those rows, list the values in the setting "contexts", such as ["female", "male"]`;
  return noticesOfKind('keys get a context', [`${call.file}:${call.line}: ${cause}. ${remedy}.`]);
}
