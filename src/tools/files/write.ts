import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { LocaleError, reasonOf } from '../../errors';
import type { TextFile } from './read';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const WRITE_BITS = 0o222;

interface Change {
  target: string;
  draft: string;
  bytes: Buffer;
  old?: { stats: fs.Stats; bytes: Buffer };
}

function encode({ text, encoding = 'utf-8', hasBom }: TextFile): Buffer {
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

function changeFor(content: TextFile): Change {
  const { file } = content;
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const target = stats ? fs.realpathSync(file) : resolve(file);
  // The superuser passes `access` for any file, and a rename asks no leave of the file at all.
  const isWritable = (mode: number): boolean =>
    !!(mode & WRITE_BITS) && succeeds(() => fs.accessSync(file, fs.constants.W_OK));
  if (stats && !isWritable(stats.mode)) {
    throw new LocaleError('write-refused', `Nothing was written: ${file} is read-only.`);
  }
  const old = stats && { stats, bytes: fs.readFileSync(file) };
  return { target, draft: `${target}.${process.pid}.tmp`, bytes: encode(content), old };
}

/** One change for each real file, however many links lead to it. */
function changesFor(files: TextFile[]): Change[] {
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
  fs.renameSync(draft, target);
}

function undo({ target, old }: Change): void {
  if (old) fs.writeFileSync(target, old.bytes);
  else fs.rmSync(target, { force: true });
}

/** Every file goes beside its target first, so that a full disk or a crash spoils none. */
function writeAllOrNone(files: TextFile[]): void {
  let changes: Change[] = [];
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
  } catch (cause) {
    if (cause instanceof LocaleError) throw cause;
    for (const change of begun) succeeds(() => undo(change));
    throw new LocaleError('write-failed', `Could not write: ${reasonOf(cause)}`, { cause });
  } finally {
    for (const { draft } of changes) succeeds(() => fs.rmSync(draft, { force: true }));
  }
}

/** Writes all of the files or none. Ctrl-C takes effect when that is done. */
export async function writeFiles(files: TextFile[]): Promise<void> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (held = signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    writeAllOrNone(files);
  } finally {
    // A signal is heard in the event loop's next turn, and the first wait may end in this one.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (held && !process.listenerCount(held)) process.kill(process.pid, held);
  }
}
