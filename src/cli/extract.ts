import { Command } from 'commander';
import { quote } from '../errors';
import { extract, type ExtractOptions, type ExtractResult } from '../tools/extract/extract';
import { commaList, count, printNotices, printSource, withKeySources } from './program';
import { optionsOf } from './settings';

type FileResult = ExtractResult['files'][number];

const changesIn = ({ created, added, removed }: FileResult): string[] =>
  [
    created && 'created',
    added.length && `${count(added.length, 'key')} added`,
    removed.length && `${count(removed.length, 'key')} removed`,
  ].filter((change) => typeof change === 'string');

function printFile(result: FileResult, isDryRun: boolean): void {
  console.log(`${result.file}: ${changesIn(result).join(', ') || 'up to date'}`);
  // What is deleted is always named.
  for (const key of isDryRun ? result.added : []) console.log(`  + ${quote(key)}`);
  for (const key of result.removed) console.log(`  - ${quote(key)}`);
}

export const extractCommand = (): Command =>
  withKeySources(new Command('extract'))
    .description('add the keys in use, or else those of the source locale, to every locale file')
    .option('--locales <a,b>', 'create the files of these locales', commaList)
    .option('--prune', 'delete the phrases that nothing uses')
    .option('--dry-run', 'show the changes and write nothing')
    .option('--check', 'the same, with status 1 if there are any')
    .action(async (templates: string[], _, command: Command) => {
      const options = await optionsOf<ExtractOptions & { check?: boolean }>(command, templates);
      const dryRun = !!(options.dryRun || options.check);
      const { files, dynamic, source, notices, kept, trusted } = await extract(options.templates, {
        ...options,
        dryRun,
      });
      printNotices(notices);
      for (const { file, line } of dynamic) {
        console.warn(
          `${file}:${line}: the key is dynamic; declare it with {{!-- i18n-keys: … --}}`,
        );
      }
      printSource(source);
      for (const result of files) printFile(result, dryRun);
      for (const { file, line, key } of kept) {
        console.log(`${file}:${line}: kept ${quote(key)}, which is quoted here`);
      }
      for (const { file, line } of trusted) {
        console.log(
          `${file}:${line}: passed a dynamic key; see that this file's i18n-keys comment covers it`,
        );
      }
      if (dryRun) console.log('Dry run: nothing was written.');
      if (options.check && files.some((result) => changesIn(result).length)) process.exitCode = 1;
    });
