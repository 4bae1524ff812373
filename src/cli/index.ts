export { check } from './check';
export type { CheckOptions, CheckResult, Finding } from './check';
export type { CollectOptions, CollectResult } from './collect/collect';
export { i18nCollect } from './commands/collect';
export { extract } from './extract';
export type { ExtractOptions, ExtractResult } from './extract';
export { extractKeys } from './extract-keys';
export type { ExtractKeysOptions, TemplateKeys } from './extract-keys';
export { pseudo } from './pseudo';
