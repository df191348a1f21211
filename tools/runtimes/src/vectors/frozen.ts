// The form of vectors/frozen.json. Bytes are base64url.
import * as cose from '@x/cose';
import { withBrainpool } from '@x/cose-algs-brainpool';
import { DH, DSA } from '@x/jsms';
import { fromBase64Url } from './bytes.ts';
import { fileOf, required, type Format, type Sample, type VectorFiles } from './sample.ts';

/** What a reader must be told about a frozen message. */
export interface Reading {
  readonly format: Format;
  /** Names of keys. */
  readonly keys: readonly string[];
  readonly senderKey?: string | undefined;
  readonly type?: cose.MessageType;
  /** Of a countersignature that does not name it. */
  readonly alg?: cose.AlgorithmId;
  readonly externalAad?: string;
  readonly baseIv?: string;
  readonly detached?: boolean;
}

export interface FrozenMessage extends Reading {
  readonly message: string;
}

export interface Frozen {
  /** The payload of every message, and the content of every hash envelope. */
  readonly payload: string;
  /** The claims set of every token. */
  readonly claims: string;
  /** Private COSE_Keys. */
  readonly keys: Record<string, string>;
  readonly messages: Record<string, FrozenMessage>;
  /** Keys in other forms, by "KEY as FORM". */
  readonly exports: Record<string, string>;
}

export const AUDIENCE = 'coap://lamp.example';
/** When the tokens are read, in seconds since 1970. */
export const NOW = 1_800_000_000;

/** Knows every key type and curve. */
export const keyRegistry = withBrainpool(cose.createFullRegistry()).register(DSA, DH);

export function frozenOf(files: VectorFiles): Frozen {
  const parse: (text: string) => Frozen = JSON.parse;
  return parse(fileOf(files, 'frozen'));
}

export function keyOf(frozen: Frozen, name: string): cose.CoseKey {
  const encoded = required(frozen.keys[name], `the frozen key ${name}`);
  return cose.decodeKey(fromBase64Url(encoded), { registry: keyRegistry });
}

export function sampleOf(frozen: Frozen, name: string, entry: FrozenMessage): Sample {
  const { format, type, alg, senderKey, externalAad, baseIv } = entry;
  const payload = fromBase64Url(format === 'cwt' ? frozen.claims : frozen.payload);
  const options = {
    type,
    alg,
    senderKeys: senderKey ? cose.toPublicKey(keyOf(frozen, senderKey)) : undefined,
    externalAad: externalAad ? fromBase64Url(externalAad) : undefined,
    baseIv: baseIv ? fromBase64Url(baseIv) : undefined,
    detachedPayload: entry.detached ? payload : undefined,
    policy: 'all',
    ...(format === 'cwt' && { audience: AUDIENCE, now: new Date(NOW * 1000) }),
    ...(format === 'jsms' && { allowWeak: true }),
  } as const;
  const keys = entry.keys.map((key) => keyOf(frozen, key));
  return { name, format, message: fromBase64Url(entry.message), keys, options, payload };
}

export function frozenSamples(frozen: Frozen): Sample[] {
  return Object.entries(frozen.messages).map(([name, entry]) => sampleOf(frozen, name, entry));
}
