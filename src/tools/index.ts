import { check } from './check/check';
import { i18nCollect } from './collect/i18n-collect';
import { extractKeys } from './extract-keys';
import { extract } from './extract/extract';
import { pseudo } from './pseudo';

export { check, extract, extractKeys, i18nCollect, pseudo };
// TypeScript lets a default import of CommonJS compile, so there must be one.
export default { check, extract, extractKeys, i18nCollect, pseudo };

export type { CheckOptions, CheckResult } from './check/check';
export type { Finding } from './check/finding';
export type { CollectOptions, CollectResult } from './collect/collect';
export type { ExtractKeysOptions, TemplateKeys } from './extract-keys';
export type { ExtractOptions, ExtractResult } from './extract/extract';
