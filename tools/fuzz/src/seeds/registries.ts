import { createFullRegistry, createRegistry, type Plugin, type Registry } from '@x/cose';
import * as nobleAes from '@x/cose-algs-aes/noble';
import * as webAes from '@x/cose-algs-aes/webcrypto';
import * as nobleChacha from '@x/cose-algs-chacha/noble';
import * as nobleEc from '@x/cose-algs-ec/noble';
import * as webEc from '@x/cose-algs-ec/webcrypto';
import * as nobleHmac from '@x/cose-algs-hmac/noble';
import * as webHmac from '@x/cose-algs-hmac/webcrypto';
import * as webRsa from '@x/cose-algs-rsa/webcrypto';

/** Every algorithm, on the default engine. */
export const registry = createFullRegistry();

function preferring(...entries: Readonly<Record<string, Plugin>>[]): Registry {
  const preferred = entries.flatMap((entry) => Object.values(entry));
  const rest = [...registry.algorithms.values()].filter(
    ({ id }) => !preferred.some((each) => each.id === id),
  );
  return createRegistry(preferred, rest, [...registry.keyTypes.values()]);
}

const OTHER_ENGINES = [
  preferring(nobleAes, nobleChacha, nobleEc, nobleHmac),
  preferring(webAes, webEc, webHmac, webRsa),
];

/** The input picks the engine: noble and WebCrypto, which are slower, get an eighth each. */
export function registryFor(input: Uint8Array): Registry {
  return OTHER_ENGINES[input.reduce((sum, byte) => sum + byte, 0) % 8] ?? registry;
}
