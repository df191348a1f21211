// The algorithms that crypto.subtle has.
import { hashAlgorithm } from './algorithms/hash.ts';
import { hkdfAlgorithm } from './algorithms/hkdf.ts';
import { webDigests } from './engines/webcrypto/hash.ts';
import { hkdfFromHandle } from './engines/webcrypto/hkdf.ts';
import { webHmac, webHmacAlgorithm } from './engines/webcrypto/hmac.ts';
import * as table from './parameters.ts';

/** HMAC with SHA-256, truncated to 64 bits. */
export const HMAC_256_64 = /* @__PURE__ */ webHmacAlgorithm(table.HMAC_256_64);
/**
 * HMAC with SHA-256.
 *
 * @example
 * const message = await createMac0(payload, key, { registry: createRegistry(HMAC_256_256) });
 */
export const HMAC_256_256 = /* @__PURE__ */ webHmacAlgorithm(table.HMAC_256_256);
/** HMAC with SHA-384. */
export const HMAC_384_384 = /* @__PURE__ */ webHmacAlgorithm(table.HMAC_384_384);
/** HMAC with SHA-512. */
export const HMAC_512_512 = /* @__PURE__ */ webHmacAlgorithm(table.HMAC_512_512);

/** Derives each message's key from a shared secret, with HKDF and SHA-256. */
export const direct_HKDF_SHA_256 = /* @__PURE__ */ hkdfAlgorithm(
  table.direct_HKDF_SHA_256,
  /* @__PURE__ */ webHmac(table.SHA_256),
  hkdfFromHandle,
);
/** Derives each message's key from a shared secret, with HKDF and SHA-512. */
export const direct_HKDF_SHA_512 = /* @__PURE__ */ hkdfAlgorithm(
  table.direct_HKDF_SHA_512,
  /* @__PURE__ */ webHmac(table.SHA_512),
  hkdfFromHandle,
);

/** SHA-256, for hash envelopes and certificate thumbprints. */
export const SHA_256 = /* @__PURE__ */ hashAlgorithm(
  table.SHA_256,
  /* @__PURE__ */ webDigests(table.SHA_256),
);
/** SHA-384, for hash envelopes and certificate thumbprints. */
export const SHA_384 = /* @__PURE__ */ hashAlgorithm(
  table.SHA_384,
  /* @__PURE__ */ webDigests(table.SHA_384),
);
/** SHA-512, for hash envelopes and certificate thumbprints. */
export const SHA_512 = /* @__PURE__ */ hashAlgorithm(
  table.SHA_512,
  /* @__PURE__ */ webDigests(table.SHA_512),
);
