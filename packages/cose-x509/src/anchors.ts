// Trust anchors, and lists of them as they are published.
import { CoseError } from '@x/cose-core';
import { isBytes } from '@x/cose-core/toolkit';
import { parseCertificate, type Certificate } from './certificate.ts';
import { readDer } from './der/strictness.ts';
import { describe, type CertificateDescription } from './description.ts';
import { splitCertificates } from './input.ts';
import { nameText, readName } from './names.ts';
import { DerReader, Tag } from './der/reader.ts';

type Anchor = Uint8Array | string | CertificateDescription;

/** Certificates as DER or PEM, the anchors from `importTrustAnchors`, or an array of those. */
export type TrustAnchorInput = Anchor | readonly Anchor[];

/** A member of a list that cannot be read. */
export interface SkippedAnchor {
  /** Its position among all the certificates of the input, from 0. */
  readonly index: number;
  /** Its subject, if that much can be read. */
  readonly subject: string | undefined;
  readonly error: CoseError;
}

/** The result of `importTrustAnchors`. */
export interface ImportedTrustAnchors {
  /** For `trustAnchors`: whole, filtered, or joined with others. They are not parsed again. */
  readonly anchors: readonly CertificateDescription[];
  readonly skipped: readonly SkippedAnchor[];
}

const MAX_NAME_BYTES = 4096;

const imported = /* @__PURE__ */ new WeakMap<object, Certificate>();

/** The subject of a certificate whose fault lies elsewhere (RFC 5280 section 4.1). */
function subjectIn(der: Uint8Array): string | undefined {
  try {
    const fields = new DerReader(der).take(Tag.SEQUENCE).take(Tag.SEQUENCE);
    fields.optional(Tag.CONSTRUCTED);
    // The serial number, the algorithm, the issuer and the validity.
    for (const tag of [Tag.INTEGER, Tag.SEQUENCE, Tag.SEQUENCE, Tag.SEQUENCE]) fields.take(tag);
    const { whole } = fields.take(Tag.SEQUENCE);
    return whole.length > MAX_NAME_BYTES
      ? undefined
      : nameText(readName(readDer(whole, Tag.SEQUENCE)));
  } catch {
    return undefined;
  }
}

/** A description that was cloned, as for a worker, is read from its DER. */
function membersOf(item: Anchor, name: string): (Certificate | Uint8Array | CoseError)[] {
  if (typeof item === 'string' || isBytes(item)) return splitCertificates(item, name);
  const parsed = imported.get(item);
  return parsed ? [parsed] : splitCertificates(item?.der, name);
}

function readList(input: TrustAnchorInput, name: string) {
  const certificates: Certificate[] = [];
  const skipped: SkippedAnchor[] = [];
  const members = [input].flat().flatMap((item) => membersOf(item, name));
  for (const [index, member] of members.entries()) {
    try {
      if (member instanceof CoseError) throw member;
      certificates.push(isBytes(member) ? parseCertificate(member) : member);
    } catch (error) {
      if (!(error instanceof CoseError)) throw error;
      skipped.push({ index, subject: isBytes(member) ? subjectIn(member) : undefined, error });
    }
  }
  return { certificates, skipped };
}

/** Reads `trustAnchors`, and refuses a malformed member by its position. */
export function readAnchors(input: TrustAnchorInput): Certificate[] {
  const { certificates, skipped } = readList(input, 'trustAnchors');
  const [first] = skipped;
  if (!first) return certificates;
  const { index, subject, error } = first;
  const named = subject === undefined ? '' : ` ("${subject.slice(0, 200)}")`;
  const wayOut = certificates.length > 0 ? '. importTrustAnchors gives the usable ones' : '';
  const message = `certificate ${index + 1} of trustAnchors${named}: ${error.message}${wayOut}`;
  throw new CoseError(error.code, message, { cause: error });
}

/**
 * Reads a list of trust anchors once, and passes over the members that are malformed.
 *
 * @example
 * const { anchors, skipped } = importTrustAnchors(bundlePem);
 * for (const { index, error } of skipped) console.warn(`root ${index}: ${error.message}`);
 * const resolver = createX509Resolver({ trustAnchors: anchors });
 */
export function importTrustAnchors(input: TrustAnchorInput): ImportedTrustAnchors {
  const { certificates, skipped } = readList(input, 'the list of anchors');
  const anchors = certificates.map((certificate) => {
    const anchor = Object.freeze(describe(certificate));
    imported.set(anchor, certificate);
    return anchor;
  });
  return { anchors, skipped };
}
