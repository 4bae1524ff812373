import type { Catalog, Phrase } from '../catalog/catalog';
import type { Project } from '../project/project';

/** What a phrase is compared with. */
export interface Expectation {
  /** The source locale's phrase, if it has text. */
  reference: Phrase | undefined;
  /** The locale name that decides which plural rules apply. */
  name: string;
  isOrdinal: boolean;
  /** Whether `_html` prints it, so that it is HTML even if its source has no markup. */
  isPrintedAsHtml?: boolean;
  textAttributes?: readonly string[];
}

export const expectationOf = (project: Project, { name }: Catalog, key: string): Expectation => ({
  reference: project.translationIn(project.source, key),
  name,
  isOrdinal: project.isOrdinal(key),
  isPrintedAsHtml: project.callsOf(key).some(({ helper }) => helper === '_html'),
  textAttributes: project.settings.textAttributes,
});
