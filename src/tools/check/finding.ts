import { invalidOption } from '../../errors';
import { isObject } from '../../locale/definition';
import type { Place } from '../usage/found';

const RULES = [
  'invalid-file',
  'missing-phrase',
  'unused-phrase',
  'stale-phrase',
  'placeholder',
  'plural',
  'markup',
  'unknown-format',
  'dynamic-key',
] as const;
const LEVELS = ['off', 'warning', 'error'] as const;

export type Rule = (typeof RULES)[number];
export type Severity = 'error' | 'warning';
export type RuleLevels = Partial<Record<Rule, (typeof LEVELS)[number]>>;

/** What is wrong; the caller knows where. It is an error unless it says otherwise. */
export type Fault = [rule: Rule, message: string, severity?: Severity];

export interface Finding extends Place {
  rule: Rule;
  severity: Severity;
  locale: string | null;
  key: string | null;
  message: string;
}

export const levelOf = (
  [rule, , severity = 'error']: Fault,
  rules: RuleLevels = {},
): Severity | 'off' => rules[rule] ?? severity;

export function checkRuleLevels(rules: unknown = {}): void {
  if (!isObject(rules) || Array.isArray(rules)) throw invalidOption('rules', 'an object', rules);
  for (const [rule, level] of Object.entries(rules)) {
    if (!RULES.includes(rule as Rule)) {
      throw invalidOption('A rule', `one of ${RULES.join(', ')}`, rule);
    }
    if (!LEVELS.includes(level as 'off')) {
      throw invalidOption(`rules.${rule}`, 'off, warning or error', level);
    }
  }
}

/** Items for a message, which stays short however many there are. */
export function listOf(items: string[], most = 10): string {
  const more = items.length > most ? ` and ${items.length - most} more` : '';
  return items.slice(0, most).join(', ') + more;
}
