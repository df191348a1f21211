// One CRL, read into what a look-up needs: RFC 5280 section 5.
import { CoseError } from '@x/cose-core';
import { equalBytes } from '@x/cose-core/toolkit';
import { DerReader, malformed, Tag } from '../der/reader.ts';
import { readDer } from '../der/strictness.ts';
import { HIGH_BIT, oidOf, readTime, textOf, valueOf, wholeTimeOf } from '../der/values.ts';
import { readAlgorithm, type Signed } from '../fields.ts';
import { nameKey, readName } from '../names.ts';
import { FULL_SCOPE, readScope, type Scope } from './scope.ts';

/** Room for 300,000 entries with long serial numbers and reasons. */
export const MAX_CRL_BYTES = 16 * 2 ** 20;
/** For a name, an algorithm or a list of extensions. */
const MAX_FIELD_BYTES = 65_536;

const VERSION_2 = 1;

// Reason codes: section 5.3.1.
const UNSPECIFIED = 0;
export const CERTIFICATE_HOLD = 6;
const REMOVE_FROM_CRL = 8;

// Extensions, by the content of their object identifiers: 2.5.29 is 55 1d.
const CRL_NUMBER = '\x55\x1d\x14';
const REASON_CODE = '\x55\x1d\x15';
const INVALIDITY_DATE = '\x55\x1d\x18';
const DELTA_CRL_INDICATOR = '\x55\x1d\x1b';
const ISSUING_DISTRIBUTION_POINT = '\x55\x1d\x1c';
const CERTIFICATE_ISSUER = '\x55\x1d\x1d';
const AUTHORITY_KEY_IDENTIFIER = '\x55\x1d\x23';

const PROCESSED = [CRL_NUMBER, ISSUING_DISTRIBUTION_POINT, AUTHORITY_KEY_IDENTIFIER];
const PROCESSED_IN_ENTRY = [REASON_CODE, INVALIDITY_DATE];

/** A well-formed CRL, about which nothing else is known. */
export interface Crl extends Signed {
  readonly issuerKey: string;
  readonly thisUpdate: number;
  readonly nextUpdate: number | undefined;
  readonly scope: Scope;
  /** The reason code of each entry, by its `serialKey`. */
  readonly entries: ReadonlyMap<string, number>;
  /** Why its entries cannot be taken at face value, as in "it is a delta CRL". */
  readonly unprocessed: string | undefined;
}

interface Extension {
  readonly id: DerReader;
  readonly critical: boolean;
  readonly value: DerReader;
}

type Extensions = ReadonlyMap<string, Extension>;

const NO_EXTENSIONS: Extensions = /* @__PURE__ */ new Map();

/** The error for bytes that are no CRL. */
export const malformedCrl = (problem: string): CoseError => malformed(problem, 'CRL');

/** Text that is equal for equal integers, so that padding cannot hide an entry. */
export function serialKey(integer: Uint8Array): string {
  const padding = (at: number) => ((integer[at + 1] ?? 0) < HIGH_BIT ? 0 : 0xff);
  let start = 0;
  while (start < integer.length - 1 && integer[start] === padding(start)) start++;
  return textOf(start === 0 ? integer : integer.subarray(start));
}

function bounded(field: DerReader): Uint8Array {
  const { whole } = field;
  if (whole.length <= MAX_FIELD_BYTES) return whole;
  throw malformed(`a field is longer than ${MAX_FIELD_BYTES} bytes`);
}

function readExtensions(list: DerReader | undefined): Extensions {
  if (!list) return NO_EXTENSIONS;
  bounded(list);
  const extensions = new Map<string, Extension>();
  while (list.nextTag !== undefined) {
    const fields = list.take(Tag.SEQUENCE);
    const id = fields.take(Tag.OID);
    const key = textOf(valueOf(id));
    if (extensions.has(key)) throw malformed('an extension appears twice');
    const critical = fields.flag(Tag.BOOLEAN);
    extensions.set(key, { id, critical, value: fields.last(Tag.OCTET_STRING) });
  }
  return extensions;
}

/** Sections 5.2 and 5.3: one such extension, even in an entry, makes the whole CRL unusable. */
function unknownCritical(extensions: Extensions, processed: readonly string[]): string | undefined {
  for (const [key, { id, critical }] of extensions) {
    if (!critical || processed.includes(key)) continue;
    return `has the unknown critical extension ${oidOf(id)}`;
  }
  return undefined;
}

