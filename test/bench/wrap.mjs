import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { race, reportCost, reportGrowth } from './measure.mjs';

const PROGRAM = fileURLToPath(new URL('../../dist/cli/bin/madlib-locale.js', import.meta.url));
const TEXTS = 20;

/** Twenty texts, of which three have values. No two templates have the same text or value. */
function templateOf(index) {
  const plain = Array.from(
    { length: TEXTS - 5 },
    (_, row) => `  <li class="row"><a href="/{{id}}/${row}">Item ${row} of page ${index}</a></li>`,
  );
  return `<h1>Page ${index} isn't empty</h1>
<p>Hello {{user${index}.name}}, read
  <a href="{{url}}">the terms</a>.</p>
{{#if orders}}<p>You have {{count${index}}} orders &amp; more.</p>{{/if}}
<p>Sent on {{format date${index} 'long'}}</p>
<input placeholder="Search in ${index}">
<ul>\n${plain.join('\n')}\n</ul>\n`;
}

function writeProject(path, size) {
  for (const folder of ['views', 'i18n']) mkdirSync(join(path, folder), { recursive: true });
  for (let index = 0; index < size; index++) {
    writeFileSync(join(path, `views/page${index}.hbs`), templateOf(index));
  }
  const settings = { templates: 'views', rules: { 'hard-coded-text': 'warning' } };
  writeFileSync(join(path, 'package.json'), JSON.stringify({ 'madlib-locale': settings }));
  writeFileSync(join(path, 'i18n/en.json'), '{}\n');
}

export async function benchmarkWrap(folder) {
  console.log(`wrap: 300 and 3,000 templates of ${TEXTS} texts, under a 256 MB heap`);
  const times = {};
  for (const size of [300, 3000]) {
    const [run, projects] = [{}, []];
    for (const [command, summary] of Object.entries({ check: 'warnings', wrap: 'texts wrapped' })) {
      const cwd = join(folder, `${command}-${size}`);
      projects.push(cwd);
      run[command] = () => {
        const args = ['--max-old-space-size=256', PROGRAM, command];
        const output = execFileSync(process.execPath, args, { cwd, maxBuffer: Infinity });
        assert.ok(output.includes(`${size * TEXTS} ${summary}`));
      };
    }
    const prepare = () => projects.forEach((path) => writeProject(path, size));
    times[size] = await race(run, { rounds: 3, warmUp: 0, prepare });
    reportCost(`${size} templates, beside check`, times[size].wrap, times[size].check, 3);
  }
  reportGrowth('from 300 to 3,000', times[300].wrap / 1000, times[3000].wrap / 1000, 's');
}
