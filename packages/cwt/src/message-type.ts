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
} from '@x/cose-core';
import { HEADER_ALG } from '@x/cose-core/iana';
import { fittingAlgorithms, idOf, isLabel, requireKey, toHeaderMap } from '@x/cose-core/toolkit';

/** A key or external signer; or the signers or recipients of one of the full forms. */
export type CwtKey = SigningKey | readonly Signer[] | readonly Recipient[];

const KINDS = ['signature', 'mac', 'encryption'] as const;
const SYMMETRIC_KINDS = ['mac', 'encryption'] as const;
type Kind = (typeof KINDS)[number];

const SINGLE = { signature: 'sign1', mac: 'mac0', encryption: 'encrypt0' } as const;
const FULL = { signature: 'sign', mac: 'mac', encryption: 'encrypt' } as const;

export const isEntries: (key: CwtKey) => key is readonly Signer[] | readonly Recipient[] =
  Array.isArray;

function namedAlg({ alg, protectedHeaders }: LayerOptions): Label | undefined {
  const named = idOf(alg) ?? toHeaderMap(protectedHeaders).get(HEADER_ALG);
  return isLabel(named) ? named : undefined;
}

/** The only kind, of those allowed, that has a registered algorithm for the key. */
function onlyKind(registry: Registry, allowed: readonly Kind[], key?: CoseKey): Kind | undefined {
  const [first, second] = allowed.filter(
    (kind) => fittingAlgorithms(registry, kind, key).length > 0,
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
  return fittingAlgorithms(registry, 'recipient', key).some(({ method }) => method !== 'direct');
}

// Where no kind fits, these two choose a writer that will say what is wrong with the key.

function kindForKey(registry: Registry, named: Label | undefined, key: SigningKey): Kind {
  const kind = kindOf(registry, named, key);
  if (kind) return kind;
  const isSecret = key instanceof CoseKey && key.type === 'secret';
  return isSecret ? (onlyKind(registry, SYMMETRIC_KINDS) ?? 'mac') : 'signature';
}

function kindForEntry(
  registry: Registry,
  named: Label | undefined,
  entry: Signer | Recipient,
): Kind {
  const alg = named ?? namedAlg(entry);
  const keyTells = alg !== undefined || !conveysKey(registry, entry);
  const kind = keyTells ? kindOf(registry, alg, entry.key) : undefined;
  return kind ?? onlyKind(registry, SYMMETRIC_KINDS) ?? 'encryption';
}

/** The message type for a caller who states none. */
export function inferType(registry: Registry, key: CwtKey, options: LayerOptions): MessageType {
  const named = namedAlg(options);
  if (!isEntries(key)) return SINGLE[kindForKey(registry, named, key)];
  const [first] = key;
  return first ? FULL[kindForEntry(registry, named, first)] : 'sign';
}
