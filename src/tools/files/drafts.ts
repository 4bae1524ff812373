// A draft is the new content of a file, written beside it before it takes the file's place.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** Matches `en.json.4711.tmp`, where 4711 is the process that wrote it. */
const DRAFT = /\.(?:json|csv|xlsx)\.(?<processId>\d+)\.tmp$/i;

export const draftOf = (file: string): string => `${file}.${process.pid}.tmp`;

export const isDraft = (file: string): boolean => DRAFT.test(file);

function isRunning(processId: number): boolean {
  try {
    // Signal 0 is not sent. It only tests whether the process exists.
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes the drafts that killed commands left in a folder. Those of a running command stay. */
export function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const processId = DRAFT.exec(name)?.groups?.processId;
    if (processId && !isRunning(Number(processId))) rmSync(join(folder, name), { force: true });
  }
}
