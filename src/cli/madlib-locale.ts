import { checkCommand } from './check';
import { exportCommand } from './export';
import { extractCommand } from './extract';
import { importCommand } from './import';
import { createProgram, run } from './program';
import { pseudoCommand } from './pseudo';

/** Runs the `madlib-locale` command with these arguments. */
export function madlibLocale(args: string[]): Promise<void> {
  const program = createProgram('madlib-locale')
    .description('Keeps locale files in step with Handlebars templates.')
    .option('--dir <folder>', 'the folder of locale files (default: i18n)')
    .option('--source <locale>', 'the reference locale (default: the fullest English one)')
    .configureHelp({ showGlobalOptions: true })
    .addHelpText(
      'afterAll',
      `
Examples:
  madlib-locale extract 'views/**/*.hbs' --locales en-GB,nl-NL
  madlib-locale extract views --code src --prune --dry-run
  madlib-locale check views --dir locales --min-coverage 90
  madlib-locale export todo.csv --missing
  madlib-locale import todo.csv
  madlib-locale pseudo

Settings go under "madlib-locale" in package.json.
Exit status: 0 clean or warnings only, 1 errors found, 2 could not run.`,
    );

  for (const command of [
    extractCommand,
    checkCommand,
    exportCommand,
    importCommand,
    pseudoCommand,
  ]) {
    program.addCommand(command().copyInheritedSettings(program));
  }

  return run(program, args);
}
