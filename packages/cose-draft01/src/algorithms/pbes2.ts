// RFC 7518 section 4.8. The password is the bytes of a symmetric key.
import type { CoseKey, KeyWrapAlgorithm } from '@x/cose-core';
import { SYMMETRIC_K } from '@x/cose-core/iana';
import { concatBytes, isBytes, subtle, symmetricKey, utf8 } from '@x/cose-core/toolkit';
import { HEADER } from '../code-points.ts';
import { invalidHeader } from '../headers.ts';
import type { Incoming, Wrapping } from './types.ts';

const DEFAULT_ITERATIONS = 210_000;
const SALT_LENGTH = 16;
const MIN_SALT_LENGTH = 8;

/** AES key wrap under a key that PBKDF2 derives from a password. */
export function pbes2(id: string, hash: string, bits: number, aes: KeyWrapAlgorithm): Wrapping {
  async function derive(password: CoseKey, layer: Incoming): Promise<CoseKey> {
    const iterations = layer.getHeader(HEADER.p2c);
    const input = layer.getHeader(HEADER.p2s);
    // RFC 7518 sections 4.8.1.1 and 4.8.1.2.
    if (!isBytes(input) || input.length < MIN_SALT_LENGTH) {
      throw invalidHeader(`p2s must have ${MIN_SALT_LENGTH} or more bytes`);
    }
    const whole = typeof iterations === 'bigint' || Number.isInteger(iterations);
    const count = whole ? Number(iterations) : 0;
    if (count < 1) throw invalidHeader('p2c must be a positive integer');
    layer.countIterations(count);

    const salt = concatBytes([utf8(`${id}\0`), input]);
    const secret = password.bytes(SYMMETRIC_K);
    const base = await subtle().importKey('raw', secret, 'PBKDF2', false, ['deriveBits']);
    const parameters = { name: 'PBKDF2', hash, salt, iterations: count };
    return symmetricKey(new Uint8Array(await subtle().deriveBits(parameters, base, bits)));
  }

  return {
    kind: 'recipient',
    method: 'keyWrap',
    id,
    name: id,
    keys: aes.keys,
    minKeyLength: 1,
    authenticatesSender: true,
    async wrap(password, contentKey, layer) {
      if (layer.getHeader(HEADER.p2c) === undefined)
        layer.setHeader(HEADER.p2c, DEFAULT_ITERATIONS);
      layer.setHeader(HEADER.p2s, layer.randomBytes(SALT_LENGTH));
      return await aes.wrap(await derive(password, layer), contentKey, layer);
    },
    unwrap: async (password, wrapped, layer) =>
      await aes.unwrap(await derive(password, layer), wrapped, layer),
  };
}
