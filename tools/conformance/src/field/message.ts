// What a sample message must give, and a copy that must give nothing.
import assert from 'node:assert/strict';
import { decodeUnverified } from '@x/cose';
import { tampered } from '../expectations.ts';
import type { MessageSample } from './sample.ts';

/** The encrypted samples are those of RFC 9338 appendix A, which all have this plaintext. */
const PLAINTEXT = new TextEncoder().encode('This is the content.');

/** The payload that opening the sample must give. */
export function payloadOf({ type, message_hex, detached_payload_hex }: MessageSample): Uint8Array {
  if (type.startsWith('encrypt')) return PLAINTEXT;
  const payload = detached_payload_hex ?? decodeUnverified(message_hex, { type }).unverifiedContent;
  assert(payload, 'the sample has no payload');
  return payload;
}

/** The message with one bit changed in its last signature, its tag or its ciphertext. */
export function forgeryOf({ type, message_hex: message }: MessageSample): Uint8Array {
  const { authenticator, unverifiedContent, layers } = decodeUnverified(message, { type });
  const seal =
    authenticator ?? (type === 'sign' ? layers.at(-1)?.unverifiedContent : unverifiedContent);
  assert(seal, 'the message has no signature, tag or ciphertext');
  return tampered(message, seal);
}
