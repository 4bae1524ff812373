import {
  extractKeys,
  type FormatCall,
  type KeyCall,
  type Place,
  type TemplateKeys,
} from './extract-keys';
import { readTextFile } from './files';

export async function readTemplate(
  file: string,
  helpers?: readonly string[],
): Promise<TemplateKeys> {
  return extractKeys((await readTextFile(file)).text, { file, helpers });
}

const toRegExp = (pattern: string): RegExp =>
  new RegExp(`^${pattern.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replace(/\*+/g, '.*')}$`, 's');

/** What a set of templates asks of the locale files. */
export class Usage {
  readonly calls: KeyCall[];
  readonly formats: FormatCall[];
  /** Dynamic calls in templates that have no `i18n-keys:` comment. */
  readonly undeclared: Place[];
  /** The keys that are called or declared in full, in order of appearance. */
  readonly keys: Set<string>;
  private readonly wildcards: RegExp[];

  constructor(templates: TemplateKeys[]) {
    this.calls = templates.flatMap(({ calls }) => calls);
    this.formats = templates.flatMap(({ formats }) => formats);
    this.undeclared = templates.flatMap(({ dynamic, declared }) =>
      declared.length ? [] : dynamic,
    );
    const patterns = [
      ...new Set(templates.flatMap(({ declared }) => declared.map((it) => it.pattern))),
    ];
    const exact = patterns.filter((pattern) => !pattern.includes('*'));
    this.keys = new Set([...this.calls.map(({ key }) => key), ...exact]);
    this.wildcards = patterns.filter((pattern) => pattern.includes('*')).map(toRegExp);
  }

  uses(key: string): boolean {
    return this.keys.has(key) || this.wildcards.some((wildcard) => wildcard.test(key));
  }

  /** The keys that every locale needs: `*` stands for what the source locale has. */
  neededKeys(sourceKeys: string[]): Set<string> {
    return new Set([...this.keys, ...sourceKeys.filter((key) => this.uses(key))]);
  }
}
