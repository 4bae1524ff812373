import { FileError } from '../../errors';
import { CODE, findFiles, HANDLEBARS_FILE, type Patterns, TEMPLATES } from '../files/find';
import { decodeLoosely, readBytes, readTextFile } from '../files/read';
import { addCode } from './code';
import { addContinuedLists } from './dynamic-keys';
import { nothingFound } from './found';
import { isMinified, parseCode } from './parse-code';
import { addTemplate, searchFor } from './template';
import { addUnparsedCode } from './unparsed-code';
import { type SourceFile, Usage } from './usage';

export interface UsageOptions {
  /** JavaScript and TypeScript in which to find keys too, as files, folders or globs. */
  code?: Patterns;
  /** More helpers and functions whose first argument is a key, besides those of this library. */
  helpers?: readonly string[];
}

async function readTemplate(file: string, helpers: readonly string[]): Promise<SourceFile> {
  const found = nothingFound();
  const { text } = await readTextFile(file);
  addTemplate(found, text, { file, line: 1 }, searchFor(helpers));
  // `translate` is only searched for in code, but a wrapper of that name may be a helper too.
  if (text.includes('translate') && !helpers.includes('translate')) {
    const unseen = nothingFound();
    addTemplate(unseen, text, { file, line: 1 }, { helpers: ['translate'] });
    found.passedOn = unseen.dynamic.filter(({ isProbe }) => !isProbe);
  }
  return { file, kind: 'template', found };
}

async function readCode(file: string, helpers: readonly string[]): Promise<SourceFile> {
  if (HANDLEBARS_FILE.test(file)) return readTemplate(file, helpers);
  const found = nothingFound();
  const source = decodeLoosely(await readBytes(file));
  if (isMinified(file, source)) return { file, kind: 'minified', found };

  addContinuedLists(found, source, file);
  const parsed = parseCode(source, file);
  if (parsed instanceof FileError) {
    addUnparsedCode(found, source, file, helpers);
    return { file, kind: 'unparsed', found, error: parsed };
  }
  addCode(found, parsed, file, helpers);
  return { file, kind: 'code', found };
}

/**
 * Reads the templates and the code. If one cannot be read, that is noted and the rest still are.
 */
export async function readUsage(
  templates: Patterns,
  { code = [], helpers = [] }: UsageOptions,
  isIgnored: (file: string) => boolean,
): Promise<Usage> {
  const groups = [
    { files: await findFiles(templates, TEMPLATES), read: readTemplate },
    { files: await findFiles(code, CODE), read: readCode },
  ];
  const sources: SourceFile[] = [];
  for (const { files, read } of groups) {
    for (const file of files.filter((path) => !isIgnored(path))) {
      try {
        sources.push(await read(file, helpers));
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        sources.push({ file, kind: 'unreadable', found: nothingFound(), error });
      }
    }
  }
  return new Usage(sources);
}
