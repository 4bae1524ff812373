import { LocaleError } from '../../errors';
import type { Catalog } from '../catalog/catalog';
import { catalogNamed } from '../catalog/folder';
import type { Project } from '../project/project';

/** The locale files that a sheet is for: those named, or else all. The source is never one. */
export function targetsOf(
  { folder, source }: Project<Catalog>,
  locales?: readonly string[],
): Catalog[] {
  const named = locales?.length
    ? locales.map((name) => catalogNamed(folder.catalogs, name, folder.dir))
    : folder.catalogs;
  const files = new Set(named.map(({ real }) => real));
  files.delete(source.real);
  if (files.size) return [...files];

  const remedy = locales?.length
    ? 'Name another with --locales.'
    : 'Create one with extract --locales.';
  const message = `There is no locale to translate ${source.locale} into. ${remedy}`;
  throw new LocaleError('no-files', message);
}
