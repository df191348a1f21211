// What the caller trusts and demands.
import { CoseError } from '@x/cose-core';
import { isArray } from '@x/cose-core/toolkit';
import { readAnchors, type TrustAnchorInput } from './anchors.ts';
import { parseCertificate, type Certificate } from './certificate.ts';
import { toDerList, type CertificateInput } from './input.ts';
import { checkOptionNames } from './option-names.ts';
import { readCrls, type CrlFetcher, type CrlInput } from './revocation/input.ts';
import type { CrlSource } from './revocation/paths.ts';

/** What `keyUsage` may be. */
export const LEAF_KEY_USAGES = [
  'digitalSignature',
  'nonRepudiation',
  'keyEncipherment',
  'keyAgreement',
] as const;

/** A use of a leaf's key, by its name in RFC 5280 section 4.2.1.3. */
export type LeafKeyUsage = (typeof LEAF_KEY_USAGES)[number];

/** What a chain is validated against. */
export interface TrustOptions {
  /** The certificates that are trusted as they are: roots, intermediates or pinned leaves. */
  readonly trustAnchors: TrustAnchorInput;
  /** Untrusted certificates that messages leave out: intermediates, and leaves named by x5t. */
  readonly certificates?: CertificateInput | undefined;
  /**
   * CRLs, or a function from a certificate to its CRLs. Each certificate below the anchor must then
   * be cleared by a current CRL of its issuer. Without it, revocation is not checked.
   */
  readonly crls?: CrlInput | CrlFetcher | undefined;
  /** The time at which every certificate must be valid. Default: the time of each validation. */
  readonly now?: Date | undefined;
  /** What a leaf that lists key usages must list. Default: the one that the algorithm needs. */
  readonly keyUsage?: LeafKeyUsage | undefined;
  /** An object identifier that the leaf's extended key usage must list; of an array, any one. */
  readonly extendedKeyUsage?: string | readonly string[] | undefined;
  /** The object identifiers of critical extensions that the caller processes itself. */
  readonly understoodExtensions?: readonly string[] | undefined;
}

/** The options, checked and parsed. */
export interface Trust {
  readonly anchors: readonly Certificate[];
  readonly known: readonly Certificate[];
  readonly crls: CrlSource | undefined;
  readonly time: number | undefined;
  readonly keyUsage: LeafKeyUsage | undefined;
  readonly purposes: readonly string[] | undefined;
  readonly understood: readonly string[];
}

function invalid(problem: string): CoseError {
  return new CoseError('ERR_INVALID_ARGUMENT', problem);
}

function identifiers(list: readonly string[], name: string): string[] {
  const isIdentifier = (id: unknown) => typeof id === 'string' && /^\d+(\.\d+)+$/.test(id);
  if (isArray(list) && list.every(isIdentifier)) return [...list];
  throw invalid(`${name} takes object identifiers, such as '1.3.6.1.5.5.7.3.3'`);
}

/** Checks the options and parses their certificates. */
export function readTrust(options: TrustOptions): Trust {
  checkOptionNames(options);
  const anchors = readAnchors(options?.trustAnchors ?? []);
  if (anchors.length === 0) throw invalid('trustAnchors must hold at least one certificate');
  const { certificates = [], now, keyUsage, extendedKeyUsage, understoodExtensions = [] } = options;
  const time = now?.getTime?.();
  if (now !== undefined && !Number.isFinite(time)) throw invalid('now must be a valid Date');
  if (keyUsage !== undefined && !LEAF_KEY_USAGES.includes(keyUsage)) {
    throw invalid(`keyUsage must be one of ${LEAF_KEY_USAGES.join(', ')}`);
  }
  const { crls } = options;
  return {
    anchors,
    crls: crls === undefined || typeof crls === 'function' ? crls : readCrls(crls, 'crls'),
    known: toDerList(certificates, 'certificates').map(parseCertificate),
    time,
    keyUsage,
    purposes:
      extendedKeyUsage === undefined
        ? undefined
        : identifiers([extendedKeyUsage].flat(), 'extendedKeyUsage'),
    understood: identifiers(understoodExtensions, 'understoodExtensions'),
  };
}
