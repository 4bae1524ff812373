// The tools hold their whole input in memory. If it would not fit, they throw instead of crashing.
import { getHeapStatistics } from 'node:v8';
import { LocaleError } from '../../errors';

/** How many of each fit in a megabyte of heap, along with all that a command builds from them. */
const PER_MEGABYTE = {
  /** Those of the largest locale file, times the number of locales. */
  keys: 1000,
  /** In one template. */
  mustaches: 100,
  findings: 3500,
  /** In all locale files together. */
  'new keys': 5000,
  /** The hard-coded texts of all templates that `wrap` reads. */
  texts: 500,
  /** Empty rows do not count, except those above the last filled row of an .xlsx file. */
  cells: 4000,
  /** In an .xlsx file that `export` writes. */
  'workbook cells': 1000,
  /** A longer file is only searched for quoted keys. */
  'characters of code': 5000,
  /** A longer template is only searched for calls. */
  'characters of HTML': 3500,
  /** In an .xlsx file that `import` reads. */
  'unpacked bytes': 150_000,
};

type Unit = keyof typeof PER_MEGABYTE;

export const MAX_NESTING = 1000;

/** The HTML of a form with more characters than this, about 40,000 words, is not parsed. */
export const LONGEST_FORM = 250_000;

export const isTooLongToParse = (form: string): boolean => form.length > LONGEST_FORM;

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

export function describeExcess(count: number, unit: Unit, remedy = 'Split it'): string {
  const allowed = PER_MEGABYTE[unit].toLocaleString('en');
  const limit = `the limit of ${allowed} ${unit} for each MB of Node's heap (${megabytes} MB)`;
  const cause = `${count.toLocaleString('en')} ${unit} are past ${limit}`;
  return `${cause}. ${remedy}, or raise --max-old-space-size.`;
}

export function checkRoom(count: number, unit: Unit, where: string, remedy?: string): void {
  if (hasRoom(count, unit)) return;
  throw new LocaleError('too-large', `${where}: ${describeExcess(count, unit, remedy)}`);
}

export const tooDeeplyNested = (file: string): LocaleError =>
  new LocaleError('too-large', `${file}: is nested past the limit of 1,000 levels. Flatten it.`);
