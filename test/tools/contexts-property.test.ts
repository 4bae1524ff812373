// Each language may give a phrase a shape of its own. The runtime says what a reader then gets.
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { check, exportSheet, importSheet } from 'madlib-locale/tools';
import { expect, test } from 'vitest';
import { inFolder, mapInTurn } from '../support/commands';
import { commitAll, folderWith } from '../support/folder';
import { SEEDED } from '../support/render';
import { csvOf, rowsOf, rowsOfWorkbook, workbookOf } from '../support/sheets';

const TARGETS = ['it', 'it-CH', 'ja'];
const MEMBERS = ['female', 'male'];
const CONTEXTS = [...MEMBERS, 'unknown'];
const COUNTS = { one: 1, other: 5 };

/** The leaves of one phrase, each with a text that no other has. */
function leavesOfPhrase(locale, key, kind, word) {
  const forms = locale === 'ja' ? ['other'] : ['one', 'other'];
  const textOf = (form) => `${word} ${locale} ${key} ${form}`;
  if (kind === 'named') return forms.map((form) => [`${key}.${form}`, textOf(form)]);
  return [[key, kind === 'pipes' ? forms.map(textOf).join(' |||| ') : textOf('text')]];
}

const KEYS_OF_SHAPE = {
  absent: [],
  null: [],
  text: ['hi'],
  other: ['hi.other'],
  group: ['hi.female', 'hi.other'],
  full: ['hi.female', 'hi.male', 'hi.other'],
};

function nested(leaves) {
  const tree = {};
  for (const [key, text] of leaves) {
    const names = key.split('.');
    const last = names.pop();
    names.reduce((group, name) => (group[name] ??= {}), tree)[last] = text;
  }
  return tree;
}

function fileOf(locale, { shape, kind, isDotted }, isPlural, word = 'old') {
  const leaves = KEYS_OF_SHAPE[shape].flatMap((key) =>
    leavesOfPhrase(locale, key, isPlural ? kind : 'none', word),
  );
  if (shape === 'null') leaves.push(['hi', null]);
  leaves.push(['page.title', `title ${locale}`]);
  const phrases = isDotted ? Object.fromEntries(leaves) : nested(leaves);
  return locale === 'it-CH' ? { extends: 'it', phrases } : { phrases };
}

const styleOf = (...shapes) =>
  fc.record({
    shape: fc.constantFrom(...shapes),
    kind: fc.constantFrom('pipes', 'named'),
    isDotted: fc.boolean(),
  });
const anyStyle = styleOf(...Object.keys(KEYS_OF_SHAPE));

const rounds = fc.record({
  styles: fc.record({
    en: styleOf('text', 'text', 'group', 'full'),
    ...Object.fromEntries(TARGETS.map((locale) => [locale, anyStyle])),
  }),
  isPlural: fc.boolean(),
  selection: fc.constantFrom({}, {}, { missing: true }, { since: 'HEAD' }),
  locales: fc.subarray(TARGETS, { minLength: 1 }),
  /** The members whose cells are filled although they may stay empty, as `it female`. */
  wanted: fc.subarray(TARGETS.flatMap((locale) => MEMBERS.map((name) => `${locale} ${name}`))),
  sheet: fc.constantFrom('a.csv', 'a.csv', 'a.csv', 'a.csv', 'a.xlsx'),
});

/** What each reader gets, by `locale context form`. */
async function pagesOf(folder, isPlural) {
  const manager = createLocaleManager();
  for (const name of TARGETS) manager.addLocale({ name, ...folder.json(`i18n/${name}.json`) });
  await manager.initialize(Handlebars.create(), 'it', undefined, { onProblem() {} });
  const pages = new Map();
  for (const locale of TARGETS) {
    for (const context of CONTEXTS) {
      for (const [form, count] of Object.entries(COUNTS)) {
        const values = isPlural ? { context, smart_count: count } : { context };
        pages.set(
          `${locale} ${context} ${form}`,
          manager.getLocale(locale).translate('hi', values),
        );
      }
    }
  }
  return pages;
}

