// COSE messages with the keys that open them: the RFCs' examples, and some that the library writes.
import { encode, type CborValue } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import { KEY_KTY } from '@x/cose-core/iana';
import { KEYS, PAYLOAD } from './keys.ts';
import { registry } from './registries.ts';
import { coseExamples, hssExample, mlDsaExamples } from './vectors.ts';

/** A message, and what opens it. */
export interface Example {
  readonly name: string;
  readonly message: Uint8Array;
  readonly keys: readonly cose.CoseKey[];
  readonly options?: Omit<cose.OpenOptions, 'registry'>;
}

const readKey = (bytes: Uint8Array) => cose.decodeKey(bytes, { registry });

/** The COSE_Key of RFC 8778 section 4, whose label -1 holds the public key. */
export const hssKey = (): Uint8Array =>
  encode(
    new Map<number, CborValue>([
      [KEY_KTY, cose.HSS_LMS_KEY.id],
      [-1, hssExample().publicKey],
    ]),
  );

function published(): Example[] {
  return [
    ...coseExamples().map(({ name, message, type, keys, countersignatureKey, options }) => ({
      name,
      message,
      keys: [...keys.flat(), ...(countersignatureKey ? [countersignatureKey] : [])].map(readKey),
      options: { ...options, type, senderKeys: options.senderKeys?.map(({ key }) => readKey(key)) },
    })),
    ...mlDsaExamples().map(({ name, sign1, key }) => ({
      name,
      message: sign1,
      keys: [readKey(key)],
    })),
    { name: 'HSS-LMS', message: hssExample().sign1, keys: [readKey(hssKey())] },
  ];
}

/** One message for each algorithm and each key that it takes, but for what only repeats a parser. */
async function perAlgorithm(): Promise<Example[]> {
  const examples: Example[] = [];
  for (const algorithm of registry.algorithms.values()) {
    if (algorithm.kind === 'hash' || algorithm.id === cose.HSS_LMS.id) continue;
    for (const [keyName, key] of Object.entries(KEYS)) {
      const options = { registry, alg: algorithm.id };
      const senderKey = algorithm.name.includes('SS') ? key : undefined;
      const recipient = { key, alg: algorithm.id, senderKey, compressPoints: key === KEYS.p384 };
      const write = {
        signature: () => cose.createSign1(PAYLOAD, key, options),
        mac: () => cose.createMac0(PAYLOAD, key, options),
        encryption: () => cose.createEncrypt0(PAYLOAD, key, options),
        recipient: () => cose.createEncrypt(PAYLOAD, [recipient], { registry, alg: cose.A128GCM }),
      }[algorithm.kind];
      try {
        const name = `${algorithm.name} ${keyName}`;
        examples.push({
          name,
          message: await write(),
          keys: [key],
          options: { senderKeys: senderKey },
        });
      } catch (error) {
        if (!(error instanceof cose.CoseError && error.code === 'ERR_KEY_MISMATCH')) throw error;
        continue;
      }
      if (![cose.EdDSA, cose.ECDH_ES_HKDF_256].some(({ id }) => id === algorithm.id)) break;
    }
  }
  return examples;
}

async function perFeature(): Promise<Example[]> {
  const { p256, ed25519, aes128, aes256, x25519 } = KEYS;
  const keys = [
    p256,
    cose.withParameters(ed25519, { alg: cose.Ed25519.id }),
    aes128,
    aes256,
    x25519,
  ];
  const protectedHeaders = {
    crit: [99, 'x'],
    99: [1.5],
    x: true,
    contentType: 'text/plain',
    typ: 'a/b',
  };
  const understood = { understoodLabels: [99, 'x'], typ: 'a/b', requireProtectedAlg: true };
  const signer = { key: ed25519, alg: cose.Ed25519 };
  const signed = await cose.createSign(PAYLOAD, [signer, { key: p256, alg: cose.ES256 }], {
    registry,
    protectedHeaders,
  });
  const nested = { alg: cose.A128KW, recipients: [{ key: x25519, alg: cose.ECDH_ES_HKDF_256 }] };
  const maced = await cose.createMac(PAYLOAD, [nested, { key: aes256, alg: cose.A256KW }], {
    registry,
    alg: cose.HMAC_256_256,
  });
  const countersign = (message: Uint8Array, options?: Partial<cose.AddCountersignatureOptions>) =>
    cose.addCountersignature(message, ed25519, { registry, alg: cose.Ed25519, ...options });
  const detached = await cose.createMac0(PAYLOAD, aes256, {
    registry,
    alg: cose.HMAC_256_256,
    detached: true,
    tagged: false,
  });
  return [
    { name: 'all signers', message: signed, keys, options: { ...understood, policy: 'all' } },
    { name: 'two signers', message: signed, keys, options: { ...understood, policy: 2 } },
    { name: 'countersigned twice', message: await countersign(await countersign(maced)), keys },
    { name: 'abbreviated', message: await countersign(maced, { abbreviated: true }), keys },
    { name: 'countersigned recipient', message: await countersign(maced, { target: [0] }), keys },
    {
      name: 'detached',
      message: detached,
      keys,
      options: { type: 'mac0', detachedPayload: PAYLOAD },
    },
  ];
}

/** Every example. */
export async function examples(): Promise<Example[]> {
  return [...published(), ...(await perAlgorithm()), ...(await perFeature())];
}
