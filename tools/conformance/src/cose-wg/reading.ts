// Reading an example: each signer, recipient and countersignature with no key but its own.
import assert from 'node:assert/strict';
import { decodeUnverified, openMessage, toPublicKey, verifyCountersignatures } from '@x/cose';
import type { CoseErrorCode, OpenOptions, Registry } from '@x/cose';
import { expectBytes, expectRefusal, VERDICTS } from '../expectations.ts';
import { keyOf, layerAt, layersOf, type Example, type Layer } from './example.ts';

/** The codes that each change to a message must be refused with. */
const REFUSALS: Readonly<Record<string, readonly CoseErrorCode[]>> = {
  ChangeCBORTag: ['ERR_MESSAGE_TYPE'],
  ChangeAttr: ['ERR_ALG_NOT_REGISTERED'],
  ChangeTag: VERDICTS,
  AddProtected: VERDICTS,
  RemoveProtected: VERDICTS,
};

function optionsOf({ type, externalAad, baseIv, body }: Example, registry: Registry): OpenOptions {
  return { registry, type, externalAad, baseIv, understoodLabels: body.protectedHeaders.crit };
}

/** Gives the call that opens the message as the holder of one layer's key. */
function openerFor(example: Example, layer: Layer, registry: Registry) {
  const key = example.type.startsWith('sign') ? toPublicKey(keyOf(layer)) : keyOf(layer);
  const senderKeys = layer.senderKey && toPublicKey(layer.senderKey);
  const options = { ...optionsOf(example, registry), senderKeys, kdfContext: layer.kdfContext };
  return () => openMessage(example.message, key, options);
}

async function checkKeyHolder(example: Example, layer: Layer, registry: Registry): Promise<void> {
  const result = await openerFor(example, layer, registry)();
  expectBytes('the payload', result.payload, example.payload);
  if (result.type === 'sign') {
    const [index = -1] = layer.path;
    assert(result.signatures[index]?.verified, `signature ${index} did not verify`);
  } else if ('recipient' in result) {
    const sent = layerAt(decodeUnverified(example.message, { type: example.type }), layer.path);
    assert.equal(result.recipient.alg, layer.alg);
    assert.deepEqual(result.recipient.unprotectedHeaders, sent.unprotectedHeaders);
  }
}

async function checkCountersigners(example: Example, layer: Layer, registry: Registry) {
  const signers = [...layer.countersigners, ...layer.abbreviatedCountersigners];
  for (const [i, signer] of signers.entries()) {
    const abbreviated = i >= layer.countersigners.length;
    const { countersignatures } = await verifyCountersignatures(
      example.message,
      toPublicKey(keyOf(signer)),
      {
        ...optionsOf(example, registry),
        target: layer.path,
        alg: abbreviated ? signer.alg : undefined,
      },
    );
    assert.equal(countersignatures.length, signers.length);
    assert(countersignatures[i]?.verified, `countersignature ${i} did not verify`);
    assert.equal(countersignatures[i].abbreviated, abbreviated);
  }
}

/** Fails unless an example gives the result that its file states. */
export async function checkReading(example: Example, registry: Registry): Promise<void> {
  const layers = layersOf(example.body);
  const holders = layers.filter(({ inner }) => inner.length === 0);
  if (example.mustFail) {
    const codes = example.changes.flatMap((change) => REFUSALS[change] ?? []);
    for (const layer of holders) {
      const open = openerFor(example, layer, registry);
      await expectRefusal(open(), codes);
    }
    return;
  }
  for (const layer of holders) await checkKeyHolder(example, layer, registry);
  for (const layer of layers) await checkCountersigners(example, layer, registry);
}
