// Whatever the quick reader takes, the library takes too, and with the same result.
import { expect, test } from '@jest/globals';
import * as x509 from '@peculiar/asn1-x509';
import { OctetString } from '@peculiar/asn1-schema';
import { parseAs } from '../src/der.ts';
import { readParts } from '../src/parts.ts';
import { usualParts, usualValue } from '../src/usual-form.ts';
import { issue, issueCa, usage, Usage } from './issuing.ts';

const root = issueCa('Root');
const { der } = issue('a', root, {
  notAfter: new Date('2060-12-31T23:59:59Z'),
  extensions: [usage(Usage.digitalSignature)],
});

/** Each copy in which one byte has another of a few telling values. */
const changesOf = (bytes) =>
  [...bytes.keys()].flatMap((at) =>
    [0, 0x13, 0x80, 0xff, bytes[at] + 1].map((byte) => bytes.with(at, byte)),
  );

const plain = (value) =>
  JSON.stringify(value, (_, member) =>
    member?.byteLength === undefined
      ? member
      : Buffer.from(member.buffer ?? member).toString('hex'),
  );

test('a certificate is read as the library reads it', () => {
  const taken = [root.der, der, ...changesOf(der)].filter(usualParts);
  expect(taken.slice(0, 2)).toEqual([root.der, der]);
  expect(taken.length).toBeLessThan(4 * der.length);
  for (const each of taken) expect(plain(usualParts(each))).toBe(plain(readParts(each)));
});

test.each([
  [x509.id_ce_keyUsage, x509.KeyUsage, '03020106'],
  [x509.id_ce_subjectKeyIdentifier, x509.SubjectKeyIdentifier, '04020102'],
  [x509.id_ce_authorityKeyIdentifier, x509.AuthorityKeyIdentifier, '300480020102'],
])('the extension %s is read as the library reads it', (extnID, type, hex) => {
  const valueOf = (bytes) => usualValue({ extnID, extnValue: new OctetString(bytes) });
  const bytes = Uint8Array.from(Buffer.from(hex, 'hex'));
  expect(valueOf(bytes)).toBeInstanceOf(type);
  for (const each of [bytes, ...changesOf(bytes)].filter(valueOf)) {
    expect(plain(valueOf(each))).toBe(plain(parseAs(type, each)));
  }
});
