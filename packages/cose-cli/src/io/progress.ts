import type { Output } from './streams.ts';

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

function progressLine(done: number, total: number | undefined): string {
  const megabytes = `${Math.round(done / 1e6)} MB`;
  if (!total) return `Hashing ${megabytes}`;
  const share = Math.min(done / total, 1);
  const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  return `Hashing [${bar}] ${Math.floor(share * 100)}% ${megabytes}`;
}

/** Passes chunks through, and draws their progress if `screen` is a terminal. */
export async function* withProgress(
  chunks: AsyncIterable<Uint8Array>,
  total: number | undefined,
  screen: Output,
): AsyncGenerator<Uint8Array> {
  let done = 0;
  let drawnAt = -Infinity;
  try {
    for await (const chunk of chunks) {
      done += chunk.length;
      if (screen.isTTY && performance.now() - drawnAt >= REDRAW_MS) {
        drawnAt = performance.now();
        screen.write(CLEAR_LINE + progressLine(done, total).slice(0, screen.columns || undefined));
      }
      yield chunk;
    }
  } finally {
    if (screen.isTTY) screen.write(CLEAR_LINE);
  }
}
