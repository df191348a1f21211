// The reader of certificates, held against OpenSSL's and against values from X.690.
import { expect, test } from '@jest/globals';
import { X509Certificate } from 'node:crypto';
import { rootCertificates } from 'node:tls';
import { parseCertificate } from '../src/certificate.ts';
import { DerReader } from '../src/der/reader.ts';
import { readDer } from '../src/der/strictness.ts';
import { numberOf, oidOf, stringOf, timeOf } from '../src/der/values.ts';
import { describeCertificate } from '../src/index.ts';
import { issueCa } from './issuing.ts';

const MALFORMED = expect.objectContaining({ code: 'ERR_X509_MALFORMED' });

const elementOf = (hex) => new DerReader(Buffer.from(hex, 'hex')).next();
const timed = (tag, text) => Buffer.from([tag, text.length, ...Buffer.from(text)]).toString('hex');

test("Node's roots are read as OpenSSL reads them", () => {
  const roots = rootCertificates.map((pem) => new X509Certificate(pem));
  const ours = roots.map(({ raw }) => {
    const { subject, notBefore, notAfter, serialNumber, isCa, keyInfo } = parseCertificate(raw);
    const names = subject
      .flat()
      .filter(({ type }) => type === '2.5.4.3')
      .map(({ text }) => text);
    const serial = BigInt(`0x${Buffer.from(serialNumber).toString('hex')}`).toString(16);
    return [names, notBefore, notAfter, serial, isCa, Buffer.from(keyInfo).toString('hex')];
  });
  expect(ours).toEqual(
    roots.map((root) => [
      [root.toLegacyObject().subject.CN ?? []].flat(),
      Date.parse(root.validFrom),
      Date.parse(root.validTo),
      BigInt(`0x${root.serialNumber}`).toString(16),
      root.ca,
      root.publicKey.export({ format: 'der', type: 'spki' }).toString('hex'),
    ]),
  );
});

test.each([
  [oidOf, '0603883703', '2.999.3'],
  [oidOf, '06092a864886f70d01010b', '1.2.840.113549.1.1.11'],
  [
    oidOf,
    '06146983f09da7ebcfdee0c7a1a7b2c0948cc8f9d776',
    '2.25.329800735698586629295641978511506172918',
  ],
  [numberOf, '020200ff', 255],
  [numberOf, '0201ff', -1],
  [stringOf, '0c045a6fc3ab', 'Zoë'],
  [stringOf, '14035a6feb', 'Zoë'],
  [stringOf, '1e06005a006f00eb', 'Zoë'],
  [stringOf, '1c0400010151', '𐅑'],
  [stringOf, '120131', undefined],
  [timeOf, timed(0x17, '491231235959Z'), Date.UTC(2049, 11, 31, 23, 59, 59)],
  [timeOf, timed(0x17, '500101000000Z'), Date.UTC(1950, 0, 1)],
  [timeOf, timed(0x18, '20500101000000.5Z'), Date.UTC(2050, 0, 1, 0, 0, 0, 500)],
])('%p reads %s as %p', (read, hex, value) => {
  expect(read(elementOf(hex))).toBe(value);
});

const inSequence = (hex) =>
  Buffer.from(`30${(hex.length / 2).toString(16).padStart(2, '0')}${hex}`, 'hex');

test.each([
  ['a BOOLEAN of 1', '010101'],
  ['a padded INTEGER', '02020001'],
  ['a padded negative INTEGER', '0202ff80'],
  ['an empty INTEGER', '0200'],
  ['unused bits that are set', '03020101'],
  ['a NULL with content', '050100'],
  ['a padded arc', '06032a8001'],
  ['an arc that does not end', '06022a81'],
  ['an empty identifier', '0600'],
  ['overlong UTF-8', '0c02c080'],
  ['an @ in a PrintableString', '130140'],
  ['a high byte in an IA5String', '160180'],
  ['a letter in a NumericString', '120161'],
  ['a surrogate in a BMPString', '1e02d800'],
  ['half a character', '1e0100'],
  ['30 February', timed(0x17, '300230000000Z')],
  ['a time without seconds', timed(0x17, '3001010000Z')],
  ['a fraction in a UTCTime', timed(0x17, '300101000000.5Z')],
  ['a constructed OCTET STRING', '24020400'],
  ['an indefinite length', '30800000'],
  ['a short tag in the long form', '9f1e00'],
  ['a fault inside a context tag', 'a003010101'],
])('%s is refused, even where it is not read', (_, hex) => {
  expect(() => readDer(inSequence(hex), 0x30)).toThrow(MALFORMED);
});

test('a long tag is passed over whole', () => {
  const fields = readDer(inSequence('bf85400205000101ff'), 0x30);
  expect(fields.rest().map(({ whole }) => whole.length)).toEqual([6, 3]);
});

test('no changed byte gives any error but ours', () => {
  const { der } = issueCa('Root');
  const codes = new Set();
  for (const at of der.keys()) {
    for (const byte of [0, 0x1f, 0x80, 0xff]) {
      try {
        describeCertificate(der.with(at, byte));
      } catch (error) {
        codes.add(error.code);
      }
    }
  }
  expect([...codes]).toEqual(['ERR_X509_MALFORMED']);
});
