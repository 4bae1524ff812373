import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import { LocaleError, reasonOf } from '../errors';
import { localeOfFile } from '../tools/catalog/catalog';
import type { Notice } from '../tools/shared/messages';
import { groupBy } from '../tools/shared/utilities';

/** A list of more items than this is summed up, unless `--verbose` is given. */
export const LONG_LIST = 10;

const COULD_NOT_RUN = 2;
const LINES_AT_A_TIME = 1000;
const COLOURS = { error: 31, warning: 33 };

export const paint = (severity: keyof typeof COLOURS): string =>
  process.stdout.isTTY && process.stdout.hasColors()
    ? `\u001b[${COLOURS[severity]}m${severity}\u001b[0m`
    : severity;

export const count = (size: number, noun: string): string =>
  `${size} ${noun}${size === 1 ? '' : 's'}`;

/** For an option that takes `a,b`, and may be given more than once. */
export const commaList = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean),
];

/** Like `commaList`, but for paths, where a comma may be part of a name or of a glob's `{a,b}`. */
const pathList = (value: string, earlier: string[] = []): string[] =>
  value.includes('{') || existsSync(value) ? [...earlier, value] : commaList(value, earlier);

/** Adds the arguments that say where keys are used. */
export const withKeySources = (command: Command): Command =>
  command
    .argument('[templates...]', 'files, folders or globs')
    .option('--code <paths...>', 'JavaScript and TypeScript in which to find keys too', pathList)
    .option(
      '--helper <name>',
      'another helper or function whose first argument is a key',
      commaList,
    );

export interface Verbosity {
  verbose?: boolean;
}

export const verboseOption = (): Option =>
  new Option('--verbose', 'list everything, where a long list would be summed up');

/** A line for each notice, but one line for all of a kind of which there are many. */
export function noticeLines(notices: Notice[], { verbose }: Verbosity): string[] {
  const byKind = groupBy(notices, ({ kind }) => kind);
  return notices.flatMap((notice) => {
    const alike = byKind.get(notice.kind)!;
    if (verbose || alike.length <= LONG_LIST) return notice.message;
    return notice === alike[0] ? `${alike.length} ${notice.kind}; --verbose lists them.` : [];
  });
}

/** Notices go to stderr, so that `--json` stays JSON. */
export function printNotices(notices: Notice[], verbosity: Verbosity): void {
  for (const line of noticeLines(notices, verbosity)) console.warn(line);
}

/** Prints a long report piece by piece, and waits for a slow pipe instead of queueing it all. */
export async function printLines(lines: Iterable<string>): Promise<void> {
  let piece: string[] = [];
  for (const line of lines) {
    if (piece.length === LINES_AT_A_TIME) {
      console.log(piece.join('\n'));
      piece = [];
      // An error means that the pipe is closed, which `ignoreClosedPipe` deals with.
      if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain').catch(() => {});
    }
    piece.push(line);
  }
  console.log(piece.join('\n'));
}

export const printSource = (file: string): void =>
  console.log(`Source locale: ${localeOfFile(file)}`);

export function createProgram(name: string): Command {
  const manifest = readFileSync(join(__dirname, '../../package.json'), 'utf8');
  return new Command(name)
    .version((JSON.parse(manifest) as { version: string }).version)
    .showHelpAfterError(`Run ${name} --help for examples.`)
    .exitOverride();
}

/** A program such as `head` may stop listening before a command has printed everything. */
export function ignoreClosedPipe(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

function messageOf(error: unknown): string {
  // The cause of a missing peer is Node's list of every module that led to it.
  const isMissingPeer = error instanceof LocaleError && error.code === 'missing-peer';
  return isMissingPeer ? error.message : reasonOf(error);
}

/** Runs a program. Whatever stops it gives a message without a stack trace, and status 2. */
export async function run(program: Command, args: string[]): Promise<void> {
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    const isPrinted = error instanceof CommanderError;
    if (!isPrinted) console.error(`${program.name()}: ${messageOf(error)}`);
    process.exitCode = isPrinted && error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  }
}
