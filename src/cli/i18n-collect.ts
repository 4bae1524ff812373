import { type CollectOptions, i18nCollect } from '../tools/collect/collect';
import { commaList, createProgram, run } from './program';

/** commander allows one letter after a single dash. */
const TWO_LETTER_FLAGS = new Map([
  ['-dr', '--dryRun'],
  ['-sf', '--separateLngFiles'],
]);

/** Runs the `i18n-collect` command with these arguments. */
export function i18nCollectCommand(args: string[]): Promise<void> {
  const program = createProgram('i18n-collect')
    .description('Collects the keys of {{__ …}} calls into i18next resource files.')
    .usage('<source...> <target> [options]')
    .argument('<paths...>', 'the sources (files or globs), then the JSON file to write')
    .option('--lng <a,b>', 'the languages (default: en)', commaList)
    .option('--translFunc <name>', 'the helper to look for', '__')
    .option('-a, --alphabetical', 'sort the keys')
    .option('--dryRun', '(-dr) print the result and write nothing')
    .option('-e, --empty', 'leave the phrases empty, but for their variables')
    .option('-l, --log', 'print the result too')
    .option('--separateLngFiles', '(-sf) write <target>.<lng>.json for each language')
    .option('-u, --update', 'keep what is in the target and add the new keys')
    .option('--force', 'overwrite a target that has translations')
    .addHelpText(
      'after',
      `
Examples:
  i18n-collect 'views/**/*.html' translations.json --lng=de,en
  i18n-collect views/*.html translations.json --lng=de,en -sf --update`,
    )
    .action(async (paths: string[], options: CollectOptions) => {
      if (paths.length < 2) program.error('error: give a source and a target');
      const { files } = await i18nCollect(paths.slice(0, -1), paths.at(-1)!, options);
      if (options.dryRun || options.log) return; // The output stays JSON.
      for (const { file } of files) console.log(`${file}: written`);
    });

  return run(
    program,
    args.map((arg) => TWO_LETTER_FLAGS.get(arg) ?? arg),
  );
}
