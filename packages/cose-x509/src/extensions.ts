// The extensions of a certificate that validation reads: RFC 5280 section 4.2.1.
import { toHex } from '@x/cose-core/toolkit';
import { malformed, Tag, type DerReader } from './der/reader.ts';
import { readDer } from './der/strictness.ts';
import { HIGH_BIT, numberOf, oidOf } from './der/values.ts';
import type { Fields } from './fields.ts';

export const SUBJECT_KEY_IDENTIFIER = '2.5.29.14';
export const KEY_USAGE = '2.5.29.15';
export const SUBJECT_ALT_NAME = '2.5.29.17';
export const BASIC_CONSTRAINTS = '2.5.29.19';
export const NAME_CONSTRAINTS = '2.5.29.30';
export const CRL_DISTRIBUTION_POINTS = '2.5.29.31';
export const CERTIFICATE_POLICIES = '2.5.29.32';
export const POLICY_MAPPINGS = '2.5.29.33';
export const AUTHORITY_KEY_IDENTIFIER = '2.5.29.35';
export const POLICY_CONSTRAINTS = '2.5.29.36';
export const EXTENDED_KEY_USAGE = '2.5.29.37';
export const INHIBIT_ANY_POLICY = '2.5.29.54';

export const ANY_PURPOSE = '2.5.29.37.0';

/** In the order of their bits. */
const KEY_USAGES = [
  'digitalSignature',
  'nonRepudiation',
  'keyEncipherment',
  'dataEncipherment',
  'keyAgreement',
  'keyCertSign',
  'cRLSign',
] as const;

type Owner = Pick<Fields, 'extensions'>;

/** The value of an extension, if the certificate has it. */
export function extensionOf(
  { extensions }: Owner,
  id: string,
  tag: number = Tag.SEQUENCE,
): DerReader | undefined {
  const extension = extensions.get(id);
  return extension && readDer(extension.value, tag);
}

/** Whether it is a CA, and how many CA certificates may follow it. */
export function basicConstraintsOf(owner: Owner): { isCa: boolean; pathLength: number } {
  const fields = extensionOf(owner, BASIC_CONSTRAINTS);
  const isCa = fields?.flag(Tag.BOOLEAN) ?? false;
  const limit = fields?.optional(Tag.INTEGER);
  fields?.finish();
  const pathLength = limit ? numberOf(limit) : Infinity;
  if (pathLength < 0) throw malformed('its path length is negative');
  return { isCa, pathLength };
}

/** Absent where the certificate does not restrict its key. */
export function keyUsageOf(owner: Owner): readonly string[] | undefined {
  const bits = extensionOf(owner, KEY_USAGE, Tag.BIT_STRING)?.content;
  return bits && KEY_USAGES.filter((_, at) => (bits[1] ?? 0) & (HIGH_BIT >> at));
}

export function keyIdOf(owner: Owner): string | undefined {
  const id = extensionOf(owner, SUBJECT_KEY_IDENTIFIER, Tag.OCTET_STRING);
  return id && toHex(id.content);
}

/** The issuer's name and serial number may follow. They are only hints, and are not used. */
export function issuerKeyIdOf(owner: Owner): string | undefined {
  const id = extensionOf(owner, AUTHORITY_KEY_IDENTIFIER)?.optional(Tag.PRIMITIVE);
  return id && toHex(id.content);
}

/** The extended key usages, if any are listed. */
export function purposesOf(owner: Owner): string[] | undefined {
  return extensionOf(owner, EXTENDED_KEY_USAGE)?.rest(Tag.OID).map(oidOf);
}
