import { Command } from 'commander';
import { quote } from '../errors';
import { type ImportOptions, importSheet } from '../tools/sheet/import';
import { count, printNotices } from './program';
import { optionsOf } from './settings';

export const importCommand = (): Command =>
  new Command('import')
    .description("put a sheet's translations into the locale files")
    .argument('<file.csv>', 'the sheet to read')
    .option('--encoding <name>', 'of a sheet that is not UTF-8 or UTF-16, such as windows-1252')
    .option('--dry-run', 'show the changes and write nothing')
    .action(async (sheet: string, _, command: Command) => {
      const options = await optionsOf<ImportOptions>(command);
      const { files, refused, notices } = await importSheet(sheet, options);
      printNotices(notices);
      for (const { file, imported } of files) {
        console.log(`${file}: ${count(imported.length, 'translation')} imported`);
        for (const key of options.dryRun ? imported : []) console.log(`  + ${quote(key)}`);
      }
      if (!files.length) console.log(`${sheet}: nothing to import`);
      for (const { row, key, cause } of refused) {
        console.log(`${sheet}: row ${row}: refused ${quote(key)}: ${cause}`);
      }
      if (options.dryRun) console.log('Dry run: nothing was written.');
      if (refused.length) process.exitCode = 1;
    });
