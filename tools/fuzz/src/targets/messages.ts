import * as cose from '@x/cose';
import { getCertificates } from '@x/cose-x509';
import type { Seed } from '../engine/loop.ts';
import { KEYS } from '../seeds/keys.ts';
import { examples, type Example } from '../seeds/messages.ts';
import { registry, registryFor } from '../seeds/registries.ts';
import { cbor } from '../syntax/cbor.ts';
import { attempt, demand, Originals } from './rules.ts';

const UNUSED_LABEL = 'fuzz';

async function check(
  input: Uint8Array,
  example: Example,
  opened: Originals,
  countersigned: Originals,
) {
  const { keys } = example;
  const options = { ...example.options, registry: registryFor(input) };
  const opens = (message: Uint8Array) =>
    opened.accepts(() => cose.openMessage(message, keys, options));
  const accepted = await opens(input);
  const shown = await attempt(() => cose.decodeUnverified(input, { registry }));
  demand(!accepted || shown !== undefined, 'a message opens, and decodeUnverified refuses it');
  if (!shown) return false;

  for (const headers of [shown, ...shown.layers]) {
    await attempt(() => cose.getCommonHeaders(headers));
    await attempt(() => cose.getHeaderClaims(headers, { allowUnprotected: true }));
    await attempt(() => getCertificates(headers));
  }
  for (const target of shown.layers.length > 0 ? [[], [0]] : [[]]) {
    await countersigned.accepts(async () => {
      const result = await cose.verifyCountersignatures(input, keys, { ...options, target });
      return { ...result, signatures: result.countersignatures };
    });
    const edit = { type: options.type, target, set: { [UNUSED_LABEL]: 1 } };
    const edited = await attempt(() => cose.editUnprotectedHeaders(input, edit));
    if (edited && accepted) demand(await opens(edited), 'editing a header spoils the message');
  }
  // Signing is slow, so only some inputs get this far.
  if (input.length % 4 === 0) {
    const signing = { ...options, registry, alg: cose.ES256 };
    await attempt(() => cose.addCountersignature(input, KEYS.p256, signing));
    await attempt(() => cose.addSigner(input, { key: KEYS.p256, alg: cose.ES256 }, { registry }));
  }
  return accepted;
}

/** The six message types: reading with and without keys, countersignatures and editing. */
export async function messageSeeds(): Promise<Seed[]> {
  const [opened, countersigned] = [new Originals(), new Originals()];
  const all = await examples();
  for (const { message, keys, options } of all) {
    const original = await attempt(() => cose.openMessage(message, keys, { ...options, registry }));
    if (original) opened.add(original);
    const shown = cose.decodeUnverified(message);
    for (const { protectedHeaders, unverifiedContent: payload } of [shown, ...shown.layers]) {
      if (payload) countersigned.add({ protectedHeaders, payload });
    }
  }
  return all.map((example) => ({
    name: example.name,
    bytes: example.message,
    syntax: cbor,
    check: (input) => check(input, example, opened, countersigned),
  }));
}
