// The textual encoding of DER: RFC 7468.
import type { CoseError } from '@x/cose-core';
import { fromBase64, quote, toBase64url } from '@x/cose-core/toolkit';
import { encryptedKey, invalidKey, unsupportedKey } from '../errors.ts';

/** What stands between one pair of boundaries. */
export interface KeyBlock {
  readonly label: string;
  readonly body: string;
}

const KEY_LABEL = /^((RSA |EC )?(PUBLIC|PRIVATE) KEY|RSA-PSS PRIVATE KEY|(X509 )?CERTIFICATE)$/;

/** Far more than any key needs. Each character that is replaced takes dozens of bytes of heap. */
const MAX_BODY_LENGTH = 2 ** 20;

/**
 * The blocks in a text, but for the curve names that `openssl ecparam` puts before a key. Unlike the
 * toolkit's `findPemBlocks` it takes every label, and headers, so that a refusal can say what it met.
 */
export function findKeyBlocks(text: string): KeyBlock[] {
  const blocks: KeyBlock[] = [];
  const begin = /-----BEGIN ([ -~]{1,64}?)-----/g;
  for (let match = begin.exec(text); match; match = begin.exec(text)) {
    const [, label = ''] = match;
    const end = text.indexOf(`-----END ${label}-----`, begin.lastIndex);
    if (end < 0) throw invalidKey('a PEM block has no END line: the text may be cut short');
    if (label !== 'EC PARAMETERS') blocks.push({ label, body: text.slice(begin.lastIndex, end) });
    begin.lastIndex = end;
  }
  return blocks;
}

/** The refusal of any of OpenSSH's formats. */
export function opensshKey(): CoseError {
  return unsupportedKey(
    'OpenSSH keys are not supported: convert an RSA or ECDSA key with `ssh-keygen -m PKCS8` (-e for a public key, -p for a private one)',
  );
}

/** The DER in a block that holds a key or a certificate. */
export function readPemBlock({ label, body }: KeyBlock): Uint8Array {
  // RFC 1421 section 4.6.1.1: the older form announces encryption in a header.
  if (label === 'ENCRYPTED PRIVATE KEY' || body.includes('4,ENCRYPTED')) throw encryptedKey();
  if (label === 'OPENSSH PRIVATE KEY') throw opensshKey();
  if (!KEY_LABEL.test(label)) {
    throw unsupportedKey(`a PEM block of type ${quote(label)} is not supported as a key`);
  }
  if (body.length > MAX_BODY_LENGTH)
    throw invalidKey('the PEM block is over 1 MiB long, which is more than any key needs');
  // A PEM that has passed through an environment variable often has \n spelt out.
  const der = fromBase64(body.replace(/\\[nr]/g, ''));
  if (!der)
    throw invalidKey('the PEM block is not valid base64: it may have been damaged in copying');
  return der;
}

/** Writes one block, in lines of 64 characters. */
export function writePem(label: string, der: Uint8Array): string {
  const base64 = toBase64url(der).replaceAll('-', '+').replaceAll('_', '/');
  const padded = base64.padEnd(Math.ceil(base64.length / 4) * 4, '=');
  return `-----BEGIN ${label}-----\n${padded.replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}
