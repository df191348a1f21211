import type { HashedContent, VerifyCountersignaturesOptions } from '@x/cose-core';
import type { TrustOptions } from '@x/cose-x509';
import type { VerifyCwtOptions } from '@x/cwt';

/** What a verdict is about. */
export type Expectation =
  /** The outermost signature, tag or cipher. Claims are not checked. */
  | { readonly kind: 'message' }
  /** Every layer of a CWT, and its claims. */
  | { readonly kind: 'token' }
  /** A hash envelope's signature, and that it is for this content. */
  | { readonly kind: 'hashEnvelope'; readonly content: HashedContent }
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
  /** CRLs for the chains under `trustAnchors`. Then only a certificate can vouch for a message. */
  readonly crls?: TrustOptions['crls'];
  /** Permits SHA-1, DSA and short RSA keys in JSMS. */
  readonly allowWeak?: boolean | undefined;
}

/** How certificates are validated, if the options trust any. */
export function trustOf({
  trustAnchors,
  certificates,
  crls,
  now,
}: JudgeOptions): TrustOptions | undefined {
  return trustAnchors === undefined ? undefined : { trustAnchors, certificates, crls, now };
}
