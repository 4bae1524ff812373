import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './folder';

export const readPage = (page, root = ROOT) => readFileSync(join(root, page), 'utf8');

export function pagesIn(root) {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...docs.map((name) => `docs/${name}`)];
}

const anchorsOf = (text) =>
  (text.match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** The links and images of a page that lead to no file, or to no heading in it. */
export function deadLinksOf(page, root = ROOT) {
  const links = readPage(page, root).match(/(?<=\]\(|<img src=")(?!http)[^)"]+/g) ?? [];
  return links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(root, target))) return true;
    return anchor && !anchorsOf(readPage(target, root)).includes(anchor);
  });
}

/** The fenced blocks of a page. One marked `file=name` is the content of that file. */
export const blocksOf = (page) =>
  [...readPage(page).matchAll(/^```(\w*)(?: file=(\S+))?\n([^]*?)^```$/gm)].map(
    ([, language, file, code]) => ({ language, file, code }),
  );

/** What a script prints, by its `// →` comments. */
export const promisedBy = (code) =>
  [...code.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');

/** The docs show a no-break space as a space. */
export const plainSpaces = (text) => text.replace(/[\u00a0\u202f]/g, ' ');

export const filesOf = (page) =>
  Object.fromEntries(blocksOf(page).flatMap(({ file, code }) => (file ? [[file, code]] : [])));
