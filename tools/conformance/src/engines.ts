import type { Registry } from '@x/cose';
import { ENGINES } from '@x/runtimes/engines';

/** One implementation of the algorithms. */
export interface Engine {
  readonly name: string;
  readonly registry: Registry;
  /** Whether its ECDSA follows RFC 6979. */
  readonly deterministicEcdsa: boolean;
  /** Whether it makes ephemeral keys from the `randomBytes` option. */
  readonly takesEphemeralKeys: boolean;
}

export const DEFAULT_ENGINE: Engine = {
  name: 'default',
  registry: ENGINES.default,
  deterministicEcdsa: false,
  takesEphemeralKeys: true,
};

/** The engines that offer some of the algorithms, with how many cose-wg files those cover. */
export const OTHER_ENGINES: readonly (Engine & { readonly expectedFiles: number })[] = [
  {
    name: '/noble',
    expectedFiles: 300,
    registry: ENGINES.noble,
    deterministicEcdsa: true,
    takesEphemeralKeys: true,
  },
  {
    name: '/webcrypto',
    expectedFiles: 212,
    registry: ENGINES.webcrypto,
    deterministicEcdsa: false,
    takesEphemeralKeys: false,
  },
];
