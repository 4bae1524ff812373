import { Command } from 'commander';
import { type ImportOptions, type ImportResult, runImport } from '../tools/sheet/import';
import { quote } from '../values';
import { commaList, count, printNotices, verboseOption, type Verbosity } from './program';
import { optionsOf } from './settings';

type FileResult = ImportResult['files'][number];

function printFile({ file, imported, replaced = [] }: FileResult, isDryRun: boolean): void {
  console.log(`${file}: ${count(imported.length, 'translation')} imported`);
  // A dry run names every key. A replaced translation is always shown, and never cut short.
  for (const key of isDryRun ? imported : []) console.log(`  + ${quote(key)}`);
  for (const { key, before, after } of replaced) {
    console.log(`  replaced ${quote(key)}: ${JSON.stringify(before)} → ${JSON.stringify(after)}`);
  }
}

export const importCommand = (): Command =>
  new Command('import')
    .description("put a sheet's translations into the locale files")
    .argument('<file>', 'the sheet to read: an .xlsx or a .csv file')
    .option('--locales <a,b>', 'take only the columns of these locales', commaList)
    .option('--encoding <name>', 'of a CSV file that is not UTF-8 or UTF-16, such as windows-1252')
    .option('--dry-run', 'show the changes and write nothing')
    .addOption(verboseOption())
    .action(async (sheet: string, _, command: Command) => {
      const options = await optionsOf<ImportOptions & Verbosity>(command);
      const { files, refused, notices } = await runImport(sheet, options);
      printNotices(notices, options);
      for (const file of files) printFile(file, !!options.dryRun);
      if (!files.length) console.log(`${sheet}: nothing to import`);
      for (const { row, key, cause } of refused) {
        console.log(`${sheet}: row ${row}: refused ${quote(key)}: ${cause}`);
      }
      if (options.dryRun) console.log('Dry run: nothing was written.');
      if (refused.length) process.exitCode = 1;
    });
