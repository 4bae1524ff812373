// `npm run bench`, or one part of it: `npm run bench -- core`.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { benchmarkCalls } from './calls.mjs';
import { report } from './measure.mjs';
import { benchmarkCore } from './rendering.mjs';
import { benchmarkScale, benchmarkSheets, benchmarkTools } from './scale.mjs';
import { bundleOf, SIZE_BUDGETS } from './size.mjs';

async function benchmarkSize() {
  console.log('Size with dependencies, minified and gzipped');
  for (const [entry, budget] of Object.entries(SIZE_BUDGETS)) {
    const { gzipped } = await bundleOf(entry);
    report(entry, `${gzipped} bytes`, `at most ${budget}`, gzipped <= budget);
  }
  const rival = await bundleOf(
    'i18next',
    'i18next-browser-languagedetector',
    'i18next-http-backend',
  );
  report('i18next, detector and HTTP back end', `${rival.gzipped} bytes`);
}

const PARTS = {
  core: benchmarkCore,
  calls: benchmarkCalls,
  // Loaded late, as handlebars-helperized brings moment-timezone, which slows every Moment.
  entries: async () => (await import('./entries.mjs')).benchmarkEntries(),
  scale: benchmarkScale,
  tools: benchmarkTools,
  sheets: benchmarkSheets,
  size: benchmarkSize,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!wanted.every((part) => part in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS)}.`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
const folder = mkdtempSync(join(tmpdir(), 'madlib-locale-bench-'));
try {
  for (const part of wanted) await PARTS[part](folder);
} finally {
  rmSync(folder, { recursive: true });
}
