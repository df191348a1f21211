// Which of the six message types a caller's key and algorithm stand for.
import { CoseError, CoseKey } from '@x/cose-core';
import type {
  Label,
  LayerOptions,
  MessageType,
  Recipient,
  Registry,
  Signer,
  SigningKey,
  WriteOptions,
} from '@x/cose-core';
import { HEADER_ALG } from '@x/cose-core/iana';
import { idOf, isLabel, keyProblem, requireKey, toHeaderMap } from '@x/cose-core/toolkit';

/** A key or external signer; or the signers or recipients of one of the full forms. */
export type CwtKey = SigningKey | readonly Signer[] | readonly Recipient[];

const KINDS = ['signature', 'mac', 'encryption'] as const;
type Kind = (typeof KINDS)[number];

const SINGLE = { signature: 'sign1', mac: 'mac0', encryption: 'encrypt0' } as const;
const FULL = { signature: 'sign', mac: 'mac', encryption: 'encrypt' } as const;
const ANY_OPERATION = { name: 'use', permits: () => true };

export const isEntries: (key: CwtKey) => key is readonly Signer[] | readonly Recipient[] =
  Array.isArray;

function namedAlg({ alg, protectedHeaders }: LayerOptions): Label | undefined {
  const named = idOf(alg) ?? toHeaderMap(protectedHeaders).get(HEADER_ALG);
  return isLabel(named) ? named : undefined;
}

/** The only kind, of those allowed, that has a registered algorithm for the key. */
function onlyKind(registry: Registry, allowed: readonly Kind[], key?: CoseKey): Kind | undefined {
  const algorithms = [...registry.algorithms.values()];
  const [first, second] = allowed.filter((kind) =>
    algorithms.some(
      (algorithm) =>
        algorithm.kind === kind &&
        !(key && keyProblem(key, { algorithm, operation: ANY_OPERATION })),
    ),
  );
  if (!second) return first;
  throw new CoseError(
    'ERR_ALG_AMBIGUOUS',
    `both ${first} and ${second} algorithms fit: choose with alg or type`,
  );
}

/** `undefined` where the key is for none of the three kinds, as that of a recipient may be. */
function kindOf(registry: Registry, named: Label | undefined, key: unknown): Kind | undefined {
  const external = typeof key === 'object' && key !== null && 'sign' in key;
  if (external) return 'signature';
  const alg = named ?? (key instanceof CoseKey ? key.alg : undefined);
  if (alg === undefined) return onlyKind(registry, KINDS, requireKey(key));
  const algorithm = registry.algorithms.get(alg);
  // The writer of any type refuses an unregistered algorithm by name.
  return algorithm ? KINDS.find((kind) => kind === algorithm.kind) : 'signature';
}

/**
 * Whether an entry is a recipient that conveys a content key of its own. Its key then says nothing
 * about the content: that a wrapping key has a length which suits HMAC is no wish for a MAC.
 */
function conveysKey(registry: Registry, entry: Signer | Recipient): boolean {
  const { key } = entry;
  if (!key || ('senderKey' in entry && entry.senderKey)) return true;
  if (!(key instanceof CoseKey) || key.type === 'private') return false;
  return [...registry.algorithms.values()].some(
    (algorithm) =>
      algorithm.kind === 'recipient' &&
      algorithm.method !== 'direct' &&
      !keyProblem(key, { algorithm, operation: ANY_OPERATION }),
  );
}

/** The message type for a caller who states none. */
export function inferType(key: CwtKey, options: WriteOptions): MessageType {
  const { registry } = options;
  const named = namedAlg(options);
  // With no kind that fits, the writer says what is wrong with the key or the algorithm.
  if (!isEntries(key)) {
    const secret = key instanceof CoseKey && key.type === 'secret';
    const kind = kindOf(registry, named, key);
    return SINGLE[kind ?? (secret ? (onlyKind(registry, KINDS.slice(1)) ?? 'mac') : 'signature')];
  }
  const [first] = key;
  if (!first) return 'sign';
  const alg = named ?? namedAlg(first);
  const kind =
    alg === undefined && conveysKey(registry, first) ? undefined : kindOf(registry, alg, first.key);
  return FULL[kind ?? onlyKind(registry, KINDS.slice(1)) ?? 'encryption'];
}
