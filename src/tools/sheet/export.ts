import { FileError, invalidOption, LocaleError } from '../../errors';
import { CATEGORIES, neededCategories } from '../../format/plural';
import { type Catalog, isTranslated } from '../catalog/catalog';
import { catalogNamed } from '../catalog/folder';
import type { Patterns } from '../files/find';
import { statOf } from '../files/read';
import { writeFiles } from '../files/write';
import { openProject, type Project, type ProjectOptions } from '../project';
import { findStale } from '../stale';
import { readChanges } from './changes';
import { toCsv } from './csv';
import { notesOn } from './notes';
import { formIn, nameOf, type Slot, sourceTextOf, textIn } from './slots';

export interface ExportOptions extends ProjectOptions {
  /** For the notes, which then say where a key is used. */
  templates?: Patterns;
  /** Default: all but the source. */
  locales?: readonly string[];
  /** Only the rows that a locale lacks. */
  missing?: boolean;
  /** A git ref. Only the missing rows, and those that have gone stale since. */
  since?: string;
  /** Overwrite a sheet whose translations are not imported yet. */
  force?: boolean;
}

export interface ExportResult {
  file: string;
  rows: number;
  /** The source locale's file. */
  source: string;
  locales: string[];
  notices: string[];
}

function targetsOf({ folder, source }: Project, locales?: readonly string[]): Catalog[] {
  const named = locales?.length
    ? locales.map((name) => catalogNamed(folder.catalogs, name, folder.dir))
    : folder.catalogs;
  const targets = [...new Set(named.map(({ real }) => real))].filter((it) => it !== source!.real);
  if (targets.length) return targets;
  const message = `There is no locale to translate ${source!.locale} into. Create one with extract --locales.`;
  throw new LocaleError('no-files', message);
}

/** The project's keys, and then the contexts that only a target has. */
function keysOf(project: Project, targets: Catalog[]): string[] {
  const ownContexts = targets.flatMap((catalog) =>
    [...catalog.keys(project.keys)].filter((key) => project.contextOf(key)),
  );
  return [...new Set([...project.keys, ...ownContexts])].filter((key) => !project.isIgnored(key));
}

/** The forms that a locale needs of a phrase; `undefined` where one text holds it all. */
function formsFor(project: Project, catalog: Catalog, key: string): string[] | undefined {
  const own = catalog.phrase(key);
  const model = project.translationIn(catalog, key) ?? project.translationIn(project.source, key);
  const hasNamedForms = own?.categories || (!isTranslated(own) && model?.categories);
  if (!hasNamedForms) return undefined;
  const zero = formIn(model, 'zero') ? ['zero'] : [];
  return [
    ...zero,
    ...neededCategories(catalog.name, project.isOrdinal(key)),
    ...(own?.categories ?? []),
  ];
}

/** A key's rows, each with the targets that it is for. */
function slotsOf(project: Project, key: string, targets: Catalog[]): [Slot, Catalog[]][] {
  const forms = targets.map((catalog) => formsFor(project, catalog, key));
  const whole: [Slot, Catalog[]] = [{ key }, targets.filter((_, at) => !forms[at])];
  if (!forms.some(Boolean)) return [whole];
  const named = CATEGORIES.map((form): [Slot, Catalog[]] => [
    { key, form },
    // Where only fractions need `other`, it may stay empty, but a translator should see it.
    targets.filter((_, at) => forms[at] && (form === 'other' || forms[at].includes(form))),
  ]);
  return [whole, ...named].filter(([, users]) => users.length);
}

function isLacking(project: Project, catalog: Catalog, { key, form }: Slot): boolean {
  const phrase = project.translationIn(catalog, key);
  if (!phrase || !form || !phrase.categories) return !phrase;
  const isNeeded = formsFor(project, catalog, key)?.includes(form);
  return !!isNeeded && !catalog.lineage.some((it) => textIn(it, { key, form }));
}

async function checkIsReplaceable(file: string, project: Project): Promise<void> {
  if (!(await statOf(file))?.size) return;
  const refuse = (cause: string): never => {
    throw new LocaleError('write-refused', `${cause} Use --force to overwrite it.`);
  };
  const { changes, refused, strangers } = await readChanges(file, project).catch((error) => {
    if (!(error instanceof FileError)) throw error;
    return refuse(`${file} may hold translations, and cannot be read. It ${error.reason}`);
  });
  if (changes.length || refused.size || strangers.length) {
    refuse(`${file} has translations that are not imported yet. Import it first.`);
  }
}

/** Writes a sheet for a translator: the keys, the source texts, the translations and notes. */
export async function exportSheet(
  file: string,
  options: ExportOptions = {},
): Promise<ExportResult> {
  const { templates = [], missing, since, force } = options;
  if (/\.(xlsx?|ods|json)$/i.test(file)) throw invalidOption('The sheet', 'a .csv file', file);
  const project = await openProject(templates, options);
  const targets = targetsOf(project, options.locales);
  const stale = since === undefined ? undefined : await findStale(project, targets, since);
  if (!force) await checkIsReplaceable(file, project);

  const locales = targets.map(({ locale }) => locale);
  const rows = [['key', project.source.locale, ...locales, 'notes']];
  for (const key of keysOf(project, targets)) {
    for (const [slot, users] of slotsOf(project, key, targets)) {
      const outdated = users.filter((catalog) => stale?.get(catalog)?.has(key));
      const hasWork = (): boolean =>
        outdated.length > 0 || users.some((catalog) => isLacking(project, catalog, slot));
      if ((missing || stale) && !hasWork()) continue;
      const notes = notesOn(project, slot, targets, users);
      if (outdated.length) {
        const names = outdated.map(({ locale }) => locale).join(', ');
        const before = stale!.get(outdated[0]!)!.get(key);
        notes.unshift(`Out of date in ${names}: the source was "${before}".`);
      }
      const texts = targets.map((catalog) => textIn(catalog, slot));
      rows.push([nameOf(slot), sourceTextOf(project, slot), ...texts, notes.join(' ')]);
    }
  }
  await writeFiles([{ file, text: toCsv(rows), hasBom: true }]);
  const { source, folder } = project;
  return { file, rows: rows.length - 1, source: source.file, locales, notices: folder.notices };
}
