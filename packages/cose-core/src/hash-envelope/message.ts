// The hash envelope: a COSE_Sign1 whose payload is the hash of some content (RFC 9995).
import type { Bytes, CborValue } from '@x/cbor-canonical';
import { equalBytes } from '../bytes.ts';
import { CoseError } from '../errors.ts';
import { hasHeader, isContentType, typedHeader, type HeaderBuckets } from '../headers/buckets.ts';
import { toHeaderMap } from '../headers/writing.ts';
import * as iana from '../iana/headers.ts';
import { idOf, type AlgorithmChoice } from '../keys/algorithm-choice.ts';
import { isLabel } from '../labels.ts';
import { decodeEnvelope, parseBody } from '../layers/envelope.ts';
import { SIGN1 } from '../layers/kinds.ts';
import { startReading } from '../layers/reading.ts';
import type { KeySource, ReadOptions, VerifiedMessage } from '../layers/reading.ts';
import type { WriteOptions } from '../layers/writing.ts';
import { withChanges } from '../members.ts';
import { createSign1, readSign1 } from '../messages/sign1.ts';
import { checkOptionNames } from '../options/names.ts';
import { registryOf, requireAlgorithm, type Registry } from '../plugins/registry.ts';
import type { AlgorithmId, HashAlgorithm } from '../plugins/types.ts';
import { refuseCount } from '../signatures/policy.ts';
import type { SigningKey } from '../signatures/signing.ts';
import { withContent, type Digester, type HashedContent } from './digest.ts';

/** What a hash envelope says about its content. */
export interface ContentDescription {
  /** The media type or CoAP content format of the content. */
  readonly contentType?: number | string | undefined;
  /** Where the content can be found. It is never fetched. */
  readonly location?: string | undefined;
}

/** Options of `createHashEnvelope`. */
export interface HashEnvelopeOptions extends WriteOptions, ContentDescription {
  /** The hash algorithm, which must be registered. */
  readonly hash: AlgorithmChoice;
}

/** A hash envelope that is valid for its content. `payload` is the digest. */
export interface VerifiedHashEnvelope extends VerifiedMessage<'sign1'>, ContentDescription {
  readonly hash: AlgorithmId;
}

const LABELS = [
  iana.HEADER_PAYLOAD_HASH_ALG,
  iana.HEADER_PREIMAGE_CONTENT_TYPE,
  iana.HEADER_PAYLOAD_LOCATION,
];

const isText = (value: CborValue): value is string => typeof value === 'string';

function invalidEnvelope(rule: string): CoseError {
  return new CoseError('ERR_HEADER_INVALID', `a hash envelope ${rule}`);
}

/** Applies the header rules of section 4. */
function readHeaders(
  registry: Registry,
  buckets: HeaderBuckets,
): ContentDescription & { readonly hash: HashAlgorithm } {
  const id = typedHeader(buckets, iana.HEADER_PAYLOAD_HASH_ALG, isLabel);
  if (id === undefined) throw invalidEnvelope('must name its hash algorithm in header 258');
  if (hasHeader(buckets, iana.HEADER_CONTENT_TYPE)) {
    throw invalidEnvelope("has no content type header (3): the content's type goes in header 259");
  }
  const unprotected = LABELS.find((label) => buckets.unprotectedHeaders.has(label));
  if (unprotected !== undefined) throw invalidEnvelope(`must protect header ${unprotected}`);
  return {
    hash: requireAlgorithm(registry, 'hash', id),
    contentType: typedHeader(buckets, iana.HEADER_PREIMAGE_CONTENT_TYPE, isContentType),
    location: typedHeader(buckets, iana.HEADER_PAYLOAD_LOCATION, isText),
  };
}

/**
 * Signs the hash of content of any size.
 *
 * @example
 * const message = await createHashEnvelope(stream, key, { registry, hash: SHA_256 });
 */
export async function createHashEnvelope(
  content: HashedContent,
  key: SigningKey,
  options: HashEnvelopeOptions,
): Promise<Bytes> {
  return await withContent(content, (digestBy) => writeHashEnvelope(digestBy, key, options));
}

async function writeHashEnvelope(
  digestBy: Digester,
  key: SigningKey,
  options: HashEnvelopeOptions,
): Promise<Bytes> {
  checkOptionNames(options);
  const registry = registryOf(options);
  const protectedHeaders = toHeaderMap(options.protectedHeaders);
  const unprotectedHeaders = toHeaderMap(options.unprotectedHeaders);
  for (const [label, value] of [
    [iana.HEADER_PAYLOAD_HASH_ALG, idOf(options.hash)],
    [iana.HEADER_PREIMAGE_CONTENT_TYPE, options.contentType],
    [iana.HEADER_PAYLOAD_LOCATION, options.location],
  ] as const) {
    if (value === undefined) continue;
    if (protectedHeaders.has(label) && protectedHeaders.get(label) !== value) {
      throw new CoseError(
        'ERR_HEADER_INVALID',
        `header ${label} and its option differ: give only one`,
      );
    }
    protectedHeaders.set(label, value);
  }
  const { hash } = readHeaders(registry, { protectedHeaders, unprotectedHeaders });
  const digest = await digestBy(hash);
  if (digest.length !== hash.digestLength) {
    throw new CoseError(
      'ERR_INVALID_ARGUMENT',
      `a digest by ${hash.name} has ${hash.digestLength} bytes, not ${digest.length}`,
    );
  }
  return await createSign1(
    digest,
    key,
    withChanges(options, { protectedHeaders, unprotectedHeaders }),
  );
}

/**
 * Verifies a hash envelope, and that it is for this content. Where the digest is embedded, the
 * signature is checked before any content is read.
 *
 * @example
 * await verifyHashEnvelope(message, stream, publicKey, { registry });
 */
export async function verifyHashEnvelope(
  message: Uint8Array,
  content: HashedContent,
  keys: KeySource,
  options: Omit<ReadOptions, 'detachedPayload'>,
): Promise<VerifiedHashEnvelope> {
  return await withContent(content, (digestBy) =>
    readHashEnvelope(message, digestBy, keys, options),
  );
}

async function readHashEnvelope(
  message: Uint8Array,
  digestBy: Digester,
  keys: KeySource,
  options: Omit<ReadOptions, 'detachedPayload'>,
): Promise<VerifiedHashEnvelope> {
  checkOptionNames(options);
  const parsing = startReading(keys, options);
  const envelope = decodeEnvelope(parsing, message);
  const body = parseBody(parsing, envelope, SIGN1);
  const { hash, ...description } = readHeaders(parsing.registry, body);

  const detachedPayload = body.content ? undefined : await digestBy(hash);
  const reading = startReading(keys, withChanges(options, { detachedPayload }), LABELS);
  refuseCount(options);
  const result = await readSign1(reading, envelope);
  const digest = detachedPayload ?? (await digestBy(hash));
  if (digest.length !== hash.digestLength || !equalBytes(digest, result.payload)) {
    throw new CoseError('ERR_HASH_MISMATCH', 'the signature is valid, but for other content');
  }
  return { ...result, ...description, hash: hash.id };
}
