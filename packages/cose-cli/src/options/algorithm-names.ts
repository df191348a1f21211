// Algorithms by the names that people type, and the usual one for a key that names none.
import * as stock from '@x/cose';
import { ESB256, ESB384, ESB512, withBrainpool } from '@x/cose-algs-brainpool';
import { CoseError, type Algorithm, type CoseKey, type Registry } from '@x/cose-core';
import { JOSE_ALGORITHMS } from '@x/cose-core/iana';
import { ANY_OPERATION, keyProblem, quote, type AlgorithmOf } from '@x/cose-core/toolkit';
import { leftOut } from './on-request.ts';

/** A name without its case and punctuation: "HMAC 256/256" and "hmac_256_256" are the same. */
export function simplify(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** The registered algorithm with this name, JOSE name or identifier, of one of these kinds. */
export function findAlgorithm<Kind extends Algorithm['kind']>(
  registry: Registry,
  name: string,
  kinds: readonly Kind[],
): AlgorithmOf<Kind> {
  const all = [...registry.algorithms.values()];
  const fitting = all.filter((each): each is AlgorithmOf<Kind> =>
    kinds.some((kind) => kind === each.kind),
  );
  const spells = (other: string): boolean => simplify(other) === simplify(name);
  const alias = Object.entries(JOSE_ALGORITHMS).find(([other]) => spells(other))?.[1];
  const found =
    fitting.find(({ id }) => String(id) === name) ??
    fitting.find((each) => spells(each.name) || each.id === alias);
  if (found) return found;
  const absent = leftOut(registry).find(
    ({ algorithm }) => spells(algorithm.name) || name === String(algorithm.id),
  );
  if (absent) {
    const weak = 'RS1 is weak: it only verifies, with --allow-weak';
    throw new CoseError(
      'ERR_INVALID_ARGUMENT',
      absent.flag === 'allowWeak' ? weak : absent.refusal,
    );
  }
  throw new CoseError(
    'ERR_INVALID_ARGUMENT',
    `${quote(name)} is no ${kinds.join(' or ')} algorithm. Choose from: ${fitting.map((each) => each.name).join(', ')}`,
  );
}

/** The kinds of algorithm that use a key. */
export type KeyedKind = Exclude<Algorithm['kind'], 'hash'>;

type Usual = Readonly<Record<KeyedKind, readonly AlgorithmOf<KeyedKind>[]>>;

const USUAL: Usual = {
  signature: [stock.ES256, stock.ES384, stock.ES512, stock.ES256K, stock.EdDSA, stock.PS256],
  mac: [stock.HMAC_256_256],
  encryption: [stock.A256GCM, stock.A192GCM, stock.A128GCM],
  recipient: [
    stock.A256KW,
    stock.A192KW,
    stock.A128KW,
    stock.ECDH_ES_A256KW,
    stock.RSAES_OAEP_SHA_256,
    stock.direct_HKDF_SHA_256,
  ],
};

const USUAL_ON_DECLARED_CURVES: Usual = {
  ...USUAL,
  signature: [ESB256, ESB384, ESB512],
  recipient: [withBrainpool(stock.ECDH_ES_A256KW)],
};

/** The algorithm for a key that names none; `undefined` leaves the choice to the library. */
export function usualAlgorithm(kind: KeyedKind, key: CoseKey): Algorithm | undefined {
  if (key.alg !== undefined) return undefined;
  const fitting = (key.curve ? USUAL_ON_DECLARED_CURVES : USUAL)[kind].filter(
    (algorithm) => !keyProblem(key, { algorithm, operation: ANY_OPERATION }),
  );
  // ES256, ES384 and ES512 take each other's curves, and list their own first.
  return fitting.find(({ keys: [own] }) => own?.crv === key.crv) ?? fitting[0];
}
