// The library's errors, in the command's words.
import { CoseError, type CoseErrorCode } from '@x/cose-core';
import { codeOf, EXIT_REFUSED, Failure, messageOf } from './failure.ts';

/** The library's messages name its options. These are the flags that set them. */
const FLAGS: readonly (readonly [RegExp, string])[] = [
  [/\bdetachedPayload\b/, '--payload FILE'],
  [/\bunderstoodLabels\b/, '--understand'],
  [/\bsenderKeys?\b/, '--sender-key'],
  [/\bbaseIv\b/, '--base-iv'],
  [/\bkdfContext\b/, '--kdf'],
  [/\btrustAnchors\b/g, '--trust'],
  [/\b(pass it in|an intermediate to) certificates\b/g, '$1 --cert'],
  [/\bfollowed only through fetchCertificates: set that, or\b/g, 'not followed: download it, and'],
  [/\bpass fetchCertificates\b/g, 'download them, and pass them in --leaf'],
  [/\bleafCertificate\b/g, '--leaf'],
  [/\bset keyUsage to\b/g, 'add --key-usage'],
  [/\bkeyUsage\b/g, '--key-usage'],
  [/\bextendedKeyUsage\b/g, '--purpose'],
  [
    /\bis not in understoodExtensions\b/g,
    'needs --understand-extension OID, once you have checked it',
  ],
  [/\bof another time, set now\b/g, 'of another time, add --now DATE'],
  [/\bcrls(?= cannot| has no CRL)/, '--crl'],
  [/^policy(?= asks)/, '--policy'],
  [/\ballowUnauthenticated\b/, '--allow-unauthenticated'],
  [/\ballowTaggedDates\b/, '--allow-tagged-dates'],
  [/\bthe allowWeak option \(.*?\)|\ballowWeak\b/, '--allow-weak'],
  [/\bmaxListBytes\b/, '--limit maxListBytes'],
  [/\bexternalAad\b/, '--aad'],
  [/\baudience,? or anyAudience\b/, '--audience or --any-audience'],
  [/\banyAudience\b/, '--any-audience'],
  [/\bchoose with alg\b/, 'choose with --alg'],
  [/\bgive the type\b/, 'add --type'],
  [/\btarget \[([\d,]+)\]/, '--target $1'],
  [/\bpass a registry that has its plugin\b/, 'load its plugin with --plugin'],
  [/\buse encodeKey\b/, 'use --to cose'],
  [/\blimits\.(?=\w)/g, '--limit '],
];

const HINTS: Partial<Record<CoseErrorCode, string>> = {
  ERR_ALG_NOT_REGISTERED: 'Either --alg rules it out, or it needs --plugin MODULE.',
  ERR_CBOR_TRUNCATED: 'Part of the input is missing.',
  ERR_CWT_EXPIRED: 'To check it as of another time, add --now DATE.',
  ERR_CWT_NOT_YET_VALID: 'To check it as of another time, add --now DATE.',
  ERR_X509_REVOCATION_UNKNOWN: 'Give a current CRL of each CA, the root included, with --crl FILE.',
};

/** A sentence of the library's, with flags in place of its options. */
export function withFlags(sentence: string): string {
  return FLAGS.reduce((text, [name, flag]) => text.replace(name, flag), sentence);
}

/** What to tell the user of anything thrown. */
export function explain(error: unknown): string {
  if (error instanceof Failure) return error.message;
  const message = withFlags(messageOf(error));
  const code = codeOf(error);
  const needsHint = error instanceof CoseError && !message.endsWith('--allow-weak');
  const hint = needsHint ? HINTS[error.code] : undefined;
  return `${message}${code ? ` (${code})` : ''}${hint ? `. ${hint}` : ''}`;
}

/** Runs work on a message, so that the library's refusal of it has a status of its own. */
export async function judging<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof CoseError) || error.code === 'ERR_INVALID_ARGUMENT') throw error;
    throw new Failure(explain(error), EXIT_REFUSED);
  }
}

/** Runs work on a file or flag, so that its failure names it. */
export async function concerning<T>(subject: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`${subject}: ${explain(error)}`);
  }
}
