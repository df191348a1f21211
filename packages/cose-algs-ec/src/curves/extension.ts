// Adds curves to the algorithms that leave the curve to the key: RFC 9053 sections 2.1, 6.3.1 and 6.4.1.
import { CoseError, createRegistry } from '@x/cose-core';
import type {
  Algorithm,
  KeyDerivationAlgorithm,
  KeyWrapAlgorithm,
  Registry,
  SignatureAlgorithm,
} from '@x/cose-core';
import type { CurveEngine } from '../engines/primitives.ts';
import * as table from '../parameters.ts';
import { ecdhOn, ecdhWrapOn, ecdsaOn } from './algorithms.ts';
import { declareCurve, type Declaration } from './declaration.ts';
import { joinDerivations, joinSignatures, joinWraps } from './joining.ts';
import type { CurveExtension, CurveParameters } from './types.ts';

const ECDSA = [table.ES256, table.ES384, table.ES512];
const ECDH = [
  table.ECDH_ES_HKDF_256,
  table.ECDH_ES_HKDF_512,
  table.ECDH_SS_HKDF_256,
  table.ECDH_SS_HKDF_512,
];
const ECDH_WRAP = [
  table.ECDH_ES_A128KW,
  table.ECDH_ES_A192KW,
  table.ECDH_ES_A256KW,
  table.ECDH_SS_A128KW,
  table.ECDH_SS_A192KW,
  table.ECDH_SS_A256KW,
];

/** The algorithm with one more curve, or `undefined` if it is none that takes any curve. */
function withCurve(
  algorithm: Algorithm,
  added: Declaration,
  engine: CurveEngine,
): Algorithm | undefined {
  const isRow = ({ id }: { readonly id: number }): boolean => id === algorithm.id;
  if (algorithm.kind === 'signature') {
    const row = ECDSA.find(isRow);
    return row && joinSignatures(algorithm, ecdsaOn(row, added));
  }
  if (algorithm.kind !== 'recipient') return undefined;
  if (algorithm.method === 'directKeyAgreement') {
    const row = ECDH.find(isRow);
    return row && joinDerivations(algorithm, ecdhOn(row, added, engine));
  }
  if (algorithm.method !== 'keyAgreementWithKeyWrap') return undefined;
  const row = ECDH_WRAP.find(isRow);
  return row && joinWraps(algorithm, ecdhWrapOn(row, added, engine));
}

function lists(algorithm: Algorithm, { curve }: Declaration): boolean {
  return 'keys' in algorithm && algorithm.keys.some(({ crv }) => crv === curve.crv);
}

/** What the entries' `curveExtension` gives, on an engine. */
export function extensionOn(
  engine: CurveEngine,
  curves: readonly CurveParameters[],
  algorithms: readonly Algorithm[],
): CurveExtension {
  const declarations = curves.map((curve) => declareCurve(curve, engine));

  function extendAlgorithm(algorithm: Algorithm): Algorithm | undefined {
    let result: Algorithm | undefined = algorithm;
    for (const added of declarations) {
      const extended: Algorithm | undefined = result && withCurve(result, added, engine);
      if (!extended || !lists(algorithm, added)) result = extended;
    }
    return result;
  }

  function extend(registry: Registry): Registry;
  function extend(algorithm: SignatureAlgorithm): SignatureAlgorithm;
  function extend(algorithm: KeyDerivationAlgorithm): KeyDerivationAlgorithm;
  function extend(algorithm: KeyWrapAlgorithm): KeyWrapAlgorithm;
  function extend(target: Registry | Algorithm): Registry | Algorithm {
    const isObject = typeof target === 'object' && target !== null;
    if (isObject && 'register' in target) {
      return createRegistry(
        [...target.algorithms.values()].map((each) => extendAlgorithm(each) ?? each),
        algorithms.filter(({ id }) => !target.algorithms.has(id)),
        [...target.keyTypes.values()],
      );
    }
    const extended = isObject && extendAlgorithm(target);
    if (extended) return extended;
    throw new CoseError(
      'ERR_INVALID_ARGUMENT',
      'curves are added to a registry, or to the plugin of ES256, ES384, ES512 or an ECDH algorithm: the others are tied to their keys',
    );
  }
  return extend;
}
