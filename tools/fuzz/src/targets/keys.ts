import { createPrivateKey, createPublicKey } from 'node:crypto';
import * as cose from '@x/cose';
import type { Seed } from '../engine/loop.ts';
import { chain } from '../seeds/certificates.ts';
import { KEYS, PAYLOAD } from '../seeds/keys.ts';
import { hssKey } from '../seeds/messages.ts';
import { registry, registryFor } from '../seeds/registries.ts';
import { keySets, mlDsaExamples } from '../seeds/vectors.ts';
import { cbor } from '../syntax/cbor.ts';
import { der } from '../syntax/der.ts';
import { json } from '../syntax/json.ts';
import { toText, type Syntax } from '../syntax/tree.ts';
import { attempt, demandSame, requireRefusal } from './rules.ts';

const whole = { includePrivate: true };

/** A key that was imported must be safe to write in every form, and to use. */
async function exercise(key: cose.CoseKey, engine: cose.Registry): Promise<void> {
  const encoded = cose.encodeKey(key, whole);
  const again = cose.decodeKey(encoded, { registry });
  demandSame(cose.encodeKey(again, whole), encoded, 're-encoding a key is unstable');
  const thumbprint = await attempt(() => cose.keyThumbprint(key));
  for (const write of [cose.keyToJwk, cose.keyToPem]) {
    const written = await attempt(() => write(key, whole));
    if (!written || !thumbprint) continue;
    const read = await cose.importKey(written, { registry });
    demandSame(await cose.keyThumbprint(read), thumbprint, `${write.name} changes the key`);
  }

  const publicKey = (await attempt(() => cose.toPublicKey(key))) ?? key;
  for (const { id: alg } of [cose.ES256, cose.ES256K, cose.EdDSA, cose.PS256]) {
    const options = { registry: engine, alg };
    const signed = await attempt(() => cose.createSign1(PAYLOAD, key, options));
    if (signed) await attempt(() => cose.verifySign1(signed, publicKey, options));
  }
  for (const { id: alg } of [
    cose.ECDH_ES_HKDF_256,
    cose.RSAES_OAEP_SHA_256,
    cose.A128KW,
    cose.direct_HKDF_SHA_256,
  ]) {
    const options = { registry: engine, alg: cose.A128GCM.id };
    const sealed = await attempt(() =>
      cose.createEncrypt(PAYLOAD, [{ key: publicKey, alg }], options),
    );
    if (sealed) await attempt(() => cose.decryptEncrypt(sealed, key, options));
  }
}

async function checkImport(input: Uint8Array): Promise<boolean> {
  await attempt(() => cose.decodeKey(input, { registry }));
  const set = await attempt(() => cose.importKeySet(input, { registry }));
  for (const { error } of set?.skipped ?? []) requireRefusal(error);
  const key = await attempt(() => cose.importKey(input, { registry }));
  if (key) await exercise(key, registryFor(input));
  return !!key || !!set?.keys.length;
}

async function checkJwk(input: Uint8Array): Promise<boolean> {
  let value: unknown;
  try {
    value = JSON.parse(toText(input));
  } catch {
    value = undefined;
  }
  if (typeof value === 'object') await attempt(() => cose.keyFromJwk({ ...value }, { registry }));
  return await checkImport(input);
}

async function checkSignature(input: Uint8Array): Promise<boolean> {
  await attempt(() => cose.ecdsaSignatureToDer(input));
  let accepted = false;
  for (const key of [KEYS.p256, KEYS.p384, KEYS.p521]) {
    const raw = await attempt(() => cose.ecdsaSignatureFromDer(input, key));
    if (raw) demandSame(cose.ecdsaSignatureToDer(raw), input, 'a signature has two DER forms');
    accepted ||= !!raw;
  }
  return accepted;
}

function seed(
  name: string,
  content: Uint8Array | string,
  syntax: Syntax,
  check = checkImport,
): Seed {
  return {
    name,
    bytes: typeof content === 'string' ? Buffer.from(content) : content,
    syntax,
    check,
  };
}

/** COSE_Key, JWK, and sets of both. */
export function keySeeds(): Seed[] {
  const jwkSeed = (name: string, jwk: object) =>
    seed(`JWK ${name}`, JSON.stringify(jwk), json, checkJwk);
  const limited = cose.withParameters(KEYS.aes128, {
    kid: Uint8Array.of(0xff),
    alg: cose.A128GCM.id,
    keyOps: [3, 4],
    baseIv: new Uint8Array(12),
  });
  const keys = Object.entries({ ...KEYS, limited });
  const publicKeys = keys.filter(([, key]) => key.type === 'private');
  return [
    ...keys.map(([name, key]) => seed(name, cose.encodeKey(key, whole), cbor)),
    ...keys.map(([name, key]) => jwkSeed(name, cose.keyToJwk(key, whole))),
    ...publicKeys.map(([name, key]) => seed(`public ${name}`, cose.encodeKey(key), cbor)),
    ...publicKeys.map(([name, key]) => jwkSeed(`public ${name}`, cose.keyToJwk(key))),
    ...Object.entries(keySets()).map(([name, bytes]) => seed(name, bytes, cbor)),
    ...mlDsaExamples().flatMap(({ name, key, jwk }) => [seed(name, key, cbor), jwkSeed(name, jwk)]),
    seed('HSS-LMS', hssKey(), cbor),
    jwkSeed('use', { ...cose.keyToJwk(KEYS.p256), use: 'sig', alg: 'ES256', key_ops: ['verify'] }),
    jwkSeed('set', cose.keySetToJwks([KEYS.p256, KEYS.ed25519])),
  ];
}

/** Keys as DER and PEM, and ECDSA signatures as DER. */
export function derSeeds(): Seed[] {
  const privateKey = (key: cose.CoseKey) => createPrivateKey(cose.keyToPem(key, whole));
  const pems = Object.entries({
    sec1: privateKey(KEYS.p256).export({ type: 'sec1', format: 'pem' }).toString(),
    pkcs1: privateKey(KEYS.rsa).export({ type: 'pkcs1', format: 'pem' }).toString(),
    'public pkcs1': createPublicKey(privateKey(KEYS.rsa))
      .export({ type: 'pkcs1', format: 'pem' })
      .toString(),
    pkcs8: cose.keyToPem(KEYS.ed25519, whole),
    spki: cose.keyToPem(KEYS.p256),
  });
  const keys = Object.entries(KEYS).filter(([, key]) => key.type === 'private');
  const signature = (length: number) =>
    cose.ecdsaSignatureToDer(Buffer.alloc(length, length === 64 ? 0x80 : 1));
  return [
    ...keys.map(([name, key]) => seed(name, cose.keyToDer(key, whole), der)),
    ...keys.map(([name, key]) => seed(`public ${name}`, cose.keyToDer(key), der)),
    ...pems.map(([name, pem]) => seed(`PEM ${name}`, pem, der)),
    ...pems.map(([name, pem]) =>
      seed(name, Buffer.from(pem.replace(/-----.*/g, ''), 'base64'), der),
    ),
    seed('PEM set', cose.keyToPem(KEYS.p256) + cose.keyToPem(KEYS.x25519), der),
    seed('certificate', chain().leaf, der),
    seed('RSASSA-PSS', chain().pssKey, der),
    ...[64, 96, 132].map((length) =>
      seed(`signature ${length}`, signature(length), der, checkSignature),
    ),
  ];
}
