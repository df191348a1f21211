// A small hierarchy around the fixed keys (RFC 5280 section 4). The library writes no certificates.
import { constants, createPrivateKey, sign } from 'node:crypto';
import { keyToDer, keyToPem, type CoseKey } from '@x/cose';
import { der, element } from '../syntax/der.ts';
import { fromHex } from '../syntax/tree.ts';
import { KEYS } from './keys.ts';

const sequence = (...content: Uint8Array[]) => element(0x30, ...content);
const oid = (hex: string) => element(6, fromHex(hex));
const integer = (value: number) => element(2, Uint8Array.of(value));
const text = (kind: number, value: string) => element(kind, Buffer.from(value));
const TRUE = element(1, Uint8Array.of(0xff));

const SHA_256 = sequence(oid('608648016503040201'), element(5));
const PSS = sequence(
  oid('2a864886f70d01010a'),
  sequence(
    element(0xa0, SHA_256),
    element(0xa1, sequence(oid('2a864886f70d010108'), SHA_256)),
    element(0xa2, integer(32)),
  ),
);

const attribute = (type: string, value: Uint8Array) => element(0x31, sequence(oid(type), value));
const ORGANISATION = attribute('55040a', text(0x13, 'Example'));
const nameOf = (common: string) => sequence(ORGANISATION, attribute('550403', text(0x0c, common)));
const extension = (type: string, value: Uint8Array) => sequence(oid(type), TRUE, element(4, value));
const keyUsage = (hex: string) => extension('551d0f', element(3, fromHex(hex)));
const authority = (depth: number) => [
  extension('551d13', sequence(TRUE, integer(depth))),
  keyUsage('0106'),
];
const dns = (name: string) => text(0x82, name);
const mailbox = (name: string) => text(0x81, name);

/** The code-signing purpose, which the leaf lists. */
export const PURPOSE = '1.3.6.1.5.5.7.3.3';
const PURPOSES = extension('551d25', sequence(oid('2b06010505070303')));
const ALTERNATIVE_NAMES = extension(
  '551d11',
  sequence(dns('a.example.com'), mailbox('a@example.com')),
);
const NAME_CONSTRAINTS = extension(
  '551d1e',
  sequence(
    element(
      0xa0,
      ...[dns('example.com'), mailbox('example.com'), element(0xa4, sequence(ORGANISATION))].map(
        (base) => sequence(base),
      ),
    ),
    element(0xa1, sequence(dns('b.example.com'))),
  ),
);

/** Someone who signs certificates. */
export interface Issuer {
  readonly name: string;
  readonly algorithm: Uint8Array;
  /** Makes a certificate or a CRL of any signed part. */
  readonly certify: (tbs: Uint8Array) => Uint8Array;
}

function issuer(name: string, holder: CoseKey, algorithm: Uint8Array): Issuer {
  const key = createPrivateKey(keyToPem(holder, { includePrivate: true }));
  const padding =
    algorithm === PSS ? { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 } : {};
  const certify = (tbs: Uint8Array) =>
    sequence(
      tbs,
      algorithm,
      element(3, Uint8Array.of(0), sign('sha256', tbs, { key, ...padding })),
    );
  return { name, algorithm, certify };
}

function tbsOf(by: Issuer, subject: string, key: CoseKey, extensions: Uint8Array[]): Uint8Array {
  const validity = sequence(text(0x17, '200101000000Z'), text(0x18, '20600101000000Z'));
  return sequence(
    element(0xa0, integer(2)),
    integer(1),
    by.algorithm,
    nameOf(by.name),
    validity,
    nameOf(subject),
    keyToDer(key),
    element(0xa3, sequence(...extensions)),
  );
}

/** An RSA-PSS root, a P-256 intermediate with name constraints, and an Ed25519 leaf. */
export function chain() {
  const top = issuer('Root', KEYS.rsa, PSS);
  const middle = issuer('Intermediate', KEYS.p256, sequence(oid('2a8648ce3d040302')));
  const tbs = {
    root: tbsOf(top, top.name, KEYS.rsa, authority(1)),
    intermediate: tbsOf(top, middle.name, KEYS.p256, [...authority(0), NAME_CONSTRAINTS, PURPOSES]),
    leaf: tbsOf(middle, 'Leaf', KEYS.ed25519, [keyUsage('0780'), ALTERNATIVE_NAMES, PURPOSES]),
  };
  const rsaBits = der.parse(keyToDer(KEYS.rsa)).children?.slice(1) ?? [];
  return {
    top,
    middle,
    tbs,
    root: top.certify(tbs.root),
    intermediate: top.certify(tbs.intermediate),
    leaf: middle.certify(tbs.leaf),
    pssKey: sequence(PSS, ...rsaBits.map((item) => der.write(item))),
  };
}

/** The signed parts of two CRLs: one that lists other certificates, and one that lists the leaf. */
export function crlContents(by: Issuer) {
  const from = text(0x17, '200101000000Z');
  const entry = (serial: number, reason: number) =>
    sequence(
      integer(serial),
      from,
      sequence(extension('551d15', element(10, Uint8Array.of(reason)))),
    );
  const names = element(0xa0, text(0x86, 'urn:example:crl'), element(0xa4, nameOf(by.name)));
  const scope = sequence(element(0xa0, names), fromHex('8101ff'), fromHex('8303077f80'));
  const contentOf = (...entries: Uint8Array[]) =>
    sequence(
      integer(1),
      by.algorithm,
      nameOf(by.name),
      from,
      text(0x18, '20600101000000Z'),
      sequence(...entries),
      element(0xa0, sequence(extension('551d14', integer(7)), extension('551d1c', scope))),
    );
  return { clear: contentOf(entry(2, 1), entry(3, 6)), revoking: contentOf(entry(1, 1)) };
}
