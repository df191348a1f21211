// NIST's Public Key Interoperability Test Suite, with its CRLs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CoseError, type CoseErrorCode } from '@x/cose';
import { importTrustAnchors, validateChain } from '@x/cose-x509';
import { z } from 'zod';
import { parseJson, readCorpusFile, requireCount } from './corpus.ts';
import { expectRefusal } from './expectations.ts';
import type { Report } from './report.ts';

const EXPECTED_CASES = 247;
const NOW = new Date('2020-01-01');
const UNKNOWN = 'ERR_X509_REVOCATION_UNKNOWN';

const schema = z.object({
  id: z.string(),
  name: z.string(),
  cert: z.string(),
  other_certs: z.array(z.string()).default([]),
  crls: z.array(z.string()).default([]),
  error: z.object({ class: z.string() }).optional(),
});
type Case = z.infer<typeof schema>;

/** A limit that docs/certificates.md states, the refusal that it causes, and the cases that it touches. */
interface Limit {
  readonly name: string;
  readonly code: CoseErrorCode;
  readonly ids: RegExp;
}

const LIMITS: readonly Limit[] = [
  { name: 'DSA', code: 'ERR_X509_SIGNATURE', ids: /^4010[45]$/ },
  { name: 'a separate CRL key', code: UNKNOWN, ids: /^(40419|40420|4050[4-7])$/ },
  { name: 'certificate policies', code: 'ERR_X509_CRITICAL_EXTENSION', ids: /^4(08|09|10|11|12)/ },
  { name: 'constraints on URIs', code: 'ERR_X509_CRITICAL_EXTENSION', ids: /^4133[46]$/ },
  { name: 'indirect CRLs', code: UNKNOWN, ids: /^414(2[2-9]|3[0-4])$/ },
  { name: 'delta CRLs', code: UNKNOWN, ids: /^4150[24-8]$/ },
];

/** Sound paths, which are invalid only for a verifier that demands a policy. No option does. */
const DEMANDS_A_POLICY = [
  'all_certs_same_policy_test1_with_constraint_mismatch',
  'all_certificates_no_policies_test2_force_explicit',
  'different_policies_test3_force_explicit',
  'different_policies_test3_force_explicit_with_user_set',
];

const PATH_FAULTS: readonly CoseErrorCode[] = [
  'ERR_X509_MALFORMED',
  'ERR_X509_UNTRUSTED',
  'ERR_X509_SIGNATURE',
  'ERR_X509_VALIDITY',
  'ERR_X509_NOT_CA',
  'ERR_X509_PATH_LENGTH',
  'ERR_X509_KEY_USAGE',
  'ERR_X509_CRITICAL_EXTENSION',
];

const limitOf = ({ id }: Case) => LIMITS.find(({ ids }) => ids.test(id));

function codesOf(each: Case): readonly CoseErrorCode[] {
  switch (each.error?.class) {
    case 'RevokedError':
      return [limitOf(each)?.code ?? 'ERR_X509_REVOKED'];
    case 'InsufficientRevinfoError':
    case 'StaleRevinfoError':
      // The bad signature of 40404 is not whole bytes.
      return [each.id === '40404' ? 'ERR_X509_MALFORMED' : UNKNOWN];
    case undefined:
    default:
      return PATH_FAULTS;
  }
}

export async function runPkits(folder: string, report: Report): Promise<void> {
  const all = parseJson(readCorpusFile(join(folder, 'pkits.json')), z.array(schema));
  requireCount('cases', all.length, EXPECTED_CASES);
  const certificate = (name: string) => readFileSync(join(folder, 'certs', name));
  const crl = (name: string) => readFileSync(join(folder, 'crls', name));
  const { anchors } = importTrustAnchors(certificate('TrustAnchorRootCertificate.crt'));
  const validate = ({ cert, other_certs: others, crls }: Case) =>
    validateChain([cert, ...others].map(certificate), {
      trustAnchors: anchors,
      crls: ['TrustAnchorRootCRL.crl', ...crls].map(crl),
      now: NOW,
    });

  const invalid = all.filter(({ error, name }) => error && !DEMANDS_A_POLICY.includes(name));
  const refused = await report.each(invalid, (each) =>
    expectRefusal(validate(each), codesOf(each)),
  );
  const note = `${DEMANDS_A_POLICY.length} more demand a policy, and are not run`;
  report.score('invalid, refused', refused, invalid.length, note);

  // A valid case that meets a limit is counted, but not as passed.
  const valid = all.filter(({ error }) => !error);
  const limited: Limit[] = [];
  let accepted = 0;
  for (const each of valid) {
    const error = await validate(each).then(
      () => undefined,
      (cause: unknown) => cause,
    );
    const limit = limitOf(each);
    if (error instanceof CoseError && error.code === limit?.code) limited.push(limit);
    else if (await report.check(each.name, () => assert.ifError(error))) accepted++;
  }
  report.score('valid, accepted', accepted, valid.length);
  for (const limit of LIMITS) {
    const { length } = limited.filter((each) => each === limit);
    report.print(`    ${length} refused under the limit on ${limit.name}`);
  }
}
