// A CA with an Ed25519 key, and its certificates and CRLs (RFC 5280 sections 4 and 5).
import { generateKeyPairSync, sign } from 'node:crypto';
import { der } from '@x/cose-core/toolkit';
import { join, times } from './inputs.ts';

const { publicKey, privateKey } = generateKeyPairSync('ed25519');
const ALGORITHM = der.sequence(der.oid('1.3.101.112'));
const utcTime = (text: string) => join('170d', Buffer.from(text));
const FROM = utcTime('200101000000Z');
const UNTIL = utcTime('490101000000Z');
const IS_CA = der.sequence(der.oid('2.5.29.19'), der.octetString(join('30030101ff')));
const KEY_COMPROMISE = der.sequence(
  der.sequence(der.oid('2.5.29.21'), der.octetString(join('0a0101'))),
);

/** A common name of eight digits. */
const nameOf = (id: number) =>
  der.sequence(join('3111300f06035504030c08', Buffer.from(String(id).padStart(8, '0'))));
const serialOf = (id: number) => join('021040', id.toString(16).padStart(30, '0'));

function signed(...fields: Uint8Array[]): Uint8Array {
  const content = der.sequence(...fields);
  return der.sequence(content, ALGORITHM, der.bitString(sign(null, content, privateKey)));
}

/** The certificate with this number as its name and serial, from the CA numbered `issuer`. */
export function certificate(id: number, issuer = id): Uint8Array {
  return signed(
    join('a003020102'),
    serialOf(id),
    ALGORITHM,
    nameOf(issuer),
    der.sequence(FROM, UNTIL),
    nameOf(id),
    publicKey.export({ type: 'spki', format: 'der' }),
    der.explicit(3, der.sequence(IS_CA)),
  );
}

/** A CRL of CA 0 with these bytes as its entries. */
export function crlWith(entries: Uint8Array): Uint8Array {
  return signed(join('020101'), ALGORITHM, nameOf(0), FROM, UNTIL, der.sequence(entries));
}

/** A CRL of CA 0 that lists `count` serial numbers, from `first` on. Each entry has 49 bytes. */
export function crlOf(count: number, first = 1000): Uint8Array {
  const entry = (index: number) => join('302f', serialOf(first + index), FROM, KEY_COMPROMISE);
  return crlWith(Buffer.concat(times(count, entry)));
}

/** A CRL as PEM. */
export function crlPem(crl: Uint8Array): string {
  const lines = Buffer.from(crl).toString('base64').replace(/.{64}/g, '$&\n');
  return `-----BEGIN X509 CRL-----\n${lines}\n-----END X509 CRL-----\n`;
}
