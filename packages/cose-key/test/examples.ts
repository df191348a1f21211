// Keys from the specifications, and what the tests share.
import { expect } from '@jest/globals';
import { encode } from '@x/cbor-canonical';
import { CoseError } from '@x/cose-core';

export const hex = (text: string) => Uint8Array.from(Buffer.from(text, 'hex'));
export const toHex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
export const b64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64url');
export const utf8 = (text: string) => Uint8Array.from(Buffer.from(text));
export const PRIVATE = { includePrivate: true };

/** A COSE_Key from an object whose member names are integer labels. */
export const mapOf = (members) =>
  new Map(Object.entries(members).map(([label, value]) => [Number(label), value]));
export const coseKey = (members) => encode(mapOf(members));

/** RFC 9052 appendix C.7. Bilbo's x and d begin with a zero byte. */
export const MERIADOC = {
  kid: 'meriadoc.brandybuck@buckland.example',
  crv: 1,
  x: hex('65eda5a12577c2bae829437fe338701a10aaa375e1bb5b5de108de439c08551d'),
  y: hex('1e52ed75701163f7f9e40ddf9f341b3dc9ba860af7e0ca7ca7e9eecd0084d19c'),
  d: hex('aff907c99f9ad3aae6c4cdf21122bce2bd68b5283e6907154ad911840fa208cf'),
};
export const ELEVEN = {
  kid: '11',
  crv: 1,
  x: hex('bac5b11cad8f99f9c72b05cf4b9e26d244dc189f745228255a219a86d6a09eff'),
  y: hex('20138bf82dc1b6d562be0fa54ab7804a3a64b6d72ccfed6b6fb6ed28bbfc117e'),
  d: hex('57c92077664146e876760c9520d054aa93c3afb04e306705db6090308507b4d3'),
};
export const BILBO = {
  kid: 'bilbo.baggins@hobbiton.example',
  crv: 3,
  x: hex(
    '0072992cb3ac08ecf3e5c63dedec0d51a8c1f79ef2f82f94f3c737bf5de7986671eac625fe8257bbd0394644caaa3aaf8f27a4585fbbcad0f2457620085e5c8f42ad',
  ),
  y: hex(
    '01dca6947bce88bc5790485ac97427342bc35f887d86d65a089377e247e60baa55e4e8501e2ada5724ac51d6909008033ebc10ac999b9d7f5cc2519f3fe1ea1d9475',
  ),
  d: hex(
    '00085138ddabf5ca975f5860f91a08e91d6d5f9a76ad4018766a476680b55cd339e8ab6c72b5facdb2a2a50ac25bd086647dd3e2e6e99e84ca2c3609fdf177feb26d',
  ),
};
export const PEREGRIN = {
  kid: 'peregrin.took@tuckborough.example',
  crv: 1,
  x: hex('98f50a4ff6c05861c8860d13a638ea56c3f5ad7590bbfbf054e1c7b4d91d6280'),
  y: hex('f01400b089867804b8e9fc96c3932161f1934f4223069170d924b7e03bf822bb'),
  d: hex('02d1f7e6f26c43d4868d87ceb2353161740aacf1f7163647984b522a848df1c3'),
};
export const OUR_SECRET = hex('849b57219dae48de646d07dbb533566e976686457c1491be3a76dcea6c427188');

export const publicOf = ({ crv, x, y }) => ({ 1: 2, '-1': crv, '-2': x, '-3': y });
export const privateOf = (example) => ({ ...publicOf(example), '-4': example.d });

export const EC_JWK = { kty: 'EC', crv: 'P-256', x: b64(MERIADOC.x), y: b64(MERIADOC.y) };
export const EC_PRIVATE_JWK = { ...EC_JWK, d: b64(MERIADOC.d) };
export const OCT_JWK = { kty: 'oct', k: b64(OUR_SECRET) };
/** In the form of an RSA key, which is all that these tests need of it. */
export const RSA_JWK = { kty: 'RSA', n: 'wQ', e: 'AQAB' };
export const RSA_PRIVATE_JWK = {
  ...RSA_JWK,
  d: 'AQ',
  p: 'Ag',
  q: 'Aw',
  dp: 'BA',
  dq: 'BQ',
  qi: 'Bg',
};

/** RFC 8032 section 7.1, test 1. */
export const ED25519 = {
  d: hex('9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60'),
  x: hex('d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a'),
};

/** A key type as a third party would write it. */
export const TOY_TYPE = {
  kind: 'keyType',
  id: -70000,
  name: 'Toy',
  privateLabels: [-2],
  thumbprintLabels: [-1],
  jwk: { kty: 'TOY', members: { pub: -1, priv: -2 } },
  check(parameters) {
    if (!parameters.has(-1)) throw new CoseError('ERR_KEY_INVALID', 'pub is missing');
    if (parameters.get(-1).length > 8) throw new RangeError('too long');
  },
};

/** Asserts that a call throws or rejects with this code, and returns the error. */
export async function expectRefusal(call, code: string, message = /./) {
  const error = await (async () => call())().then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(CoseError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  return error;
}
