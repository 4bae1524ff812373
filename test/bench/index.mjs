// `npm run bench`, or one part of it: `npm run bench -- core`.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { report } from './measure.mjs';
import { benchmarkCore, benchmarkEntries } from './rendering.mjs';
import { benchmarkScale, benchmarkTools } from './scale.mjs';
import { bundleCore, SIZE_BUDGET } from './size.mjs';

async function benchmarkSize() {
  const { gzipped } = await bundleCore();
  console.log('Size');
  report(
    'the core with its dependencies',
    `${gzipped} bytes minified and gzipped`,
    `at most ${SIZE_BUDGET}`,
    gzipped <= SIZE_BUDGET,
  );
}

const PARTS = {
  core: benchmarkCore,
  entries: benchmarkEntries,
  scale: benchmarkScale,
  tools: benchmarkTools,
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
