import { Command } from 'commander';
import { type ExtractOptions, type ExtractReport, runExtract } from '../tools/extract/extract';
import type { Mention } from '../tools/project/pruning';
import type { Notice } from '../tools/shared/messages';
import { exampleDeclaration } from '../tools/usage/dynamic-keys';
import { quote } from '../values';
import {
  commaList,
  count,
  LONG_LIST,
  noticeLines,
  printNotices,
  printSource,
  verboseOption,
  type Verbosity,
  withKeySources,
} from './program';
import { optionsOf } from './settings';

type FileResult = ExtractReport['files'][number];
type Options = ExtractOptions & Verbosity & { check?: boolean };

const LINES_ON_A_SCREEN = 50;

function changesIn({ created, added, removed, reused = [] }: FileResult): string[] {
  const changes = [];
  if (created) changes.push('created');
  if (added.length) changes.push(`${count(added.length, 'key')} added`);
  if (removed.length) changes.push(`${count(removed.length, 'key')} removed`);
  if (reused.length) changes.push(`${count(reused.length, 'translation')} reused`);
  return changes;
}

/** Many keys make a long list, and so do a few that are repeated for many locales. */
function isLongList(files: FileResult[]): boolean {
  const keys = files.flatMap(({ removed }) => removed);
  return new Set(keys).size > LONG_LIST || keys.length > LINES_ON_A_SCREEN;
}

function printFiles(files: FileResult[], { dryRun, verbose }: Options): void {
  const namesKeysOnce = !verbose && isLongList(files);
  const named = new Set<string>();
  for (const result of files) {
    const { file, added, removed, reused = [] } = result;
    console.log(`${file}: ${changesIn(result).join(', ') || 'up to date'}`);
    // A dry run names the added keys. The removed ones are always named.
    for (const key of dryRun ? added : []) console.log(`  + ${quote(key)}`);
    for (const { key, text, from } of reused) {
      console.log(`  filled ${quote(key)} from ${quote(from)}: ${JSON.stringify(text)}`);
    }
    const toName = namesKeysOnce ? removed.filter((key) => !named.has(key)) : removed;
    for (const key of toName) {
      console.log(`  - ${quote(key)}`);
      named.add(key);
    }
    const others = removed.length - toName.length;
    if (others) console.log(`  - ${count(others, 'key')} listed above`);
  }
}

function keptNotice({ file, line, key, text, isGroup }: Mention): Notice {
  const kept = `${file}:${line}: kept ${quote(key)}`;
  if (isGroup) {
    const remedy = 'If no helper takes a whole group, set keepQuotedGroups to false';
    return {
      kind: `keys were kept, as the names of their groups are quoted. ${remedy}`,
      message: `${kept}, as the name of its group, ${quote(text)}, is quoted here. ${remedy}`,
    };
  }
  return {
    kind: 'keys were kept, as they or their prefixes are quoted',
    message: `${kept}, ${text === key ? 'which' : `as ${quote(text)}`} is quoted here`,
  };
}

function printResult(result: ExtractReport, options: Options): void {
  const dynamic = result.dynamic.map(({ file, line }) => ({
    kind: 'keys are dynamic, and need an i18n-keys comment',
    message: `${file}:${line}: the key is dynamic; declare it with ${exampleDeclaration(file, '…')}`,
  }));
  const kept = result.kept.map(keptNotice);
  const trusted = result.trusted.map(({ file, line }) => ({
    kind: 'dynamic keys were passed, as their files have an i18n-keys comment',
    message: `${file}:${line}: passed a dynamic key; see that this file's i18n-keys comment covers it`,
  }));

  printNotices([...result.notices, ...dynamic], options);
  printSource(result.source);
  printFiles(result.files, options);
  for (const line of noticeLines([...kept, ...trusted], options)) console.log(line);
  if (options.dryRun) console.log('Dry run: nothing was written.');
}

export const extractCommand = (): Command =>
  withKeySources(new Command('extract'))
    .description('add the keys in use, or else those of the source locale, to every locale file')
    .option('--locales <a,b>', 'create the files of these locales', commaList)
    .option('--prune', 'delete the phrases that nothing uses')
    .option('--reuse', 'fill untranslated phrases from those with the same source text')
    .option('--dry-run', 'show the changes and write nothing')
    .option('--check', 'the same, with status 1 if there are any')
    .addOption(verboseOption())
    .action(async (templates: string[], _, command: Command) => {
      const options = await optionsOf<Options>(command, templates);
      const dryRun = !!(options.dryRun || options.check);
      const result = await runExtract(options.templates, { ...options, dryRun });
      printResult(result, { ...options, dryRun });
      const hasChanges = result.files.some((file) => changesIn(file).length);
      if (options.check && hasChanges) process.exitCode = 1;
    });
