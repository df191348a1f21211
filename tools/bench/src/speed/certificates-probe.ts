/** Prints the MiB that one resolver keeps after 100,000 distinct signers. It needs --expose-gc. */
import { createRegistry, ES256, verifySign1 } from '@x/cose';
import { createX509Resolver } from '@x/cose-x509';
import { signedByLeaf } from './new-keys.ts';
import { certify } from './signers.ts';

const SIGNERS = 100_000;
const MIB = 2 ** 20;

function heldBytes(): number {
  if (!globalThis.gc) throw new Error('run this with --expose-gc');
  // The second collection frees the buffers of what the first has found.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const root = certify('Root');
const resolver = createX509Resolver({ trustAnchors: root.certificate });
const options = { registry: createRegistry(ES256) };
const verifyNew = (at: number) =>
  verifySign1(
    signedByLeaf(certify(`Signer ${at}`, root), new Uint8Array(80)).message,
    resolver,
    options,
  );

const before = heldBytes();
for (let at = 0; at < SIGNERS; at++) await verifyNew(at);
const after = heldBytes();
// The resolver is still in use, so that the collector has left it.
await verifyNew(SIGNERS);
console.log((after - before) / MIB);
