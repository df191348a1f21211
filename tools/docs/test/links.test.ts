import { posix } from 'node:path';
import { expect, test } from '@jest/globals';
import { FILES, pageAt, PAGES, parsePage } from './pages.ts';

function resolves(from, link) {
  const [file, anchor] = decodeURI(link).split('#');
  const path = file ? posix.join(posix.dirname(from), file).replace(/\/$/, '') : from;
  if (anchor !== undefined) return pageAt(path)?.anchors.includes(anchor);
  return FILES.some((each) => each === path || each.startsWith(`${path}/`));
}

const brokenLinks = ({ path, links }) =>
  links.filter((link) => !URL.canParse(link) && !resolves(path, link));

test.each(PAGES.map((page) => [page.path, page]))('the links of %s resolve', (_, page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test('a planted link to a missing file, image or heading is noticed', () => {
  const markdown = '[a](absent.md) ![b](absent.png) [c](cli.md#absent) [d](cli.md#keys)';
  const page = parsePage('docs/planted.md', markdown);
  expect(brokenLinks(page)).toEqual(['absent.md', 'absent.png', 'cli.md#absent']);
});

test('the README links every page of docs/', () => {
  const { links } = pageAt('README.md');
  const manual = PAGES.map(({ path }) => path).filter((path) => posix.dirname(path) === 'docs');
  expect(manual.filter((path) => !links.includes(path))).toEqual([]);
});
