import type { CoseKey, HashedContent, StreamedPayload } from '@x/cose-core';
import type { VerifyCountersignaturesOptions } from '@x/cose-core';
import type { AttachedReceiptOptions, ReceiptOptions } from '@x/cose-receipts';
import type { TrustOptions, X509ResolverOptions } from '@x/cose-x509';
import type { VerifyCwtOptions } from '@x/cwt';

/** What a verdict is about. */
export type Expectation =
  /** The outermost signature, tag or cipher. Claims are not checked. */
  | { readonly kind: 'message' }
  /** Every layer of a CWT, and its claims. */
  | { readonly kind: 'token' }
  /** A hash envelope's signature, and that it is for this content. */
  | { readonly kind: 'hashEnvelope'; readonly content: HashedContent }
  /** A signature or tag over a detached payload of any size. The verdict's `payload` is empty. */
  | { readonly kind: 'streamed'; readonly payload: StreamedPayload }
  /** A log's receipt for this entry. The verdict's `payload` is the root. */
  | ({ readonly kind: 'receipt'; readonly entry: Uint8Array } & Pick<ReceiptOptions, 'structures'>)
  /** The countersignatures on one layer, and not the message's own signature or tag. */
  | ({ readonly kind: 'countersignatures' } & Pick<
      VerifyCountersignaturesOptions,
      'target' | 'alg'
    >);

/** Options of `judgeMessage`. A check that cannot be made on a message refuses it. Keys, anchors
 * and a KDF context are means to open one: a message that has no use for them gets a caution.
 */
export interface JudgeOptions extends VerifyCwtOptions {
  /** Default: a token if the message turns out to hold claims, and else a message. */
  readonly expect?: Expectation | undefined;
  /** Anchors for the certificates in the message. They are checked at `now`. */
  readonly trustAnchors?: TrustOptions['trustAnchors'] | undefined;
  /** Certificates that the message leaves out. They are not trusted in themselves. */
  readonly certificates?: TrustOptions['certificates'] | undefined;
  /** CRLs for the chains under `trustAnchors`. With this or any of the next three, only a chain can vouch for a message. */
  readonly crls?: TrustOptions['crls'];
  /** The signer's certificate, perhaps followed by its issuers, where the headers lack it. */
  readonly leafCertificate?: X509ResolverOptions['leafCertificate'];
  /** What the signer's certificate must list, if it lists key usages. Default: `digitalSignature`. */
  readonly keyUsage?: TrustOptions['keyUsage'];
  /** A purpose that the signer's certificate must list; of an array, any one. */
  readonly extendedKeyUsage?: TrustOptions['extendedKeyUsage'];
  /** Critical extensions of certificates that the reader processes. */
  readonly understoodExtensions?: TrustOptions['understoodExtensions'];
  /** The tokens of status lists. A token must then point to one of them, and be valid in it. */
  readonly statusLists?: readonly Uint8Array[] | undefined;
  /** The keys of those lists. Default: the keys and anchors that the token is checked with. */
  readonly statusKeys?: readonly CoseKey[] | undefined;
  /** The most bytes that the statuses of a list may take, uncompressed. Default 16 MiB. */
  readonly maxListBytes?: number | undefined;
  /** The logs whose receipts the message must carry. */
  readonly receipts?:
    Pick<AttachedReceiptOptions, 'logKeys' | 'entry' | 'structures' | 'receiptPolicy'> | undefined;
  /** Permits SHA-1, DSA and short RSA keys in JSMS. In COSE, `registry` decides on RS1. */
  readonly allowWeak?: boolean | undefined;
}

/** How certificates are validated, if the options trust any. */
export function trustOf(options: JudgeOptions): TrustOptions | undefined {
  const { trustAnchors, certificates, crls, now } = options;
  if (trustAnchors === undefined) return undefined;
  const { keyUsage, extendedKeyUsage, understoodExtensions } = options;
  return {
    trustAnchors,
    certificates,
    crls,
    now,
    keyUsage,
    extendedKeyUsage,
    understoodExtensions,
  };
}
