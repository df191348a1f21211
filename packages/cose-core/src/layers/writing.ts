import { CborTag, type Bytes, type CborValue } from '@x/cbor-canonical';
import { requireBytes } from '../bytes.ts';
import { encodeCbor } from '../cbor.ts';
import { CoseError } from '../errors.ts';
import type { LayerOptions } from '../headers/writing.ts';
import { limitsOf, type Budget, type Limits } from '../limits.ts';
import { checkOptionNames } from '../options/names.ts';
import { randomBytes } from '../platform.ts';
import type { KdfContext } from '../plugins/recipient-types.ts';
import { registryOf, type Registry } from '../plugins/registry.ts';
import type { MessageKind } from './kinds.ts';
import { aadOf } from './reading.ts';
import type { StreamedStructures } from './structure.ts';

/** Options of every writer. */
export interface WriteOptions extends LayerOptions {
  readonly registry: Registry;
  /** Data to authenticate but not to send. */
  readonly externalAad?: Uint8Array | undefined;
  /** Leaves the payload out of the message. */
  readonly detached?: boolean | undefined;
  /** Whether the message has its type's CBOR tag. Default true. */
  readonly tagged?: boolean | undefined;
  /** The out-of-band KDF context of every recipient that has none of its own. */
  readonly kdfContext?: KdfContext | undefined;
  /** Replaces the secure generator of IVs, salts and keys. Only for reproducing test vectors. */
  readonly randomBytes?: ((length: number) => Uint8Array) | undefined;
  /** The RSA sizes and the number and depth of layers apply to writing too. */
  readonly limits?: Partial<Limits> | undefined;
}

/** One call that writes. */
export interface Writing extends Budget {
  readonly registry: Registry;
  readonly options: WriteOptions;
  readonly aad: Uint8Array;
  /** Stands in for the payload, where that is a stream. */
  readonly streamed?: StreamedStructures;
}

export function startWriting(options: WriteOptions): Writing {
  checkOptionNames(options);
  const registry = registryOf(options);
  const limits = limitsOf(options);
  return {
    limits,
    items: 0,
    layers: 0,
    operations: 0,
    trials: 0,
    registry,
    options,
    aad: aadOf(options),
  };
}

/** Random bytes for a call that writes. */
export function draw({ options }: Writing, length: number): Uint8Array {
  const bytes = requireBytes(
    (options.randomBytes ?? randomBytes)(length),
    'what randomBytes gives',
  );
  if (bytes.length === length) return bytes;
  throw new CoseError('ERR_INVALID_ARGUMENT', `randomBytes did not return ${length} bytes`);
}

/** Refuses a list of signers or recipients that is empty or holds anything but objects. */
export function requireEntries<T extends object>(
  entries: readonly T[],
  name: string,
): readonly [T, ...T[]] {
  const all = Array.isArray(entries) ? Array.from<T>(entries) : [];
  const [first, ...rest] = all;
  if (!first || all.some((entry) => typeof entry !== 'object' || entry === null)) {
    throw new CoseError('ERR_INVALID_ARGUMENT', `${name} must be an array of one or more { key }`);
  }
  for (const [at, entry] of all.entries()) checkOptionNames(entry, `${name}[${at}]`);
  return [first, ...rest];
}

/** Encodes a message from the parts of its outermost layer and the fields that follow them. */
export function encodeMessage(
  { options }: Writing,
  kind: MessageKind,
  [protectedBytes, unprotectedHeaders, content, ...rest]: readonly CborValue[],
): Bytes {
  const fields = [protectedBytes, unprotectedHeaders, options.detached ? null : content, ...rest];
  return encodeCbor(options.tagged === false ? fields : new CborTag(kind.tag, fields));
}
