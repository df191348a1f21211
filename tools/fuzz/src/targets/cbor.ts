import {
  CborError,
  CborFloat,
  CborSimple,
  CborTag,
  decode,
  decodeFirst,
  diagnose,
  encode,
  type CborValue,
} from '@x/cbor-canonical';
import { decodeObject, encodeObject } from '@x/cbor-canonical/objects';
import type { Seed } from '../engine/loop.ts';
import { coseExamples } from '../seeds/vectors.ts';
import { cbor } from '../syntax/cbor.ts';
import { demand, demandSame, requireRefusal } from './rules.ts';

/** A box around the result, since `undefined` is a CBOR value. */
function outcome<Value>(call: () => Value): { value: Value } | undefined {
  try {
    return { value: call() };
  } catch (error) {
    requireRefusal(error, CborError);
    return undefined;
  }
}

function check(input: Uint8Array): boolean {
  const decoded = outcome(() => decode(input));
  const text = outcome(() => diagnose(input));
  const object = outcome(() => decodeObject(input));
  const first = outcome(() => decodeFirst(input));
  demand(!decoded === !text, 'decode and diagnose disagree');
  demand(!!decoded === (first?.value.length === input.length), 'decode and decodeFirst disagree');
  demand(!object || !!decoded, 'decodeObject accepts what decode refuses');
  if (!decoded) return false;

  demand(!/\p{Cc}/u.test(text?.value ?? ''), 'diagnose lets a control character through');
  const canonical = encode(decoded.value);
  demandSame(
    encode(decode(canonical, { deterministic: true })),
    canonical,
    're-encoding is unstable',
  );
  demandSame(
    encode(decode(encode(decoded.value, { keyOrder: 'length-first' }))),
    canonical,
    'the key order changes a value',
  );
  const isCanonical = Buffer.compare(canonical, input) === 0;
  const passes = !!outcome(() => decode(input, { deterministic: true }));
  demand(passes === isCanonical, 'the deterministic option and the encoder disagree');

  const mapped = object && outcome(() => encodeObject(object.value));
  if (mapped)
    demandSame(
      encodeObject(decodeObject(mapped.value)),
      mapped.value,
      're-encoding an object is unstable',
    );
  return true;
}

/** The codec, and its mapping of application objects. */
export function cborSeeds(): Seed[] {
  const scalars = [
    0,
    -25,
    2 ** 32,
    2n ** 64n,
    -(2n ** 70n),
    1.5,
    1e-7,
    NaN,
    new CborFloat(1),
    new CborSimple(99),
    null,
    undefined,
    true,
    'é\n😀',
    Uint8Array.of(1),
  ];
  const keys: CborValue[] = [...scalars, [1], new Map([[1, 2]]), new CborTag(32, 'a')];
  const objects = [
    new Date(1500),
    new Set([1, 'a', [2]]),
    Uint16Array.of(1, 2),
    Float64Array.of(0.5),
    BigInt64Array.of(-1n),
    { a: { b: [] } },
    new Map([['a', 1]]),
  ];
  const inputs = [
    ...scalars.map((value) => encode(value)),
    ...objects.map((value) => encodeObject(value)),
    encode(new Map(keys.map((key, i) => [key, i]))),
    encode([
      new CborTag(0, '2020-01-01T00:00:00Z'),
      new CborTag(4, [-2, 5]),
      new CborTag(55799, 0),
    ]),
    encodeObject(objects),
    ...coseExamples()
      .slice(0, 3)
      .map(({ message }) => message),
  ];
  return inputs.map((bytes, i) => ({ name: String(i), bytes, syntax: cbor, check }));
}
