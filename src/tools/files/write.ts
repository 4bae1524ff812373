// Writes files safely. The new content of a file first goes into a draft beside it, which then
// takes the file's place.
import * as fs from 'node:fs';
import { readdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { LocaleError, reasonOf } from '../../errors';
import type { TextFile } from './read';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const WRITE_BITS = 0o222;

type Content = TextFile | { file: string; bytes: Uint8Array };

interface Change {
  target: string;
  draft: string;
  bytes: Buffer;
  old?: { stats: fs.Stats; bytes: Buffer };
}

/** Matches `en.json.4711.tmp`, where 4711 is the process that wrote it. */
const DRAFT = /^(?<file>.*\.(?:json|csv|xlsx|hbs|handlebars|html))\.(?<processId>\d+)\.tmp$/i;

const draftOf = (file: string): string => `${file}.${process.pid}.tmp`;

export const isDraft = (file: string): boolean => DRAFT.test(file);

function isRunning(processId: number): boolean {
  try {
    // Signal 0 is not sent. It only tests whether the process exists.
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * Removes the drafts that killed commands left in a folder. Those of a running command stay, and so
 * does that of an empty file, as it may be the only copy.
 */
function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const draft = DRAFT.exec(name)?.groups;
    if (!draft || isRunning(Number(draft.processId))) continue;
    const size = fs.statSync(join(folder, draft.file!), { throwIfNoEntry: false })?.size;
    if (size !== 0) rmSync(join(folder, name), { force: true });
  }
}

function encode(content: Content): Buffer {
  if ('bytes' in content) return Buffer.from(content.bytes);
  const { text, encoding = 'utf-8', hasBom } = content;
  const bytes = Buffer.from(
    hasBom ? `\ufeff${text}` : text,
    encoding === 'utf-8' ? 'utf8' : 'utf16le',
  );
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

function changeFor(content: Content): Change {
  const { file } = content;
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const target = stats ? fs.realpathSync(file) : resolve(file);
  // A rename would replace a read-only file, and `access` alone lets the superuser write any file.
  const isWritable = (mode: number): boolean =>
    !!(mode & WRITE_BITS) && succeeds(() => fs.accessSync(file, fs.constants.W_OK));
  if (stats && !isWritable(stats.mode)) {
    throw new LocaleError('write-refused', `Nothing was written: ${file} is read-only.`);
  }
  const old = stats && { stats, bytes: fs.readFileSync(file) };
  return { target, draft: draftOf(target), bytes: encode(content), old };
}

/** One change for each real file, however many links lead to it. */
function changesFor(files: Content[]): Change[] {
  const changes = new Map<string, Change>();
  for (const change of files.map(changeFor)) {
    if (changes.get(change.target)?.bytes.equals(change.bytes) === false) {
      const message = `Nothing was written: two links to ${change.target} need different texts.`;
      throw new LocaleError('write-refused', message);
    }
    changes.set(change.target, change);
  }
  return [...changes.values()];
}

/** Windows refuses to replace a file while another program, such as a dev server, has it open. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_DELAYS_MS = [10, 20, 50, 100, 200, 300, 500];

function renameWhenFree(draft: string, target: string): void {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return fs.renameSync(draft, target);
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
    // This sleeps without yielding, so that no other write starts while this one is half done.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
  }
  fs.renameSync(draft, target);
}

function commit({ target, draft, bytes, old }: Change): void {
  if (old) {
    const { uid, gid, mode, nlink } = old.stats;
    // A new file would lose the hard links, or an owner that this user cannot give it.
    if (nlink > 1 || !succeeds(() => fs.chownSync(draft, uid, gid))) {
      fs.writeFileSync(target, bytes);
      return;
    }
    fs.chmodSync(draft, mode);
  }
  renameWhenFree(draft, target);
}

function undo({ target, old }: Change): void {
  if (old) fs.writeFileSync(target, old.bytes);
  else fs.rmSync(target, { force: true });
}

/** An undo may fail without harm, as when another program has locked the file. */
function isDamaged({ target, old }: Change): boolean {
  try {
    return !!old && !old.bytes.equals(fs.readFileSync(target));
  } catch {
    return true;
  }
}

function describeDamage({ target, draft }: Change): string {
  const remedy = fs.existsSync(draft)
    ? `Its new content is in ${draft}. Copy that over it before you run another command`
    : 'Restore it from a backup';
  return `${target} could not be put back, and may be damaged. ${remedy}.`;
}

/** Writes a draft of every file first, so that a full disk or a crash damages none of them. */
function writeAllOrNone(files: Content[]): Change[] {
  let changes: Change[] = [];
  let damaged: Change[] = [];
  const begun: Change[] = [];
  try {
    changes = changesFor(files);
    for (const { draft, bytes } of changes) {
      fs.mkdirSync(dirname(draft), { recursive: true });
      fs.writeFileSync(draft, bytes);
    }
    for (const change of changes) {
      begun.push(change);
      commit(change);
    }
    return changes;
  } catch (cause) {
    if (cause instanceof LocaleError) throw cause;
    for (const change of begun) succeeds(() => undo(change));
    damaged = begun.filter(isDamaged);
    const lines = [`Could not write: ${reasonOf(cause)}`, ...damaged.map(describeDamage)];
    throw new LocaleError('write-failed', lines.join('\n'), { cause });
  } finally {
    for (const change of changes) {
      if (!damaged.includes(change)) succeeds(() => fs.rmSync(change.draft, { force: true }));
    }
  }
}

/**
 * Writes all of the files or none. Ctrl-C takes effect when that is done. Abandoned drafts are
 * removed from the folders of these files, and from the folder of locale files.
 */
export async function writeFiles(files: Content[], localeFolder?: string): Promise<void> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    held = signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    const folders = new Set(writeAllOrNone(files).map(({ target }) => dirname(target)));
    if (localeFolder) folders.add(resolve(localeFolder));
    for (const folder of folders) succeeds(() => removeAbandonedDrafts(folder));
  } finally {
    // Node delivers a signal in the next turn of the event loop. One wait may end in this turn.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (held && !process.listenerCount(held)) process.kill(process.pid, held);
  }
}
