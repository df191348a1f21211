// An example file, in the library's terms.
import assert from 'node:assert/strict';
import type { AlgorithmId, CoseKey, KdfContext, LayerPath, MessageType } from '@x/cose';
import type { NamedHeaders, Registry, UnverifiedLayer } from '@x/cose';
import { padStart } from '@x/cose-core/toolkit';
import { parseJson, type CorpusFile } from '../corpus.ts';
import { algorithmId } from './algorithms.ts';
import { importSpeltKey } from './keys.ts';
import { exampleFile, type SpeltHeaders, type SpeltLayer } from './schema.ts';

/** The body, a signer, a recipient or a countersigner. */
export interface Layer {
  readonly path: LayerPath;
  readonly alg: AlgorithmId | undefined;
  readonly key: CoseKey | undefined;
  readonly senderKey: CoseKey | undefined;
  /** Of both buckets, only the headers that a signature, tag or key depends on. */
  readonly protectedHeaders: NamedHeaders;
  readonly unprotectedHeaders: NamedHeaders;
  readonly kdfContext: KdfContext;
  readonly compressPoints: boolean;
  /** Its signers or recipients. */
  readonly inner: readonly Layer[];
  readonly countersigners: readonly Layer[];
  readonly abbreviatedCountersigners: readonly Layer[];
}

export interface Example {
  readonly name: string;
  readonly type: MessageType;
  readonly message: Uint8Array;
  readonly payload: Uint8Array;
  readonly body: Layer;
  readonly externalAad: Uint8Array | undefined;
  readonly baseIv: Uint8Array | undefined;
  /** The random bytes that its author drew, a draw at a time. */
  readonly random: readonly Uint8Array[];
  readonly mustFail: boolean;
  /** The names of what was done to the message after it was written. */
  readonly changes: readonly string[];
}

const TYPES = [
  ['sign0', 'sign1'],
  ['sign', 'sign'],
  ['mac0', 'mac0'],
  ['mac', 'mac'],
  ['encrypted', 'encrypt0'],
  ['enveloped', 'encrypt'],
] as const;

function headersOf(spelt: SpeltHeaders = {}): NamedHeaders {
  return {
    contentType: spelt.ctyp,
    crit: spelt.crit,
    reserved: spelt.reserved,
    partialIv: spelt.partialIV_hex,
    salt: spelt.salt,
    partyUIdentity: spelt.apu_id,
    partyUNonce: spelt.apu_nonce ?? spelt.apu_nonce_hex,
    partyUOther: spelt.apu_other,
    partyVIdentity: spelt.apv_id,
    partyVNonce: spelt.apv_nonce,
    partyVOther: spelt.apv_other,
  };
}

async function layerOf(spelt: SpeltLayer, path: LayerPath): Promise<Layer> {
  const { unsent = {} } = spelt;
  const alg = spelt.protected?.alg ?? spelt.unprotected?.alg ?? unsent.alg;
  const countersignersOf = (group: SpeltLayer | undefined) =>
    Promise.all((group?.signers ?? []).map((signer) => layerOf(signer, path)));
  return {
    path,
    alg: alg === undefined ? undefined : algorithmId(alg),
    key: spelt.key && (await importSpeltKey(spelt.key)),
    senderKey: spelt.sender_key && (await importSpeltKey(spelt.sender_key)),
    protectedHeaders: headersOf(spelt.protected),
    unprotectedHeaders: headersOf(spelt.unprotected),
    kdfContext: {
      partyU: { identity: unsent.apu_id },
      partyV: { identity: unsent.apv_id },
      publicOther: unsent.pub_other,
      privateInfo: unsent.priv_other,
    },
    compressPoints: unsent.compressed === 1,
    inner: await Promise.all(
      (spelt.signers ?? spelt.recipients ?? []).map((each, i) => layerOf(each, [...path, i])),
    ),
    countersigners: await countersignersOf(spelt.countersign),
    abbreviatedCountersigners: await countersignersOf(spelt.countersign0),
  };
}

/** A file gives the whole IV, where a reader is given the base that the Partial IV changes. */
function baseIvOf({ unsent, unprotected }: SpeltLayer): Uint8Array | undefined {
  const iv = unsent?.IV_hex;
  const partial = unprotected?.partialIV_hex;
  return iv && partial && padStart(partial, iv.length).map((byte, i) => byte ^ (iv[i] ?? 0));
}

export async function loadExample(file: CorpusFile): Promise<Example> {
  const { fail, input, output } = parseJson(file, exampleFile);
  const names = TYPES.find(([member]) => input[member]);
  const spelt = names && input[names[0]];
  const payload = input.plaintext ?? input.plaintext_hex;
  assert(names && spelt && payload, `${file.name} has no message or no plaintext`);
  const [, type] = names;
  const [signer] = spelt.signers ?? [];
  // The key of a Mac0 or Encrypt0 is spelt as a recipient, which the message does not have.
  const single = type === 'mac0' || type === 'encrypt0';
  const body = single ? { ...spelt, key: spelt.recipients?.[0]?.key, recipients: [] } : spelt;
  return {
    name: file.name,
    type,
    message: output.cbor,
    payload,
    body: await layerOf(body, []),
    externalAad: spelt.external ?? signer?.external,
    baseIv: baseIvOf(spelt),
    random: input.rng_stream ?? [],
    mustFail: fail === true,
    changes: Object.keys({ ...input.failures, ...signer?.failures }),
  };
}

/** A layer and all its signers and recipients, at any depth. */
export function layersOf(layer: Layer): Layer[] {
  return [layer, ...layer.inner.flatMap(layersOf)];
}

/** The signer or recipient at a path. */
export function layerAt(message: UnverifiedLayer, path: LayerPath): UnverifiedLayer {
  const layer = path.reduce<UnverifiedLayer | undefined>((at, i) => at?.layers[i], message);
  assert(layer, `the message has no layer [${path.join()}]`);
  return layer;
}

export function keyOf({ key }: Layer): CoseKey {
  assert(key, 'the file gives no key');
  return key;
}

/** Whether a registry has every algorithm of an example, each for the curve that it is used on. */
export function isOffered({ body }: Example, registry: Registry): boolean {
  return layersOf(body)
    .flatMap((layer) => [layer, ...layer.countersigners, ...layer.abbreviatedCountersigners])
    .every(({ alg, key }) => {
      if (alg === undefined) return true;
      const algorithm = registry.algorithms.get(alg);
      if (!algorithm || algorithm.kind === 'hash') return false;
      return key?.crv === undefined || algorithm.keys.some(({ crv }) => crv === key.crv);
    });
}
