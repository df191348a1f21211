// From the page's inputs to keys and the options of the library's readers.
import { CoseError, type CoseKey, type Label, type Registry } from '@x/cose';
import * as inspection from '@x/cose-inspect';
import type { ByteFormat, JudgeOptions } from '@x/cose-inspect';
import { LABELS, type FieldName, type Form } from '../protocol.ts';
import { reasonOf } from './advice.ts';

const FORMATS = ['binary', 'hex', 'base64url'] as const;
const TYPES = ['sign1', 'sign', 'mac0', 'mac', 'encrypt0', 'encrypt'] as const;
const MEBIBYTE = 2 ** 20;
const MAX_INPUT = 256 * MEBIBYTE;

/** An input that cannot be used. No verdict is given without it. */
export class FieldError extends Error {
  readonly field: FieldName;

  constructor(field: FieldName, cause: unknown) {
    super(`${LABELS[field]}: ${reasonOf(cause)}`, { cause });
    this.field = field;
  }
}

/** Reads an input, unless it is empty. */
export async function read<T>(
  form: Form,
  field: FieldName,
  parse: (input: Uint8Array) => T | Promise<T>,
): Promise<T | undefined> {
  const value = form[field];
  if (value === undefined) return undefined;
  try {
    const blob = new Blob([value]);
    if (blob.size > MAX_INPUT) {
      throw new CoseError('ERR_LIMIT_MESSAGE_SIZE', `it is over ${MAX_INPUT / MEBIBYTE} MiB`);
    }
    return await parse(new Uint8Array(await blob.arrayBuffer()));
  } catch (error) {
    throw new FieldError(field, error);
  }
}

function textOf(form: Form, field: FieldName): string | undefined {
  const value = form[field];
  return typeof value === 'string' ? value : undefined;
}

function formatIn(form: Form, field: FieldName): ByteFormat | undefined {
  return FORMATS.find((format) => format === form[field]);
}

function readBytes(form: Form, field: FieldName, format: ByteFormat) {
  return read(form, field, (input) => {
    if (format === 'binary') return input;
    const bytes = inspection.bytesFromText(new TextDecoder().decode(input), format);
    if (bytes) return bytes;
    throw new CoseError('ERR_INVALID_ARGUMENT', `it is not ${format === 'hex' ? 'hex' : 'base64'}`);
  });
}

function labelsIn(list: string): Label[] {
  return list.split(',').map((name) => inspection.readLabel(name.trim()));
}

/** The time that the page gives. */
export function readTime(form: Form): Promise<Date | undefined> {
  return read(form, 'now', (input) => inspection.readDate(new TextDecoder().decode(input), 'this'));
}

/** The type that the page gives for a message with no tag. */
export function typeIn(form: Form): JudgeOptions['type'] {
  return TYPES.find((type) => type === form.type);
}

/** The keys that the page gives, and why any in a key set were left out. */
export async function readTrusted(
  form: Form,
  registry: Registry,
): Promise<{ keys: readonly CoseKey[]; skipped: readonly string[] }> {
  const format = formatIn(form, 'keyFormat');
  const set = await read(form, 'key', (input) => inspection.readKeys(input, registry, format));
  return {
    keys: set?.keys ?? [],
    skipped: set?.skipped.map(({ error }) => `A key was left out. ${reasonOf(error)}`) ?? [],
  };
}

/** The options that the page gives, but for the time and those on trust. */
export async function readOptions(form: Form, registry: Registry): Promise<JudgeOptions> {
  const senders = await read(form, 'senderKeys', (input) => inspection.readKeys(input, registry));
  const understood = textOf(form, 'understoodLabels');
  return {
    registry,
    type: typeIn(form),
    audience: textOf(form, 'audience'),
    issuer: textOf(form, 'issuer'),
    // An audience that is given is always checked.
    anyAudience: 'anyAudience' in form && !('audience' in form),
    allowUnauthenticated: 'allowUnauthenticated' in form,
    allowTaggedDates: 'allowTaggedDates' in form,
    allowWeak: 'allowWeak' in form,
    externalAad: await readBytes(form, 'externalAad', formatIn(form, 'aadFormat') ?? 'hex'),
    detachedPayload: await readBytes(
      form,
      'detachedPayload',
      formatIn(form, 'payloadFormat') ?? 'binary',
    ),
    baseIv: await readBytes(form, 'baseIv', 'hex'),
    senderKeys: senders?.keys,
    understoodLabels: understood === undefined ? undefined : labelsIn(understood),
  };
}
