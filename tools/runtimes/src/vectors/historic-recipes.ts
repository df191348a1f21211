// One case for each algorithm and form of draft01 and JSMS.
import * as draft01 from '@x/cose-draft01';
import * as jsms from '@x/jsms';
import type { CoseKey } from '@x/cose';
import type { Format } from './sample.ts';
import type { Recipe } from './recipe.ts';

type Writer = (payload: Uint8Array, key: CoseKey) => Promise<Uint8Array>;

function recipe(format: Format, name: string, keyName: string, write: Writer): Recipe {
  return {
    name: `${format} ${name}`,
    format,
    keys: [keyName],
    write: ({ payload, key }) => write(payload, key(keyName)),
  };
}

function draft01KeyOf(alg: draft01.AlgorithmName): string {
  if (/^(PS|RS)/.test(alg)) return 'RSA';
  if (alg === 'ES384') return 'P-384';
  if (alg === 'ES512') return 'P-521';
  if (/^(ES|ECDH)/.test(alg)) return 'P-256';
  return `secret-${Number(/\d{3}/.exec(alg)?.[0] ?? 128) / 8}`;
}

function draft01Recipes<Alg extends draft01.AlgorithmName>(
  algorithms: readonly Alg[],
  write: (payload: Uint8Array, key: CoseKey, alg: Alg) => Promise<Uint8Array>,
): Recipe[] {
  return algorithms.map((alg) =>
    recipe('draft01', alg, draft01KeyOf(alg), (payload, key) => write(payload, key, alg)),
  );
}

const { ALGORITHMS } = draft01;
const allowWeak = true;

// Records, so that a new name in the package does not compile until it has a case.
const DIGESTS: { [Name in jsms.DigestName]: Name } = {
  sha1: 'sha1',
  sha256: 'sha256',
  sha384: 'sha384',
  sha512: 'sha512',
};
const MACS: { [Name in jsms.MacName]: Name } = {
  hs1: 'hs1',
  hs256: 'hs256',
  hs384: 'hs384',
  hs512: 'hs512',
};
const CIPHERS: { [Name in jsms.EncryptionName]: Name } = {
  'aes128-gcm': 'aes128-gcm',
  'aes128-ccm': 'aes128-ccm',
};
const KEY_MANAGEMENT = { 'rsaes-oaep': 'RSA', 'ecdh-es': 'P-256', 'dh-es': 'DH' };

export const HISTORIC_RECIPES: readonly Recipe[] = [
  ...draft01Recipes(ALGORITHMS.signature, (payload, key, alg) =>
    draft01.createSign(payload, [{ key, alg }]),
  ),
  ...draft01Recipes(ALGORITHMS.mac, (payload, key, alg) =>
    draft01.createMac(payload, [{ key, alg: 'dir' }], { alg }),
  ),
  ...draft01Recipes(ALGORITHMS.encryption, (payload, key, alg) =>
    draft01.createEncrypt(payload, [{ key, alg: 'dir' }], { alg }),
  ),
  ...draft01Recipes(ALGORITHMS.recipient, (payload, key, alg) => {
    const cost = alg.startsWith('PBES2') && { iterations: 1000 };
    return draft01.createEncrypt(payload, [{ key, alg, ...cost }], { alg: 'A128GCM' });
  }),

  ...Object.values(DIGESTS).map((digest) =>
    recipe('jsms', `ecdsa over ${digest}`, 'P-256', (payload, key) =>
      jsms.createSignedData(payload, [{ key }], { digest, allowWeak }),
    ),
  ),
  ...Object.entries({ rsa: 'RSA', dsa: 'DSA' }).map(([name, keyName]) =>
    recipe('jsms', name, keyName, (payload, key) =>
      jsms.createSignedData(payload, [{ key }], { allowWeak }),
    ),
  ),
  ...Object.values(MACS).map((alg) =>
    recipe('jsms', alg, 'secret-64', (payload, key) =>
      jsms.createAuthenticatedData(payload, key, { alg, allowWeak }),
    ),
  ),
  ...Object.values(CIPHERS).map((alg) =>
    recipe('jsms', `${alg} under aes`, 'secret-16', (payload, key) =>
      jsms.createEncryptedData(payload, [{ key }], { alg }),
    ),
  ),
  ...Object.entries(KEY_MANAGEMENT).map(([name, keyName]) =>
    recipe('jsms', name, keyName, (payload, key) => jsms.createEncryptedData(payload, [{ key }])),
  ),
  ...(['compact', 'base64url'] as const).map((form) =>
    recipe('jsms', `${form} form`, 'secret-16', (payload, key) =>
      jsms.createAuthenticatedData(payload, [{ key }], { form }),
    ),
  ),
];
