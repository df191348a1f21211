import { CoseError, type CoseKey, type Limits, type Registry } from '@x/cose-core';
import { createBudget, limitsOf } from '@x/cose-core/toolkit';
import { importKey } from '@x/cose-key';
import { parseCertificate } from './certificate.ts';
import { describe, type CertificateDescription } from './description.ts';
import { countCertificates, toDerList, type CertificateInput } from './input.ts';
import { findPaths } from './paths.ts';
import type { Demands } from './rules.ts';
import { readTrust, type LeafKeyUsage, type Trust, type TrustOptions } from './trust.ts';

/** Options of `validateChain`. */
export interface ValidateChainOptions extends TrustOptions {
  readonly limits?: Partial<Limits> | undefined;
  /** Brings plugins' curves and key types, for the leaf's key and those of its issuers. */
  readonly registry?: Registry | undefined;
}

/** A chain that leads to a trust anchor. Revocation has been checked only if `crls` was given. */
export interface ValidatedChain {
  /** The leaf's public key. */
  readonly key: CoseKey;
  /** The leaf first and the anchor last. */
  readonly chain: readonly CertificateDescription[];
}

/** Fills in what the caller left to the moment of validation. */
export function demandsOf(trust: Trust, usage: LeafKeyUsage): Demands {
  return { ...trust, time: trust.time ?? Date.now(), keyUsage: trust.keyUsage ?? usage };
}

/**
 * Validates certificates that came by another way than COSE headers. The first is the leaf; the
 * others may be in any order. The default key usage is `digitalSignature`.
 *
 * @example
 * const { key } = await validateChain([leaf, ...intermediates], { trustAnchors: rootPem });
 */
export async function validateChain(
  certificates: CertificateInput,
  options: ValidateChainOptions,
): Promise<ValidatedChain> {
  const demands = demandsOf(readTrust(options), 'digitalSignature');
  if (Reflect.get(options, 'leafCertificate') !== undefined) {
    throw new CoseError(
      'ERR_INVALID_ARGUMENT',
      'leafCertificate is an option of createX509Resolver: here, put the leaf first in the chain',
    );
  }
  // Among a program's own settings, the name may mean something else.
  const registry = options.registry?.algorithms ? options.registry : undefined;
  const budget = { ...createBudget(limitsOf(options)), registry };
  const list = toDerList(certificates, 'the chain');
  countCertificates(budget, list);
  const presented = list.map(parseCertificate);
  const [path] = await findPaths(presented.slice(0, 1), presented, demands, budget);
  return { key: await importKey(path[0].der, { registry }), chain: path.map(describe) };
}
