// Path building. It goes down from the anchors, so only keys that are already trusted are ever
// used, and a forged certificate costs one signature check and opens no further branch.
import { CoseError } from '@x/cose-core';
import { countOperation, type Budget } from '@x/cose-core/toolkit';
import { refusal, type Certificate } from './certificate.ts';
import { nameText } from './names.ts';
import { unrevokedPaths } from './revocation/paths.ts';
import { checkIssuer, checkLeaf, type Demands, type Path } from './rules.ts';
import { checkSignature, type Allowance } from './signature.ts';

/** Whether the names, and the key identifiers if both have one, suggest that one issued the other. */
export function mayHaveIssued(
  issuer: Certificate,
  { id, issuerKey, issuerKeyId }: Certificate,
): boolean {
  if (issuer.subjectKey !== issuerKey || issuer.id === id) return false;
  return issuer.keyId === undefined || issuerKeyId === undefined || issuer.keyId === issuerKeyId;
}

/** The leaves, and every certificate that may lie above one. */
function ancestry(leaves: readonly Certificate[], pool: readonly Certificate[]): Certificate[] {
  const found = new Map(leaves.map((leaf) => [leaf.id, leaf]));
  for (const certificate of found.values()) {
    for (const other of pool) {
      if (mayHaveIssued(other, certificate) && !found.has(other.id)) found.set(other.id, other);
    }
  }
  return [...found.values()];
}

function untrusted(last: Certificate | undefined): CoseError {
  if (!last) return new CoseError('ERR_X509_MISSING', 'there is no certificate to validate');
  const issuer = nameText(last.issuer).slice(0, 200);
  return refusal(
    'ERR_X509_UNTRUSTED',
    last,
    `leads to none of trustAnchors: its issuer is "${issuer}". Add a root to trustAnchors, or an intermediate to certificates`,
  );
}

/**
 * A valid path for each leaf that has one, or else the reason why none has. Every path that is
 * tried has cost an operation, so `limits.maxOperations` bounds the search.
 */
export async function findPaths(
  leaves: readonly Certificate[],
  presented: readonly Certificate[],
  demands: Demands,
  budget: Budget & Allowance,
): Promise<[Path, ...Path[]]> {
  const relevant = ancestry(leaves, [...presented, ...demands.known, ...demands.anchors]);
  const anchorIds = new Set(demands.anchors.map(({ id }) => id));
  const candidates = relevant.filter(({ id }) => !anchorIds.has(id));
  const queue = relevant.filter(({ id }) => anchorIds.has(id)).map((anchor): Path => [anchor]);
  const wanted = new Set(leaves.map(({ id }) => id));
  const paths: Path[] = [];

  // A fault in a genuine certificate says more than a bad signature, and a deeper one more still.
  let failure: CoseError | undefined;
  async function passes(check: () => void | Promise<void>): Promise<boolean> {
    try {
      await check();
      return true;
    } catch (error) {
      if (!(error instanceof CoseError)) throw error;
      // A path that could not be checked may be the valid one, so that rules out a verdict.
      if (failure?.code === 'ERR_UNSUPPORTED') return false;
      if (!failure || error.code !== 'ERR_X509_SIGNATURE') failure = error;
      return false;
    }
  }
  async function offer(path: Path): Promise<void> {
    if (wanted.has(path[0].id) && (await passes(() => checkLeaf(path, demands)))) {
      // CRLs are asked about every path, so the search goes on.
      if (!demands.crls || path.length === 1) wanted.delete(path[0].id);
      paths.push(path);
    }
  }

  for (const path of queue) await offer(path);
  for (const path of queue) {
    const [issuer] = path;
    const issued = candidates.filter((each) => mayHaveIssued(issuer, each) && !path.includes(each));
    if (wanted.size === 0) break;
    if (issued.length === 0 || !(await passes(() => checkIssuer(path, demands)))) continue;
    for (const certificate of issued) {
      if (wanted.size === 0) break;
      countOperation(budget);
      if (await passes(() => checkSignature(certificate, issuer, budget))) {
        const longer: Path = [certificate, ...path];
        await offer(longer);
        queue.push(longer);
      }
    }
  }
  const [first, ...others] = paths;
  if (!first) throw failure ?? untrusted(relevant.pop());
  if (!demands.crls) return [first, ...others];
  return await unrevokedPaths([first, ...others], demands.crls, demands.time, budget);
}
