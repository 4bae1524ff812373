// What the rule `markup` says, and where it says that a phrase breaks.
import { check } from 'madlib-locale/tools';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder';

const BOLD = '<b>Hi</b>';

async function messagesFor(en, de) {
  const { path } = folderWith({ 'en.json': { a: en }, 'de.json': { a: de } });
  const { findings } = await check([], { dir: path });
  return findings.map(({ message }) => message).join('\n');
}

test.each([
  ['<strong>x</strong>', '<strong>x</ strong> y', 'at "</ strong>". Remove the space after "</"'],
  ['<td>x</td>', '<td>x</ td>', 'at "</ td>". Remove'],
  [`<![if a]>${BOLD}`, '<![if a]><b>x</ b>', 'at "</ b>". Remove'],
  [BOLD, `a <?php b ?> ${BOLD}`, 'at "<?php b ?>". If a "<" is meant as text, write &lt;'],
  [BOLD, `a <!-- b ${BOLD}`, `at "<!-- b ${BOLD}". If`],
  [BOLD, `a <Title> ${BOLD}`, `at "<Title> ${BOLD}". If`],
  [BOLD, `a <Eingabe> ${BOLD} b`, `at "<Eingabe> ${BOLD} b". If`],
  [BOLD, `${BOLD} <td/>a`, 'at "<td/>a". If'],
  [BOLD, `${BOLD} a </`, 'at "</". If'],
  [`${BOLD} <%{userMail}>`, `${BOLD} %{userMail}`, 'the source locale has <b>, <%{userMail}>'],
  [
    '<table><td>x</td></table>',
    '<table></table><td>x</td>',
    'has <table>, <td>, but the source locale has <table>, <tbody>, <tr>, <td>',
  ],
  [
    `${BOLD} if a <bb c`,
    `${BOLD} wenn a <cc`,
    'has <b>, <cc>, but the source locale has <b>, <bb c>',
  ],
  ['<b onclick="a<%{n}">x</b>', '<b onclick="b<%{n}">x</b>', 'has the script "b<%{n}"'],
  [BOLD, `a <Eingabe> ${BOLD}`, `at "<Eingabe> ${BOLD}". If`],
  ['<strong>x</strong> <Enter>', '<strong>x', 'has tags that do not close: <strong>'],
  ['<i>x</i>', '<i>x<i/>', 'has tags that do not close: <i>'],
  ['<a href="/">x</a>', 'x <a href="/>', 'has tags that do not close: <a'],
  ['<b id="x">%{n}</b>', '<b id="%{n}">x</b>', 'has %{n} in id, unlike'],
  ['<b id="%{n}">x</b>', '<b id=%{n}>x</b>', 'has %{n} in id without quotes, unlike'],
  ['<a href="/">x</a>', '<a href=„/">x</a>', 'has curly quotes around the value of href'],
  ['<a href="/">x</a>', '<a href=/“>x</a>', 'has curly quotes around the value of href'],
  [BOLD, 'Hallo', 'has no tags, but the source locale has <b>'],
])('the message for %j translated as %j quotes what was written', async (en, de, part) => {
  expect(await messagesFor(en, de)).toContain(part);
});

test('a phrase that is too long is told the limit', async () => {
  expect(await messagesFor(BOLD, BOLD.padEnd(250_001))).toMatch(/too long to check.* 250,000 char/);
});

const bolds = (count) => '<b>x</b>'.repeat(count);
const listOfBolds = (count) => Array(count).fill('<b>').join(', ');
const COMPARED = ', compared with the source locale';

test.each([
  [bolds(10), bolds(9), `has ${listOfBolds(9)}, but the source locale has ${listOfBolds(10)}`],
  [bolds(9), bolds(10), `has ${listOfBolds(10)}, but the source locale has ${listOfBolds(9)}`],
  [`${bolds(10)}<i>x</i>`, bolds(10), `lacks <i>${COMPARED}`],
  [bolds(10), `${bolds(10)}<a href="/">x</a>`, `adds <a href>${COMPARED}`],
  [bolds(13), bolds(11), `lacks <b>${COMPARED}`],
  [`${bolds(11)}<br>`, `<u>x</u>${bolds(11)}`, `lacks <br> and adds <u>${COMPARED}`],
  [`${bolds(11)} <%{userMail}>`, `${bolds(11)} %{userMail}`, `lacks <%{userMail}>${COMPARED}`],
  [BOLD, `${bolds(12)}<script></script>`, `adds <b>, <script>${COMPARED}`],
])('past ten tags, only those that differ are named (%#)', async (en, de, message) => {
  expect(await messagesFor(en, de)).toBe(`"a" ${message}`);
});
