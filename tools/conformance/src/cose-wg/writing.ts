// Writing an example again from its inputs and random bytes, and comparing the cryptographic parts.
import assert from 'node:assert/strict';
import * as cose from '@x/cose';
import type { Recipient, UnverifiedLayer } from '@x/cose';
import * as iana from '@x/cose-core/iana';
import { isArray, isBytes } from '@x/cose-core/toolkit';
import type { Engine } from '../engines.ts';
import { expectBytes } from '../expectations.ts';
import { keyOf, layerAt, layersOf, type Example, type Layer } from './example.ts';
import { lacksFreshness, withoutFreshness } from './freshness.ts';
import { ephemeralX, unrepeatable, unwritable } from './obstacles.ts';

/** How much of an example was written again. */
export interface Comparison {
  /** Signatures, tags, ciphertexts and wrapped keys that equal the file's. */
  compared: number;
  /** Why others could not be compared. */
  readonly reasons: Set<string>;
}

function recipientOf(layer: Layer, sent: UnverifiedLayer): Recipient {
  const { alg, key, senderKey, kdfContext, compressPoints, protectedHeaders } = layer;
  // Where the author drew a nonce, it has another length than the library would draw.
  const nonce = layerAt(sent, layer.path).unprotectedHeaders.get(iana.HEADER_PARTY_U_NONCE);
  const unprotectedHeaders = {
    ...layer.unprotectedHeaders,
    partyUNonce: layer.unprotectedHeaders.partyUNonce ?? (isBytes(nonce) ? nonce : undefined),
  };
  const common = {
    alg,
    senderKey,
    kdfContext,
    compressPoints,
    protectedHeaders,
    unprotectedHeaders,
  };
  if (!key) return { ...common, recipients: layer.inner.map((each) => recipientOf(each, sent)) };
  return { ...common, key: key.type === 'secret' ? key : cose.toPublicKey(key) };
}

/** Gives each of the author's draws once, the first of the length that is asked for. */
function replay(draws: readonly Uint8Array[]): (length: number) => Uint8Array {
  const left = [...draws];
  return (length) => {
    const index = left.findIndex((draw) => draw.length === length);
    const [draw] = index < 0 ? [] : left.splice(index, 1);
    assert(draw, `the file has no further draw of ${length} bytes`);
    return Uint8Array.from(draw);
  };
}

async function write(example: Example, sent: UnverifiedLayer, engine: Engine): Promise<Uint8Array> {
  const { type, payload, body, externalAad, baseIv } = example;
  const options = {
    registry: lacksFreshness(example) ? withoutFreshness(engine.registry) : engine.registry,
    alg: body.alg,
    protectedHeaders: body.protectedHeaders,
    unprotectedHeaders: body.unprotectedHeaders,
    externalAad,
    baseIv,
    randomBytes: replay(example.random),
  };
  if (type === 'sign1') return await cose.createSign1(payload, keyOf(body), options);
  if (type === 'mac0') return await cose.createMac0(payload, keyOf(body), options);
  if (type === 'encrypt0') return await cose.createEncrypt0(payload, keyOf(body), options);
  if (type === 'sign') {
    const signers = body.inner.map((signer) => ({ ...signer, key: keyOf(signer) }));
    return await cose.createSign(payload, signers, options);
  }
  const recipients = body.inner.map((layer) => recipientOf(layer, sent));
  return await (type === 'mac'
    ? cose.createMac(payload, recipients, options)
    : cose.createEncrypt(payload, recipients, options));
}

/** The signatures under one of the labels of a full countersignature. */
function countersignaturesOf({ unprotectedHeaders }: UnverifiedLayer, label: number) {
  const header = unprotectedHeaders.get(label);
  assert(isArray(header), `there is no header ${label}`);
  return (isBytes(header[0]) ? [header] : header).map((item) => isArray(item) && item.at(-1));
}

/** Fails unless all that can be written again equals the file's. */
export async function checkWriting(example: Example, engine: Engine): Promise<Comparison> {
  const { type, message, body, externalAad } = example;
  const outcome: Comparison = { compared: 0, reasons: new Set() };
  const compare = (what: string, layer: Layer, actual: unknown, expected: unknown): void => {
    const reason = unrepeatable(example, layer, engine);
    if (reason) return void outcome.reasons.add(reason);
    expectBytes(`${what} of layer [${layer.path.join()}]`, actual, expected);
    outcome.compared++;
  };

  const sent = cose.decodeUnverified(message, { type });
  const reason = unwritable(example, sent, engine);
  if (reason) return { compared: 0, reasons: new Set([reason]) };
  const written = cose.decodeUnverified(await write(example, sent, engine));

  for (const layer of layersOf(body)) {
    const [ours, theirs] = [layerAt(written, layer.path), layerAt(sent, layer.path)];
    const authenticator = layer === body ? sent.authenticator : undefined;
    assert.deepEqual(ours.protectedHeaders, theirs.protectedHeaders);
    if (ephemeralX(theirs)) expectBytes('the ephemeral key', ephemeralX(ours), ephemeralX(theirs));
    if (authenticator) {
      compare('the signature or tag', layer, written.authenticator, authenticator);
    } else if (theirs.unverifiedContent?.length && !(layer === body && type === 'sign')) {
      compare('the content', layer, ours.unverifiedContent, theirs.unverifiedContent);
    }

    // RFC 9338 section 3.3: version 2 signs what version 1 does, but for these two cases.
    const differs = authenticator && layer.countersigners.length > 0;
    if (differs || layer.abbreviatedCountersigners.length > 0) {
      outcome.reasons.add('a countersignature that only version 1 gives');
      continue;
    }
    for (const [i, signer] of layer.countersigners.entries()) {
      const options = { registry: engine.registry, alg: signer.alg, externalAad };
      const added = await cose.addCountersignature(message, keyOf(signer), {
        ...options,
        target: layer.path,
      });
      const at = layerAt(cose.decodeUnverified(added), layer.path);
      const [signature] = countersignaturesOf(at, iana.HEADER_COUNTERSIGNATURE);
      const expected = countersignaturesOf(theirs, iana.HEADER_COUNTERSIGNATURE_V1)[i];
      compare(`countersignature ${i}`, signer, signature, expected);
    }
  }
  return outcome;
}
