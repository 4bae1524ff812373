import { check } from './check';
import { i18nCollect } from './commands/collect';
import { extract } from './extract';
import { extractKeys } from './extract-keys';
import { pseudo } from './pseudo';

export { check, extract, extractKeys, i18nCollect, pseudo };
// TypeScript lets a default import of CommonJS compile, so there must be one.
export default { check, extract, extractKeys, i18nCollect, pseudo };

export type { CheckOptions, CheckResult, Finding } from './check';
export type { CollectOptions, CollectResult } from './collect/collect';
export type { ExtractOptions, ExtractResult } from './extract';
export type { ExtractKeysOptions, TemplateKeys } from './extract-keys';
