// The algorithms on noble, for any runtime.
import { sha256, sha384, sha512, sha512_256 } from '@noble/hashes/sha2.js';
import { hashAlgorithm } from './algorithms/hash.ts';
import { hkdfAlgorithm } from './algorithms/hkdf.ts';
import { hmacAlgorithm } from './algorithms/hmac.ts';
import { nobleDigests } from './engines/noble/hash.ts';
import { nobleHmac } from './engines/noble/hmac.ts';
import * as table from './parameters.ts';

const hmac256 = /* @__PURE__ */ nobleHmac(sha256);
const hmac384 = /* @__PURE__ */ nobleHmac(sha384);
const hmac512 = /* @__PURE__ */ nobleHmac(sha512);

/** HMAC with SHA-256, truncated to 64 bits. */
export const HMAC_256_64 = /* @__PURE__ */ hmacAlgorithm(table.HMAC_256_64, hmac256);
/**
 * HMAC with SHA-256.
 *
 * @example
 * const message = await createMac0(payload, key, { registry: createRegistry(HMAC_256_256) });
 */
export const HMAC_256_256 = /* @__PURE__ */ hmacAlgorithm(table.HMAC_256_256, hmac256);
/** HMAC with SHA-384. */
export const HMAC_384_384 = /* @__PURE__ */ hmacAlgorithm(table.HMAC_384_384, hmac384);
/** HMAC with SHA-512. */
export const HMAC_512_512 = /* @__PURE__ */ hmacAlgorithm(table.HMAC_512_512, hmac512);

/** Derives each message's key from a shared secret, with HKDF and SHA-256. */
export const direct_HKDF_SHA_256 = /* @__PURE__ */ hkdfAlgorithm(
  table.direct_HKDF_SHA_256,
  hmac256,
);
/** Derives each message's key from a shared secret, with HKDF and SHA-512. */
export const direct_HKDF_SHA_512 = /* @__PURE__ */ hkdfAlgorithm(
  table.direct_HKDF_SHA_512,
  hmac512,
);

/** SHA-256, for hash envelopes and certificate thumbprints. */
export const SHA_256 = /* @__PURE__ */ hashAlgorithm(
  table.SHA_256,
  /* @__PURE__ */ nobleDigests(sha256),
);
/** SHA-384, for hash envelopes and certificate thumbprints. */
export const SHA_384 = /* @__PURE__ */ hashAlgorithm(
  table.SHA_384,
  /* @__PURE__ */ nobleDigests(sha384),
);
/** SHA-512, for hash envelopes and certificate thumbprints. */
export const SHA_512 = /* @__PURE__ */ hashAlgorithm(
  table.SHA_512,
  /* @__PURE__ */ nobleDigests(sha512),
);
/** SHA-512/256, for hash envelopes and certificate thumbprints. */
export const SHA_512_256 = /* @__PURE__ */ hashAlgorithm(
  table.SHA_512_256,
  /* @__PURE__ */ nobleDigests(sha512_256),
);
