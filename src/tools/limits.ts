// What the tools hold in memory grows with their input. They refuse what would not fit.
import { getHeapStatistics } from 'node:v8';
import { LocaleError } from '../errors';

/** How many of each a megabyte of heap has room for, with all that a command makes of them. */
const PER_MEGABYTE = { keys: 1000, mustaches: 100 };

export const MAX_NESTING = 1000;

/** V8's own figure adds the young generation, which holds nothing for long and is 192 MB in Node 24. */
function heapInMegabytes(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const given = flags.match(/(?<=--max[-_]old[-_]space[-_]size=)\d+/g)?.at(-1);
  return Number(given) || Math.floor(getHeapStatistics().heap_size_limit / 2 ** 20);
}

const megabytes = heapInMegabytes();

export function checkRoom(count: number, unit: keyof typeof PER_MEGABYTE, where: string): void {
  if (count <= megabytes * PER_MEGABYTE[unit]) return;
  const [found, allowed] = [count, PER_MEGABYTE[unit]].map((it) => it.toLocaleString('en'));
  const limit = `the limit of ${allowed} ${unit} for each MB of Node's heap (${megabytes} MB)`;
  const message = `${where}: ${found} ${unit} are past ${limit}. Split it, or raise --max-old-space-size.`;
  throw new LocaleError('too-large', message);
}

export const tooDeeplyNested = (file: string): LocaleError =>
  new LocaleError('too-large', `${file}: is nested past the limit of 1,000 levels. Flatten it.`);
