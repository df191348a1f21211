// The field samples through the library's API.
import assert from 'node:assert/strict';
import { decode } from '@x/cbor-canonical';
import * as cose from '@x/cose';
import { KTY_EC2, TAG_CWT } from '@x/cose-core/iana';
import { DEFAULT_ENGINE } from '../engines.ts';
import { expectBytes, expectRefusal, tampered, VERDICTS } from '../expectations.ts';
import { forgeryOf, payloadOf } from './message.ts';
import type { FieldPass, KeySample, MessageSample } from './sample.ts';

const { registry } = DEFAULT_ENGINE;

/** A time at which every token among the samples is valid. */
const TOKEN_TIME = new Date('2026-01-01');

/** The one token that does not have the CWT tag. */
const UNMARKED_TOKEN = 'nzcp-valid.json';

async function checkMessage(sample: MessageSample, name: string): Promise<void> {
  const { type, message_hex: message, detached_payload_hex: detachedPayload } = sample;
  const options = { registry, type, detachedPayload };
  const key = await cose.importKey(sample.key, { registry });
  const sent = cose.decodeUnverified(message, options);

  const { payload } = await cose.openMessage(message, key, options);
  expectBytes('the payload', payload, payloadOf(sample));
  await expectRefusal(cose.openMessage(forgeryOf(sample), key, options), VERDICTS);

  if (sample.countersign_key) {
    const countersigner = await cose.importKey(sample.countersign_key);
    const { countersignatures } = await cose.verifyCountersignatures(
      message,
      countersigner,
      options,
    );
    assert.deepEqual(
      countersignatures.map(({ version }) => version),
      [2],
    );
  }
  if (sent.tags.includes(TAG_CWT) || name === UNMARKED_TOKEN) {
    await cose.verifyCwt(message, key, { ...options, anyAudience: true, now: TOKEN_TIME });
  }
}

async function checkKey(sample: KeySample): Promise<void> {
  const { raw_signed_hex: data, raw_signature_hex: sent, thumbprint_hex: thumbprint } = sample;
  const key = await cose.importKey(sample.key, { registry });
  assert.deepEqual(decode(cose.encodeKey(key)), decode(sample.message_hex));
  if (thumbprint) {
    expectBytes('the thumbprint', await cose.keyThumbprint(key), thumbprint);
    assert.equal(await cose.keyThumbprintUri(key), sample.thumbprint_uri);
  }
  if (data && sent) {
    // WebAuthn sends an ECDSA signature in DER.
    const signature = key.kty === KTY_EC2 ? cose.ecdsaSignatureFromDer(sent, key) : sent;
    await cose.verifySignature(data, signature, key, { registry });
    const changed = cose.verifySignature(tampered(data, data), signature, key, { registry });
    await expectRefusal(changed, VERDICTS);
  }
}

/** Each sample must pass as it is, and be refused with one bit changed. */
export const libraryPass: FieldPass = {
  name: 'library',
  takes: () => true,
  check: (sample) => (sample.type === 'key' ? checkKey(sample) : checkMessage(sample, sample.name)),
};
