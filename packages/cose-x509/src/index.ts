export {
  importTrustAnchors,
  type ImportedTrustAnchors,
  type SkippedAnchor,
  type TrustAnchorInput,
} from './anchors.ts';
export { describeCertificate, type CertificateDescription } from './description.ts';
export { getCertificates } from './headers.ts';
export type { CertificateInput } from './input.ts';
export { createX509Resolver, type X509Resolver, type X509ResolverOptions } from './resolver.ts';
export type { CrlFetcher, CrlInput } from './revocation/input.ts';
export type { LeafKeyUsage, TrustOptions } from './trust.ts';
export { validateChain, type ValidateChainOptions, type ValidatedChain } from './validation.ts';
