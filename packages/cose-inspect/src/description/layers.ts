// Describing the fields of COSE messages, signers and recipients: RFC 9052 sections 4 to 6.
import { CborTag, type CborValue } from '@x/cbor-canonical';
import type { MessageType } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { isBytes, isLabelMap } from '@x/cose-core/toolkit';
import { looksLikeClaims } from '../tokens.ts';
import { describeAlgorithm } from './algorithms.ts';
import { describeClaims } from './claims.ts';
import type { Item } from './items.ts';
import { describeKey } from './keys.ts';
import { HEADER_NAMES, RECIPIENT_HEADER_NAMES, TAG_NAMES, TYPE_NAMES } from './names.ts';
import type { DescriptionNode } from './node.ts';
import { describeProofs, describeStructure } from './proofs.ts';
import { arrayOf, bytesOf, describeOpaque, describeTextual, describeValue } from './values.ts';
import { fieldsOf, mapOf, named, nameIn, open } from './values.ts';
import type { Context, Describer, Field } from './values.ts';

/** Makes a describer of a protected bucket from that of a map of headers. */
export function protectedBucket(describeHeaders: Describer): Describer {
  return (name, item, context) => {
    const { value, range } = item;
    if (isBytes(value) && value.length === 0) return { name, note: 'empty', range };
    const opened = open(item, context);
    return opened
      ? { ...describeHeaders(name, ...opened), range }
      : describeOpaque(name, item, context);
  };
}

function detachable(describe: Describer): Describer {
  return (name, item, context) =>
    item.value === null
      ? { name, note: 'detached', range: item.range }
      : describe(name, item, context);
}

const describeSigner = fieldsOf(() => [...BUCKETS, SIGNATURE]);
const describeRecipient = fieldsOf(() => [
  ...buckets(recipientHeaders),
  ['encrypted key', describeOpaque],
  RECIPIENTS,
]);

const describeCountersignatures: Describer = (name, item, context) =>
  (isBytes(item.parts[0]?.value) ? describeSigner : arrayOf(describeSigner))(name, item, context);

const HEADER_DESCRIBERS: Readonly<Record<number, Describer>> = {
  [iana.HEADER_ALG]: describeAlgorithm,
  [iana.HEADER_CRIT]: arrayOf(named((label) => nameIn(HEADER_NAMES, label))),
  [iana.HEADER_KID]: describeTextual,
  [iana.HEADER_IV]: describeOpaque,
  [iana.HEADER_PARTIAL_IV]: describeOpaque,
  [iana.HEADER_COUNTERSIGNATURE_V1]: describeCountersignatures,
  [iana.HEADER_COUNTERSIGNATURE]: describeCountersignatures,
  [iana.HEADER_KCCS]: describeClaims,
  [iana.HEADER_CWT_CLAIMS]: describeClaims,
  [iana.HEADER_X5T]: fieldsOf(() => [
    ['hash algorithm', describeAlgorithm],
    ['hash', describeOpaque],
  ]),
  [iana.HEADER_PAYLOAD_HASH_ALG]: describeAlgorithm,
  [iana.HEADER_VDS]: describeStructure,
  [iana.HEADER_VDP]: describeProofs,
};

const recipientHeaders = mapOf(RECIPIENT_HEADER_NAMES, {
  ...HEADER_DESCRIBERS,
  [iana.HEADER_EPHEMERAL_KEY]: describeKey,
  [iana.HEADER_STATIC_KEY]: describeKey,
});

function buckets(describeHeaders: Describer): Field[] {
  return [
    ['protected', protectedBucket(describeHeaders)],
    ['unprotected', describeHeaders],
  ];
}

const BUCKETS = buckets(mapOf(HEADER_NAMES, HEADER_DESCRIBERS));
const SIGNATURE: Field = ['signature', describeOpaque];
const TAG: Field = ['tag', describeOpaque];
const CIPHERTEXT: Field = ['ciphertext', detachable(describeOpaque)];
const RECIPIENTS: Field = ['recipients', arrayOf(describeRecipient, 'recipient')];

function bodyFields(type: MessageType | undefined, isToken: boolean): Field[] {
  const content: Describer = (name, item, context) =>
    looksLikeClaims(item.value) || (isToken && isLabelMap(item.value))
      ? { ...describeClaims(name, item, context), note: 'CWT claims' }
      : describeValue(name, item, context);
  const payload: Field = ['payload', detachable(bytesOf(content))];
  const fields: Record<MessageType, Field[]> = {
    sign1: [payload, SIGNATURE],
    sign: [payload, ['signatures', arrayOf(describeSigner, 'signer')]],
    mac0: [payload, TAG],
    mac: [payload, TAG, RECIPIENTS],
    encrypt0: [CIPHERTEXT],
    encrypt: [CIPHERTEXT, RECIPIENTS],
  };
  const unknown: Field[] = [payload, ['[3]', describeValue], ['[4]', describeValue]];
  return [...BUCKETS, ...(type ? fields[type] : unknown)];
}

/** An item without its tags, and those tags, outermost first. */
export function untag(item: Item): { body: Item; tags: (number | bigint)[] } {
  const [content] = item.parts;
  if (!(item.value instanceof CborTag && content)) return { body: item, tags: [] };
  const { body, tags } = untag(content);
  return { body, tags: [item.value.tag, ...tags] };
}

function vdsOf({ parts: [bucket, unprotected] }: Item, context: Context): CborValue {
  if (!bucket || !isLabelMap(unprotected?.value) || !unprotected.value.has(iana.HEADER_VDP))
    return undefined;
  const headers = open(bucket, context)?.[0].value;
  return isLabelMap(headers) ? headers.get(iana.HEADER_VDS) : undefined;
}

/** A message of a type, or of unknown type, under the name of that type. */
export function describeBody(
  item: Item,
  type: MessageType | undefined,
  context: Context,
): DescriptionNode {
  const { body, tags } = untag(item);
  const fields = bodyFields(type, tags.includes(iana.TAG_CWT));
  const name = type ? TYPE_NAMES[type] : 'COSE message';
  const notes = tags.map((tag) => {
    const known = nameIn(TAG_NAMES, tag);
    return `tag ${tag}${known && known !== name ? ` (${known})` : ''}`;
  });
  const node = fieldsOf(() => fields)(name, body, { ...context, vds: vdsOf(body, context) });
  return { ...node, note: notes.join(', ') || 'untagged', range: item.range };
}
