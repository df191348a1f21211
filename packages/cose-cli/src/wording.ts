// The library's sentences name its options and functions. The command's name flags.

/** Advice that is put another way, or left out since the command has nothing like it. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b(pass it in|an intermediate to) certificates\b/g, '$1 --cert'],
  [/\bfollowed only through fetchCertificates: set that, or\b/g, 'not followed: download it, and'],
  [/\bpass fetchCertificates\b/g, 'download them, and pass them in --leaf'],
  [/\bset keyUsage to\b/g, 'add --key-usage'],
  [
    /\bis not in understoodExtensions\b/g,
    'needs --understand-extension OID, once you have checked it',
  ],
  [/\bof another time, set now\b/g, 'of another time, add --now DATE'],
  [/\bcrls(?= cannot| has no CRL)/g, '--crl'],
  [/^policy(?= asks)/g, '--policy'],
  [/\bso (audience|issuer|subject|typ)(?= cannot be checked)/g, 'so --$1'],
  [/\bthe allowWeak option \(.*?\)/g, '--allow-weak'],
  [/\baudience,? or anyAudience\b/g, '--audience or --any-audience'],
  [/\bchoose with alg\b/g, 'choose with --alg'],
  [/\bthe alg option\b/g, '--alg'],
  [/\boptions\.algorithms\b/g, '--alg'],
  [/\bis given as an option and as a header\b/g, 'is given by its own flag and as a header'],
  [/\band its option differ\b/g, 'and its own flag differ'],
  [/\bor an option writes it\b/g, 'or another flag writes it'],
  [/\bin protectedHeaders and in unprotectedHeaders\b/g, 'both protected and unprotected'],
  [/\bgive the type\b/g, 'add --type'],
  [/\btarget \[([\d,]+)\]/g, '--target $1'],
  [/\bpass a registry that has its plugin\b/g, 'load its plugin with --plugin'],
  [/\bpass a registry with an algorithm\b/g, 'with --plugin, load an algorithm'],
  [/\badd CCF_LEDGER_SHA256 to structures\b/g, 'add --ccf'],
  [/\bso receipts(?= cannot be checked)/g, 'so --log-key'],
  [/\bsign a hash envelope instead\b/g, 'sign with --hash-envelope instead'],
  [/\buse encodeKey\b/g, 'use --to cose'],
  [/\bto export the secret, set includePrivate\b/g, 'to write the secret, use "cose key convert"'],
  [/\buse keyFromSecret\b/g, 'add --raw-key'],
  [/\bmake it elsewhere and use importKey\b/g, 'make it with another tool'],
  [/: read it with importKey, where crypto\.subtle has its curve\b/g, ''],
  [/: (for a (key )?set, )?use importKey(Set)?\b/g, ''],
  [/, or import with keyOps: null\b/g, ''],
  [/\bif they are a public point, use keyFromPoint with its curve; /g, ''],
  [/\bthe forms that importKey reads\b/g, 'the forms that --key takes'],
  [/\bcut it out with decodeFirst\b/g, 'cut it out first'],
  [/\bneed decode, not decodeObject\b/g, 'have no JSON form'],
  [/\band an encryptedKey\b/g, 'and an encrypted key'],
  [/ or createPrivateKey of node:crypto\b/g, ''],
  [/\bsign a hash envelope, or import from \S+/g, 'add --hash-envelope'],
  [/\bomit tagged and cwtTag\b/g, 'leave out --untagged and --cwt-tag'],
  [/\buse encryptedKey, or createCwt with an encryption key\b/g, 'issue it with an encryption key'],
  [/\bsee toPublicKey\b/g, '"cose key public" writes one'],
  [/\bsee keyFromJwk\b/g, 'use "cose key convert --to cose"'],
  [/\bCBOR exceeds (?=max)/g, 'CBOR exceeds --limit '],
  [/\blimits\.(?=\w)|(?<!--limit |limits\.)\b(?=maxListBytes\b)/g, '--limit '],
];

/** The flag that sets each of the library's options. */
export const FLAG_OF: ReadonlyMap<string, string> = new Map([
  ['allowTaggedDates', '--allow-tagged-dates'],
  ['allowUnauthenticated', '--allow-unauthenticated'],
  ['allowWeak', '--allow-weak'],
  ['anyAudience', '--any-audience'],
  ['baseIv', '--base-iv'],
  ['clockTolerance', '--clock-tolerance'],
  ['detachedPayload', '--payload FILE'],
  ['extendedKeyUsage', '--purpose'],
  ['externalAad', '--aad'],
  ['kdfContext', '--kdf'],
  ['keyUsage', '--key-usage'],
  ['leafCertificate', '--leaf'],
  ['maxAge', '--max-age'],
  ['modulusLength', '--bits'],
  ['partialIv', '--partial-iv'],
  ['requiredClaims', '--require'],
  ['requireProtectedAlg', '--require-protected-alg'],
  ['senderKey', '--sender-key'],
  ['senderKeys', '--sender-key'],
  ['statusLists', '--status-list'],
  ['trustAnchors', '--trust'],
  ['understoodExtensions', '--understand-extension'],
  ['understoodLabels', '--understand'],
]);

/** The library puts text from a message, key or certificate in quotes. */
const QUOTED = /("(?:[^"\\]|\\.)*")/;

function reword(text: string): string {
  return PHRASES.reduce((each, [phrase, own]) => each.replace(phrase, own), text).replace(
    /(?:\boptions\.)?(\w+)/g,
    (whole, name: string) => FLAG_OF.get(name) ?? whole,
  );
}

/** A sentence of the library's, with flags in place of its options. What it quotes stays as it is. */
export function withFlags(sentence: string): string {
  return sentence
    .split(QUOTED)
    .map((part, at) => (at % 2 === 0 ? reword(part) : part))
    .join('');
}
