// One CRL, read into what a look-up needs: RFC 5280 section 5.
import * as x509 from '@peculiar/asn1-x509';
import { CoseError } from '@x/cose-core';
import { equalBytes, toHex } from '@x/cose-core/toolkit';
import { ObjectIdentifier } from 'asn1js';
import type { Signed } from '../certificate.ts';
import { parseAs, readDer } from '../der.ts';
import { nameKey } from '../names.ts';
import { DerReader, malformedCrl, readTime, Tag, textOf, valueOf } from '../der-reader.ts';
import { FULL_SCOPE, readScope, type Scope } from './scope.ts';

/** Room for 300,000 entries with long serial numbers and reasons. */
export const MAX_CRL_BYTES = 16 * 2 ** 20;
/** For a name or a list of extensions, parts of which the library reads. */
const MAX_FIELD_BYTES = 65_536;

const VERSION_2 = 1;
const SIGN_BIT = 0x80;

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
  readonly entries: ReadonlyMap<string, x509.CRLReasons>;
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

/** Text that is equal for equal integers, so that padding cannot hide an entry. */
export function serialKey(integer: Uint8Array): string {
  const padding = (at: number) => ((integer[at + 1] ?? 0) < SIGN_BIT ? 0 : 0xff);
  let start = 0;
  while (start < integer.length - 1 && integer[start] === padding(start)) start++;
  return textOf(start === 0 ? integer : integer.subarray(start));
}

function bounded(field: DerReader): Uint8Array {
  const { whole } = field;
  if (whole.length <= MAX_FIELD_BYTES) return whole;
  throw malformedCrl(`a field is longer than ${MAX_FIELD_BYTES} bytes`);
}

function readExtensions(list: DerReader | undefined): Extensions {
  if (!list) return NO_EXTENSIONS;
  bounded(list);
  const extensions = new Map<string, Extension>();
  while (list.nextTag !== undefined) {
    const fields = list.take(Tag.SEQUENCE);
    const id = fields.take(Tag.OID);
    const key = textOf(valueOf(id));
    if (extensions.has(key)) throw malformedCrl('an extension appears twice');
    const critical = fields.flag(Tag.BOOLEAN);
    extensions.set(key, { id, critical, value: fields.last(Tag.OCTET_STRING) });
  }
  return extensions;
}

/** Sections 5.2 and 5.3: one such extension, even in an entry, makes the whole CRL unusable. */
function unknownCritical(extensions: Extensions, processed: readonly string[]): string | undefined {
  for (const [key, { id, critical }] of extensions) {
    if (!critical || processed.includes(key)) continue;
    const oid = readDer(id.whole);
    const name = oid instanceof ObjectIdentifier ? oid.getValue() : toHex(id.content);
    return `has the unknown critical extension ${name}`;
  }
  return undefined;
}

function readReason(extensions: Extensions): x509.CRLReasons {
  const content = extensions.get(REASON_CODE)?.value.last(Tag.ENUMERATED).content;
  if (content && content.length !== 1) throw malformedCrl('a reason code is not one byte');
  return content?.[0] ?? x509.CRLReasons.unspecified;
}

function readEntries(list: DerReader | undefined): Pick<Crl, 'entries' | 'unprocessed'> {
  const entries = new Map<string, x509.CRLReasons>();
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
    if (reason === x509.CRLReasons.removeFromCRL) unprocessed ??= 'is a delta CRL';
    unprocessed ??= unknownCritical(extensions, PROCESSED_IN_ENTRY);
    // Of two entries for one certificate, a hold never hides the other.
    if (reason !== x509.CRLReasons.certificateHold || !entries.has(serial)) {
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
  if (signature[0] !== 0) throw malformedCrl('its signature is not whole bytes');

  if (fields.nextTag === Tag.CONSTRUCTED) throw malformedCrl('it looks like a certificate');
  const version = fields.optional(Tag.INTEGER)?.content;
  if (version && !equalBytes(version, Uint8Array.of(VERSION_2))) {
    throw malformedCrl('its version is neither 1 nor 2');
  }
  // Section 5.1.1.2.
  if (!equalBytes(fields.take(Tag.SEQUENCE).whole, algorithm)) {
    throw malformedCrl('its two signature algorithms differ');
  }
  const issuerKey = nameKey(parseAs(x509.Name, bounded(fields.take(Tag.SEQUENCE))));
  const thisUpdate = readTime(fields);
  if (thisUpdate === undefined) throw malformedCrl('it has no thisUpdate');
  const nextUpdate = readTime(fields);
  const { entries, unprocessed } = readEntries(fields.optional(Tag.SEQUENCE));
  const extensions = readExtensions(fields.optional(Tag.CONSTRUCTED)?.last(Tag.SEQUENCE));
  fields.finish();

  const point = extensions.get(ISSUING_DISTRIBUTION_POINT);
  const scope = point ? readScope(point.value, issuerKey) : FULL_SCOPE;
  return {
    signed: new Uint8Array(fields.whole),
    signature: new Uint8Array(signature.subarray(1)),
    fields: { signature: parseAs(x509.AlgorithmIdentifier, algorithm) },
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
  if (der.length > MAX_CRL_BYTES) throw malformedCrl(`it is longer than ${MAX_CRL_BYTES} bytes`);
  try {
    return read(der);
  } catch (error) {
    // The library's readers speak of certificates.
    if (error instanceof CoseError && error.message.startsWith('a CRL')) throw error;
    throw malformedCrl('a name or an algorithm has the wrong structure', error);
  }
}
