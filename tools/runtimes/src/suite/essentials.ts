// What a verifier needs, and must have on a runtime that is nothing but the language.
import { decode, encode } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import { fromBase64 } from '@x/cose-core/toolkit';
import { validateChain } from '@x/cose-x509';
import { flipWithin, fromHex, toBase64Url } from '../vectors/bytes.ts';
import { fileOf, required, type Sample, type VectorFiles } from '../vectors/sample.ts';
import { assertSame } from './checks.ts';

/** A root with a name beyond ASCII, a leaf and an empty CRL, as openssl made them. */
interface Chain {
  readonly name: string;
  readonly root: string;
  readonly leaf: string;
  readonly crl: string;
}

/** Overlong, a surrogate, beyond U+10FFFF, cut short, and a stray continuation. */
const INVALID_UTF8 = ['c080', 'e09f80', 'f08f8080', 'eda080', 'f4908080', 'e282', '80', 'ff'];

/** When the tokens of RFC 8392 appendix A are valid. */
const TOKEN_TIME = new Date(1_444_000_000_000);

async function outcomeOf(call: () => unknown): Promise<unknown> {
  try {
    await call();
    return 'valid';
  } catch (error) {
    return Reflect.get(Object(error), 'code') ?? error;
  }
}

async function checkText(): Promise<void> {
  // Long enough to be cut into slices, in the middle of a character.
  const text = `\ufeff${'aü水𐅑'.repeat(1000)}`;
  const bytes = fromHex(`efbbbf${'61c3bce6b0b4f0908591'.repeat(1000)}`);
  assertSame('the UTF-8', toBase64Url(encode(text).subarray(3)), toBase64Url(bytes));
  assertSame('the text', decode(encode(text)), text);
  assertSame('a lone surrogate', await outcomeOf(() => encode('\ud800')), 'ERR_CBOR_INVALID_UTF8');
  for (const hex of INVALID_UTF8) {
    const item = fromHex(`6${hex.length / 2}${hex}`);
    assertSame(hex, await outcomeOf(() => decode(item)), 'ERR_CBOR_INVALID_UTF8');
  }
}

async function checkToken({ message, keys }: Sample): Promise<void> {
  const verify = cose.createCwtVerifier({
    algorithms: [cose.ES256],
    keys: await cose.importKey(cose.keyToJwk(required(keys[0], 'the key'))),
    audience: 'coap://light.example.com',
  });
  const { claims } = await verify(toBase64Url(message), { now: TOKEN_TIME });
  assertSame('the claims', JSON.stringify([claims.sub, claims.exp]), '["erikw",1444064944]');
  assertSame('a late token', await outcomeOf(() => verify(message)), 'ERR_CWT_EXPIRED');
}

async function checkChain({ name, root, leaf, crl }: Chain, now: Date): Promise<void> {
  const options = { trustAnchors: root, crls: crl, now };
  const { chain } = await validateChain(leaf, options);
  assertSame('the root', chain[1]?.subject, `CN=Zürich ${name}`);
  const forged = (pem: string) => {
    const der = required(fromBase64(pem.replace(/-----[A-Z0-9 ]+-----/g, '')), 'the DER');
    return flipWithin(der, der.subarray(-40));
  };
  const refusals = [
    await outcomeOf(() => validateChain(forged(leaf), options)),
    await outcomeOf(() => validateChain(leaf, { ...options, crls: forged(crl) })),
  ];
  assertSame('forgeries', refusals.join(), 'ERR_X509_SIGNATURE,ERR_X509_REVOCATION_UNKNOWN');
}

/** The checks, by name. */
export function essentialChecks(
  files: VectorFiles,
  samples: readonly Sample[],
): [string, () => Promise<void>][] {
  const parse: (text: string) => { now: number; chains: Chain[] } = JSON.parse;
  const { now, chains } = parse(fileOf(files, 'chains'));
  const token = samples.find(({ name }) => name === 'rfc8392 A.3');
  return [
    ['text', checkText],
    ['token', () => checkToken(required(token, 'the signed token'))],
    ...chains.map((chain): [string, () => Promise<void>] => [
      `chain ${chain.name}`,
      () => checkChain(chain, new Date(now)),
    ]),
  ];
}
