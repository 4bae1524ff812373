import { LocaleError } from '../../errors';
import type { Project } from '../project/project';
import { planPruning, type Pruning } from '../project/pruning';
import { exampleDeclaration } from '../usage/declarations';
import type { Place } from '../usage/found';

function describeDynamic(places: Place[]): string {
  const example = exampleDeclaration(places[0]!.file);
  const lines = places.map(({ file, line }) => `${file}:${line}`);
  return lines.length === 1
    ? `the key at ${lines[0]} is dynamic. Declare what it can be, as in ${example}.`
    : `the key at each of these places is dynamic. Declare what it can be, as in ${example}.\n${lines.join('\n')}`;
}

/** Throws if the keys in use are not known well enough to delete the others. */
export function planSafePruning(project: Project): Promise<Pruning> {
  const { usage, keys, called } = project;
  const refuse = (cause: string): never => {
    throw new LocaleError('write-refused', `Nothing was pruned or written: ${cause}`);
  };
  if (usage.undeclared.length) refuse(describeDynamic(usage.undeclared));
  if (!called.size && ![...keys].some((key) => project.uses(key))) {
    refuse('the templates use no key. Check the pattern and --helper.');
  }
  return planPruning(project);
}
