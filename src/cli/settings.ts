import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { invalidOption, LocaleError } from '../errors';
import { parseJson } from '../locale/json';
import { checkRuleLevels, type RuleLevels } from '../tools/check/finding';
import { decodeLoosely, readBytes } from '../tools/files/read';
import { isObject, quote } from '../values';

/** The settings under "madlib-locale" in package.json. */
export interface PackageSettings {
  templates?: string[];
  code?: string[];
  dir?: string;
  source?: string;
  helpers?: string[];
  ignoreKeys?: string[];
  ignoreFiles?: string[];
  ignoreText?: string[];
  ignoreTextIn?: string[];
  textAttributes?: string[];
  contexts?: string[];
  keepQuotedGroups?: boolean;
  rules?: RuleLevels;
  minCoverage?: number;
}

const MANIFEST = 'package.json';
const FIELD = 'madlib-locale';

function text(value: unknown, name: string): string {
  if (typeof value !== 'string') throw invalidOption(name, 'text', value);
  return value;
}

const list = (value: unknown, name: string): string[] =>
  [value].flat().map((item) => text(item, `Each of ${name}`));

const VALIDATORS: Record<keyof PackageSettings, (value: unknown, name: string) => unknown> = {
  templates: list,
  code: list,
  dir: text,
  source: text,
  helpers: list,
  ignoreKeys: list,
  ignoreFiles: list,
  ignoreText: list,
  ignoreTextIn: list,
  textAttributes: list,
  contexts: list,
  keepQuotedGroups(value, name) {
    if (typeof value !== 'boolean') throw invalidOption(name, 'true or false', value);
    return value;
  },
  rules(value) {
    checkRuleLevels(value);
    return value;
  },
  minCoverage(value, name) {
    if (typeof value !== 'number') throw invalidOption(name, 'a number', value);
    return value;
  },
};

async function readSettings(): Promise<PackageSettings> {
  const manifest = existsSync(MANIFEST) ? decodeLoosely(await readBytes(MANIFEST)) : '';
  if (!manifest.includes(`"${FIELD}"`)) return {};
  const settings = (parseJson(manifest, MANIFEST) as Record<string, unknown>)[FIELD] ?? {};
  if (!isObject(settings)) throw invalidOption(`"${FIELD}" in ${MANIFEST}`, 'an object', settings);
  const entries = Object.entries(settings).map(([name, value]) => {
    if (!Object.hasOwn(VALIDATORS, name)) {
      const known = Object.keys(VALIDATORS).join(', ');
      const message = `${MANIFEST}: unknown setting ${quote(name)}. The settings are ${known}.`;
      throw new LocaleError('invalid-option', message);
    }
    const validate = VALIDATORS[name as keyof PackageSettings];
    return [name, validate(value, `${name} in ${MANIFEST}`)] as const;
  });
  return Object.fromEntries(entries);
}

/** The options for a command. Its flags and template arguments win over the settings. */
export async function optionsOf<Flags>(
  command: Command,
  templates: string[] = [],
): Promise<PackageSettings & Flags> {
  const { helper, ...flags } = command.optsWithGlobals<{ helper?: string[] }>();
  const options = { ...(await readSettings()), ...flags };
  if (helper) options.helpers = helper;
  if (templates.length) options.templates = templates;
  return options as PackageSettings & Flags;
}
