import * as cose from '@x/cose';
import { HEADER_PAYLOAD_HASH_ALG } from '@x/cose-core/iana';
import * as draft01 from '@x/cose-draft01';
import * as jsms from '@x/jsms';
import { flipWithin, fromBase64Url, fromUtf8, toBase64Url, utf8 } from './bytes.ts';
import { streamOf, withCiphers } from './firmware.ts';
import { RECEIPT_OPENERS } from './receipts.ts';
import { openStatusList } from './status-lists.ts';

/** The text of each file of vectors/, by its name. */
export type VectorFiles = Readonly<Record<string, string>>;

/** Which reader opens a message. */
export type Format =
  | 'cose'
  | 'cwt'
  | 'countersigned'
  | 'hashEnvelope'
  | 'statusList'
  | 'streamed'
  | 'unauthenticated'
  | keyof typeof RECEIPT_OPENERS
  | 'draft01'
  | 'jsms';

/** A message of any format, with all that it takes to open it. */
export interface Sample {
  readonly name: string;
  readonly format: Format;
  readonly message: Uint8Array;
  readonly keys: readonly cose.CoseKey[];
  readonly options?: Omit<cose.VerifyCwtOptions, 'registry' | 'limits'> & {
    alg?: cose.AlgorithmId;
    allowWeak?: boolean;
  };
  /** The payload. Of a hash envelope, the content. Left out where only a countersignature is checked. */
  readonly payload: Uint8Array | undefined;
}

const DRAFT01_READERS = {
  sign: draft01.verifySign,
  mac: draft01.verifyMac,
  encrypt: draft01.decryptEncrypt,
};

const JSMS_READERS = {
  signed: jsms.verifySignedData,
  authenticated: jsms.verifyAuthenticatedData,
  encrypted: jsms.decryptEncryptedData,
};

export function required<T>(value: T | null | undefined, what: string): T {
  if (value === undefined || value === null) throw new Error(`${what} is missing`);
  return value;
}

export function fileOf(files: VectorFiles, name: string): string {
  return required(files[`${name}.json`], `vectors/${name}.json`);
}

/** Verifies or decrypts a sample, and gives its payload. The older formats take no registry. */
export async function open(sample: Sample, registry: cose.Registry): Promise<Uint8Array> {
  const { message, keys } = sample;
  const options = { ...sample.options, registry };
  switch (sample.format) {
    case 'cose':
      return (await cose.openMessage(message, keys, options)).payload;
    case 'cwt':
      return (await cose.verifyCwt(message, keys, options)).payload;
    case 'countersigned':
      return (await cose.verifyCountersignatures(message, keys, options)).payload;
    case 'hashEnvelope': {
      const content = required(sample.payload, 'the content');
      await cose.verifyHashEnvelope(message, content, keys, options);
      return content;
    }
    case 'statusList':
      return await openStatusList(message, keys, registry);
    case 'streamed': {
      const payload = required(options.detachedPayload, 'the payload');
      await cose.verifyStreamed(message, streamOf(payload), keys, { registry });
      return payload;
    }
    case 'unauthenticated':
      return (await cose.openMessage(message, keys, { registry: withCiphers(registry) })).payload;
    case 'inclusionReceipt':
    case 'consistencyReceipt':
    case 'transparentStatement': {
      const payload = required(sample.payload, 'the payload');
      return await RECEIPT_OPENERS[sample.format](message, payload, keys, registry);
    }
    case 'draft01': {
      const read = DRAFT01_READERS[required(draft01.decodeUnverified(message).type, 'the type')];
      return (await read(message, keys)).payload;
    }
    case 'jsms': {
      const read = JSMS_READERS[jsms.decodeUnverified(message).type];
      return (await read(message, keys, sample.options)).payload;
    }
  }
}

/** The algorithms that a COSE message names, in any layer. Nothing for the older formats. */
export function algorithmsOf({ format, message, options }: Sample): unknown[] | undefined {
  if (format === 'draft01' || format === 'jsms') return undefined;
  const within = (layer: cose.UnverifiedLayer): unknown[] => [
    layer.alg,
    layer.protectedHeaders.get(HEADER_PAYLOAD_HASH_ALG),
    ...layer.layers.flatMap(within),
  ];
  const named = within(cose.decodeUnverified(message, { type: options?.type }));
  return named.filter((id) => id !== undefined);
}

function refusalOf(type: string | undefined): cose.CoseErrorCode {
  if (type?.startsWith('sign')) return 'ERR_SIGNATURE_INVALID';
  return type?.startsWith('encrypt') ? 'ERR_DECRYPTION_FAILED' : 'ERR_MAC_INVALID';
}

/** Copies of a sample with one bit changed in its content, signature or tag, and their refusal. */
export function forgeriesOf(sample: Sample): { forgeries: Sample[]; code: cose.CoseErrorCode } {
  const { format, message, options } = sample;
  const changed = (part: Uint8Array | null): Sample => {
    if (part) return { ...sample, message: flipWithin(message, part) };
    const content = required(options?.detachedPayload, 'the detached content');
    return { ...sample, options: { ...options, detachedPayload: flipWithin(content, content) } };
  };

  if (format === 'draft01') {
    const { type, unverifiedContent } = draft01.decodeUnverified(message);
    return { forgeries: [changed(unverifiedContent)], code: refusalOf(type) };
  }
  if (format === 'jsms') {
    const { type, unverifiedContent: content } = jsms.decodeUnverified(message);
    if (!content) return { forgeries: [changed(null)], code: refusalOf(type) };
    const text = fromUtf8(message);
    const json = text.startsWith('{') ? text : fromUtf8(fromBase64Url(text));
    const forged = json.replace(toBase64Url(content), toBase64Url(flipWithin(content, content)));
    return { forgeries: [{ ...sample, message: utf8(forged) }], code: refusalOf(type) };
  }
  const body = cose.decodeUnverified(message, { type: options?.type });
  if (format === 'unauthenticated') {
    // Only a change to the wrapped key can show.
    const wrapped = required(body.layers[0]?.unverifiedContent, 'the wrapped key');
    return { forgeries: [changed(wrapped)], code: 'ERR_DECRYPTION_FAILED' };
  }
  if (format.endsWith('Receipt')) {
    const signature = required(body.authenticator, 'the signature');
    return { forgeries: [changed(signature)], code: 'ERR_RECEIPT_INVALID' };
  }
  const signature = body.type === 'sign' && format === 'cose' && body.layers.length === 1;
  const authenticator = signature ? body.layers[0]?.unverifiedContent : body.authenticator;
  return {
    forgeries: [body.unverifiedContent, ...(authenticator ? [authenticator] : [])].map(changed),
    code: refusalOf(format === 'countersigned' ? 'sign' : body.type),
  };
}
