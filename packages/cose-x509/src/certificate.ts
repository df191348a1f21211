// One certificate, read into what path validation needs: RFC 5280 section 4.
import { CoseError } from '@x/cose-core';
import { malformed } from './der/reader.ts';
import { textOf } from './der/values.ts';
import { basicConstraintsOf, issuerKeyIdOf, keyIdOf, keyUsageOf } from './extensions.ts';
import { readFields, type Fields } from './fields.ts';
import { nameKey, nameText } from './names.ts';

/** Far above any real certificate. */
const MAX_BYTES = 65_536;

/** A well-formed certificate, about which nothing else is known. */
export interface Certificate extends Fields {
  readonly der: Uint8Array;
  /** Equal for equal bytes. */
  readonly id: string;
  readonly subjectKey: string;
  readonly issuerKey: string;
  readonly isCa: boolean;
  /** How many CA certificates may follow it. */
  readonly pathLength: number;
  /** Absent where the certificate does not restrict its key. */
  readonly keyUsage: readonly string[] | undefined;
  readonly keyId: string | undefined;
  readonly issuerKeyId: string | undefined;
  /** Its thumbprints so far, by hash algorithm, so that an anchor is hashed only once. */
  readonly digests: WeakMap<object, Uint8Array>;
}

/** An error that names the certificate at fault. */
export function refusal(
  code: CoseError['code'],
  { subject }: Certificate,
  problem: string,
  cause?: unknown,
): CoseError {
  return new CoseError(code, `certificate "${nameText(subject).slice(0, 200)}" ${problem}`, {
    cause,
  });
}

/** Equal for equal bytes, and for no others. */
export function idOf(der: Uint8Array): string {
  if (der.length > MAX_BYTES) throw malformed(`it is longer than ${MAX_BYTES} bytes`);
  return textOf(der);
}

/** Reads a certificate from a copy of its DER. */
export function parseCertificate(given: Uint8Array): Certificate {
  const id = idOf(given);
  const der = new Uint8Array(given);
  const fields = readFields(der);
  return {
    ...fields,
    ...basicConstraintsOf(fields),
    der,
    id,
    digests: new WeakMap(),
    subjectKey: nameKey(fields.subject),
    issuerKey: nameKey(fields.issuer),
    keyUsage: keyUsageOf(fields),
    keyId: keyIdOf(fields),
    issuerKeyId: issuerKeyIdOf(fields),
  };
}
