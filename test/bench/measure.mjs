import assert from 'node:assert/strict';
import { rowsFor } from './contenders.mjs';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each contender's median in milliseconds. They take turns, so that noise hits all alike. */
export async function race(
  contenders,
  { rounds, warmUp = Math.ceil(rounds / 4), prepare = () => {} },
) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  for (let round = 0; round < warmUp + rounds; round++) {
    const input = await prepare(round);
    for (const { run, times } of round % 2 ? entries : entries.toReversed()) {
      const start = performance.now();
      await run(input);
      if (round >= warmUp) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}

/** Races templates that must first print the same text. The floor prints another. */
export async function compare(templates, rounds, floor) {
  const pages = await Promise.all(Object.values(templates).map((template) => template(rowsFor(0))));
  for (const page of pages) assert.equal(page, pages[0]);
  return race({ ...templates, ...floor }, { rounds, prepare: rowsFor });
}

export const short = (number) =>
  Number(number.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

export function report(what, figure, target, isMet) {
  const verdict = target ? `${isMet ? 'met' : 'MISSED'}: ${target}` : '';
  console.log(`  ${what.padEnd(38)}${figure.padEnd(44)}${verdict}`.trimEnd());
}

/** How many times as fast `ours` is as `theirs`. */
export function reportSpeed(what, ours, theirs, atLeast) {
  const figure = `${short(theirs / ours)}x (${short(ours)} ms against ${short(theirs)})`;
  report(what, figure, atLeast && `at least ${short(atLeast)}x`, theirs / ours >= atLeast);
}

/** How many times the time of `theirs` `ours` takes. */
export function reportCost(what, ours, theirs, atMost) {
  const figure = `${short(ours / theirs)}x (${short(ours)} ms against ${short(theirs)})`;
  report(what, figure, atMost && `at most ${atMost}x`, ours / theirs <= atMost);
}

/** Ten times the input may cost twenty times as much; a quadratic would cost a hundred. */
export function reportGrowth(what, small, large, unit) {
  const figure = `${short(large / small)}x (${short(small)} to ${short(large)} ${unit})`;
  report(what, figure, 'about 10x, under 20x', large / small < 20);
}

export function heapInMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** `count` phrases, in groups of fifty. */
export function phrasesOf(count) {
  const phrases = {};
  for (let at = 0; at < count; at++) {
    (phrases[`g${Math.floor(at / 50)}`] ??= {})[`k${at}`] = `Phrase ${at} for %{name}`;
  }
  return phrases;
}
