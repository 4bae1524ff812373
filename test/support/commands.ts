import { format } from 'node:util';
import { vi } from 'vitest';

const COMMANDS = {
  'madlib-locale': async () => (await import('../../src/cli/madlib-locale')).madlibLocale,
  'i18n-collect': async () => (await import('../../src/cli/i18n-collect')).i18nCollectCommand,
};

let isRunning = false;

/** Runs a command in this process, and gives what `spawnSync` would: status, stdout and stderr. */
export async function runCommand(name, args, cwd) {
  const command = await COMMANDS[name]();
  if (isRunning) throw new Error('Commands share the working directory: await one at a time.');
  isRunning = true;

  const output = { stdout: '', stderr: '' };
  const writeTo = (stream) => (text) => (output[stream] += text);
  const logTo =
    (stream) =>
    (...parts) =>
      writeTo(stream)(`${format(...parts)}\n`);
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation(writeTo('stdout')),
    vi.spyOn(process.stderr, 'write').mockImplementation(writeTo('stderr')),
    vi.spyOn(console, 'log').mockImplementation(logTo('stdout')),
    vi.spyOn(console, 'warn').mockImplementation(logTo('stderr')),
    vi.spyOn(console, 'error').mockImplementation(logTo('stderr')),
  ];
  const previousFolder = process.cwd();
  try {
    process.chdir(cwd);
    await command(args);
    return { status: process.exitCode ?? 0, ...output };
  } finally {
    process.exitCode = undefined;
    process.chdir(previousFolder);
    for (const spy of spies) spy.mockRestore();
    isRunning = false;
  }
}

/** Like `map`, but each call is awaited before the next one starts. */
export async function mapInTurn(items, action) {
  const results = [];
  for (const item of items) results.push(await action(item));
  return results;
}

/** What `check --json` finds, each as "severity rule locale key". */
export async function findingsOf(folder, ...args) {
  const { findings } = JSON.parse((await folder.madlib('check', '--json', ...args)).stdout);
  return findings.map(({ severity, rule, locale, key }) =>
    [severity, rule, locale, key].filter(Boolean).join(' '),
  );
}

/** A bare catalog with the keys `k0`, `k1` and so on. */
export const catalogOf = (size, text = 'x') =>
  Object.fromEntries(Array.from({ length: size }, (_, index) => [`k${index}`, text]));

/** Gives catalogs, by locale, the paths where the commands look for them by default. */
export const inFolder = (catalogs) =>
  Object.fromEntries(
    Object.entries(catalogs).map(([name, content]) => [`i18n/${name}.json`, content]),
  );
