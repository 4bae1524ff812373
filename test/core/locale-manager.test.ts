import { types } from 'node:util';
import Handlebars from 'handlebars';
import localeManager, { createLocaleManager, LocaleError } from 'madlib-locale';
import lite from 'madlib-locale/lite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rejectionOf, setUp, thrownBy } from '../support/render';

const en = { name: 'en-GB', phrases: { hi: 'hello' } };
const nl = { name: 'nl-NL', phrases: { hi: 'hallo' } };
const load = (name) => [en, nl].find((it) => it.name === name) ?? Promise.reject(new Error('gone'));
const start = (manager, name, options) =>
  manager.initialize(Handlebars.create(), name, null, { load, ...options });

describe('initialize', () => {
  test('registers the helpers at once, which say to wait until a locale has loaded', async () => {
    const [manager, handlebars] = [createLocaleManager(), Handlebars.create()];
    const loading = manager.initialize(handlebars, 'en-GB', undefined, { load });
    const template = handlebars.compile("{{t 'hi'}}");
    expect(thrownBy(template)).toBeInstanceOf(LocaleError);
    expect(template).toThrow(/Wait for initialize/);
    expect(await loading).toBe(en);
    expect([template(), manager.locale, manager.getLocaleName()]).toEqual(['hello', en, 'en-GB']);
  });

  test('rejects a second call, during and after the first', async () => {
    const manager = createLocaleManager();
    const first = start(manager, 'en-GB');
    const message = '[LocaleManager] Already initialized.';
    expect(await rejectionOf(start(manager, 'nl-NL'))).toMatchObject({ message });
    await first;
    expect(await rejectionOf(start(manager, 'nl-NL'))).toMatchObject({ message });
  });

  test('must come before setLocale and loadLocale', async () => {
    const manager = createLocaleManager();
    expect((await rejectionOf(manager.setLocale('en'))).message).toBe(
      '[LocaleManager] Tried to set locale before initialization.',
    );
    expect((await rejectionOf(manager.loadLocale('en'))).code).toBe('not-initialized');
  });

  test.each([
    ['setLocale', (manager) => manager.setLocale('nl-NL')],
    ['a new initialize', (manager) => start(manager, 'nl-NL')],
  ])('allows %s after a failed first load', async (_, retry) => {
    const manager = createLocaleManager();
    await start(manager, 'xx').fail(() => retry(manager));
    expect(manager.getLocaleName()).toBe('nl-NL');
  });

  test('leaves a locale to render with when a switch has overtaken it', async () => {
    const manager = createLocaleManager();
    const first = start(manager, 'en-GB', { load: (name) => (name === 'en-GB' ? en : later) });
    const later = first.then(() => nl);
    const second = manager.setLocale('nl-NL');
    expect(await first.then(() => manager.getLocaleName())).toBe('en-GB');
    await second;
    expect(manager.getLocaleName()).toBe('nl-NL');
  });

  test.each([
    [{ timeZone: 'Mars/Olympus' }, /timeZone.*Mars\/Olympus/],
    [{ timeout: -1 }, /timeout/],
    [{ fromContext: 'user' }, /fromContext/],
    [{ locales: ['en-GB', 'a b'] }, /locale name/],
    [{ locales: ['xx'] }, /load\('xx'\): gone/],
    [{ load: 'i18n' }, /load must be a function, or a map/],
    [{ onProblem: 'log' }, /onProblem/],
    [{ fallbackLocale: '../x' }, /locale name/],
    [{ fallbackLocale: 'xx' }, /load\('xx'\): gone/],
    [{ timeout: 0 }, /timeout must be above 0, not 0\./],
    [{ load: ['en-GB'] }, /load must be .*, not en-GB\./],
    [{ onProblem: true }, /a function, not true\./],
    [{ fromContext: 1 }, /true or a function, not 1\./],
    [{ missingValue: 0 }, /missingValue must be a string, not 0\./],
    [{ locales: ['a.b'] }, /1 to 64 letters.*, not "a\.b"/],
  ])('rejects the options %o', async (options, message) => {
    const error = await rejectionOf(start(createLocaleManager(), 'en-GB', options));
    expect(error).toBeInstanceOf(LocaleError);
    expect(error.message).toMatch(message);
  });

  test.each([[undefined], [{}]])('looks in ./i18n if the third argument is %j', async (third) => {
    const loading = createLocaleManager().initialize(Handlebars.create(), 'xx', third);
    expect((await rejectionOf(loading)).message).toContain(' ./i18n/xx.json');
  });

  test('tells listeners about an added locale only when its fallback has loaded', async () => {
    const [manager, heard] = [createLocaleManager(), []];
    manager.addLocale({ name: 'de' });
    manager.onChange(() => heard.push(manager.t('hi')));
    await start(manager, 'de', { fallbackLocale: 'en-GB' });
    expect(heard).toEqual(['hello']);
  });

  test('ends in its own locale when a switch fails meanwhile', async () => {
    const manager = createLocaleManager();
    const load = {
      'en-GB': en,
      'nl-NL': () => Promise.resolve().then(() => failed.then(() => nl)),
    };
    const first = start(manager, 'nl-NL', { load, fallbackLocale: 'en-GB' });
    const failed = rejectionOf(manager.setLocale('xx'));
    await first;
    expect(manager.getLocaleName()).toBe('nl-NL');
  });

  test('rejects what is not Handlebars', async () => {
    const error = await rejectionOf(createLocaleManager().initialize('en-GB'));
    expect(error.message).toMatch(/must be Handlebars/);
  });
});

