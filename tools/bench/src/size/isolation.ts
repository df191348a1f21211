/** Finds what a bundle of one algorithm holds of any other. */
import * as iana from '@x/cose-core/iana';
import type { AlgorithmExport } from './algorithms.ts';
import type { Bundle, Check } from './bundle.ts';

type Algorithm = Pick<AlgorithmExport, 'entry' | 'exported' | 'name' | 'curves'>;

/** A curve or cipher, with the strings and noble definitions that give it away. */
interface Primitive {
  readonly name: string;
  readonly marker: RegExp;
  readonly takenBy: (algorithm: Algorithm) => boolean;
}

/** A definition of this name. The bundler appends a digit where two modules share a name. */
const defined = (name: string): string =>
  `(?:(?<![\\w$.])${name}\\d?=(?!=)|function ${name}\\d?\\()`;

const curve = (name: string, crv: number, noble: string): Primitive => ({
  name,
  marker: new RegExp(`"${name}"|${defined(noble)}`),
  takenBy: ({ curves }) => curves.includes(crv),
});

const cipher = (name: string, marker: string, takers: RegExp): Primitive => ({
  name,
  marker: new RegExp(marker),
  takenBy: ({ exported }) => takers.test(exported),
});

const PRIMITIVES: readonly Primitive[] = [
  curve('P-256', iana.CRV_P256, 'p256'),
  curve('P-384', iana.CRV_P384, 'p384'),
  curve('P-521', iana.CRV_P521, 'p521'),
  curve('secp256k1', iana.CRV_SECP256K1, 'secp256k1'),
  curve('Ed25519', iana.CRV_ED25519, 'ed25519'),
  curve('Ed448', iana.CRV_ED448, 'ed448'),
  curve('X25519', iana.CRV_X25519, 'x25519'),
  curve('X448', iana.CRV_X448, 'x448'),
  cipher('AES', defined('sbox'), /GCM|AES|KW|CTR|CBC/),
  cipher('AES-GCM', `"AES-GCM"|-gcm["\`]|class GHASH|${defined('GHASH')}`, /GCM/),
  cipher('AES-CCM', '-ccm["`]|AES-CCM', /CCM/),
  cipher('AES key wrap', `"AES-KW"|${defined('aeskw')}`, /KW/),
  cipher('ChaCha20', `"chacha20-poly1305"|${defined('chacha20')}`, /ChaCha/),
  cipher('RSA-PSS', '"RSA-PSS"', /^PS/),
  cipher('RSASSA-PKCS1-v1_5', '"RSASSA-PKCS1-v1_5"', /^RS\d/),
  cipher('RSA-OAEP', '"RSA-OAEP"', /OAEP/),
  ...[44, 65, 87].map((set) =>
    cipher(`ML-DSA-${set}'s arithmetic`, defined(`ml_dsa${set}`), new RegExp(`ML_DSA_${set}`)),
  ),
];

function mentions(code: string, { exported, name }: Algorithm): boolean {
  return (
    code.includes(`"${name}"`) ||
    (code.includes(exported) && new RegExp(defined(exported)).test(code))
  );
}

/** Whether `part`'s name is also that of a building block of `whole`. */
function isPartOf(part: Algorithm, whole: Algorithm): boolean {
  if (PRIMITIVES.some(({ name, takenBy }) => name === part.name && takenBy(whole))) return true;
  if (whole.exported.endsWith(`_${part.exported}`)) return true;
  if (!part.name.startsWith('SHA-')) return false;
  // Other families name their hashes to the platform, by the same strings.
  if (!/^(HMAC|SHA|direct_HKDF_SHA)_/.test(whole.exported)) return true;
  return whole.exported.startsWith(`HMAC${part.exported.slice('SHA'.length)}_`);
}

/** Checks that a readable bundle of one algorithm holds that algorithm and nothing of `all` else. */
export function checkIsolation(subject: Algorithm & Bundle, all: readonly Algorithm[]): string[] {
  const { code, modules, entry } = subject;
  const others = all.filter((other) => other.name !== subject.name && !isPartOf(other, subject));
  const foreign = new Set([
    ...others.filter((other) => mentions(code, other)).map(({ name }) => name),
    ...PRIMITIVES.filter(({ marker, takenBy }) => !takenBy(subject) && marker.test(code)).map(
      ({ name }) => name,
    ),
    ...[...modules.keys()].filter(
      (path) => entry.endsWith('/webcrypto') && path.startsWith('@noble/'),
    ),
  ]);
  return [
    ...(mentions(code, subject) ? [] : ['its own name is not recognised in the bundle']),
    ...(foreign.size > 0 ? [`pulls in ${[...foreign].join(', ')}`] : []),
  ];
}

/** Checks that each marker still finds its primitive somewhere, so that a rename cannot blind it. */
export function checkMarkers(bundles: readonly (Algorithm & Bundle)[]): Check {
  const blind = PRIMITIVES.filter(
    ({ marker, takenBy }) => !bundles.some((bundle) => takenBy(bundle) && marker.test(bundle.code)),
  );
  return {
    name: 'every curve and cipher is recognised where it belongs',
    faults: blind.map(({ name }) => `the marker of ${name} matches nothing`),
  };
}
