import { checkCommand } from './check';
import { exportCommand } from './export';
import { extractCommand } from './extract';
import { importCommand } from './import';
import { createProgram, run } from './program';
import { pseudoCommand } from './pseudo';
import { wrapCommand } from './wrap';

const COMMANDS = [
  wrapCommand,
  extractCommand,
  checkCommand,
  exportCommand,
  importCommand,
  pseudoCommand,
];

/** Runs the `madlib-locale` command with these arguments. */
export function madlibLocale(args: string[]): Promise<void> {
  const program = createProgram('madlib-locale')
    .description('Keeps locale files in step with Handlebars templates.')
    .option('--dir <folder>', 'the folder of locale files (default: i18n)')
    .option(
      '--source <locale>',
      'the source locale (default: the English one with the most phrases)',
    )
    .configureHelp({ showGlobalOptions: true })
    .addHelpText(
      'afterAll',
      `
Examples:
  madlib-locale wrap views --dry-run
  madlib-locale extract 'views/**/*.hbs' --locales en-GB,nl-NL
  madlib-locale extract views --code src --prune --dry-run
  madlib-locale check views --dir locales --min-coverage 90
  madlib-locale export todo.xlsx --missing
  madlib-locale import done.xlsx --locales de
  madlib-locale pseudo

Settings go under "madlib-locale" in package.json.
Exit status: 0 clean or warnings only, 1 errors found, 2 could not run.`,
    );

  for (const command of COMMANDS) program.addCommand(command().copyInheritedSettings(program));
  return run(program, args);
}
