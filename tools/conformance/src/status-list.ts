// The examples and test vectors of draft-ietf-oauth-status-list.
import assert from 'node:assert/strict';
import { decode, encode } from '@x/cbor-canonical';
import { createCwtVerifier, ES256, keyFromJwk } from '@x/cose';
import { createStatusChecker, createStatusList, createStatusListVerifier } from '@x/cwt-status';
import { decodeStatusList, encodeStatusList } from '@x/cwt-status';
import { z } from 'zod';
import { expectPayload, expectRefused, runCommand } from './command.ts';
import { hexBytes, jwkMembers, parseJson, readCorpusFile, requireCount } from './corpus.ts';
import { expectBytes, expectRefusal, tampered } from './expectations.ts';
import type { Report } from './report.ts';

const EXPECTED_LISTS = 4;
const URI = 'https://example.com/statuslists/1';
const NOW = '2024-01-01';

const LIST = z.object({
  bits: z.literal([1, 2, 4, 8]),
  size: z.number(),
  cbor_hex: hexBytes,
  /** By index. Every other entry is 0. */
  statuses: z.record(z.string(), z.number()),
});

const VECTORS = z.object({
  public_jwk: jwkMembers,
  status_list_cwt_hex: hexBytes,
  referenced_token_cwt_hex: hexBytes,
  lists: z.array(LIST),
});

function checkList({ bits, size, cbor_hex: encoded, statuses }: z.infer<typeof LIST>): void {
  const read = decodeStatusList(encoded);
  assert.deepEqual([read.bits, read.size], [bits, size]);
  for (let index = 0; index < size; index++) assert.equal(read.get(index), statuses[index] ?? 0);

  const written = createStatusList({ bits, size });
  for (const [index, status] of Object.entries(statuses)) written.set(Number(index), status);
  // The draft's maps are not in the deterministic order.
  expectBytes('the encoding', encodeStatusList(written), encode(decode(encoded)));
}

function tokenChecks(vectors: z.infer<typeof VECTORS>): Record<string, () => unknown> {
  const { public_jwk: key, status_list_cwt_hex: list, referenced_token_cwt_hex: token } = vectors;
  const trust = { algorithms: [ES256], keys: keyFromJwk(key) };
  const now = new Date(NOW);
  const verifyWith = (served: Uint8Array) => {
    const checkStatus = createStatusChecker({ ...trust, getList: () => served });
    return createCwtVerifier({ ...trust, checkStatus })(token, { now });
  };
  return {
    async "the list's token"() {
      const verified = await createStatusListVerifier(trust)(list, { uri: URI, now });
      assert.deepEqual([verified.ttl, verified.list.size], [43_200, 16]);
    },
    'the revoked token': () => expectRefusal(verifyWith(list), ['ERR_STATUS_REVOKED']),
    'a changed list': () =>
      expectRefusal(verifyWith(tampered(list, list)), ['ERR_STATUS_UNAVAILABLE']),
    'cose status get'() {
      const words = ['status', 'get', '--now', NOW, '--index', '0', '--index', '1'];
      expectPayload(runCommand(words, { message: list, key }), 'revoked\nvalid\n');
    },
    'cose cwt verify'() {
      const files = { message: token, key, statusList: list };
      expectRefused(runCommand(['cwt', 'verify', '--now', NOW], files), ['ERR_STATUS_REVOKED']);
    },
  };
}

export async function runStatusList(path: string, report: Report): Promise<void> {
  const vectors = parseJson(readCorpusFile(path), VECTORS);
  requireCount('lists', vectors.lists.length, EXPECTED_LISTS);
  const checks = [
    ...vectors.lists.map((list) => ({ name: `bits ${list.bits}`, run: () => checkList(list) })),
    ...Object.entries(tokenChecks(vectors)).map(([name, run]) => ({ name, run })),
  ];
  report.score('status-list', await report.each(checks, ({ run }) => run()), checks.length);
}
