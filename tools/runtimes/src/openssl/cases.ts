// The runtime's half of an exchange with the openssl program, on the brainpool curves. Bytes are base64url.
import * as cose from '@x/cose';
import { requireAlgorithm } from '@x/cose-core/toolkit';
import { validateChain } from '@x/cose-x509';
import { assertSame, checkSample } from '../suite/checks.ts';
import { fromBase64Url, toBase64Url, utf8 } from '../vectors/bytes.ts';
import { fileOf, type VectorFiles } from '../vectors/sample.ts';

export const PAYLOAD = utf8('21.5 C');

/** What openssl made on one curve. */
export interface Case {
  readonly curve: string;
  /** SEC 1, in PEM. */
  readonly privateKey: string;
  /** A certificate for that key, and the root on the same curve that signed it. */
  readonly leaf: string;
  readonly root: string;
  /** When both are valid, in milliseconds since 1970. */
  readonly now: number;
  /** Signatures of the payload in DER. */
  readonly signatures: readonly { alg: number; hash: string; signature: string }[];
  /** A COSE_Encrypt for the key, from a secret that openssl agreed on. */
  readonly encrypted: string;
}

/** What the library made of a case. */
export interface Answer {
  readonly curve: string;
  /** A new key as PKCS #8 and as SPKI, in PEM. */
  readonly privateKey: string;
  readonly publicKey: string;
  /** A COSE_Sign1 by the new key, for each signature of the case. */
  readonly signed: readonly string[];
  /** A COSE_Encrypt for the key of the case. */
  readonly encrypted: string;
}

export function casesOf(files: VectorFiles): Case[] {
  const parse: (text: string) => { cases: Case[] } = JSON.parse;
  return parse(fileOf(files, 'openssl')).cases;
}

/** Checks all that openssl made, and makes the like. */
export async function answer(given: Case, registry: cose.Registry): Promise<Answer> {
  const { curve, leaf, root } = given;
  const own = await cose.importKey(given.privateKey, { registry });
  const { key } = await validateChain(leaf, {
    trustAnchors: root,
    now: new Date(given.now),
    registry,
  });
  assertSame("the leaf's key", cose.keyToPem(key), cose.keyToPem(own));
  const message = fromBase64Url(given.encrypted);
  await checkSample(
    { name: curve, format: 'cose', message, keys: [own], payload: PAYLOAD },
    registry,
  );

  const es256 = requireAlgorithm(registry, 'signature', cose.ES256.id);
  const fresh = cose.withParameters(await cose.generateKey(es256, { crv: curve }), { alg: null });
  const signed: string[] = [];
  for (const { alg, signature } of given.signatures) {
    const raw = cose.ecdsaSignatureFromDer(fromBase64Url(signature), key);
    await cose.verifySignature(PAYLOAD, raw, key, { registry, alg });
    signed.push(toBase64Url(await cose.createSign1(PAYLOAD, fresh, { registry, alg })));
  }
  const recipients = [{ key, alg: cose.ECDH_ES_HKDF_256.id }];
  const encrypted = await cose.createEncrypt(PAYLOAD, recipients, {
    registry,
    alg: cose.A128GCM.id,
  });
  return {
    curve,
    privateKey: cose.keyToPem(fresh, { includePrivate: true }),
    publicKey: cose.keyToPem(fresh),
    signed,
    encrypted: toBase64Url(encrypted),
  };
}
