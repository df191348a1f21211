// The key in WebAuthn's authenticator data, which is not CBOR itself: Web Authentication section 6.5.
import { CborError } from '@x/cbor-canonical';
import { isBytes } from '@x/cose-core/toolkit';
import { isKeyShaped } from '../search/shapes.ts';
import { locateSequence, MAX_EMBEDDING, type Item } from './items.ts';
import { describeKey } from './keys.ts';
import { count, type DescriptionNode } from './node.ts';
import { describeOpaque, describeValue, type Context } from './values.ts';

const FLAGS_AT = 32;
const HAS_CREDENTIAL = 0x40;
const ID_AT = 55;

/** Describes bytes that have a COSE_Key where authenticator data has it, and no others. */
export function authenticatorDataNode(
  name: string,
  item: Item,
  context: Context,
): DescriptionNode | undefined {
  const { value, range, contentStart } = item;
  if (!isBytes(value) || !((value[FLAGS_AT] ?? 0) & HAS_CREDENTIAL)) return undefined;
  const keyAt = ID_AT + 256 * (value[ID_AT - 2] ?? 0) + (value[ID_AT - 1] ?? 0);
  if (keyAt >= value.length || context.depth >= MAX_EMBEDDING) return undefined;
  try {
    const origin = contentStart === undefined ? range : contentStart + keyAt;
    const rest = locateSequence(value.subarray(keyAt), origin, context.limits);
    const [key, extensions, more] = rest.isSequence ? rest.parts : [rest];
    if (!key || more || !isKeyShaped(key.value)) return undefined;
    const within = { ...context, depth: context.depth + 1 };
    const id = { ...item, value: value.subarray(ID_AT, keyAt) };
    const children = [
      describeOpaque('credential ID', id, within),
      { ...describeKey('credential public key', key, within), note: 'COSE_Key' },
      ...(extensions ? [describeValue('extensions', extensions, within)] : []),
    ];
    const node = describeOpaque(name, item, context);
    return { ...node, note: `${count(value.length, 'byte')} of authenticator data`, children };
  } catch (error) {
    if (error instanceof CborError) return undefined;
    throw error;
  }
}
