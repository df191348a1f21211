import { expect, test } from '@jest/globals';
import { CborTag, encode } from '@x/cbor-canonical';
import { secret } from '../keys.ts';
import { cose, expectFailure, ok, saveVector } from '../shell.ts';

const sign1 = (headers, payload) =>
  encode(
    new CborTag(18, [Uint8Array.of(0xa1, 1, 0x26), new Map(headers), payload, Uint8Array.of(0)]),
  );

test('a token is shown with names and dates, as not verified', async () => {
  saveVector('rfc8392', 'A.4');
  expect((await ok('inspect message')).stdout).toBe(`COSE_Mac0  (tag 61 (CWT), tag 17)
  protected
    alg (1): HMAC 256/64 (4)
  unprotected
    kid (4): "Symmetric256"  (12 bytes of text)
  payload  (80 bytes of CBOR, CWT claims)
    iss (1): "coap://as.example.com"
    sub (2): "erikw"
    aud (3): "coap://light.example.com"
    exp (4): 1444064944  (2015-10-05T17:09:04Z)  [expired]
    nbf (5): 1443944944  (2015-10-04T07:49:04Z)
    iat (6): 1443944944  (2015-10-04T07:49:04Z)
    cti (7): h'0b71'  (2 bytes)
  tag: h'093101ef6d789200'  (8 bytes)

Not verified: nothing here can be trusted until "cose cwt verify" accepts it.
`);
});

test('--json says that the claims are unverified', async () => {
  saveVector('rfc8392', 'A.3');
  expect(JSON.parse((await ok('inspect message --json')).stdout)).toMatchObject({
    format: 'cose',
    type: 'sign1',
    verified: false,
    unverifiedClaims: { sub: 'erikw' },
    tree: { name: 'COSE_Sign1', range: [0, 175] },
  });
});

test.each(['', '--json', '--full'])(
  'no control character gets through "inspect %s"',
  async (flags) => {
    const nasty = '\x1b]0;x\x07\r\u009b\u202e\u2028\x7f\u{e0041}';
    const claims = encode(
      new Map([
        [1, nasty],
        [nasty, Buffer.from(nasty)],
        [[nasty], 1],
      ]),
    );
    const { stdout } = await ok(`inspect ${flags}`, {
      input: sign1(
        [
          [nasty, nasty],
          [4, nasty],
        ],
        claims,
      ),
    });
    expect(stdout).toContain('u202e');
    expect(stdout).not.toMatch(/[^\n -~]/);
  },
);

test('long values and lists are shortened, unless --full is given', async () => {
  const input = sign1(
    [
      ['text', 'x'.repeat(500)],
      ['list', Array.from({ length: 150 }, () => 0)],
    ],
    null,
  );
  const { stdout } = await ok('inspect', { input });
  expect(stdout).toContain(`"${'x'.repeat(100)}"…`);
  expect(stdout).toContain('…  (50 more)');
  expect(stdout).toContain('payload  (detached)');
  expect((await ok('inspect --full', { input })).stdout).not.toContain('…');
});

test('a message that breaks the rules is shown, and refused', async () => {
  const { status, stdout, stderr } = await cose('inspect', { input: sign1([[4, 7]], null) });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/kid \(4\): 7\n[^]*ERR_HEADER_INVALID/);
});

test('a key is shown without its secret', async () => {
  const key = new Map([
    [1, 4],
    [-1, Buffer.from('hunter2')],
  ]);
  const { stdout } = await ok('inspect --full', { input: encode(key) });
  expect(stdout).toContain('Symmetric');
  expect(stdout).not.toMatch(/hunter2|68756e74/);
  const set = await ok('inspect --full', { input: encode([key, key, key]) });
  expect(set.stdout).not.toMatch(/hunter2|68756e74/);
  await expectFailure('inspect', 1, /this is JSON/, { input: JSON.stringify(secret()) });
});
