import {
  CoseError,
  type CoseKey,
  type MessageHeaders,
  type Registry,
  type ResolverContext,
} from '@x/cose-core';
import { CertificateCache } from './certificate-cache.ts';
import { describe, type CertificateDescription } from './description.ts';
import type { CertificateInput } from './input.ts';
import { LeafKeys } from './leaf-keys.ts';
import { presentedIn, protectsLeaf, readGivenLeaf } from './leaves.ts';
import { findPaths } from './paths.ts';
import { readTrust, type LeafKeyUsage, type TrustOptions } from './trust.ts';
import { demandsOf } from './validation.ts';

/** Options of `createX509Resolver`. */
export interface X509ResolverOptions extends TrustOptions {
  /**
   * The leaf, perhaps followed by its issuers, where it travels outside the headers. It is validated
   * like any other, and no other leaf is taken.
   */
  readonly leafCertificate?: CertificateInput | undefined;
  /** Refuses a layer unless x5chain, x5bag or x5t is protected. An mdoc's x5chain is not. */
  readonly requireProtected?: boolean | undefined;
  /**
   * Gets the certificates at an x5u, the leaf first. The URL is the sender's unverified text, so
   * allow only those that you expect. Without this function nothing is ever fetched.
   */
  readonly fetchCertificates?:
    ((url: string) => CertificateInput | PromiseLike<CertificateInput>) | undefined;
}

/** A `KeyResolver` that gives only keys whose certificates lead to a trust anchor. */
export interface X509Resolver {
  (headers: MessageHeaders, context: ResolverContext): Promise<readonly CoseKey[]>;
  /** The validated chain of a key that this resolver gave: the leaf first, the anchor last. */
  chainOf(key: CoseKey): readonly CertificateDescription[];
}

/** The key usage that a layer's algorithm needs (RFC 5280 section 4.2.1.3). */
function usageFor({ alg }: MessageHeaders, { algorithms }: Registry): LeafKeyUsage {
  const algorithm = alg === undefined ? undefined : algorithms.get(alg);
  if (algorithm?.kind !== 'recipient') return 'digitalSignature';
  return algorithm.method === 'keyTransport' ? 'keyEncipherment' : 'keyAgreement';
}

/**
 * Makes a key resolver for messages that carry or name their certificates (RFC 9360). Revocation
 * is checked only with `crls`, and any leaf under an anchor passes: look at the chain to learn who signed.
 *
 * @example
 * const resolver = createX509Resolver({ trustAnchors: rootPem });
 * const { payload, key } = await verifySign1(message, resolver, { registry });
 * const [leaf] = resolver.chainOf(key);
 */
export function createX509Resolver(options: X509ResolverOptions): X509Resolver {
  const trust = readTrust(options);
  const { requireProtected, fetchCertificates: fetcher } = options;
  const cache = new CertificateCache();
  const sources = { trust, fetcher, cache, given: readGivenLeaf(options.leafCertificate) };
  const leafKeys = new LeafKeys();

  async function resolve(headers: MessageHeaders, context: ResolverContext): Promise<CoseKey[]> {
    if (requireProtected && !protectsLeaf(headers)) {
      throw new CoseError(
        'ERR_X509_MISSING',
        'none of x5chain, x5bag and x5t is protected, as requireProtected demands',
      );
    }
    const { leaves, all } = await presentedIn(headers, context, sources);
    const demands = demandsOf(trust, usageFor(headers, context.registry));
    const paths = await findPaths(leaves, all, demands, context);

    const keys: CoseKey[] = [];
    let failure: unknown;
    for (const path of paths) {
      cache.keep(path);
      try {
        keys.push(await leafKeys.keyOf(path, context.registry));
      } catch (error) {
        // In a bag, a leaf with a key of an unknown type must not hide the others.
        failure ??= error;
      }
    }
    if (keys.length === 0) throw failure;
    return keys;
  }

  function chainOf(key: CoseKey): readonly CertificateDescription[] {
    const path = leafKeys.pathOf(key);
    if (path) return path.map(describe);
    throw new CoseError('ERR_INVALID_ARGUMENT', 'chainOf takes a key that this resolver gave');
  }

  return Object.assign(resolve, { chainOf });
}
