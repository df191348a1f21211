// What each certificate on a path must satisfy, beside its signature: RFC 5280 section 6.1.
import { quote } from '@x/cose-core/toolkit';
import { refusal, type Certificate } from './certificate.ts';
import * as extensions from './extensions.ts';
import { checkNameConstraints } from './name-constraints.ts';
import { LEAF_KEY_USAGES, type LeafKeyUsage, type Trust } from './trust.ts';

/** The caller's demands for one validation. */
export interface Demands extends Trust {
  readonly time: number;
  readonly keyUsage: LeafKeyUsage;
}

/** A certificate, and then each one above it up to an anchor. */
export type Path = readonly [Certificate, ...Certificate[]];

/** Any policy is acceptable here, so without policy constraints a list of policies always passes. */
const PROCESSED = [
  extensions.BASIC_CONSTRAINTS,
  extensions.KEY_USAGE,
  extensions.EXTENDED_KEY_USAGE,
  extensions.SUBJECT_ALT_NAME,
  extensions.NAME_CONSTRAINTS,
  extensions.CERTIFICATE_POLICIES,
];

/** These restrict a path whether or not they are marked critical, and are not processed. */
const POLICY_CONSTRAINTS = [
  extensions.POLICY_CONSTRAINTS,
  extensions.POLICY_MAPPINGS,
  extensions.INHIBIT_ANY_POLICY,
];

const ANOTHER_TIME = 'to check it as of another time, set now';

function isSelfIssued({ subjectKey, issuerKey }: Certificate): boolean {
  return subjectKey === issuerKey;
}

function checkValidity(certificate: Certificate, time: number): void {
  const { notBefore, notAfter } = certificate;
  // Section 4.1.2.5: both ends are included, and they are whole seconds.
  if (time < notBefore) {
    throw refusal(
      'ERR_X509_VALIDITY',
      certificate,
      `is not valid before ${new Date(notBefore).toISOString()}: ${ANOTHER_TIME}`,
    );
  }
  if (time >= notAfter + 1000) {
    throw refusal(
      'ERR_X509_VALIDITY',
      certificate,
      `expired at ${new Date(notAfter).toISOString()}: ${ANOTHER_TIME}`,
    );
  }
}

function checkExtensions(certificate: Certificate, understood: readonly string[]): void {
  for (const [id, { critical }] of certificate.extensions) {
    const isPolicy = POLICY_CONSTRAINTS.includes(id);
    if ((critical || isPolicy) && !PROCESSED.includes(id) && !understood.includes(id)) {
      throw refusal(
        'ERR_X509_CRITICAL_EXTENSION',
        certificate,
        `has the ${isPolicy ? 'policy constraint' : 'critical extension'} ${quote(id)}, which is not in understoodExtensions`,
      );
    }
  }
}

function checkKeyUsage(certificate: Certificate, usage: LeafKeyUsage | 'keyCertSign'): void {
  const listed = certificate.keyUsage;
  if (!listed || listed.includes(usage)) return;
  // No option excuses an issuer.
  const others =
    usage === 'keyCertSign' ? [] : LEAF_KEY_USAGES.filter((each) => listed.includes(each));
  const wayOut =
    others.length > 0 ? `: if what it has will do, set keyUsage to ${others.join(' or ')}` : '';
  throw refusal('ERR_X509_KEY_USAGE', certificate, `lacks the key usage ${usage}${wayOut}`);
}

/** The leaf must list a purpose, and each CA that lists purposes must allow that same one. */
function checkPurposes(path: Path, purposes: readonly string[]): void {
  let left = purposes;
  for (const [depth, certificate] of path.entries()) {
    const listed = extensions.purposesOf(certificate);
    if (depth > 0 && (!listed || listed.includes(extensions.ANY_PURPOSE))) continue;
    left = left.filter((purpose) => listed?.includes(purpose));
    if (left.length === 0) {
      throw refusal(
        'ERR_X509_KEY_USAGE',
        certificate,
        `lacks the extended key usage ${purposes.join(' or ')}, which extendedKeyUsage demands`,
      );
    }
  }
}

function checkCertificate([certificate, ...above]: Path, demands: Demands, isLeaf: boolean): void {
  checkValidity(certificate, demands.time);
  const withCrls = demands.crls ? [extensions.CRL_DISTRIBUTION_POINTS] : [];
  checkExtensions(certificate, [...demands.understood, ...withCrls]);
  // Section 6.1.3 (b) and (c).
  if (!isLeaf && isSelfIssued(certificate)) return;
  for (const authority of above) checkNameConstraints(certificate, authority);
}

/** Refuses a path whose first certificate may not issue others (section 6.1.4). */
export function checkIssuer(path: Path, demands: Demands): void {
  const [issuer] = path;
  checkCertificate(path, demands, false);
  if (!issuer.isCa) throw refusal('ERR_X509_NOT_CA', issuer, 'is no CA, so it cannot be an issuer');
  checkKeyUsage(issuer, 'keyCertSign');
  let below = 0;
  for (const authority of path) {
    if (below > authority.pathLength) {
      throw refusal(
        'ERR_X509_PATH_LENGTH',
        authority,
        `allows ${authority.pathLength} CAs below it, not ${below}`,
      );
    }
    if (!isSelfIssued(authority)) below++;
  }
}

/** Refuses a path whose first certificate may not be used as the caller intends (section 6.1.5). */
export function checkLeaf(path: Path, demands: Demands): void {
  checkCertificate(path, demands, true);
  checkKeyUsage(path[0], demands.keyUsage);
  if (demands.purposes) checkPurposes(path, demands.purposes);
}
