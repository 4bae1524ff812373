import { Command } from 'commander';
import { quote } from '../errors';
import { extract, type ExtractOptions, type ExtractResult } from '../tools/extract/extract';
import { exampleDeclaration } from '../tools/usage/declarations';
import { commaList, count, printNotices, printSource, withKeySources } from './program';
import { optionsOf } from './settings';

type FileResult = ExtractResult['files'][number];

function changesIn({ created, added, removed }: FileResult): string[] {
  const changes = [];
  if (created) changes.push('created');
  if (added.length) changes.push(`${count(added.length, 'key')} added`);
  if (removed.length) changes.push(`${count(removed.length, 'key')} removed`);
  return changes;
}

function printFile(result: FileResult, isDryRun: boolean): void {
  console.log(`${result.file}: ${changesIn(result).join(', ') || 'up to date'}`);
  // A dry run names the added keys. The removed ones are always named.
  for (const key of isDryRun ? result.added : []) console.log(`  + ${quote(key)}`);
  for (const key of result.removed) console.log(`  - ${quote(key)}`);
}

function printResult(result: ExtractResult, isDryRun: boolean): void {
  printNotices(result.notices);
  for (const { file, line } of result.dynamic) {
    const example = exampleDeclaration(file, '…');
    console.warn(`${file}:${line}: the key is dynamic; declare it with ${example}`);
  }
  printSource(result.source);
  for (const file of result.files) printFile(file, isDryRun);
  for (const { file, line, key } of result.kept) {
    console.log(`${file}:${line}: kept ${quote(key)}, which is quoted here`);
  }
  for (const { file, line } of result.trusted) {
    const advice = "see that this file's i18n-keys comment covers it";
    console.log(`${file}:${line}: passed a dynamic key; ${advice}`);
  }
  if (isDryRun) console.log('Dry run: nothing was written.');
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
      const result = await extract(options.templates, { ...options, dryRun });
      printResult(result, dryRun);
      const hasChanges = result.files.some((file) => changesIn(file).length);
      if (options.check && hasChanges) process.exitCode = 1;
    });
