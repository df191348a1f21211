// A certificate in the form that nearly all have, read straight into the library's types, which
// takes a tenth of the library's time. Nothing is refused here: for any other form these functions
// give `undefined`, and the library decides. The tests hold the two to the same results.
import { OctetString } from '@peculiar/asn1-schema';
import * as x509 from '@peculiar/asn1-x509';
import { equalBytes } from '@x/cose-core/toolkit';
import { DerReader, readTime, Tag, textOf } from './der-reader.ts';
import type { Parts } from './parts.ts';

/** Up to here, a certificate is within the library's limits. */
const MAX_BYTES = 8192;
const HIGH_BIT = 0x80;
const VERSION_3 = Uint8Array.of(Tag.INTEGER, 1, x509.Version.v3);
const NULL = Uint8Array.of(Tag.NULL, 0);
const PRINTABLE = /^[A-Za-z0-9 '()+,./:=?-]+$/;
const ASCII = /^[ -~]+$/;

function need(condition: unknown): asserts condition {
  if (!condition) throw new RangeError('not the usual form');
}

function ifUsual<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const bufferOf = (bytes: Uint8Array): ArrayBuffer => new Uint8Array(bytes).buffer;

function listOf<T>(list: DerReader, tag: number, read: (member: DerReader) => T): T[] {
  const members: T[] = [];
  while (list.nextTag !== undefined) members.push(read(list.take(tag)));
  need(members.length > 0);
  return members;
}

/** X.690 section 8.19: numbers in base 128, of which the first holds two arcs. */
function oid({ content }: DerReader): string {
  const numbers: number[] = [];
  let number = 0;
  for (const byte of content) {
    need(number < 2 ** 32 && (number > 0 || byte !== HIGH_BIT));
    number = number * HIGH_BIT + (byte % HIGH_BIT);
    if (byte >= HIGH_BIT) continue;
    numbers.push(number);
    number = 0;
  }
  const [both, ...rest] = numbers;
  need(both !== undefined && number === 0);
  const first = Math.min(Math.floor(both / 40), 2);
  return [first, both - 40 * first, ...rest].join('.');
}

function wholeBytes({ content }: DerReader): Uint8Array {
  need(content[0] === 0 && content.length > 1);
  return content.subarray(1);
}

function positiveInteger({ content }: DerReader): ArrayBuffer {
  const [first = HIGH_BIT, second = 0] = content;
  need(first < HIGH_BIT && (first > 0 || second >= HIGH_BIT));
  return bufferOf(content);
}

function algorithm(fields: DerReader): x509.AlgorithmIdentifier {
  const identifier = new x509.AlgorithmIdentifier({ algorithm: oid(fields.take(Tag.OID)) });
  const curve = fields.optional(Tag.OID);
  if (curve) {
    oid(curve);
    identifier.parameters = bufferOf(curve.whole);
  } else if (fields.nextTag !== undefined) {
    need(equalBytes(fields.take(Tag.NULL).whole, NULL));
    identifier.parameters = null;
  }
  fields.finish();
  return identifier;
}

function attributeValue(fields: DerReader): x509.AttributeValue {
  const tag = fields.nextTag ?? Tag.NULL;
  const text = textOf(fields.last(tag).content);
  need((tag === Tag.PRINTABLE_STRING ? PRINTABLE : ASCII).test(text));
  if (tag === Tag.PRINTABLE_STRING) return new x509.AttributeValue({ printableString: text });
  if (tag === Tag.IA5_STRING) return new x509.AttributeValue({ ia5String: text });
  need(tag === Tag.UTF8_STRING);
  return new x509.AttributeValue({ utf8String: text });
}

function name(list: DerReader): x509.Name {
  const rdns = listOf(list, Tag.SET, (rdn) => {
    const fields = rdn.last(Tag.SEQUENCE);
    const attribute = { type: oid(fields.take(Tag.OID)), value: attributeValue(fields) };
    return new x509.RelativeDistinguishedName([new x509.AttributeTypeAndValue(attribute)]);
  });
  return new x509.Name(rdns);
}

function validity(fields: DerReader): x509.Validity {
  const [notBefore, notAfter] = [readTime(fields), readTime(fields)];
  fields.finish();
  need(notBefore !== undefined && notAfter !== undefined && notBefore >= 0 && notAfter >= 0);
  return new x509.Validity({ notBefore: new Date(notBefore), notAfter: new Date(notAfter) });
}

function publicKeyInfo(fields: DerReader): x509.SubjectPublicKeyInfo {
  return new x509.SubjectPublicKeyInfo({
    algorithm: algorithm(fields.take(Tag.SEQUENCE)),
    subjectPublicKey: bufferOf(wholeBytes(fields.last(Tag.BIT_STRING))),
  });
}

function extension(fields: DerReader): x509.Extension {
  return new x509.Extension({
    extnID: oid(fields.take(Tag.OID)),
    critical: fields.flag(Tag.BOOLEAN),
    extnValue: new OctetString(bufferOf(fields.last(Tag.OCTET_STRING).content)),
  });
}

/** RFC 5280 section 4.1: version 3, with extensions, and with names in ASCII. */
export function usualParts(der: Uint8Array): Parts | undefined {
  return ifUsual(() => {
    need(der.length <= MAX_BYTES);
    const parts = new DerReader(der).last(Tag.SEQUENCE);
    const signed = parts.take(Tag.SEQUENCE);
    const outerAlgorithm = parts.take(Tag.SEQUENCE).whole;
    const signature = wholeBytes(parts.last(Tag.BIT_STRING));
    need(equalBytes(signed.take(Tag.CONSTRUCTED).content, VERSION_3));
    const serialNumber = positiveInteger(signed.take(Tag.INTEGER));
    const innerAlgorithm = signed.take(Tag.SEQUENCE);
    need(equalBytes(innerAlgorithm.whole, outerAlgorithm));
    const fields = new x509.TBSCertificate({
      version: x509.Version.v3,
      serialNumber,
      signature: algorithm(innerAlgorithm),
      issuer: name(signed.take(Tag.SEQUENCE)),
      validity: validity(signed.take(Tag.SEQUENCE)),
      subject: name(signed.take(Tag.SEQUENCE)),
      subjectPublicKeyInfo: publicKeyInfo(signed.take(Tag.SEQUENCE)),
      extensions: new x509.Extensions(
        listOf(signed.last(Tag.CONSTRUCTED + 3).last(Tag.SEQUENCE), Tag.SEQUENCE, extension),
      ),
    });
    return { signed: new Uint8Array(signed.whole), fields, signature: new Uint8Array(signature) };
  });
}

function keyUsage(value: DerReader): x509.KeyUsage {
  const [unusedBits = 8, bits = 0, ...rest] = value.last(Tag.BIT_STRING).content;
  need(rest.length === 0 && unusedBits < 8 && bits > 0 && bits % 2 ** unusedBits === 0);
  return new x509.KeyUsage(Uint8Array.of(bits), unusedBits);
}

function keyId({ content }: DerReader): ArrayBuffer {
  need(content.length > 0);
  return bufferOf(content);
}

/** The value of one of the extensions that nearly every leaf has. */
export function usualValue({ extnID, extnValue }: x509.Extension): unknown {
  return ifUsual(() => {
    const value = new DerReader(new Uint8Array(extnValue.buffer));
    switch (extnID) {
      case x509.id_ce_keyUsage:
        return keyUsage(value);
      case x509.id_ce_subjectKeyIdentifier:
        return new x509.SubjectKeyIdentifier(keyId(value.last(Tag.OCTET_STRING)));
      case x509.id_ce_authorityKeyIdentifier: {
        const id = keyId(value.last(Tag.SEQUENCE).last(Tag.PRIMITIVE));
        return new x509.AuthorityKeyIdentifier({ keyIdentifier: new x509.KeyIdentifier(id) });
      }
      default:
        return undefined;
    }
  });
}
