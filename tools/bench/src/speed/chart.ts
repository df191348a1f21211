import { formatRatio, type Result } from './report.ts';

const WIDTH = 860;
const LEFT = 330;
const PLOT = 450;
const TOP = 64;
const LINE = 24;

const LIGHT = {
  paper: '#fff',
  ink: '#1f2328',
  faint: '#59636e',
  grid: '#d1d9e0',
  bar: '#0969da',
};
const DARK = {
  paper: '#0d1117',
  ink: '#f0f6fc',
  faint: '#9198a1',
  grid: '#3d444d',
  bar: '#4493f8',
};

const colours = ({ paper, ink, faint, grid, bar }: typeof LIGHT): string => `
text { fill: ${ink} } .faint { fill: ${faint} } .paper { fill: ${paper} } .grid { stroke: ${grid} }
.bar { fill: ${bar} }
`;

// The chart brings its own background: a page's theme need not be the system's.
const STYLE = `
text { font-family: system-ui, sans-serif; font-size: 13px }
.title { font-size: 15px; font-weight: 600 }
${colours(LIGHT)}@media (prefers-color-scheme: dark) {${colours(DARK)}}
`;

const escape = (content: string): string =>
  content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}"${attributes}>${escape(content)}</text>`;

/** An SVG with a bar for the ratio of each row that compares a server's work with jose. */
export function drawChart(results: readonly Result[]): string {
  const rows = results.filter(({ against, target }) => against === 'jose' && target !== undefined);
  const most = Math.ceil(Math.max(1, ...rows.map(({ ratio }) => ratio)));
  const x = (ratio: number): number => LEFT + Math.round((ratio / most) * PLOT);
  const bottom = TOP + rows.length * LINE;
  const step = Math.ceil(most / 8);
  const grid = Array.from({ length: Math.floor(most / step) + 1 }, (_, at) => at * step).flatMap(
    (ratio) => [
      `<path class="grid" d="M${x(ratio)} ${TOP}V${bottom}"/>`,
      text(x(ratio), bottom + 18, `${ratio}×`, ' class="faint" text-anchor="middle"'),
    ],
  );
  const bars = rows.flatMap((row, at) => {
    const y = TOP + at * LINE;
    return [
      text(16, y + 16, row.work),
      `<rect class="bar" x="${LEFT}" y="${y + 6}" width="${x(row.ratio) - LEFT}" height="12"/>`,
      text(LEFT + PLOT + 16, y + 16, formatRatio(row.ratio)),
    ];
  });
  const title = 'Our operations a second over those of jose';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" width="${WIDTH}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    '<rect class="paper" width="100%" height="100%" rx="6"/>',
    text(16, 26, title, ' class="title"'),
    text(16, 46, 'Longer is faster. At 1× the two are level.', ' class="faint"'),
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
