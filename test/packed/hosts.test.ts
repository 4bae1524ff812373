// The applications are those of docs/servers.md and examples/hosts, on the real hosts.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { ROOT, runNode, writeInto } from '../support/folder';
import { filesOf } from '../support/markdown';
import { startApp } from '../support/server';
import { projectWith } from './pack';

const HOSTS = [
  '@11ty/eleventy@3.1.8',
  '@11ty/eleventy-plugin-handlebars@1.0.0',
  '@fastify/view@12.0.1',
  '@hapi/hapi@21.4.14',
  '@hapi/vision@7.0.3',
  '@nestjs-modules/mailer@2.3.10',
  '@nestjs/common@11',
  '@nestjs/core@11',
  'express@5',
  'express-handlebars@7.1.3',
  'fastify@5.12.10',
  'hbs@4.3.1',
  'light-my-request@6.6.0', // Fastify would take a later one, which needs Node 22.
  'nodemailer',
];
const PAGES = { de: /<html lang="de">[^]*Hallo Ann/, en: /<html lang="en">[^]*Hello Ann/ };

let app;
beforeAll(() => {
  app = projectWith(inject('tarball'), 'hosts', HOSTS);
  writeInto(app, filesOf('docs/servers.md'));
  cpSync(join(ROOT, 'examples/hosts'), app, { recursive: true });
});

test.each(['express-hbs', 'express-handlebars', 'fastify', 'hapi'])(
  '%s answers overlapping requests in their own languages',
  async (name) => {
    const { url, logged } = await startApp(`${name}.mjs`, app);
    const get = async (language) => {
      const headers = { 'Accept-Language': language };
      return (await fetch(url, { headers })).text();
    };

    const readers = Object.entries({ 'de-AT,en;q=0.5': 'de', 'en-US': 'en', sv: 'en' });
    const visits = Array.from({ length: 60 }, async (_, at) => {
      const [header, locale] = readers[at % readers.length];
      expect(await get(header)).toMatch(PAGES[locale]);
    });
    await Promise.all(visits);
    expect(logged()).toBe('');
  },
);

test("NestJS's mailer writes two mails at once in two languages", () => {
  const { stdout, stderr } = runNode(['nest-mailer.mjs'], app);
  expect([stderr, ...stdout.split('</html>', 2)]).toEqual([
    '',
    expect.stringMatching(PAGES.de),
    expect.stringMatching(PAGES.en),
  ]);
});

test('Eleventy builds a page for each language', () => {
  expect(runNode(['node_modules/@11ty/eleventy/cmd.cjs'], app).stderr).toBe('');
  for (const [locale, page] of Object.entries(PAGES)) {
    expect(readFileSync(join(app, '_site', locale, 'index.html'), 'utf8')).toMatch(page);
  }
});
