// Describing the 2015 draft's maps, and JSMS's JSON.
import { decodeUnverified, type UnverifiedLayer } from '@x/cose-draft01';

import { isJsonArray, isJsonObject, type Json } from '../json/parse.ts';
import type { ByteRange, Item } from './items.ts';
import { protectedBucket, untag } from './layers.ts';
import { byCode } from './names.ts';
import type { DescriptionNode } from './node.ts';
import { arrayOf, describeOpaque, describeTextual, describeValue } from './values.ts';
import { mapOf, named, showText, type Context, type Describer } from './values.ts';

// draft-schaad-cose-msg-01, tables 1 and 2. Its examples put epk and kid at labels 4 and 5.
const FIELD = {
  msg_type: 1,
  protected: 2,
  unprotected: 3,
  content: 4,
  signatures: 5,
  signature: 6,
  recipients: 9,
  tag: 10,
};
const HEADER = { alg: 1, crit: 2, 'content type': 3, kid: 4, 'kid, as in the examples': 5 };

function describeLayer(layer: UnverifiedLayer, type?: string): Describer {
  const headers = mapOf(byCode(HEADER), {
    [HEADER.alg]: named(() => layer.alg),
    [HEADER.kid]: describeTextual,
  });
  const inner: Describer = (name, item, context) => {
    const layers = new Map(item.parts.map((part, at) => [part, layer.layers[at]]));
    return arrayOf((index, part, within) => {
      const own = layers.get(part);
      return (own ? describeLayer(own) : describeValue)(index, part, within);
    })(name, item, context);
  };
  return mapOf(byCode(FIELD), {
    [FIELD.msg_type]: named(() => type),
    [FIELD.protected]: protectedBucket(headers),
    [FIELD.unprotected]: headers,
    [FIELD.signatures]: inner,
    [FIELD.recipients]: inner,
    [FIELD.signature]: describeOpaque,
    [FIELD.tag]: describeOpaque,
  });
}

/** A message in the format of the 2015 draft. */
export function describeDraft01(
  message: Uint8Array,
  item: Item,
  context: Context,
): DescriptionNode {
  const decoded = decodeUnverified(message, { limits: context.messageLimits });
  const node = describeLayer(decoded, decoded.type)(
    'COSE draft-01 message',
    untag(item).body,
    context,
  );
  return { ...node, range: item.range };
}

/** A JSON value. Every node has the range of the whole message. */
export function describeJson(
  name: string,
  json: Json,
  range: ByteRange,
  context: Context,
): DescriptionNode {
  if (typeof json === 'string') return { name, value: showText(json, context), range };
  if (!isJsonArray(json) && !isJsonObject(json)) return { name, value: String(json), range };
  const children = Object.entries(json).map(([member, value]) =>
    describeJson(
      isJsonArray(json) ? `[${member}]` : showText(member, context),
      value,
      range,
      context,
    ),
  );
  return { name, range, children };
}
