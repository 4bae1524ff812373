import { CATEGORIES, SEPARATOR } from '../../format/plural';
import { type Catalog, isPlural, isTranslated, type Phrase } from '../catalog/catalog';
import { withPhrases } from '../catalog/edit';
import { checkRuleLevels, type Fault, levelOf, type RuleLevels } from '../check/finding';
import { COUNT_FAULT, lacksCount, phraseFaults } from '../check/phrase-rules';
import type { Patterns } from '../files/find';
import { writeFiles } from '../files/write';
import { groupBy } from '../group-by';
import { openProject, type Project, type ProjectOptions } from '../project';
import { type Change, LOST_LETTERS, readChanges, type Reading, type Refusal } from './changes';
import { hasExtraMarks, isDamagedCopy, showsLostLetters } from './lost-letters';
import { formIn, nameOf, sourceTextOf, textIn } from './slots';

export interface ImportOptions extends Omit<ProjectOptions, 'locales'> {
  templates?: Patterns;
  /** A row is refused for what these make an error. */
  rules?: RuleLevels;
  /** Of a sheet that is not UTF-8 or UTF-16. */
  encoding?: string;
  dryRun?: boolean;
}

export interface ImportResult {
  /** The locale files that change, each with its keys that do. */
  files: { file: string; imported: string[] }[];
  refused: Refusal[];
  notices: string[];
}

/** Tells whether a spreadsheet has turned a text's letters into question marks. */
function damageFinder(
  project: Project,
  { changes, repertoire }: Reading,
): (change: Change) => boolean {
  const isPlainly = ({ text, slot, catalog }: Change): boolean =>
    isDamagedCopy(text, textIn(catalog, slot)) ||
    showsLostLetters(text, sourceTextOf(project, slot));
  const wasLegacy = repertoire === 'legacy' || (repertoire === 'ascii' && changes.some(isPlainly));
  return (change) => {
    const { text, slot, catalog } = change;
    return (
      isPlainly(change) ||
      (wasLegacy && hasExtraMarks(text, sourceTextOf(project, slot), textIn(catalog, slot)))
    );
  };
}

/** The changes to each phrase of each file. */
const byPhrase = (changes: Change[]): Iterable<Change[]> =>
  groupBy(changes, ({ catalog, slot }) => `${catalog.locale} ${slot.key}`).values();

/** Why a phrase cannot take these changes: it is one text, or has named forms, never both. */
function shapeCause(changes: Change[], project: Project): string | undefined {
  const { catalog, slot } = changes[0]!;
  const [current, forms] = [catalog.phrase(slot.key), changes.filter((it) => it.slot.form)];
  if (forms.length && forms.length < changes.length) {
    return 'is given both as a whole and form by form';
  }
  if (forms.length && isTranslated(current) && !current.categories) {
    return `has all its forms in one text. Change that, in the row ${slot.key}`;
  }
  if (!forms.length && (current ? current.categories : catalog.phrase(`${slot.key}.other`))) {
    return 'has named forms or contexts. Change them in their own rows';
  }
  const group = project.contextOf(slot.key);
  return group && catalog.leaves.get(group)?.text ? `has one text for all of ${group}` : undefined;
}

/** The phrase that these changes make, of themselves or `onto` the forms that are there. */
function phraseAfter(changes: Change[], onto?: Phrase): Phrase {
  const { catalog, slot, text } = changes[0]!;
  if (!slot.form) return { forms: text.split(SEPARATOR), node: catalog.root };
  const formOf = (category: string): string =>
    changes.find((it) => it.slot.form === category)?.text ?? formIn(onto, category);
  const categories = CATEGORIES.filter(formOf);
  return { forms: categories.map(formOf), categories, node: catalog.root };
}

/** The errors that `check` would find after these changes to one phrase. */
function checkCause(
  changes: Change[],
  isPart: boolean,
  project: Project,
  rules?: RuleLevels,
): string {
  const { catalog, slot } = changes[0]!;
  if (project.isIgnored(slot.key)) return '';
  const phrase = phraseAfter(changes, isPart ? undefined : catalog.phrase(slot.key));
  const reference = project.translationIn(project.source, slot.key);
  const expectation = { reference, name: catalog.name, isOrdinal: project.isOrdinal(slot.key) };
  const faults: Fault[] = phraseFaults(phrase, expectation, isPart);
  if (isPlural(phrase) && !isPlural(reference) && project.callsOf(slot.key).some(lacksCount)) {
    faults.push(COUNT_FAULT);
  }
  // Too few forms are a warning by default, and only the whole phrase can show them.
  const errors = faults.filter(
    (fault) => levelOf(fault, isPart && fault[2] ? {} : rules) === 'error',
  );
  return errors.map(([rule, message]) => `${message} [${rule}]`).join('; ');
}

/** The changes that go in. The rows of the others are added to `reading.refused`. */
function accept(reading: Reading, project: Project, rules?: RuleLevels): Change[] {
  const { changes, refused } = reading;
  const remaining = (): Change[] => changes.filter(({ row }) => !refused.has(row));
  const refuse = (faulty: Change[], cause?: string): void => {
    if (!cause) return;
    for (const { row, slot, catalog } of faulty) {
      const causes = [refused.get(row)?.cause, `${catalog.locale} ${cause}`].filter(Boolean);
      refused.set(row, { row, key: nameOf(slot), cause: causes.join('; ') });
    }
  };

  const causeOf = (group: Change[], isPart: boolean): string =>
    shapeCause(group, project) ?? checkCause(group, isPart, project, rules);
  const isDamaged = damageFinder(project, reading);
  for (const change of remaining()) {
    if (isDamaged(change)) refuse([change], LOST_LETTERS);
    else refuse([change], causeOf([change], !!change.slot.form));
  }
  for (const group of byPhrase(remaining())) {
    if (group.some(({ slot }) => slot.form)) refuse(group, causeOf(group, false));
  }
  return remaining();
}

/** Puts a sheet's translations into the locale files: into all of them, or none. */
export async function importSheet(
  file: string,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const { templates = [], rules, encoding, dryRun } = options;
  checkRuleLevels(rules);
  const project = await openProject(templates, options);
  const reading = await readChanges(file, project, encoding);

  const texts = new Map<Catalog, Map<string, string>>();
  for (const { catalog, slot, text } of accept(reading, project, rules)) {
    texts.set(catalog, (texts.get(catalog) ?? new Map<string, string>()).set(nameOf(slot), text));
  }
  const changed = [...texts].map(([catalog, it]) => withPhrases(catalog, it, project.source));
  if (!dryRun) await writeFiles(changed);

  const { locale } = project.source;
  return {
    files: [...texts].map(([catalog, it]) => ({ file: catalog.file, imported: [...it.keys()] })),
    refused: [...reading.refused.values()].sort((a, b) => a.row - b.row),
    notices: [
      ...project.folder.notices,
      ...reading.strangers.map(
        (it) => `${file}: skipped the column ${it}, as that locale has no file.`,
      ),
      ...(reading.hasSourceColumn
        ? []
        : [`${file}: has no column ${locale}, so its source texts were not compared.`]),
    ],
  };
}
