import { createFullRegistry, createRegistry, direct, type Plugin, type Registry } from '@x/cose';
import * as aesNoble from '@x/cose-algs-aes/noble';
import * as aesWebCrypto from '@x/cose-algs-aes/webcrypto';
import * as chachaNoble from '@x/cose-algs-chacha/noble';
import * as ecNoble from '@x/cose-algs-ec/noble';
import * as ecWebCrypto from '@x/cose-algs-ec/webcrypto';
import * as hmacNoble from '@x/cose-algs-hmac/noble';
import * as hmacWebCrypto from '@x/cose-algs-hmac/webcrypto';
import * as pq from '@x/cose-algs-pq';
import * as rsaWebCrypto from '@x/cose-algs-rsa/webcrypto';

/** One implementation of the algorithms. */
export interface Engine {
  readonly name: string;
  readonly registry: Registry;
  /** Whether its ECDSA follows RFC 6979. */
  readonly deterministicEcdsa: boolean;
  /** Whether it makes ephemeral keys from the `randomBytes` option. */
  readonly takesEphemeralKeys: boolean;
}

function isPlugin(value: unknown): value is Plugin {
  return typeof value === 'object' && value !== null && 'kind' in value && 'id' in value;
}

/** A registry of all that some entries export, so that a new algorithm needs no change here. */
function registryOf(...entries: readonly Record<string, unknown>[]): Registry {
  const exported = new Set(entries.flatMap((entry) => Object.values(entry)));
  return createRegistry(direct, [...exported].filter(isPlugin));
}

export const DEFAULT_ENGINE: Engine = {
  name: 'default',
  registry: createFullRegistry(),
  deterministicEcdsa: false,
  takesEphemeralKeys: true,
};

/** The engines that offer some of the algorithms, with how many cose-wg files those cover. */
export const OTHER_ENGINES: readonly (Engine & { readonly expectedFiles: number })[] = [
  {
    name: '/noble',
    expectedFiles: 300,
    registry: registryOf(aesNoble, chachaNoble, ecNoble, hmacNoble, pq),
    deterministicEcdsa: true,
    takesEphemeralKeys: true,
  },
  {
    name: '/webcrypto',
    expectedFiles: 212,
    registry: registryOf(aesWebCrypto, ecWebCrypto, hmacWebCrypto, rsaWebCrypto),
    deterministicEcdsa: false,
    takesEphemeralKeys: false,
  },
];
