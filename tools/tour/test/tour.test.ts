import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { runCose } from '../src/command.ts';
import { giveTour } from '../src/tour.ts';

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'cose-tour-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

async function tour(statusOf) {
  const printed = [];
  await giveTour({
    folder,
    print: (text) => printed.push(text),
    cose(args) {
      const { status, output } = runCose(folder, args);
      return { status: statusOf(status), output };
    },
  });
  return printed.join('\n');
}

test("the tour verifies a token, refuses a changed one, verifies the RFC's, and says what next", async () => {
  expect(await tour((status) => status)).toMatch(
    /Not verified[^]*"sub": "alice"[^]*ERR_SIGNATURE_INVALID[^]*"sub": "erikw"[^]*cose -- inspect FILE/,
  );
});

test('the tour fails if the changed token is accepted', async () => {
  await expect(tour(() => 0)).rejects.toThrow('exit status 0, where 1 was due');
});
