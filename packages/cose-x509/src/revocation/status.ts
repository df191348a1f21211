// What some CRLs say of one certificate: RFC 5280 section 6.3.3.
import type { CoseError } from '@x/cose-core';
import type { Budget } from '@x/cose-core/toolkit';
import { refusal, type Certificate } from '../certificate.ts';
import { nameText } from '../names.ts';
import type { Path } from '../rules.ts';
import { isSignedBy, type Allowance } from '../signature.ts';
import { CERTIFICATE_HOLD, serialKey, type Crl } from './crl.ts';
import { ALL_REASONS, reasonsCovered, type DistributionPoint } from './scope.ts';

/** Section 5.3.1. */
const REASONS: Readonly<Record<number, string>> = {
  0: 'unspecified',
  1: 'keyCompromise',
  2: 'cACompromise',
  3: 'affiliationChanged',
  4: 'superseded',
  5: 'cessationOfOperation',
  9: 'privilegeWithdrawn',
  10: 'aACompromise',
};

/** A CA has a few certificates at most. */
const MAX_SIGNERS_KEPT = 16;

/** For each CRL, whether a CA's certificate verifies it, by that certificate's `id`. */
const verdicts = /* @__PURE__ */ new WeakMap<Crl, Map<string, Promise<boolean>>>();

/** One certificate's question. The path begins with it, and has verified. */
export interface Inquiry {
  readonly path: Path;
  readonly points: readonly DistributionPoint[];
  readonly time: number;
  readonly budget: Budget & Allowance;
}

/** The error for a certificate that may or may not be revoked. */
export function unknownStatus(certificate: Certificate, why: string, cause?: unknown): CoseError {
  const problem = `could not be checked for revocation: ${why}`;
  return refusal('ERR_X509_REVOCATION_UNKNOWN', certificate, problem, cause);
}

const dateText = (time: number): string => new Date(time).toISOString();

/** The signer's key has just verified a certificate within the call's limits and curves, so they need no say. */
function hasSigned(signer: Certificate, crl: Crl, allowance: Allowance): Promise<boolean> {
  const known = verdicts.get(crl) ?? new Map<string, Promise<boolean>>();
  const verdict = known.get(signer.id) ?? isSignedBy(crl, signer, allowance);
  if (known.size >= MAX_SIGNERS_KEPT) known.clear();
  verdicts.set(crl, known.set(signer.id, verdict));
  return verdict;
}

/** Steps (f) and (g). A CA that has changed its key stands on the path once for each key. */
async function signatureProblem(crl: Crl, { path, budget }: Inquiry): Promise<string | undefined> {
  let problem = "has a signature that is weak, unsupported, or not by the issuer's key";
  for (const signer of path.slice(1)) {
    if (signer.subjectKey !== crl.issuerKey || !(await hasSigned(signer, crl, budget))) continue;
    if (!signer.keyUsage || signer.keyUsage.includes('cRLSign')) return undefined;
    problem = 'is signed by a CA that lacks the key usage cRLSign';
  }
  return problem;
}

function timeProblem({ thisUpdate, nextUpdate }: Crl, time: number): string | undefined {
  if (time < thisUpdate) return `is not valid before ${dateText(thisUpdate)}`;
  if (nextUpdate === undefined) return 'has no nextUpdate';
  return time > nextUpdate ? `expired at ${dateText(nextUpdate)}` : undefined;
}

function newest(crls: readonly Crl[]): Crl | undefined {
  return [...crls].sort((a, b) => b.thisUpdate - a.thisUpdate)[0];
}

/** Refuses a certificate, given CRLs that its issuer signed, of which `latest` is the newest. */
function judge(crls: readonly Crl[], latest: Crl, { path, points, time }: Inquiry): void {
  const [certificate] = path;
  const serial = serialKey(certificate.serialNumber);
  const reasonsOf = ({ scope }: Crl) => reasonsCovered(scope, certificate, points);
  const usable = crls.filter(({ unprocessed }) => !unprocessed);
  const isClearedAfter = (doubt: Crl | undefined) =>
    usable
      .filter((crl) => !timeProblem(crl, time) && crl.thisUpdate > (doubt?.thisUpdate ?? -Infinity))
      .reduce((reasons, crl) => reasons | reasonsOf(crl), 0) === ALL_REASONS;

  // A revocation is final, so it counts whatever the dates and the scope of its CRL.
  for (const { entries } of usable) {
    const reason = entries.get(serial);
    if (reason === undefined || reason === CERTIFICATE_HOLD) continue;
    throw refusal('ERR_X509_REVOKED', certificate, `is revoked (${REASONS[reason] ?? reason})`);
  }
  // What cannot be read may revoke, and a hold stands, until later CRLs say otherwise.
  const unread = newest(crls.filter((crl) => crl.unprocessed && reasonsOf(crl) !== 0));
  if (unread && !isClearedAfter(unread)) {
    throw unknownStatus(certificate, `a CRL ${unread.unprocessed}, which is not processed`);
  }
  const hold = newest(usable.filter(({ entries }) => entries.has(serial)));
  if (isClearedAfter(hold)) return;
  if (hold) throw refusal('ERR_X509_REVOKED', certificate, 'is revoked (certificateHold)');
  const problem = timeProblem(latest, time) ?? 'covers only other certificates, or some reasons';
  throw unknownStatus(certificate, `its issuer's CRL ${problem}`);
}

/** Refuses the first certificate of a path, unless current CRLs of its issuer clear it. */
export async function checkStatus(crls: readonly Crl[], inquiry: Inquiry): Promise<void> {
  const [certificate] = inquiry.path;
  const genuine: Crl[] = [];
  let problem: string | undefined;
  for (const crl of crls.filter(({ issuerKey }) => issuerKey === certificate.issuerKey)) {
    const found = await signatureProblem(crl, inquiry);
    if (found) problem ??= `its issuer's CRL ${found}`;
    else genuine.push(crl);
  }
  const latest = newest(genuine);
  if (latest) return judge(genuine, latest, inquiry);
  const issuer = nameText(certificate.issuer).slice(0, 200);
  throw unknownStatus(certificate, problem ?? `crls has no CRL from its issuer "${issuer}"`);
}
