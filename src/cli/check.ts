import { Command, InvalidArgumentError } from 'commander';
import { type CheckOptions, inspect } from '../tools/check/check';
import { isOn } from '../tools/check/finding';
import { uncalledHelperNotices, widePatternNotices } from '../tools/project/notices';
import { jsonLines, reportLines } from './check-report';
import {
  commaList,
  printLines,
  printNotices,
  verboseOption,
  type Verbosity,
  withKeySources,
} from './program';
import { optionsOf } from './settings';

function percentage(value: string): number {
  if (!/^\d+(\.\d+)?%?$/.test(value)) {
    throw new InvalidArgumentError('Give a number from 0 to 100.');
  }
  return parseFloat(value);
}

export const checkCommand = (): Command =>
  withKeySources(new Command('check'))
    .description('find missing, unused and broken phrases')
    .option('--locales <a,b>', 'check only these locales', commaList)
    .option(
      '--min-coverage <percent>',
      'missing translations are warnings from this coverage on',
      percentage,
    )
    .option('--since <ref>', 'warn of translations whose source has changed since this git ref')
    .addOption(verboseOption())
    .option('--json', 'print the findings and coverage as JSON')
    .action(async (templates: string[], _, command: Command) => {
      const options = await optionsOf<CheckOptions & Verbosity & { json?: boolean }>(
        command,
        templates,
      );
      const { result, project } = await inspect(options.templates ?? [], options);
      // Code that does not parse is among the findings, so it needs no notice.
      printNotices(
        [
          ...project.folder.notices,
          ...project.usage.notices,
          ...uncalledHelperNotices(project, options.helpers),
          ...(isOn('unused-phrase', options.rules) ? widePatternNotices(project) : []),
        ],
        options,
      );
      await printLines(
        options.json ? jsonLines(result) : reportLines(result, project, !!options.verbose),
      );
      if (result.findings.some(({ severity }) => severity === 'error')) process.exitCode = 1;
    });
