// Chains as deployed systems send them: AAMVA's signed list of mdoc roots, and a Nitro document.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { decode } from '@x/cbor-canonical';
import { decodeUnverified, verifySign1 } from '@x/cose';
import { createX509Resolver } from '@x/cose-x509';
import { expectPayload, expectRefused, runCommand } from './command.ts';
import { DEFAULT_ENGINE } from './engines.ts';
import { tampered } from './expectations.ts';
import type { Report } from './report.ts';

const AAMVA_TIME = '2025-11-19';
const NITRO_TIME = '2025-01-06T17:00:00Z';

/** ISO 18013-5: the purpose of a list's signer, and that of an mdoc's. */
const LIST_SIGNER = '1.0.18013.5.1.8';
const DOCUMENT_SIGNER = '1.0.18013.5.1.2';

function loadMessage(path: string) {
  const message = new Uint8Array(readFileSync(path));
  const payload = decodeUnverified(message).unverifiedContent;
  assert(payload, 'the message has no payload');
  // The signature comes last.
  return { message, payload, forgery: tampered(message, message) };
}

function aamvaByCommand(folder: string): void {
  const list = join(folder, 'aamva/aamva-vical-2025-11-18-1763491092481.cbor');
  const { message, payload, forgery } = loadMessage(list);
  const root = resolve(folder, 'aamva/aamva_ca_root.crt');
  const words = ['verify', '--trust', root, '--now', AAMVA_TIME];
  const refused = runCommand(words, { message });
  expectRefused(refused, ['ERR_X509_KEY_USAGE']);
  assert.match(refused.stderr, /--key-usage nonRepudiation/);

  words.push('--key-usage', 'nonRepudiation');
  expectPayload(runCommand(words, { message }), payload);
  expectRefused(runCommand(words, { message: forgery }), ['ERR_SIGNATURE_INVALID']);
  const forPurpose = (oid: string) => runCommand([...words, '--purpose', oid], { message });
  expectPayload(forPurpose(LIST_SIGNER), payload);
  expectRefused(forPurpose(DOCUMENT_SIGNER), ['ERR_X509_KEY_USAGE']);
}

function nitroByCommand(folder: string): void {
  const file = (name: string) => resolve(folder, 'nitro', name);
  const { message, payload, forgery } = loadMessage(file('attestation.cose'));
  const words = ['verify', '--trust', file('root.pem'), '--now', NITRO_TIME];
  const refused = runCommand(words, { message });
  expectRefused(refused, ['ERR_X509_MISSING']);
  assert.match(refused.stderr, /--leaf/);

  words.push('--leaf', file('4.der'));
  expectRefused(runCommand(words, { message }), ['ERR_X509_UNTRUSTED']);
  for (const issuer of ['1.der', '2.der', '3.der']) words.push('--cert', file(issuer));
  expectPayload(runCommand(words, { message }), payload);
  expectRefused(runCommand(words, { message: forgery }), ['ERR_SIGNATURE_INVALID']);
}

/** With the certificates that the document has in its payload. */
async function nitroByLibrary(folder: string): Promise<void> {
  const { message, payload } = loadMessage(join(folder, 'nitro/attestation.cose'));
  const document = decode(payload);
  assert(document instanceof Map);
  const parts: unknown[] = [document.get('certificate'), document.get('cabundle')];
  const resolver = createX509Resolver({
    trustAnchors: readFileSync(join(folder, 'nitro/root.pem')),
    leafCertificate: parts.flat().filter((part) => part instanceof Uint8Array),
    now: new Date(NITRO_TIME),
  });
  const { key } = await verifySign1(message, resolver, { registry: DEFAULT_ENGINE.registry });
  assert.equal(resolver.chainOf(key).length, 5);
}

const CHECKS = [
  { name: 'the AAMVA list, command', check: aamvaByCommand },
  { name: 'Nitro, command', check: nitroByCommand },
  { name: 'Nitro, library', check: nitroByLibrary },
];

/** Each verifies from its root, and is refused without the flag that it needs. */
export async function runChains(folder: string, report: Report): Promise<void> {
  for (const { name, check } of CHECKS) {
    report.score(name, Number(await report.check(name, () => check(folder))), 1);
  }
}