function readReason(extensions: Extensions): number {
  const content = extensions.get(REASON_CODE)?.value.last(Tag.ENUMERATED).content;
  if (content && content.length !== 1) throw malformed('a reason code is not one byte');
  return content?.[0] ?? UNSPECIFIED;
}

function readEntries(list: DerReader | undefined): Pick<Crl, 'entries' | 'unprocessed'> {
  const entries = new Map<string, number>();
  let unprocessed: string | undefined;
  while (list?.nextTag !== undefined) {
    const fields = list.take(Tag.SEQUENCE);
    const serial = serialKey(valueOf(fields.take(Tag.INTEGER)));
    // An entry counts whatever its date.
    if (!fields.optional(Tag.UTC_TIME)) fields.take(Tag.GENERALIZED_TIME);
    const extensions = readExtensions(fields.optional(Tag.SEQUENCE));
    fields.finish();
    const reason = readReason(extensions);
    if (extensions.has(CERTIFICATE_ISSUER)) unprocessed ??= 'is an indirect CRL';
    // Section 5.3.1: only a delta CRL has this reason.
    if (reason === REMOVE_FROM_CRL) unprocessed ??= 'is a delta CRL';
    unprocessed ??= unknownCritical(extensions, PROCESSED_IN_ENTRY);
    // Of two entries for one certificate, a hold never hides the other.
    if (reason !== CERTIFICATE_HOLD || !entries.has(serial)) {
      entries.set(serial, reason);
    }
  }
  return { entries, unprocessed };
}

function unprocessedKind(extensions: Extensions, { isIndirect }: Scope): string | undefined {
  if (extensions.has(DELTA_CRL_INDICATOR)) return 'is a delta CRL';
  return isIndirect ? 'is an indirect CRL' : unknownCritical(extensions, PROCESSED);
}

function read(der: Uint8Array): Crl {
  const parts = new DerReader(der).last(Tag.SEQUENCE);
  const fields = parts.take(Tag.SEQUENCE);
  const algorithm = bounded(parts.take(Tag.SEQUENCE));
  const signature = parts.last(Tag.BIT_STRING).content;
  if (signature[0] !== 0) throw malformed('its signature is not whole bytes');

  if (fields.nextTag === Tag.CONSTRUCTED) throw malformed('it looks like a certificate');
  const version = fields.optional(Tag.INTEGER)?.content;
  if (version && !equalBytes(version, Uint8Array.of(VERSION_2))) {
    throw malformed('its version is neither 1 nor 2');
  }
  // Section 5.1.1.2.
  if (!equalBytes(fields.take(Tag.SEQUENCE).whole, algorithm)) {
    throw malformed('its two signature algorithms differ');
  }
  const issuerKey = nameKey(readName(readDer(bounded(fields.take(Tag.SEQUENCE)), Tag.SEQUENCE)));
  const thisUpdate = readTime(fields, wholeTimeOf);
  if (thisUpdate === undefined) throw malformed('it has no thisUpdate');
  const nextUpdate = readTime(fields, wholeTimeOf);
  const { entries, unprocessed } = readEntries(fields.optional(Tag.SEQUENCE));
  const extensions = readExtensions(fields.optional(Tag.CONSTRUCTED)?.last(Tag.SEQUENCE));
  fields.finish();

  const point = extensions.get(ISSUING_DISTRIBUTION_POINT);
  const scope = point ? readScope(point.value, issuerKey) : FULL_SCOPE;
  return {
    signed: new Uint8Array(fields.whole),
    signature: new Uint8Array(signature.subarray(1)),
    algorithm: readAlgorithm(readDer(new Uint8Array(algorithm), Tag.SEQUENCE)),
    issuerKey,
    thisUpdate,
    nextUpdate,
    scope,
    entries,
    unprocessed: unprocessedKind(extensions, scope) ?? unprocessed,
  };
}

/** Reads a CRL. The result shares no memory with `der`. */
export function parseCrl(der: Uint8Array): Crl {
  try {
    if (der.length > MAX_CRL_BYTES) throw malformed(`it is longer than ${MAX_CRL_BYTES} bytes`);
    return read(der);
  } catch (error) {
    if (!(error instanceof CoseError)) throw error;
    // The readers of DER speak of certificates.
    throw malformedCrl(error.message.replace(/^.*?: /, ''));
  }
}
