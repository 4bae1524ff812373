import { collect, type CollectOptions, type CollectResult } from './collect';

/** `i18n-collect` as a function. Like the original, it prints warnings, and the JSON if asked. */
export async function i18nCollect(
  source: string | readonly string[],
  target: string,
  options?: CollectOptions | null,
): Promise<CollectResult> {
  const result = await collect(source, target, options ?? {});
  for (const warning of result.warnings) console.warn(warning);
  if (options?.log || options?.dryRun) {
    for (const { text } of result.files) console.log(text.trimEnd());
  }
  return result;
}