describe('a file that fails to load', () => {
  const fr = { name: 'fr', phrases: {} };
  /** A manager whose files fail while their names are in `down`. */
  function withFilesDown(...names) {
    const [manager, down, heard] = [createLocaleManager(), new Set(names), []];
    manager.onChange((name) => heard.push(name));
    const flaky = async (name) => {
      if (down.has(name)) throw new TypeError('Failed to fetch');
      if (name === 'fr') await new Promise((resolve) => setTimeout(resolve, 5));
      return [en, nl, fr].find((it) => it.name === name);
    };
    const begin = () =>
      start(manager, 'fr', { load: flaky, fallbackLocale: ['en-GB', 'nl-NL'], strict: true });
    return { manager, down, heard, begin };
  }

  test.each([
    [['en-GB'], ['fr']],
    [['fr'], ['en-GB']],
    [['fr', 'en-GB'], ['nl-NL']],
    [['fr', 'en-GB', 'nl-NL'], []],
  ])('without %j, initialize rejects and uses %j', async (names, used) => {
    const { manager, down, heard, begin } = withFilesDown(...names);
    expect((await rejectionOf(begin())).message).toMatch(`load('${names[0]}'): Failed to fetch.`);
    expect([heard, manager.getLocaleName()]).toEqual([used, used[0]]);
    down.clear();
    expect(await begin()).toBe(fr);
    expect([heard, manager.t('hi')]).toEqual([[...used, 'fr'], 'hello']);
    expect((await rejectionOf(begin())).code).toBe('already-initialized');
  });

  test('is tried only once more if a listener sets the locale that it hears', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { manager, heard, begin } = withFilesDown('en-GB');
    const echoes = [];
    manager.onChange((name) => echoes.length < 5 && echoes.push(manager.setLocale(name)));
    await rejectionOf(begin());
    await Promise.all(echoes);
    expect([heard, warn.mock.calls.length]).toEqual([['fr'], 1]);
  });

  test('among the locales does not make a later switch heard twice', async () => {
    const { manager, heard } = withFilesDown();
    const load = { 'en-GB': en, 'nl-NL': nl };
    await rejectionOf(start(manager, 'en-GB', { load, locales: ['nl-NL', 'fr'] }));
    await manager.setLocale('nl-NL');
    await manager.setLocale('nl-NL');
    expect(heard).toEqual(['en-GB', 'nl-NL']);
  });

  test('as the first locale does not make a later switch heard twice', async () => {
    const { manager, heard, begin } = withFilesDown('fr');
    await rejectionOf(begin());
    await manager.setLocale('nl-NL');
    expect(heard).toEqual(['en-GB', 'nl-NL']);
  });

  test('as the parent of an added locale stops the switch, whatever a file is named', async () => {
    const child = { name: 'nl-NL', extends: 'gone' };
    const { manager } = await setUp([en, child], { load: { nl }, locales: ['nl'] });
    expect((await rejectionOf(manager.setLocale('nl-NL'))).message).toMatch(/'gone'/);
    expect(manager.getLocaleName()).toBe('en-GB');
  });

  test('as a parent is requested once, also by a call that comes after the child', async () => {
    let second;
    const parent = vi.fn(async () => {
      await Promise.resolve();
      second ??= rejectionOf(manager.loadLocale('nl-BE'));
      throw new Error('gone');
    });
    const { manager } = await setUp(en, { load: { 'nl-BE': { extends: 'nl' }, nl: parent } });
    await rejectionOf(manager.loadLocale('nl-BE'));
    expect([(await second).code, parent.mock.calls.length]).toEqual(['load-failed', 1]);
  });

  test('neither delays a switch to a loaded locale, nor undoes it', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { manager, begin } = withFilesDown('en-GB', 'fr');
    await rejectionOf(begin());
    manager.addLocale({ name: 'de' });
    const switching = manager.setLocale('de');
    expect(manager.getLocaleName()).toBe('de');
    await switching;
    await rejectionOf(begin());
    expect(manager.getLocaleName()).toBe('de');
  });

  test('does not stop a switch if it is a fallback, and is tried again', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { manager, down, heard, begin } = withFilesDown('en-GB', 'fr');
    await rejectionOf(begin());
    expect((await rejectionOf(manager.setLocale('fr'))).message).toMatch(/'fr'/);
    down.delete('fr');
    expect(await manager.setLocale('fr')).toBe(fr);
    expect([manager.t('hi'), warn.mock.calls]).toEqual([
      'hallo',
      [[expect.stringMatching(/'en-GB'/)]],
    ]);
    down.clear();
    await manager.setLocale('fr');
    await manager.setLocale('fr');
    expect([manager.t('hi'), heard]).toEqual(['hello', ['nl-NL', 'fr', 'fr']]);
    expect(warn).toHaveBeenCalledOnce();
  });
});

