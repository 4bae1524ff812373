#!/usr/bin/env node
import type { Command } from 'commander';
import { DEFAULT_DIR } from '../catalog';
import { checkCommand } from '../commands/check';
import { extractCommand } from '../commands/extract';
import { commaList, createProgram, run } from '../commands/run';
import { pseudo } from '../pseudo';

const HELPER = ['--helper <name>', 'another helper whose first argument is a key'] as const;

const program = createProgram('madlib-locale')
  .description('Keeps locale files in step with Handlebars templates.')
  .option('--dir <folder>', 'the folder of locale files', DEFAULT_DIR)
  .option(
    '--source <locale>',
    'the reference locale (default: the first English one, else the first)',
  )
  .configureHelp({ showGlobalOptions: true })
  .addHelpText(
    'afterAll',
    `
Examples:
  madlib-locale extract 'views/**/*.hbs' --locales en-GB,nl-NL
  madlib-locale extract views --prune --dry-run
  madlib-locale check 'views/**/*.hbs' --dir locales --json
  madlib-locale pseudo

Exit status: 0 clean or warnings only, 1 errors found, 2 could not run.`,
  );

function optionsOf(command: Command): object {
  const { helper, ...others } = command.optsWithGlobals<{ helper?: string[] }>();
  return { ...others, helpers: helper };
}

program
  .command('extract')
  .description('add the keys that templates use to every locale file')
  .argument('<templates...>', 'files, folders or globs')
  .option('--locales <a,b>', 'create the files of these locales', commaList)
  .option('--prune', 'delete the phrases that no template uses')
  .option('--dry-run', 'show the changes and write nothing')
  .option(...HELPER, commaList)
  .action((templates: string[], _, command: Command) =>
    extractCommand(templates, optionsOf(command)),
  );

program
  .command('check')
  .description('find missing, unused and broken phrases')
  .argument('[templates...]', 'files, folders or globs')
  .option('--json', 'print the findings and coverage as JSON')
  .option(...HELPER, commaList)
  .action((templates: string[], _, command: Command) =>
    checkCommand(templates, optionsOf(command)),
  );

program
  .command('pseudo')
  .description('write en-XA.json: the source locale accented, longer and bracketed')
  .action(async (_, command: Command) => {
    const { file, source } = await pseudo(optionsOf(command));
    console.log(`${file}: written from ${source}`);
  });

run(program, process.argv.slice(2));
