import { formatRatio, isMet, type Result } from './report.ts';

const WIDTH = 860;
const AGAINST = 270;
const LEFT = 370;
const PLOT = 370;
const TOP = 64;
const LINE = 24;

const LIGHT = {
  paper: '#fff',
  ink: '#1f2328',
  faint: '#59636e',
  grid: '#d1d9e0',
  met: '#0969da',
  missed: '#bc4c00',
};
const DARK = {
  paper: '#0d1117',
  ink: '#f0f6fc',
  faint: '#9198a1',
  grid: '#3d444d',
  met: '#4493f8',
  missed: '#f0883e',
};

const colours = ({ paper, ink, faint, grid, met, missed }: typeof LIGHT): string => `
text { fill: ${ink} } .faint { fill: ${faint} } .paper { fill: ${paper} } .grid { stroke: ${grid} }
.met { fill: ${met} } .missed { fill: ${missed} } .target { stroke: ${ink} }
`;

// The chart brings its own background: a page's theme need not be the system's.
const STYLE = `
text { font-family: system-ui, sans-serif; font-size: 13px }
.title { font-size: 15px; font-weight: 600 } .target { stroke-width: 2 }
${colours(LIGHT)}@media (prefers-color-scheme: dark) {${colours(DARK)}}
`;

const escape = (content: string): string =>
  content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}"${attributes}>${escape(content)}</text>`;

/** An SVG with a bar for the ratio of each row that has a target, and a mark at that target. */
export function drawChart(results: readonly Result[]): string {
  const rows = results.filter(({ target }) => target !== undefined);
  const most = Math.ceil(Math.max(1, ...rows.flatMap(({ ratio, target = 0 }) => [ratio, target])));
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
    const met = isMet(row);
    return [
      text(16, y + 16, row.work),
      text(AGAINST, y + 16, row.against, ' class="faint"'),
      `<rect class="${met ? 'met' : 'missed'}" x="${LEFT}" y="${y + 6}" width="${x(row.ratio) - LEFT}" height="12"/>`,
      `<path class="target" d="M${x(row.target ?? 0)} ${y + 2}v20"/>`,
      text(LEFT + PLOT + 16, y + 16, `${formatRatio(row.ratio)}${met ? '' : ' missed'}`),
    ];
  });
  const title = 'Our operations a second over theirs';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" width="${WIDTH}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    '<rect class="paper" width="100%" height="100%" rx="6"/>',
    text(16, 26, title, ' class="title"'),
    text(
      16,
      46,
      'Longer is faster. The upright mark is the target; the floor is the bare node:crypto call.',
      ' class="faint"',
    ),
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
