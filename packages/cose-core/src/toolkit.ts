/** Building blocks for plugins, and for formats on top of COSE. Programs do not need them. */

// For plugins: bytes, text and CBOR.
export { fromUtf8, toHex, toUtf8 as utf8, type Bytes } from '@x/cbor-canonical';
export { fromBase64, fromBase64url, toBase64url } from './base64url.ts';
export {
  concatBytes,
  equalBytes,
  inThisRealm,
  isBytes,
  padStart,
  requireBytes,
  slicesOf,
  stripLeadingZeros,
  unshared,
} from './bytes.ts';
export { decodeCbor, encodeCbor, isArray } from './cbor.ts';
export { isLabel, isLabelMap, isMap, quote } from './labels.ts';
export { isCryptoKey, looseText, randomBytes, subtle } from './platform.ts';

// For plugins: keys and curves.
export { der, type DerWriter } from './der.ts';
export { keyProblem, requireFit, type KeyUse } from './keys/checks.ts';
export { requireKey, symmetricKey } from './keys/cose-key.ts';
export {
  CURVES,
  ED25519,
  ED448,
  P256,
  P384,
  P521,
  SECP256K1,
  X25519,
  X448,
  type Curve,
} from './keys/curves.ts';
export { toPkcs8, toSpki } from './keys/key-info.ts';
export {
  AGREE_WITH,
  ANY_OPERATION,
  DECRYPT,
  DERIVE,
  ENCRYPT,
  MAC_CREATE,
  MAC_VERIFY,
  SIGN,
  VERIFY,
  type KeyOperation,
} from './keys/operations.ts';

// For plugins: key derivation and ciphers.
export { withCipherFallback, type Cipher, type SyncCipher } from './content/cipher-fallback.ts';
export { hkdfExpand } from './recipients/hkdf.ts';
export {
  encodeKdfContext,
  ensureFreshKey,
  getSalt,
  KDF_CONTEXT_LABELS,
} from './recipients/kdf-context.ts';

// For plugins: native engines.
export { backgroundOf, withBackground, type ChunkMethods } from './plugins/background.ts';
export { withIncremental } from './plugins/incremental.ts';
export { goesToPool, runInPool } from './plugins/pooling.ts';
export { imitatesNode } from './plugins/runtime.ts';

// For formats: a caller's options, headers and claims.
export { CLAIM_LABELS, claimKey, isMapMember } from './claims/names.ts';
export { toClaimEntries, toClaimValue, type ClaimValue } from './claims/writing.ts';
export { toHeaderMap } from './headers/writing.ts';
export { spellsInteger, toLabelMap } from './labels.ts';
export { isPlain, memberNames, withChanges } from './members.ts';
export type { OptionCheck, OptionNames } from './options/lookalikes.ts';
export { createOptionCheck } from './options/names.ts';

// For formats: limits, and text that they bound.
export {
  JsonNumber,
  parseJson,
  type JsonObject,
  type JsonRefusals,
  type JsonValue,
} from './json.ts';
export {
  checkLimit,
  countBytesTried,
  countLayers,
  countOperation,
  createBudget,
  limitsOf,
  type Budget,
} from './limits.ts';
export { findPemBlocks, type PemBlock } from './pem.ts';

// For formats: reading a message, or one step of that.
export { checkCritical } from './headers/crit.ts';
export { checkTyp } from './headers/typ.ts';
export { resolveContent } from './layers/payload.ts';
export { startReading, type Reading } from './layers/reading.ts';
export { readMessage } from './messages/any.ts';
export { readSign1OrMac0 } from './messages/single.ts';
export { applyPolicy, refuseCount, type PolicyResult } from './signatures/policy.ts';

// For formats: choosing algorithms and keys, and calling plugins.
export { fittingAlgorithms, idOf } from './keys/algorithm-choice.ts';
export { candidateKeys, namesSoleKey } from './keys/by-kid.ts';
export { tryEach } from './keys/try-each.ts';
export { tryKeys, type KeyTrial } from './keys/try-keys.ts';
export { callPlugin, plaintextFrom } from './plugins/failures.ts';
export { registryOf, requireAlgorithm, type AlgorithmOf } from './plugins/registry.ts';
