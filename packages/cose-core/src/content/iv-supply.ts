import { randomBytes } from '../bytes.ts';
import type { CoseKey } from '../keys/cose-key.ts';

/** Random bytes that no IV has used yet. They are about to be sent in the clear, so no secret. */
interface Supply {
  bytes: Uint8Array;
  used: number;
}

const MAX_BATCH = 1024;

const supplyOf = (): Supply => ({ bytes: new Uint8Array(0), used: 0 });

/**
 * A random IV. A call to the generator costs more than encrypting a token, so a key that is used
 * again and again draws for ever more messages at once. No byte is handed out twice.
 */
export function randomIv(key: CoseKey, length: number): Uint8Array {
  const supply = key.derive(supplyOf);
  if (supply.used + length > supply.bytes.length) {
    supply.bytes = randomBytes(Math.max(length, Math.min(2 * supply.bytes.length, MAX_BATCH)));
    supply.used = 0;
  }
  return supply.bytes.slice(supply.used, (supply.used += length));
}