test('t follows the current locale, also when it is taken off the manager', async () => {
  const manager = createLocaleManager();
  const { t } = manager;
  expect(thrownBy(() => t('hi')).code).toBe('not-initialized');
  await start(manager, 'en-GB');
  expect(t('absent', { _: '%{x} & co', x: '<' })).toBe('< & co');
  await manager.setLocale('nl-NL');
  expect(t('hi')).toBe('hallo');
});

describe('the promises', () => {
  test("are native, with Q's methods along the chain", async () => {
    const promise = start(createLocaleManager(), 'en-GB');
    const always = vi.fn();
    expect(types.isPromise(promise)).toBe(true);
    const name = await new Promise((resolve) => {
      const chain = promise.then(({ name }) => Promise.reject(name)).fin(always);
      chain.fail(String).catch().finally().done(resolve);
    });
    expect([name, always.mock.calls]).toEqual(['en-GB', [[]]]);
  });

  test('give a failure to the second argument of done', async () => {
    const failing = createLocaleManager().setLocale('en');
    const error = await new Promise((resolve) => failing.done(null, resolve));
    expect(error.code).toBe('not-initialized');
  });

  test('throw a failure that done does not handle from a timer', async () => {
    onTestFinished(() => vi.unstubAllGlobals());
    const onTimer = await new Promise((resolve) => {
      vi.stubGlobal('setTimeout', resolve);
      createLocaleManager().setLocale('en').done();
    });
    expect(thrownBy(onTimer).code).toBe('not-initialized');
  });
});

describe('switching', () => {
  test('makes a cached locale current at once', async () => {
    const { manager, render } = await setUp([en, nl]);
    manager.setLocale('nl-NL');
    expect(render("{{t 'hi'}}")).toBe('hallo');
    expect(manager.polyglot.t('hi')).toBe('hallo');
  });

  test('does not happen on loadLocale', async () => {
    const { manager } = await setUp(en, { load });
    expect(await manager.loadLocale('nl-NL')).toBe(nl);
    expect([manager.getLocaleName(), manager.getLocale('nl_nl').name]).toEqual(['en-GB', 'nl-NL']);
    expect(thrownBy(() => manager.getLocale('fr')).code).toBe('locale-not-loaded');
  });

  test('tells each listener, despite one that throws, until it unsubscribes', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { manager } = await setUp([en, nl]);
    const heard = [];
    manager.onChange(() => JSON.parse('{'));
    const stop = manager.onChange((name) => heard.push([name, manager.getLocaleName()]));
    await manager.setLocale('nl-NL');
    await manager.setLocale('nl-NL');
    stop();
    await manager.setLocale('en-GB');
    expect(heard).toEqual([['nl-NL', 'nl-NL']]);
    expect(logged).toHaveBeenCalledTimes(2);
  });

  test('tells a listener that is added during a change only about later ones', async () => {
    const { manager } = await setUp([en, nl]);
    const late = vi.fn();
    manager.onChange(() => manager.onChange(late));
    await manager.setLocale('nl-NL');
    await manager.setLocale('en-GB');
    expect(late.mock.calls).toEqual([['en-GB']]);
  });

  test('in one manager leaves another alone', async () => {
    const [first, second] = [await setUp([en, nl]), await setUp([en, nl])];
    await first.manager.setLocale('nl-NL');
    expect(second.render("{{t 'hi'}}")).toBe('hello');
  });
});

