import { Command } from 'commander';
import { quoteStart } from '../tools/shared/messages';
import { runWrap, type WrapOptions, type WrapReport } from '../tools/wrap/wrap';
import { quote } from '../values';
import {
  count,
  noticeLines,
  printLines,
  printNotices,
  printSource,
  verboseOption,
  type Verbosity,
  withKeySources,
} from './program';
import { optionsOf } from './settings';

type Options = WrapOptions & Verbosity;

function* reportLines(result: WrapReport, options: Options): Generator<string> {
  const { wrapped, left, files, plurals } = result;
  for (const { file, line, call, phrase } of options.dryRun ? wrapped : []) {
    yield `${file}:${line}: ${call}`;
    yield `  ${JSON.stringify(phrase)}`;
  }
  for (const { file, created, added } of files) {
    yield `${file}: ${created ? 'created, ' : ''}${count(added.length, 'key')} added`;
  }

  const leftNotices = left.map(({ file, line, text, reason }) => ({
    kind: `texts were left, as ${reason}`,
    message: `${file}:${line}: left ${quoteStart(text)}, as ${reason}`,
  }));
  const pluralNotices = plurals.map(({ file, line, key, text }) => ({
    kind: 'phrases have a number before a word, and may need plural forms',
    message: `${file}:${line}: ${quote(key)} may need plural forms: ${quoteStart(text)}`,
  }));
  yield* noticeLines([...leftNotices, ...pluralNotices], options);

  const templates = new Set(wrapped.map(({ file }) => file)).size;
  yield `${count(wrapped.length, 'text')} wrapped in ${count(templates, 'template')}, ${left.length} left`;
  if (wrapped.some(({ phrase }) => phrase.includes('%{'))) {
    yield "Pass missingValue: '' to initialize, so that an empty value still prints nothing.";
  }
  if (options.dryRun) yield 'Dry run: nothing was written.';
}

export const wrapCommand = (): Command =>
  withKeySources(new Command('wrap'))
    .description(
      'move hard-coded texts into the source locale, checking each replacement by rendering it',
    )
    .option('--dry-run', 'show each replacement and write nothing')
    .addOption(verboseOption())
    .action(async (templates: string[], _, command: Command) => {
      const options = await optionsOf<Options>(command, templates);
      const result = await runWrap(options.templates, options);
      printNotices(result.notices, options);
      printSource(result.source);
      await printLines(reportLines(result, options));
    });
