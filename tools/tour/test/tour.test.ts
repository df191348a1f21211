import { expect, test } from '@jest/globals';
import { cose, path } from '../../../packages/cose-cli/test/shell.ts';
import { giveTour } from '../src/tour.ts';

async function tour(statusOf) {
  const printed = [];
  await giveTour({
    folder: path(),
    print: (text) => printed.push(text),
    async cose(args) {
      const { status, stdout, stderr } = await cose(args.join(' '));
      return { status: statusOf(status), output: stdout + stderr };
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
