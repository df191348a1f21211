// Every Markdown page of the repository, parsed.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The files that git has, or would add. */
export const FILES = execFileSync('git', ['ls-files', '-z', '-co', '--exclude-standard'], {
  cwd: ROOT,
  encoding: 'utf8',
})
  .split('\0')
  .filter((path) => path && existsSync(join(ROOT, path)));

export function parsePage(path, markdown) {
  const page = { path, blocks: [], links: [], anchors: [], tables: [] };
  const slugger = new GithubSlugger();
  void marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'code') {
      const name = `${path}, block ${page.blocks.length + 1}`;
      page.blocks.push({ name, language: token.lang, code: token.text });
    }
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'html') page.anchors.push(...(/(?<=<a id=")[^"]+/.exec(token.text) ?? []));
    if (token.type === 'heading') page.anchors.push(slugger.slug(token.text));
    if (token.type === 'table') {
      page.tables.push(token.rows.map((row) => row.map(({ text }) => text)));
    }
  });
  return page;
}

export const PAGES = FILES.filter((path) => path.endsWith('.md')).map((path) =>
  parsePage(path, read(path)),
);

export const pageAt = (path) => PAGES.find((page) => page.path === path);

/** The manifests of the published packages, each with its `folder`. */
export const PACKAGES = FILES.filter((path) => /^packages\/[^/]+\/package\.json$/.test(path)).map(
  (path) => ({ ...JSON.parse(read(path)), folder: path.split('/')[1] }),
);

/** The API reports hold declarations and no programs. tools/release compares them with the build. */
const REPORTS = PACKAGES.map(({ folder }) => `api/${folder}.md`);

/** The pages whose code blocks are for a reader to run. */
export const MANUAL = PAGES.filter(({ path }) => !REPORTS.includes(path));

export const blocksIn = (pages, language) =>
  pages.flatMap(({ blocks }) => blocks).filter((block) => block.language === language);
