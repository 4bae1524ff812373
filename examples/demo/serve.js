// `npm run demo`: bundles the page with its templates precompiled, and serves it on loopback.
const { readFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { build } = require('esbuild');
const express = require('express');
const Handlebars = require('handlebars');

const precompile = {
  name: 'precompile',
  setup(bundler) {
    bundler.onLoad({ filter: /\.hbs$/ }, ({ path }) => {
      const spec = Handlebars.precompile(readFileSync(path, 'utf8'));
      return { contents: `module.exports = require('handlebars/runtime').template(${spec});` };
    });
  },
};

async function main() {
  const { outputFiles } = await build({
    entryPoints: [join(__dirname, 'main.js')],
    bundle: true,
    outdir: '.',
    write: false,
    plugins: [precompile],
  });
  const app = express();
  app.get('/', (_, response) =>
    response.type('html').send(readFileSync(`${__dirname}/index.html`)),
  );
  app.use('/i18n', express.static(join(__dirname, '../../i18n')));
  for (const { path, text } of outputFiles) {
    app.get(`/${basename(path)}`, (_, response) => response.type(basename(path)).send(text));
  }
  const server = app.listen(process.env.PORT ?? 8080, '127.0.0.1', (error) => {
    if (!error) return console.log(`Open http://127.0.0.1:${server.address().port}/`);
    console.error(`${error.message}. Set PORT to a free port.`);
    process.exitCode = 1;
  });
}

main();
