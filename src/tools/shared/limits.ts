// The tools hold their whole input in memory. If it would not fit, they throw instead of crashing.
import { getHeapStatistics } from 'node:v8';
import { LocaleError } from '../../errors';

/** How many of each fit in a megabyte of heap, along with all that a command builds from them. */
const PER_MEGABYTE = {
  keys: 1000,
  mustaches: 100,
  findings: 3500,
  'new keys': 5000,
  texts: 500,
  cells: 4000,
  'workbook cells': 1000,
  'characters of code': 5000,
  'unpacked bytes': 150_000,
};

type Unit = keyof typeof PER_MEGABYTE;

export const MAX_NESTING = 1000;

/**
 * The flag comes first, because V8's own figure includes the young generation (192 MB in Node 24).
 */
function heapInMegabytes(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const given = flags.match(/(?<=--max[-_]old[-_]space[-_]size=)\d+/g)?.at(-1);
  return Number(given) || Math.floor(getHeapStatistics().heap_size_limit / 2 ** 20);
}

const megabytes = heapInMegabytes();

export const hasRoom = (count: number, unit: Unit): boolean =>
  count <= megabytes * PER_MEGABYTE[unit];

export function checkRoom(count: number, unit: Unit, where: string, remedy = 'Split it'): void {
  if (hasRoom(count, unit)) return;
  const allowed = PER_MEGABYTE[unit].toLocaleString('en');
  const limit = `the limit of ${allowed} ${unit} for each MB of Node's heap (${megabytes} MB)`;
  const cause = `${where}: ${count.toLocaleString('en')} ${unit} are past ${limit}`;
  throw new LocaleError('too-large', `${cause}. ${remedy}, or raise --max-old-space-size.`);
}

export const tooDeeplyNested = (file: string): LocaleError =>
  new LocaleError('too-large', `${file}: is nested past the limit of 1,000 levels. Flatten it.`);