/** What a translator makes of a cell by its notes: nothing, or a text for each form in it. */
function translate(locale, cell, notes, { wanted, selection }) {
  const context = /For the context "(\w+)"/.exec(notes)?.[1] ?? 'unknown';
  const isStale = /^Out of date in (.*?):/.exec(notes)?.[1].split(', ').includes(locale);
  const isUpToDate = cell && !isStale && (selection.missing || selection.since);
  const isOptional = !cell && notes.includes('may stay empty');
  if (notes.includes(`${locale}: leave empty`) || isUpToDate) return undefined;
  if (isOptional && !wanted.includes(`${locale} ${context}`)) return undefined;

  const guide = new RegExp(`[( ]${locale}: ([^;)]*)`).exec(notes.replace(/^Out.*?"\./, ''))?.[1];
  const textOf = (form) => `new ${locale} ${context} ${form}`;
  if (guide?.includes('||||')) return { context, one: textOf('one'), other: textOf('other') };
  if (guide === '1') return { context, one: textOf('one') };
  if (guide && locale !== 'ja') return { context, other: textOf('other') };
  return { context, one: textOf('any'), other: textOf('any') };
}

async function playRound(round) {
  const { styles, isPlural, selection, locales, sheet } = round;
  const files = Object.entries(styles).map(([name, style]) => [
    name,
    fileOf(name, style, isPlural),
  ]);
  const template = `{{t 'page.title'}}{{t 'hi' context=gender${isPlural ? ' smart_count=n' : ''}}}`;
  const folder = folderWith({ 'a.hbs': template, ...inFolder(Object.fromEntries(files)) });
  if (selection.since) commitAll(folder);
  folder.write(inFolder({ en: fileOf('en', styles.en, isPlural, 'reworded') }));
  const [templates, dir, file] = ['a.hbs', 'i18n', sheet].map((name) => `${folder.path}/${name}`);
  const options = { templates, dir, locales, contexts: MEMBERS, force: true };
  const exportRows = async (more) => {
    await exportSheet(file, { ...options, ...more });
    const rows = sheet === 'a.csv' ? rowsOf(folder.read(sheet)) : await rowsOfWorkbook(file);
    return rows.map((row) => row.map((cell) => cell ?? ''));
  };

  const isFull = !selection.missing && !selection.since;
  // A sheet for several locales also has rows that only one of them needs.
  const keysFor = await mapInTurn(locales, async (locale) =>
    isFull
      ? undefined
      : (await exportRows({ ...selection, locales: [locale] })).map(([key]) => key),
  );
  const [header, ...rows] = await exportRows(selection);
  const keys = rows.map(([key]) => key);
  expect(keys).toEqual([...new Set(keys)]);
  expect(await importSheet(file, options)).toEqual({ files: [], refused: [], notices: [] });
  if (isFull) {
    for (const [index, locale] of locales.entries()) {
      const texts = folder.read(`i18n/${locale}.json`).match(/(?<=")(old|title) [^"]*/g);
      expect(rows.flatMap((row) => row[index + 2] || []).sort()).toEqual(texts.sort());
    }
  }

  const before = await pagesOf(folder, isPlural);
  const written = new Map();
  for (const row of rows.filter(([key]) => key !== 'page.title')) {
    for (const [index, locale] of locales.entries()) {
      if (!isFull && !keysFor[index].includes(row[0])) continue;
      const { context, ...forms } = translate(locale, row[index + 2], row.at(-1), round) ?? {};
      for (const [form, text] of Object.entries(forms)) {
        written.set(`${locale} ${context} ${form}`, text);
      }
      if (context) row[index + 2] = [...new Set(Object.values(forms))].join(' |||| ');
    }
  }
  folder.write({ [sheet]: await (sheet === 'a.csv' ? csvOf : workbookOf)([header, ...rows]) });
  expect(await importSheet(file, options)).toMatchObject({ refused: [], notices: [] });

  for (const [reader, text] of await pagesOf(folder, isPlural)) {
    const [locale, context, form] = reader.split(' ');
    // A reader without a new text of their own may only get a new general or inherited one.
    const lineage = locale === 'it-CH' ? [locale, 'it'] : [locale];
    const hadOwnText = before.get(reader).startsWith(`old ${locale} hi.${context} `);
    const standIns = lineage.flatMap((name) =>
      [context, 'unknown'].map((each) => written.get(`${name} ${each} ${form}`)),
    );
    const unwritten = hadOwnText ? [before.get(reader)] : [before.get(reader), ...standIns];
    expect(written.has(reader) ? [written.get(reader)] : unwritten, reader).toContain(text);
  }
  for (const locale of locales) {
    const { phrases } = folder.json(`i18n/${locale}.json`);
    const objects = Object.entries(phrases).filter(([, value]) => value instanceof Object);
    const groups = objects.filter(([, value]) => MEMBERS.some((name) => name in value));
    if (styles[locale].isDotted) expect(groups).toEqual([]);
  }
  const { findings } = await check(templates, { ...options, since: selection.since });
  expect(findings).toEqual([]);
  expect(await exportRows({ ...selection, missing: true })).toEqual([header]);
  return written.size;
}

test('each text that a translator gives by the notes is printed for its reader', async () => {
  let texts = 0;
  const property = fc.asyncProperty(rounds, async (round) => {
    texts += await playRound(round);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 60 });
  expect(texts).toBeGreaterThan(100);
});
