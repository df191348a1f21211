// The other half of the exchange: the openssl program does all the curve arithmetic, node:crypto
// the HKDF and AES, and the structures of RFC 9052 are laid out here.
import { execFileSync } from 'node:child_process';
import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as cose from '@x/cose';
import * as iana from '@x/cose-core/iana';
import { encodeCbor, isBytes, isLabelMap } from '@x/cose-core/toolkit';
import { assertSame } from '../suite/checks.ts';
import { fromBase64Url, toBase64Url } from '../vectors/bytes.ts';
import { required } from '../vectors/sample.ts';
import { PAYLOAD, type Answer, type Case } from './cases.ts';

/** From the IANA registry. */
const CURVES = [
  { curve: 'brainpoolP256r1', crv: 256, size: 32, alg: -265, hash: 'sha256' },
  { curve: 'brainpoolP384r1', crv: 258, size: 48, alg: -267, hash: 'sha384' },
  { curve: 'brainpoolP512r1', crv: 259, size: 64, alg: -268, hash: 'sha512' },
];
const ON_ANY_CURVE = [
  { alg: cose.ES256.id, hash: 'sha256' },
  { alg: cose.ES384.id, hash: 'sha384' },
  { alg: cose.ES512.id, hash: 'sha512' },
].map(({ alg, hash }) => ({ alg: Number(alg), hash }));

const ENCRYPT_TAG = 96;
const TAG_LENGTH = 16;
const NOTHING = new Uint8Array(0);
const mapOf = (...entries: [number, cose.CborValue][]) => new Map(entries);
const BODY_HEADERS = encodeCbor(mapOf([iana.HEADER_ALG, cose.A128GCM.id]));
const RECIPIENT_HEADERS = encodeCbor(mapOf([iana.HEADER_ALG, cose.ECDH_ES_HKDF_256.id]));
const AAD = encodeCbor(['Encrypt', BODY_HEADERS, NOTHING]);

/** Runs openssl in a new folder that holds these files. */
function openssl(command: string, files: Record<string, string | Uint8Array> = {}): Buffer {
  const cwd = mkdtempSync(join(tmpdir(), 'cose-openssl-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    return execFileSync('openssl', command.split(' '), { cwd, stdio: 'pipe' });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const spkiOf = (key: string): Buffer => openssl('pkey -pubout -outform DER -in key', { key });

/** The key of A128GCM under ECDH-ES + HKDF-256: RFC 9053 sections 5.2 and 6.3.1. */
function contentKey(own: string, peer: Uint8Array): Uint8Array {
  const secret = openssl('pkeyutl -derive -inkey own -peerkey peer -peerform DER', { own, peer });
  const nobody = [null, null, null];
  const info = encodeCbor([cose.A128GCM.id, nobody, nobody, [128, RECIPIENT_HEADERS]]);
  return new Uint8Array(hkdfSync('sha256', secret, NOTHING, info, 16));
}

function encryptFor(privateKey: string, ephemeral: string, crv: number, size: number): Uint8Array {
  const iv = randomBytes(12);
  const cipher = createCipheriv('aes-128-gcm', contentKey(ephemeral, spkiOf(privateKey)), iv);
  cipher.setAAD(AAD);
  const ciphertext = Buffer.concat([cipher.update(PAYLOAD), cipher.final(), cipher.getAuthTag()]);
  const spki = spkiOf(ephemeral);
  const sender = mapOf(
    [iana.KEY_KTY, iana.KTY_EC2],
    [iana.EC_CRV, crv],
    [iana.EC_X, spki.subarray(-2 * size, -size)],
    [iana.EC_Y, spki.subarray(-size)],
  );
  const recipient = [RECIPIENT_HEADERS, mapOf([iana.HEADER_EPHEMERAL_KEY, sender]), NOTHING];
  const body = [BODY_HEADERS, mapOf([iana.HEADER_IV, iv]), ciphertext, [recipient]];
  return encodeCbor(new cose.CborTag(ENCRYPT_TAG, body));
}

function decrypt(message: Uint8Array, privateKey: string): Uint8Array {
  const { unprotectedHeaders, unverifiedContent, layers } = cose.decodeUnverified(message);
  const sender = layers[0]?.unprotectedHeaders.get(iana.HEADER_EPHEMERAL_KEY);
  const point = isLabelMap(sender) ? [sender.get(iana.EC_X), sender.get(iana.EC_Y)] : [];
  const coordinates = Buffer.concat(point.filter(isBytes));
  // An SPKI on the same curve differs in its coordinates alone.
  const peer = Buffer.concat([spkiOf(privateKey).subarray(0, -coordinates.length), coordinates]);
  const iv = unprotectedHeaders.get(iana.HEADER_IV);
  const content = required(unverifiedContent, 'the ciphertext');
  const decipher = createDecipheriv(
    'aes-128-gcm',
    contentKey(privateKey, peer),
    isBytes(iv) ? iv : NOTHING,
  );
  decipher.setAAD(AAD).setAuthTag(content.subarray(-TAG_LENGTH));
  return Buffer.concat([decipher.update(content.subarray(0, -TAG_LENGTH)), decipher.final()]);
}

/** A new case for each curve. */
export function makeCases(): Case[] {
  return CURVES.map(({ curve, crv, size, ...own }) => {
    const newKey = () => String(openssl(`ecparam -genkey -noout -name ${curve}`));
    const [key, ca] = [newKey(), newKey()];
    const root = String(
      openssl('req -x509 -subj /CN=Root -addext keyUsage=keyCertSign -key ca', { ca }),
    );
    const request = openssl('req -new -subj /CN=Leaf -key key', { key });
    const issue = `x509 -req -in request -CA root -CAkey ca -set_serial 2 -${own.hash}`;
    return {
      curve,
      privateKey: key,
      leaf: String(openssl(issue, { request, root, ca })),
      root,
      now: Date.now(),
      signatures: [own, ...ON_ANY_CURVE].map(({ alg, hash }) => {
        const signature = openssl(`dgst -${hash} -sign key data`, { key, data: PAYLOAD });
        return { alg, hash, signature: toBase64Url(signature) };
      }),
      encrypted: toBase64Url(encryptFor(key, newKey(), crv, size)),
    };
  });
}

/** Throws unless openssl accepts all of an answer. */
export function confirm(cases: readonly Case[], answer: Answer): void {
  const given = required(
    cases.find(({ curve }) => curve === answer.curve),
    'the case',
  );
  const { privateKey, publicKey } = answer;
  openssl('pkey -check -noout -in privateKey', { privateKey });
  assertSame(
    'the public key',
    publicKey,
    String(openssl('pkey -pubout -in privateKey', { privateKey })),
  );
  const text = String(openssl('pkey -pubin -noout -text -in publicKey', { publicKey }));
  assertSame('the curve', /OID: (\w+)/.exec(text)?.[1], given.curve);
  for (const [at, { alg, hash }] of given.signatures.entries()) {
    const { authenticator } = cose.decodeUnverified(
      fromBase64Url(required(answer.signed[at], 'the message')),
    );
    const signature = cose.ecdsaSignatureToDer(required(authenticator, 'the signature'));
    const data = encodeCbor([
      'Signature1',
      encodeCbor(mapOf([iana.HEADER_ALG, alg])),
      NOTHING,
      PAYLOAD,
    ]);
    openssl(`dgst -${hash} -verify publicKey -signature signature data`, {
      publicKey,
      signature,
      data,
    });
  }
  const payload = decrypt(fromBase64Url(answer.encrypted), given.privateKey);
  assertSame('the payload', toBase64Url(payload), toBase64Url(PAYLOAD));
}
