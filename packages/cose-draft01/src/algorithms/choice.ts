import { CoseError, getHeader, type CoseKey } from '@x/cose-core';
import { ANY_OPERATION, keyProblem, quote } from '@x/cose-core/toolkit';
import { forbidden, requireName, type Call } from '../call.ts';
import { HEADER } from '../code-points.ts';
import type { MessageHeaders } from '../headers.ts';
import { FORBIDDEN, type AlgorithmKind, type AlgorithmName } from './names.ts';
import { findAlgorithm, TABLE, type Algorithm } from './table.ts';

function allowedAlgorithm<Kind extends AlgorithmKind>(
  { allowed }: Call,
  kind: Kind,
  name: AlgorithmName,
): Algorithm<Kind> {
  const algorithm = TABLE[kind].find((each) => each.name === name);
  if (!algorithm) throw new CoseError('ERR_ALG_WRONG_KIND', `${name} is no ${kind} algorithm`);
  if (allowed.includes(name)) return algorithm;
  throw new CoseError('ERR_ALG_NOT_REGISTERED', `${name} is not in options.algorithms`);
}

/** The algorithm that a received layer names. Section 3.1: each layer must name its own. */
export function algorithmOf<Kind extends AlgorithmKind>(
  call: Call,
  kind: Kind,
  layer: MessageHeaders,
): Algorithm<Kind> {
  if (layer.alg) return allowedAlgorithm(call, kind, layer.alg);
  const value = getHeader(layer, HEADER.alg);
  if (value === undefined) throw new CoseError('ERR_ALG_MISSING', 'the alg header is missing');
  if (value === FORBIDDEN) throw forbidden();
  throw new CoseError('ERR_ALG_NOT_REGISTERED', `the draft defines no algorithm ${quote(value)}`);
}

/** The algorithm that a key is restricted to, if it is to one. */
export function algorithmOfKey(key: CoseKey): Algorithm<AlgorithmKind> | undefined {
  if (key.alg === undefined) return undefined;
  const algorithm = findAlgorithm(({ id }) => id === key.alg);
  if (algorithm) return algorithm;
  throw new CoseError(
    'ERR_KEY_MISMATCH',
    `the key's alg is ${quote(key.alg)}, which the draft lacks`,
  );
}

/** The algorithm that the caller names; else the key's own; else the only allowed one that fits. */
export function chooseAlgorithm<Kind extends AlgorithmKind>(
  call: Call,
  kind: Kind,
  named: unknown,
  key: CoseKey | undefined,
): Algorithm<Kind> {
  const name = named === undefined ? key && algorithmOfKey(key)?.name : requireName(named);
  if (name) return allowedAlgorithm(call, kind, name);
  const fitting = TABLE[kind].filter(
    (algorithm) =>
      call.allowed.includes(algorithm.name) &&
      !(key && keyProblem(key, { algorithm, operation: ANY_OPERATION })),
  );
  const [only] = fitting;
  if (only && fitting.length === 1) return only;
  throw only
    ? new CoseError(
        'ERR_ALG_AMBIGUOUS',
        `give alg: it could be ${fitting.map((each) => each.name).join(', ')}`,
      )
    : new CoseError('ERR_ALG_NOT_REGISTERED', `no allowed ${kind} algorithm takes this key`);
}
