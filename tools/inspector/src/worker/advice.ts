// The library's errors, in the page's words.
import type { CoseErrorCode } from '@x/cose';
import { BareKeyError, escapeControls } from '@x/cose-inspect';
import { LABELS, type FieldName, type Outcome } from '../protocol.ts';

/** The input that can change each refusal. */
const FIELD_OF: Partial<Record<CoseErrorCode, FieldName>> = {
  ERR_ALG_WEAK: 'allowWeak',
  ERR_CRIT_NOT_UNDERSTOOD: 'understoodLabels',
  ERR_CWT_AUDIENCE: 'audience',
  ERR_CWT_AUDIENCE_UNCHECKED: 'audience',
  ERR_CWT_EXPIRED: 'now',
  ERR_CWT_ISSUED_IN_FUTURE: 'now',
  ERR_CWT_ISSUER: 'issuer',
  ERR_CWT_NOT_YET_VALID: 'now',
  ERR_CWT_UNAUTHENTICATED: 'allowUnauthenticated',
  ERR_IV_INVALID: 'baseIv',
  ERR_KEY_MISMATCH: 'key',
  ERR_KEY_NOT_FOUND: 'key',
  ERR_MESSAGE_TYPE: 'type',
  ERR_PAYLOAD_MISSING: 'detachedPayload',
  ERR_PAYLOAD_NOT_DETACHED: 'detachedPayload',
  ERR_SENDER_KEY_UNTRUSTED: 'senderKeys',
  ERR_STATUS_UNAVAILABLE: 'statusLists',
  ERR_X509_KEY_USAGE: 'keyUsage',
  ERR_X509_MISSING: 'leafCertificate',
  ERR_X509_REVOCATION_UNKNOWN: 'crls',
  ERR_X509_UNTRUSTED: 'trustAnchors',
  ERR_X509_VALIDITY: 'now',
};

/** Refusals for want of an input, which say nothing against the message. */
const INCOMPLETE: readonly CoseErrorCode[] = [
  'ERR_PAYLOAD_MISSING',
  'ERR_STATUS_UNAVAILABLE',
  'ERR_X509_MISSING',
  'ERR_X509_REVOCATION_UNKNOWN',
];

/** The library's messages name its options in camel case, and so are these inputs named. */
const OPTION_LABELS = new Map(Object.entries(LABELS).filter(([name]) => /[A-Z]/.test(name)));

/** Text as a sentence. */
export function sentence(text: string): string {
  const opened = text.replace(/^(?!(?:exp|nbf|iat|cti|iss|sub|aud|crit|alg|kid)\b)[a-z]/, (first) =>
    first.toUpperCase(),
  );
  return opened.endsWith('.') ? opened : `${opened}.`;
}

/** What to say of anything thrown. */
export function reasonOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  const hint = error instanceof BareKeyError ? '. If it is a bare secret, choose its form' : '';
  return sentence(escapeControls(text) + hint);
}

/** The outcome for a message that the library has refused. */
export function refusal(code: CoseErrorCode, reason: string): Outcome {
  // What is in quotes comes from the message, and stays as it is.
  const worded = reason.replace(/"(?:[^"\\]|\\.)*"|\w+/g, (word) => {
    const label = OPTION_LABELS.get(word);
    return label ? `“${label}”` : word;
  });
  const state = INCOMPLETE.includes(code) ? 'unverified' : 'invalid';
  return { state, reasons: [sentence(worded)], code, field: FIELD_OF[code] };
}
