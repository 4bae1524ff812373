import { collect, type CollectOptions, type CollectResult } from './collect';

/** The `i18n-collect` command as a function. Like the one that it replaces, it prints warnings, and the JSON if asked to. */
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
