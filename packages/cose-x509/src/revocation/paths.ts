// Revocation along paths that have verified.
import { CoseError } from '@x/cose-core';
import { countOperation, type Budget } from '@x/cose-core/toolkit';
import type { Certificate } from '../certificate.ts';
import { describe } from '../description.ts';
import type { Path } from '../rules.ts';
import type { Allowance } from '../signature.ts';
import type { Crl } from './crl.ts';
import { readCrls, type CrlFetcher } from './input.ts';
import { distributionPointsOf, type DistributionPoint } from './scope.ts';
import { checkStatus, unknownStatus } from './status.ts';

/** The option `crls`, parsed where it is data. */
export type CrlSource = readonly Crl[] | CrlFetcher;

function pointsOf(certificate: Certificate): DistributionPoint[] {
  try {
    return distributionPointsOf(certificate);
  } catch (cause) {
    throw unknownStatus(certificate, 'its distribution points are malformed', cause);
  }
}

async function fetchCrls(
  fetcher: CrlFetcher,
  certificate: Certificate,
  issuer: Certificate,
  points: readonly DistributionPoint[],
): Promise<Crl[]> {
  const urls = points.flatMap(({ names }) => names.flatMap(({ url }) => url ?? []));
  try {
    const input = await fetcher(describe(certificate), { issuer: describe(issuer), urls });
    return readCrls(input ?? [], 'its result');
  } catch (cause) {
    const detail = cause instanceof CoseError ? `: ${cause.message}` : '';
    throw unknownStatus(certificate, `the function in crls failed${detail}`, cause);
  }
}

/** The check of a path, for one validation. It asks the function once for each certificate. */
function pathCheck(
  source: CrlSource,
  time: number,
  budget: Budget & Allowance,
): (path: Path) => Promise<void> {
  const fetched = new Map<string, Promise<Crl[]>>();
  return async function check(path) {
    const [certificate, issuer, ...above] = path;
    if (!issuer) return;
    // From the anchor down, so that no URL from a revoked CA reaches the caller.
    await check([issuer, ...above]);
    const points = pointsOf(certificate);
    const inquiry = { path, points, time, budget };
    if (typeof source !== 'function') return await checkStatus(source, inquiry);
    let crls = fetched.get(certificate.id);
    if (!crls) {
      countOperation(budget);
      crls = fetchCrls(source, certificate, issuer, points);
      fetched.set(certificate.id, crls);
    }
    await checkStatus(await crls, inquiry);
  };
}

/**
 * Of all the valid paths, one for each leaf that CRLs clear. A revoked certificate on any path to
 * a leaf refuses that leaf, so that no other path gets round it.
 */
export async function unrevokedPaths(
  paths: readonly [Path, ...Path[]],
  source: CrlSource,
  time: number,
  budget: Budget & Allowance,
): Promise<[Path, ...Path[]]> {
  const check = pathCheck(source, time, budget);
  const cleared = new Map<string, Path>();
  const revoked = new Set<string>();
  let failure: unknown;
  for (const path of paths) {
    const [{ id }] = path;
    if (revoked.has(id)) continue;
    try {
      await check(path);
      if (!cleared.has(id)) cleared.set(id, path);
    } catch (error) {
      const code = error instanceof CoseError ? error.code : undefined;
      if (code === 'ERR_X509_REVOCATION_UNKNOWN') {
        failure ??= error;
      } else if (code === 'ERR_X509_REVOKED') {
        failure = error;
        revoked.add(id);
        cleared.delete(id);
      } else {
        throw error;
      }
    }
  }
  const [first, ...others] = cleared.values();
  if (first) return [first, ...others];
  throw failure;
}
