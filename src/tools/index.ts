import { check } from './check/check';
import { i18nCollect } from './collect/collect';
import { extract } from './extract/extract';
import { extractKeys } from './extract/extract-keys';
import { pseudo } from './pseudo';
import { exportSheet } from './sheet/export';
import { importSheet } from './sheet/import';
import { wrap } from './wrap/wrap';

export { check, exportSheet, extract, extractKeys, i18nCollect, importSheet, pseudo, wrap };
// TypeScript lets a default import of CommonJS compile, so there must be one.
export default { check, exportSheet, extract, extractKeys, i18nCollect, importSheet, pseudo, wrap };

export type { CheckOptions, CheckResult } from './check/check';
export type { Finding } from './check/finding';
export type { CollectOptions, CollectResult } from './collect/collect';
export type { ExtractKeysOptions, TemplateKeys } from './extract/extract-keys';
export type { ExtractOptions, ExtractResult } from './extract/extract';
export type { ExportOptions, ExportResult } from './sheet/export';
export type { ImportOptions, ImportResult } from './sheet/import';
export type { WrapOptions, WrapResult } from './wrap/wrap';
