import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf, runCommand } from '../command.ts';
import { ROOT } from '../repository.ts';
import { openArena } from './arena.ts';
import { BOUND_ROWS } from './bounds.ts';
import { drawChart } from './chart.ts';
import { installPeers, peerVersions } from './peers.ts';
import { describeRun, formatRatio, formatResults, type Result } from './report.ts';
import { compare } from './rounds.ts';
import { ROWS } from './rows.ts';

const USAGE = `Usage: npm run bench -- [options]

  --filter PATTERN  only rows whose "WORK vs AGAINST" matches this regular expression, in any case
  --rounds N        rounds a row (default 21)
  --duration MS     length of one side's turn (default 60)
  --profile FOLDER  write a CPU profile of our process there
  --report          print Markdown and draw docs/performance.svg`;

function positive(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number from 1`);
  return Number(text);
}

await runCommand('bench', async () => {
  const { values } = parseArgs({
    options: {
      filter: { type: 'string', default: '' },
      rounds: { type: 'string', default: '21' },
      duration: { type: 'string', default: '60' },
      profile: { type: 'string' },
      report: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  if (values.report && (values.filter || values.profile)) {
    throw new Error('--report needs a plain run of every row; drop --filter and --profile');
  }
  const schedule = {
    rounds: positive('rounds', values.rounds),
    milliseconds: positive('duration', values.duration),
  };
  const filter = new RegExp(values.filter, 'i');
  const rows = ROWS.filter(({ work, against }) => filter.test(`${work} vs ${against}`));
  const boundRows = BOUND_ROWS.filter(({ work }) => filter.test(work));
  if (rows.length + boundRows.length === 0) {
    throw new Error(`no row matches ${String(filter)}; try a word such as Mac0, floor or CBOR`);
  }
  if (peerVersions().some(([peer]) => rows.some(({ against }) => against === peer))) installPeers();

  // Memory comes first, while this process is small: on Linux a child inherits its parent's peak.
  const bounds = boundRows.map((row) => ({ ...row, amount: row.measure() }));
  const results: Result[] = [];
  const arena = openArena(values.profile ? ['--cpu-prof', `--cpu-prof-dir=${values.profile}`] : []);
  for (const { sides, stretch = 1, ...row } of rows) {
    const name = `${row.work} vs ${row.against}`;
    try {
      const milliseconds = stretch * schedule.milliseconds;
      const comparison = await compare(...(await sides(arena)), { ...schedule, milliseconds });
      results.push({ ...row, ...comparison });
      if (process.stderr.isTTY) console.error(`${name}: ${formatRatio(comparison.ratio)}`);
    } catch (error) {
      console.error(`${name} was not measured: ${messageOf(error)}`);
      process.exitCode = 1;
    }
  }
  arena.close();

  console.log(`${formatResults(results, bounds, values.report)}\n\n${describeRun(schedule)}`);
  if (values.report && results.length === rows.length) {
    mkdirSync(join(ROOT, 'docs'), { recursive: true });
    writeFileSync(join(ROOT, 'docs/performance.svg'), drawChart(results));
  }
});
