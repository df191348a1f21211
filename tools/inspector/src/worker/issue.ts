import { CLAIM_LABELS, createCwt, encodeKey, generateKey, keyToJwk, toPublicKey } from '@x/cose';
import type { Registry } from '@x/cose';
import { findAlgorithm, formatJson, readClaims, toHex } from '@x/cose-inspect';
import type { Form } from '../protocol.ts';

/** Issues a token under a new key, and gives the inputs that open it. */
export async function issue(json: string, name: string, registry: Registry): Promise<Form> {
  const claims = readClaims(json);
  const algorithm = findAlgorithm(registry, name, ['signature', 'mac', 'encryption']);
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