describe('addLocale', () => {
  test('replaces a locale, also the current one and a fallback', async () => {
    const { manager, render } = await setUp([nl, en], { fallbackLocale: 'en-GB' });
    manager.addLocale({ name: 'nl-NL', phrases: { hi: 'hoi' } });
    manager.addLocale({ name: 'en_GB', phrases: { bye: 'bye' } });
    expect(render("{{t 'hi'}} {{t 'bye'}}")).toBe('hoi bye');
  });

  test('serves any spelling without a request, but keeps letter cases apart', async () => {
    const { manager } = await setUp([en, { name: 'pt-br' }, { name: 'pt-BR' }]);
    expect(await manager.setLocale('en_gb')).toBe(en);
    expect(['pt-br', 'pt_BR'].map((name) => manager.getLocale(name).name)).toEqual([
      'pt-br',
      'pt-BR',
    ]);
  });

  test('wins over a load that is under way', async () => {
    const { manager, render } = await setUp(en, { load });
    const switching = manager.setLocale('nl-NL');
    manager.addLocale({ name: 'nl-NL', phrases: { hi: 'hoi' } });
    await switching;
    expect(render("{{t 'hi'}}")).toBe('hoi');
  });

  test('refuses a definition without a name, or one that holds itself', () => {
    const circular = { name: 'en', phrases: {} };
    circular.phrases.again = circular;
    expect(thrownBy(() => localeManager.addLocale({ phrases: {} })).code).toBe('invalid-name');
    expect(() => localeManager.addLocale(circular)).toThrow(/64 levels/);
  });
});

test('getLocale gives code what the helpers print', async () => {
  const phrases = { pair: '%{0} & %{1}', files: 'one |||| %{smart_count} files' };
  const { manager, codes } = await setUp({ name: 'en-US', phrases });
  const locale = manager.getLocale();
  expect([
    locale.translate('pair', ['a', 'b']),
    locale.translate('files', { smart_count: 1 }),
    locale.translate('files', 3),
    locale.date('long', '2024-03-06T23:00:00Z', { timeZone: 'Asia/Tokyo' }),
    locale.number(1234n, 1),
    locale.money('USD', '5'),
  ]).toEqual(['a & b', 'one', '3 files', 'March 7, 2024', '1,234.0', '$5.00']);
  expect(locale.date('long')).toContain(new Date().getFullYear());
  expect(codes()).toEqual([]);
});

test('takes the options in the place of the location', async () => {
  const manager = createLocaleManager();
  expect(await manager.initialize(Handlebars.create(), 'nl-NL', { load })).toBe(nl);
});

describe('a file whose name differs from the name inside it', () => {
  const files = {
    en: { name: 'en-GB', phrases: { hi: 'hello' } },
    nl: { name: 'Nederlands (NL)', phrases: { hi: 'hallo' } },
  };

  test.each(['en', 'nl'])('is found again by the name that %s.json gives', async (file) => {
    const manager = createLocaleManager();
    await start(manager, file, { load: { ...files, fr: {} } });
    const name = manager.getLocaleName();
    expect(await manager.setLocale(name)).toBe(files[file]);
    await manager.setLocale('fr');
    expect(await manager.loadLocale(name)).toBe(files[file]);
    await manager.setLocale(name);
    expect(manager.locale).toBe(files[file]);
  });

  test('becomes current at once by a name that no file can have', async () => {
    const { manager } = await setUp(en, { load: files, locales: ['nl'] });
    manager.setLocale('Nederlands (NL)');
    expect(manager.locale).toBe(files.nl);
  });

  test('does not hide a file that has that name', async () => {
    const manager = createLocaleManager();
    await start(manager, 'en', { load: { ...files, 'en-GB': en } });
    expect(await manager.setLocale('en-GB')).toBe(en);
  });

  test.each(['en', 'nl'])(
    'is replaced by addLocale under both names, for %s.json',
    async (file) => {
      const manager = createLocaleManager();
      await start(manager, file, { load: { ...files, fr: {} }, fallbackLocale: file });
      const listener = vi.fn();
      manager.onChange(listener);
      manager.addLocale({ ...manager.locale, phrases: { hi: 'new' } });
      expect([manager.getLocale().translate('hi'), listener.mock.calls.length]).toEqual(['new', 1]);
      for (const name of ['fr', file]) {
        await manager.setLocale(name);
        expect(manager.getLocale().translate('hi')).toBe('new');
      }
    },
  );

  test.each([
    ['de', { name: 'de', phrases: { own: 'Sie' } }],
    ['de', { name: 'de', extends: 'de', phrases: { own: 'Sie' } }],
    ['de_DE', { name: 'de-DE', phrases: { own: 'Sie' } }],
    ['german', { name: 'de', extends: 'german', phrases: { own: 'Sie' } }],
  ])('is kept when %s.json is reloaded, if it is that of %j', async (file, formal) => {
    const manager = createLocaleManager();
    const { name } = formal;
    const load = { [file]: { name, phrases: { own: 'du' } }, formal };
    await start(manager, 'formal', { load, locales: [file] });
    for (const own of ['Du', 'ihr']) {
      manager.addLocale({ name, phrases: { own, shared: own } });
      expect(manager.getLocale(file).translate('own')).toBe(own);
      expect(manager.getLocale().translate('own')).toBe('Sie');
      expect(manager.getLocale().has('shared')).toBe('extends' in formal);
    }
  });

  test('stays if the added locale extends it', async () => {
    const manager = createLocaleManager();
    await start(manager, 'en', { load: files });
    manager.addLocale({ name: 'en-GB', extends: 'en' });
    expect(manager.getLocale('en-GB').translate('hi')).toBe('hello');
  });
});

