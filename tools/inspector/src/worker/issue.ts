import { toHex } from '@x/cbor-canonical';
import { CLAIM_LABELS, createCwt, encodeKey, generateKey, keyToJwk, toPublicKey } from '@x/cose';
import type { Registry } from '@x/cose';
import { formatJson, readClaims } from '@x/cose-inspect';
import type { Form } from '../protocol.ts';

/** Issues a token under a new key, and gives the inputs that open it. */
export async function issue(json: string, name: string, registry: Registry): Promise<Form> {
  const claims = readClaims(json);
  const algorithm = [...registry.algorithms.values()].find((each) => each.name === name);
  if (!algorithm || algorithm.kind === 'hash') throw new RangeError(`${name} protects no token`);
  const key = await generateKey(algorithm, { kid: 'sample' });
  const token = await createCwt(claims, key, { registry });
  const [audience] = [claims.get(CLAIM_LABELS.aud)].flat();
  return {
    message: toHex(token),
    key:
      key.type === 'secret'
        ? toHex(encodeKey(key, { includePrivate: true }))
        : formatJson(keyToJwk(toPublicKey(key))),
    ...(typeof audience === 'string' && { audience }),
  };
}
