// Status lists whose entries, laid end to end, spell the frozen payload.
import { ES256, HMAC_256_256, type AlgorithmId, type CoseKey, type Registry } from '@x/cose';
import { createStatusChecker, createStatusList, createStatusListIssuer } from '@x/cwt-status';
import { createStatusListVerifier, type StatusList } from '@x/cwt-status';
import type { Recipe } from './recipe.ts';

const URI = 'https://issuer.example/status/1';
const ISSUED = new Date('2027-01-01T00:00:00Z');

function signingAlgorithms(registry: Registry) {
  return [...registry.algorithms.values()].filter(
    (each) => each.kind === 'signature' || each.kind === 'mac',
  );
}

function listRecipe(bits: StatusList['bits'], id: AlgorithmId, keyName: string): Recipe {
  return {
    name: `status list, bits ${bits}`,
    format: 'statusList',
    keys: [keyName],
    write({ payload, key, registry }) {
      const algorithm = signingAlgorithms(registry).find((each) => each.id === id);
      if (!algorithm) throw new Error(`the algorithm ${id} is missing`);
      const perByte = 8 / bits;
      const list = createStatusList({ bits, size: payload.length * perByte });
      for (const [at, byte] of payload.entries()) {
        for (let part = 0; part < perByte; part++) {
          list.set(at * perByte + part, (byte >> (part * bits)) % 2 ** bits);
        }
      }
      const settings = { algorithm, key: key(keyName), expiresIn: '1d', ttl: '5m' };
      return createStatusListIssuer(settings)(list, { uri: URI, now: ISSUED });
    },
  };
}

export const STATUS_LIST_RECIPES: readonly Recipe[] = [
  listRecipe(1, ES256.id, 'P-256'),
  listRecipe(2, ES256.id, 'P-256'),
  listRecipe(4, HMAC_256_256.id, 'secret-32'),
  listRecipe(8, HMAC_256_256.id, 'secret-32'),
];

/** Verifies a list's token, and gives the bytes that a checker finds in it, entry by entry. */
export async function openStatusList(
  token: Uint8Array,
  keys: readonly CoseKey[],
  registry: Registry,
): Promise<Uint8Array> {
  const trust = { algorithms: signingAlgorithms(registry), keys };
  const { list } = await createStatusListVerifier(trust)(token, { uri: URI, now: ISSUED });
  const { statusOf } = createStatusChecker({ ...trust, getList: () => token });
  const perByte = 8 / list.bits;
  const bytes = new Uint8Array(list.size / perByte);
  for (const at of bytes.keys()) {
    let byte = 0;
    for (let part = 0; part < perByte; part++) {
      const status = await statusOf({ idx: at * perByte + part, uri: URI }, { now: ISSUED });
      byte |= status << (part * list.bits);
    }
    bytes[at] = byte;
  }
  return bytes;
}
