import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { check } from 'madlib-locale/tools';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, runNode, startExample } from '../../support/folder';

test('npm start prints the order in every locale', () => {
  const { stdout, stderr } = runNode(['examples/print-order.js']);
  expect([stdout.match(/^==/gm).length, stderr]).toEqual([8, '']);
  expect(stdout).toContain('złożono 6 marca 2026 o 14:45.\n73 produkty są w drodze.');
  expect(stdout).toContain('Vous êtes toujours la bienvenue.');
  expect(stdout).toContain('Summe: 1.239,35\u00a0€');
});

test('the locales have the same keys and the right number of plural forms', async () => {
  const { findings, coverage } = await check(`${ROOT}examples/**/*.hbs`, { dir: `${ROOT}i18n` });
  expect([findings, Object.keys(coverage).length]).toEqual([[], 8]);
});

test('the server gives each of 2,000 overlapping requests its own language and zone', async () => {
  const url = await startExample('examples/server/server.js');
  const agent = new Agent({ keepAlive: true, maxSockets: 200 });
  onTestFinished(() => agent.destroy());
  const request = (language, zone) =>
    new Promise((resolve, reject) => {
      const headers = { 'Accept-Language': language };
      get(`${url}?zone=${zone}`, { agent, headers }, resolve).on('error', reject);
    });
  const languages = [
    ['nl-BE,en;q=0.5', 'nl-NL', '6 maart 2026 om'],
    ['fr', 'fr-FR', '6 mars 2026 à'],
    ['sv, pl;q=0.8', 'pl-PL', '6 marca 2026 o'],
    ['ja', 'ja-JP', '2026年3月6日'],
    ['ko', 'en-GB', '6 March 2026 at'],
  ];
  const zones = Object.entries({ 'Asia/Tokyo': '22:45', 'America/Lima': '08:45', '': '13:45' });

  const visits = Array.from({ length: 2000 }, async (_, at) => {
    const [[header, locale, day], [zone, time]] = [languages[at % 5], zones[at % 3]];
    const page = await text(await request(header, zone));
    expect(page).toContain(`<html lang="${locale}"`);
    expect(page).toContain(`${day} ${time}`);
  });
  await Promise.all(visits);
  expect((await request('en', 'Mars')).statusCode).toBe(400);
});

test('nodemailer builds the confirmation for three recipients', () => {
  const { stdout, stderr } = runNode(['examples/mail/send.js']);
  const mails = stdout.replaceAll('=\n', '').split(/^(?=From: )/m);
  expect([mails.length, stderr]).toEqual([3, '']);
  expect(mails[0]).toMatch(/Subject: Your order A-20481[^]*text\/plain[^]*5:45 AM[^]*text\/html/);
  expect(mails[1]).toMatch(/Subject: Ihre Bestellung[^]*2026 um 14:45/);
  const encoded = mails[2].match(/(?<=base64\n\n)[^-]+/g) ?? [];
  expect(mails[2] + encoded.map((part) => Buffer.from(part, 'base64'))).toMatch(
    /22:45[^]*ja-JP|ja-JP[^]*22:45/,
  );
});
