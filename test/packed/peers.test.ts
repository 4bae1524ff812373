// The ends of each optional peer's range. The newest ones need a newer Node, which npm supplies.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { writeInto } from '../support/folder';
import { installInto } from '../support/install.mjs';
import { STYLE, STYLED, TEXTS } from '../support/mail-cases';
import { readPage } from '../support/markdown';
import { projectWith } from './pack';

const { peerDependencies, peerDependenciesMeta } = JSON.parse(readPage('package.json'));
const ranges = Object.keys(peerDependenciesMeta).map((name) => [name, peerDependencies[name]]);
const PEERS = {
  lowest: ranges.map(([name, range]) => `${name}@${/[\d.]+/.exec(range)[0]}`),
  newest: ranges.map(([name, range]) => `${name}@${range}`),
};

const APPLICATION = `
  const { STYLE, STYLED, TEXTS } = require('./cases.json');
  const [i18next, Renderer] = [require('i18next'), require('madlib-locale/email')];
  const translation = { hi: '<b>{{x}}</b>', n_one: 'one', n_other: 'more', list: ['{{x}}', 'b'] };
  i18next.init({ lng: 'en', resources: { en: { translation } }, showSupportNotice: false });
  const template = '{{__ "hi" x=x}} {{__ "n" count=2}} {{__ "list" x=x}} {{__ x}} {{keyExists "hi"}}';
  console.log(JSON.stringify({
    styled: STYLED.map(([template, x]) => new Renderer(template, '', STYLE).render({ x })),
    texts: TEXTS.map(([html]) => new Renderer(html).renderMail().text),
    translated: require('madlib-locale/i18next').init().compile(template)({ x: '<' }),
  }));`;

function withNode(major) {
  const folder = installInto(join(dirname(inject('tarball')), `node-${major}`), [`node@${major}`]);
  return { ...process.env, PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH };
}

test.each([
  ['lowest', 'this Node', () => process.env],
  ['newest', 'Node 22', () => withNode(22)],
  ['newest', 'Node 24', () => withNode(24)],
])(
  'the %s peers serve on %s',
  (end, node, environment) => {
    const env = environment();
    const cwd = projectWith(
      inject('tarball'),
      `peers-of-${node.replace(' ', '-')}`,
      PEERS[end],
      env,
    );
    writeInto(cwd, { 'cases.json': { STYLE, STYLED, TEXTS }, 'main.js': APPLICATION });
    const { stdout, stderr } = spawnSync('node', ['main.js'], { cwd, env, encoding: 'utf8' });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual({
      styled: STYLED.map(([, , html]) => html),
      texts: TEXTS.map(([, text]) => text),
      translated: '<b>&lt;</b> more &lt;,b &lt; true',
    });
    if (end === 'newest') {
      expect(readFileSync(join(cwd, 'node_modules/juice/package.json'), 'utf8')).toMatch(
        /"type": "module"/,
      );
    }
  },
  600_000,
);
