import { join } from 'node:path';
import type { LocaleDefinition } from '../../locale/definition';
import { type FolderOptions, PSEUDO_LOCALE, readFolder } from '../catalog/folder';
import { findSource } from '../catalog/source-locale';
import { writeFiles } from '../files/write';
import { disguise } from './disguise';

/** Writes `en-XA.json` from the source locale, to show untranslated and cut-off text. */
export async function pseudo(
  options: FolderOptions = {},
): Promise<{ file: string; source: string }> {
  const folder = await readFolder(options);
  const source = findSource(folder, options);
  if (!source) throw folder.unreadable[0]!;
  const content = JSON.parse(source.content.text) as LocaleDefinition;
  const disguised = source.isBare
    ? disguise(content)
    : { ...content, name: PSEUDO_LOCALE, phrases: disguise(content.phrases) };
  const file = join(folder.dir, `${PSEUDO_LOCALE}.json`);
  await writeFiles([{ file, text: `${JSON.stringify(disguised, null, 2)}\n` }]);
  return { file, source: source.file };
}
