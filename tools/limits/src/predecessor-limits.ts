// The same limits in the 2015 draft and in JSMS.
import { ES256, generateKey, type CoseKey } from '@x/cose';
import * as draft from '@x/cose-draft01';
import * as jsms from '@x/jsms';
import { accepts, MIB, refuses, type Check, type Prepare } from './check.ts';
import { join, macKey, PAYLOAD, repeat, rsaKey, times, wrappingKey } from './inputs.ts';

const limits = { maxLayers: 2000, maxOperations: 2000, maxRecipientDepth: 9 };

interface Format {
  readonly sign: (
    payload: Uint8Array,
    signers: { key: CoseKey }[],
    options: { limits: typeof limits },
  ) => Promise<Uint8Array>;
  readonly verify: (
    message: Uint8Array,
    key: CoseKey,
    options?: { detachedPayload: Uint8Array },
  ) => Promise<unknown>;
}

function shared(name: string, { sign, verify }: Format): Check[] {
  const writing = { limits, detached: true };
  const badSignatures =
    (count: number): Prepare =>
    async () => {
      const key = await generateKey(ES256);
      const message = await sign(
        PAYLOAD,
        times(count, () => ({ key })),
        writing,
      );
      return () => verify(message, key, { detachedPayload: PAYLOAD.subarray(1) });
    };
  return [
    refuses(
      `${name}: 256 MiB and a byte`,
      'ERR_LIMIT_MESSAGE_SIZE',
      () => () => verify(new Uint8Array(256 * MIB + 1), macKey),
    ),
    refuses(`${name}: 1,000 bad signatures`, 'ERR_LIMIT_OPERATIONS', badSignatures(1000)),
    refuses(`${name}: 1,025 signatures`, 'ERR_LIMIT_LAYERS', badSignatures(1025)),
  ];
}

const nested = (depth: number): draft.Recipient[] => [
  depth === 1
    ? { alg: 'A128KW', key: wrappingKey }
    : { alg: 'A128KW', recipients: nested(depth - 1) },
];

const draftRecipients =
  (list: () => draft.Recipient[]): Prepare =>
  async () => {
    const ample = { ...limits, maxIterations: 2_000_000 };
    const message = await draft.createMac(PAYLOAD, list(), { alg: 'HS256', limits: ample });
    return () => draft.verifyMac(message, wrappingKey);
  };

/** A JSMS message with a wrong MAC, and one more member, made of these parts. */
const jsmsWith =
  (parts: () => (string | Uint8Array)[]): Prepare =>
  () => {
    const all = ['{"v":1,"t":"au","a":"hs256","ki":"AA","mac":"AA",', ...parts(), '}'];
    const message = join(
      ...all.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)),
    );
    return () => jsms.decodeUnverified(message);
  };
const many = (text: string, count: number) => repeat(Buffer.from(text), count);

export const predecessorLimits: Check[] = [
  ...shared('draft01', { sign: draft.createSign, verify: draft.verifySign }),
  refuses(
    'draft01: 1,025 recipients',
    'ERR_LIMIT_LAYERS',
    draftRecipients(() => times(1025, () => nested(1)).flat()),
  ),
  refuses(
    'draft01: recipients 5 deep',
    'ERR_LIMIT_RECIPIENT_DEPTH',
    draftRecipients(() => nested(5)),
  ),
  refuses(
    'draft01: 1,000,001 PBES2 iterations',
    'ERR_LIMIT_ITERATIONS',
    draftRecipients(() => [{ key: wrappingKey, alg: 'PBES2-HS256+A128KW', iterations: 1_000_001 }]),
  ),
  refuses(
    'draft01: RSA of 16,385 bits',
    'ERR_LIMIT_RSA_MODULUS',
    () => () =>
      draft.createMac(PAYLOAD, [{ key: rsaKey(16_385), alg: 'RSA-OAEP' }], { alg: 'HS256' }),
  ),

  ...shared('JSMS', { sign: jsms.createSignedData, verify: jsms.verifySignedData }),
  refuses('JSMS: 1,025 recipients', 'ERR_LIMIT_LAYERS', async () => {
    const message = await jsms.createEncryptedData(
      PAYLOAD,
      times(1025, () => ({ key: wrappingKey })),
      { limits },
    );
    return () => jsms.decryptEncryptedData(message, wrappingKey);
  }),
  refuses(
    'JSMS: RSA of 16,385 bits',
    'ERR_LIMIT_RSA_MODULUS',
    () => () => jsms.createEncryptedData(PAYLOAD, [{ key: rsaKey(16_385) }], { allowWeak: true }),
  ),
  refuses(
    'JSMS: 20,000,000 empty objects',
    'ERR_LIMIT_ITEMS',
    jsmsWith(() => ['"x":[', many('{},', 20_000_000), '0]']),
  ),
  refuses(
    'JSMS: 200,000 levels',
    'ERR_LIMIT_DEPTH',
    jsmsWith(() => ['"x":', many('[', 200_000), many(']', 200_000)]),
  ),
  accepts(
    'JSMS: 999,000 empty objects',
    jsmsWith(() => ['"x":[', many('{},', 999_000), '0]']),
  ),
  accepts(
    'JSMS: 20,000,000 escaped quotes',
    jsmsWith(() => ['"x":"', many('\\"', 20_000_000), '"']),
  ),
  accepts(
    'JSMS: content of 32 MiB',
    jsmsWith(() => ['"c":"', many('-_', 16 * MIB), '"']),
  ),
  accepts(
    'JSMS: a text of 64 MiB that is not Latin-1',
    jsmsWith(() => ['"x":"ā', many('a', 64 * MIB), '"']),
  ),
  refuses(
    'JSMS: 5,000 names of 16,384 characters',
    'ERR_LIMIT_ITEMS',
    jsmsWith(() => [times(5000, (i) => `"${String(i).padStart(16_384)}":0`).join()]),
  ),
  refuses(
    'JSMS: 65,000 names that are multiples of 2^16',
    'ERR_LIMIT_ITEMS',
    jsmsWith(() => [times(65_000, (i) => `"${i * 2 ** 16}":0`).join()]),
  ),
  refuses('JSMS: base64url with 20,000,000 spaces', 'ERR_MESSAGE_MALFORMED', () => {
    const message = many('A ', 20_000_000);
    return () => jsms.decodeUnverified(message);
  }),
];
