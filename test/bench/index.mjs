// `npm run bench`, or one part of it: `npm run bench -- core`.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { benchmarkCalls } from './calls.mjs';
import { benchmarkContexts } from './contexts.mjs';
import { benchmarkFirstRender } from './first-render.mjs';
import { benchmarkCore } from './rendering.mjs';
import { benchmarkScale, benchmarkSheets, benchmarkTools } from './scale.mjs';
import { benchmarkInstall, benchmarkSize } from './size.mjs';
import { benchmarkWrap } from './wrap.mjs';

const PARTS = {
  core: benchmarkCore,
  calls: benchmarkCalls,
  // Loaded late, as handlebars-helperized brings moment-timezone, which slows every Moment.
  entries: async () => (await import('./entries.mjs')).benchmarkEntries(),
  scale: benchmarkScale,
  tools: benchmarkTools,
  contexts: benchmarkContexts,
  wrap: benchmarkWrap,
  sheets: benchmarkSheets,
  size: benchmarkSize,
  install: benchmarkInstall,
  browser: benchmarkFirstRender,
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
