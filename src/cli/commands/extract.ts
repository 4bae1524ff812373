import { quote } from '../../errors';
import { extract, type ExtractOptions } from '../extract';
import { count } from './run';

export async function extractCommand(templates: string[], options: ExtractOptions): Promise<void> {
  const { files, dynamic } = await extract(templates, options);
  for (const { file, line } of dynamic) {
    console.warn(`${file}:${line}: the key is dynamic; declare it with {{!-- i18n-keys: … --}}`);
  }
  for (const { file, created, added, removed } of files) {
    const changes = [
      created && 'created',
      added.length && `${count(added.length, 'key')} added`,
      removed.length && `${count(removed.length, 'key')} removed`,
    ];
    console.log(`${file}: ${changes.filter(Boolean).join(', ') || 'up to date'}`);
    // What is deleted is always named.
    for (const key of options.dryRun ? added : []) console.log(`  + ${quote(key)}`);
    for (const key of removed) console.log(`  - ${quote(key)}`);
  }
  if (options.dryRun) console.log('Dry run: nothing was written.');
}
