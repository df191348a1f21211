/** Building blocks for plugins, and for formats on top of COSE. Programs do not need them. */
export { fromBase64url, toBase64url } from './base64url.ts';
export {
  concatBytes,
  equalBytes,
  isBytes,
  padStart,
  randomBytes,
  requireBytes,
  slicesOf,
  stripLeadingZeros,
  utf8,
} from './bytes.ts';
export { decodeCbor, encodeCbor, isArray } from './cbor.ts';
export { isLabel, isLabelMap, isMap, quote, spellsInteger, toLabelMap } from './labels.ts';
export {
  checkLimit,
  countBytesTried,
  countLayers,
  countOperation,
  createBudget,
  limitsOf,
  type Budget,
} from './limits.ts';

export { CLAIM_LABELS, claimKey, isMapMember } from './claims/names.ts';
export { toClaimEntries, toClaimValue, type ClaimValue } from './claims/writing.ts';

export { checkCritical } from './headers/crit.ts';
export { checkTyp } from './headers/typ.ts';
export { toHeaderMap } from './headers/writing.ts';

export { tryEach } from './keys/try-each.ts';
export { tryKeys, type KeyTrial } from './keys/try-keys.ts';
export { candidateKeys, namesSoleKey } from './keys/by-kid.ts';
export { keyProblem, requireFit, type KeyUse } from './keys/checks.ts';
export { requireKey, symmetricKey } from './keys/cose-key.ts';
export {
  AGREE_WITH,
  DECRYPT,
  DERIVE,
  ENCRYPT,
  MAC_CREATE,
  MAC_VERIFY,
  SIGN,
  VERIFY,
  type KeyOperation,
} from './keys/operations.ts';

export type { OptionCheck, OptionNames } from './options/lookalikes.ts';
export { isPlain, memberNames, withChanges } from './members.ts';
export { createOptionCheck } from './options/names.ts';

export { fittingAlgorithms, idOf } from './keys/algorithm-choice.ts';
export { callPlugin, plaintextFrom } from './plugins/failures.ts';
export { registryOf, requireAlgorithm, type AlgorithmOf } from './plugins/registry.ts';
export {
  encodeKdfContext,
  ensureFreshKey,
  getSalt,
  KDF_CONTEXT_LABELS,
} from './recipients/kdf-context.ts';
export { hkdfExpand } from './recipients/hkdf.ts';
export { withCipherFallback, type Cipher, type SyncCipher } from './content/cipher-fallback.ts';
export { applyPolicy, refuseCount, type PolicyResult } from './signatures/policy.ts';

export { readMessage } from './messages/any.ts';
export { resolveContent } from './layers/payload.ts';
export { readSign1OrMac0 } from './messages/single.ts';
export { startReading, type Reading } from './layers/reading.ts';

// Curves, and the forms that keys and certificates have outside COSE.
export { toHex } from '@x/cbor-canonical';
export { fromBase64 } from './base64url.ts';
export { der, type DerWriter } from './der.ts';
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
  JsonNumber,
  parseJson,
  type JsonObject,
  type JsonRefusals,
  type JsonValue,
} from './json.ts';
export { findPemBlocks, type PemBlock } from './pem.ts';
