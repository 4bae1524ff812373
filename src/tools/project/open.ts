import type { Catalog } from '../catalog/catalog';
import { type Folder, type FolderOptions, readFolder } from '../catalog/folder';
import { chooseSource } from '../catalog/source-locale';
import { fileMatcher, type Patterns } from '../files/find';
import { readUsage, type UsageOptions } from '../usage/read-usage';
import type { Usage } from '../usage/usage';
import { Project, type ProjectSettings } from './project';

export interface ProjectOptions extends FolderOptions, UsageOptions, ProjectSettings {
  /**
   * Templates, code and locale files to leave out, as files, folders or globs. The searches of
   * `wrap` and of pruning still read them.
   */
  ignoreFiles?: Patterns;
  /** The locales that the function works on. */
  locales?: readonly string[];
}

interface ProjectFiles {
  usage: Usage;
  folder: Folder;
}

/** Reads a project's files. Those that do not parse are listed in the result. */
export async function readFiles(
  templates: Patterns,
  options: ProjectOptions,
): Promise<ProjectFiles> {
  const isIgnored = await fileMatcher(options.ignoreFiles);
  const usage = await readUsage(templates, options, isIgnored);
  return { usage, folder: await readFolder(options, isIgnored) };
}

/** For the commands that write: it throws if a template or a locale file does not parse. */
export async function readValidFiles(
  templates: Patterns,
  options: ProjectOptions,
): Promise<ProjectFiles> {
  const files = await readFiles(templates, options);
  const [error] = [...files.usage.unreadable, ...files.folder.unreadable];
  if (error) throw error;
  return files;
}

export async function openProject(
  templates: Patterns,
  options: ProjectOptions,
): Promise<Project<Catalog>> {
  const { usage, folder } = await readValidFiles(templates, options);
  return new Project(folder, chooseSource(folder, options), usage, options);
}
