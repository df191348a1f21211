// Keeps what the page shows in step with its inputs and with the clock.
import type { Form, Reply, Report } from '../protocol.ts';
import { showContents } from './contents.ts';
import { Engine } from './engine.ts';
import { offerExamples } from './examples.ts';
import { Explorer } from './explorer.ts';
import { Inputs } from './inputs.ts';
import { offerIssuing } from './issuing.ts';
import { showOutcome } from './verdict.ts';

/** Milliseconds of quiet after a change, before work starts. */
const TYPING_PAUSE = 80;
/** Milliseconds between checks of a report that depends on the clock. */
const CLOCK_TICK = 1000;

const engine = new Engine();
const explorer = new Explorer();
const inputs = new Inputs(invalidate);
const examples = offerExamples((form) => inputs.fill(form));
offerIssuing((form) => inputs.fill(form));

let timer: ReturnType<typeof setTimeout> | undefined;
let latest: Report | undefined;
let shownVerdict = '';
let shownStructure: { message: Form['message']; rows: string } | undefined;

/** Draws a verdict only if it is new, so that a screen reader is not told it again. */
function showVerdict(report: Report): void {
  const verdict = JSON.stringify([report.outcome, report.contents]);
  if (verdict === shownVerdict) return;
  shownVerdict = verdict;
  showOutcome(report.outcome, (field) => inputs.focus(field));
  showContents(report);
}

/** Draws a structure only if it is new, so that typing a key keeps the selection. */
function showStructure({ message }: Form, report: Report): void {
  const rows = JSON.stringify(report.rows ?? []);
  if (shownStructure?.message === message && shownStructure?.rows === rows) return;
  shownStructure = { message, rows };
  explorer.show(report);
}

function reportIn(reply: Reply): Report {
  if (reply.kind === 'report') return reply.report;
  return { outcome: { state: 'unverified', reasons: 'reason' in reply ? [reply.reason] : [] } };
}

function check(): void {
  const form = inputs.read();
  engine.run({ kind: 'inspect', form }, (reply) => {
    latest = reportIn(reply);
    showVerdict(latest);
    showStructure(form, latest);
    inputs.offer(latest.choices);
    if (latest.followsClock && !document.hidden) timer = setTimeout(check, CLOCK_TICK);
  });
}

/** Withdraws the verdict before anything else can happen, and asks for a new one. */
function withdraw(): void {
  clearTimeout(timer);
  engine.cancel();
  showVerdict({ outcome: { state: 'pending', reasons: [] } });
  timer = setTimeout(check, TYPING_PAUSE);
}

function invalidate(): void {
  examples.forget();
  withdraw();
}

// The clock is not watched while the page is hidden.
document.addEventListener('visibilitychange', () => {
  if (latest?.followsClock) withdraw();
});
showVerdict({ outcome: { state: 'empty', reasons: [] } });
check();
