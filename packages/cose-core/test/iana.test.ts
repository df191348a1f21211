import { expect, test } from '@jest/globals';
import * as iana from '@x/cose-core/iana';

const byName = new Map(Object.entries(iana));
const valuesOf = (prefix, names) => names.split(' ').map((name) => byName.get(`${prefix}_${name}`));

test.each([
  ['HEADER', 'EPHEMERAL_KEY STATIC_KEY STATIC_KEY_ID SALT', [-1, -2, -3, -20]],
  ['HEADER_PARTY_U', 'IDENTITY NONCE OTHER', [-21, -22, -23]],
  ['HEADER_PARTY_V', 'IDENTITY NONCE OTHER', [-24, -25, -26]],
  ['EC', 'CRV X Y D', [-1, -2, -3, -4]],
  ['RSA', 'N E D P Q DP DQ QINV', [-1, -2, -3, -4, -5, -6, -7, -8]],
  ['RSA', 'OTHER R_I D_I T_I', [-9, -10, -11, -12]],
])('the %s labels %s are those of the IANA registry', (prefix, names, values) => {
  expect(valuesOf(prefix, names)).toEqual(values);
});

test("each JOSE name stands for the IANA registry's identifier of that algorithm", () => {
  expect(iana.JOSE_ALGORITHMS).toMatchObject({
    ES256: -7,
    ES384: -35,
    ES512: -36,
    ES256K: -47,
    EdDSA: -8,
    Ed25519: -19,
    Ed448: -53,
    PS256: -37,
    PS384: -38,
    PS512: -39,
    RS256: -257,
    RS384: -258,
    RS512: -259,
    HS256: 5,
    HS384: 6,
    HS512: 7,
    A128GCM: 1,
    A192GCM: 2,
    A256GCM: 3,
    A128KW: -3,
    A192KW: -4,
    A256KW: -5,
    dir: -6,
    'RSA-OAEP': -40,
    'RSA-OAEP-256': -41,
    'RSA-OAEP-512': -42,
  });
});
