import { Command } from 'commander';
import { type ExportOptions, runExport } from '../tools/sheet/export';
import {
  commaList,
  count,
  printNotices,
  printSource,
  verboseOption,
  type Verbosity,
} from './program';
import { optionsOf } from './settings';

export const exportCommand = (): Command =>
  new Command('export')
    .description('write a sheet for a translator')
    .argument('<file>', 'the sheet to write: an .xlsx or a .csv file')
    .option('--locales <a,b>', 'only these locales', commaList)
    .option('--missing', 'only the rows that lack a translation')
    .option(
      '--since <ref>',
      'the missing rows, and those whose source has changed since this git ref',
    )
    .option('--unique', 'leave out repeats of a source text that extract --reuse can fill later')
    .option('--force', 'overwrite a sheet whose translations are not imported yet')
    .addOption(verboseOption())
    .action(async (file: string, _, command: Command) => {
      const options = await optionsOf<ExportOptions & Verbosity>(command);
      const { rows, source, locales, notices } = await runExport(file, options);
      printNotices(notices, options);
      printSource(source);
      console.log(`${file}: ${count(rows, 'row')} for ${locales.join(', ')}`);
      if (options.unique) {
        console.log(
          'After you import it, run madlib-locale extract --reuse to fill in the repeats.',
        );
      }
    });