test("getLocale gives a locale's tag and direction, and takes Intl options", async () => {
  const { manager } = await setUp([{ name: 'en_gb' }, { name: 'he' }]);
  expect(manager.getLocale()).toMatchObject({ name: 'en_gb', tag: 'en-GB', dir: 'ltr' });
  expect(manager.getLocale('he').dir).toBe('rtl');
  expect(manager.getLocale().number(0.25, undefined, { style: 'percent' })).toBe('25%');
  expect(manager.getLocale().money('EUR', 2, { currencyDisplay: 'name' })).toBe('2.00 euros');
});

test.each([
  ['onChange', (manager) => manager.onChange('render'), /listener must be a function/],
  ['negotiate', (manager) => manager.negotiate('nl', 'nl'), /available must be an array of names/],
  ['onChange', (manager) => manager.onChange(7), /not 7\./],
  ['negotiate', (manager) => manager.negotiate('nl', ['nl', 7]), /names, not nl,7\./],
])('%s names a wrong argument', (_, call, message) => {
  expect(thrownBy(() => call(localeManager))).toMatchObject({
    code: 'invalid-option',
    message: expect.stringMatching(message),
  });
});

test("a locale's methods work on their own", async () => {
  const { manager } = await setUp([en, nl]);
  const { translate, date, number, money } = manager.getLocale('nl-NL');
  expect(translate('hi')).toBe('hallo');
  expect(date('long', '2026-03-06')).toBe('6 maart 2026');
  expect(number(1234.5, 2)).toBe('1.234,50');
  expect(money('EUR', 5)).toBe('€\u00a05,00');
});

test("a locale's methods do not hide the data of a context that it is spread into", async () => {
  const { manager, render } = await setUp(en);
  expect(render('{{number}}', { number: 7, ...manager.getLocale() })).toBe('7');
});

test('a boxed string names the locale of a block', async () => {
  const { render } = await setUp([en, nl]);
  const template = "{{#_withLocale this}}{{t 'hi'}}{{/_withLocale}}";
  expect(render(template, Object('nl-NL'))).toBe('hallo');
});

test('a listener that switches again keeps the others from hearing the old name', async () => {
  const { manager } = await setUp([en, nl, { name: 'fr' }]);
  const heard = [];
  manager.onChange((name) => name === 'nl-NL' && manager.setLocale('fr'));
  manager.onChange((name) => heard.push(name));
  await manager.setLocale('nl-NL');
  expect(heard).toEqual(['fr']);
});

test('unknown options get one warning that names the options', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await setUp(en, { fallbackLng: 'en', location: '/i18n', strict: true });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/ignores "fallbackLng", "location"\. The options are fallbackLocale, /),
  ]);
});

test('known options get no warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await setUp(en, { fromContext: true, missingValue: '', timeout: 1, timeZone: 'Asia/Tokyo' });
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['main', localeManager],
  ['lite', lite],
])('the %s manager is its own default, for imports without esModuleInterop', (_, manager) => {
  expect(manager.default).toBe(manager);
});
