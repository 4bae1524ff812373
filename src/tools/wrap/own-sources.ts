// The files in which `wrap` looks for what a translation could break.
import { relative } from 'node:path';
import { CODE_FILE, HANDLEBARS_FILE } from '../files/find';
import { filesToSearch, searchableText } from '../project/mentions';
import type { Project } from '../project/project';
import { isMinified } from '../usage/parse-code';

/** A test's mocks are functions of any name. */
const TEST_FILE =
  /(^|[\\/])(tests?|__tests__|__mocks__|spec|e2e|cypress)[\\/]|[\\/._-](test|spec)\.\w+$/i;

/** A longer file is a bundle or a library, which has a function of nearly every name. */
const MAX_LENGTH = 100_000;

/** The project's templates and code, without its tests and bundles. */
export async function* ownSourcesOf(
  project: Project,
): AsyncGenerator<{ file: string; source: string; isCode: boolean }> {
  const named = new Set(project.usage.files);
  for (const file of await filesToSearch(project)) {
    const isCode = CODE_FILE.test(file);
    if (!isCode && !HANDLEBARS_FILE.test(file) && !named.has(file)) continue;
    const isTest = TEST_FILE.test(relative(project.folder.dir, file));
    if (isTest && !project.usage.templates.has(file)) continue;
    const source = searchableText(file, false);
    const isForeign =
      isCode && !named.has(file) && (source.length > MAX_LENGTH || isMinified(file, source));
    if (!isForeign) yield { file, source, isCode };
  }
}
