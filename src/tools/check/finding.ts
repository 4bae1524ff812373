import { invalidOption } from '../../errors';
import { isObject } from '../../values';
import type { Place } from '../usage/found';

const RULES = [
  'invalid-file',
  'missing-phrase',
  'unused-phrase',
  'stale-phrase',
  'placeholder',
  'plural',
  'hidden-count',
  'markup',
  'changed-address',
  'escaped-markup',
  'unsafe-position',
  'default-text',
  'same-as-source',
  'line-break',
  'unknown-format',
  'argument-order',
  'dynamic-key',
  'hard-coded-text',
] as const;
const LEVELS = ['off', 'warning', 'error'] as const;

export type Rule = (typeof RULES)[number];
export type Severity = 'error' | 'warning';
export type Level = (typeof LEVELS)[number];
/** A level for all the findings of a rule, as in `{ 'unused-phrase': 'off' }`. */
export type RuleLevels = Partial<Record<Rule, Level>>;

/** Under any other rule, a finding has its own severity until the settings give a level. */
const DEFAULT_LEVELS: RuleLevels = { 'hard-coded-text': 'off' };

/** A finding as a rule gives it. It has no place yet, and the settings have not been applied. */
export interface RuleFinding {
  rule: Rule;
  message: string;
  severity: Severity;
}

/** A rule's finding with its file and line. `check` puts the key in front of its message. */
export interface PlacedFinding extends RuleFinding, Place {
  locale?: string;
  key?: string;
  column?: number;
  text?: string;
  /** The phrase is translated, but a call cannot reach it. `minCoverage` does not excuse that. */
  isAboutCall?: boolean;
}

/** An error or a warning that `check` reports. */
export interface Finding extends Place {
  /** The rule that found it, by the name that it has in the `rules` option. */
  rule: Rule;
  /** The command exits with status 1 if any finding is an error. */
  severity: Severity;
  /** The locale that it is about, or `null` if it is not about one. */
  locale: string | null;
  /** The key that it is about, or `null` if it is not about one. */
  key: string | null;
  /** What is wrong, without the file, the line and the rule. */
  message: string;
  /** For `hard-coded-text`: where in its line the text starts. The first column is 1. */
  column?: number;
  /** For `hard-coded-text`: the whole text, which the message may cut short. */
  text?: string;
}

export const error = (rule: Rule, message: string): RuleFinding => ({
  rule,
  message,
  severity: 'error',
});

export const warning = (rule: Rule, message: string): RuleFinding => ({
  rule,
  message,
  severity: 'warning',
});

export const levelOf = (
  { rule, severity }: Omit<RuleFinding, 'message'>,
  rules: RuleLevels = {},
): Level => rules[rule] ?? DEFAULT_LEVELS[rule] ?? severity;

export const isOn = (rule: Rule, rules?: RuleLevels): boolean =>
  levelOf({ rule, severity: 'warning' }, rules) !== 'off';

export function checkRuleLevels(rules: unknown = {}): void {
  if (!isObject(rules) || Array.isArray(rules)) throw invalidOption('rules', 'an object', rules);
  for (const [rule, level] of Object.entries(rules)) {
    if (!RULES.includes(rule as Rule)) {
      throw invalidOption('A rule', `one of ${RULES.join(', ')}`, rule);
    }
    if (!LEVELS.includes(level as Level)) {
      throw invalidOption(`rules.${rule}`, 'off, warning or error', level);
    }
  }
}
