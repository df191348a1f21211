import { expect, test } from '@jest/globals';
import { Encoder } from 'cbor-x';
import fc from 'fast-check';
import {
  CborError,
  CborFloat,
  CborSimple,
  CborTag,
  decode,
  diagnose,
  encode,
} from '../src/index.ts';
import { decodeObject } from '../src/objects/index.ts';
import { hex } from './assertions.ts';

const check = (...args) => fc.assert(fc.property(...args), { seed: 8949, numRuns: 300 });

const text = fc.string({ unit: 'binary' });
const common = [fc.integer(), text, fc.uint8Array(), fc.constantFrom(true, false, null, undefined)];

const treeOf = (leaves, key, wrap = (inner) => inner) =>
  fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(...leaves),
      wrap(fc.array(tie('item'), { maxLength: 4 })),
      fc
        .uniqueArray(fc.tuple(key, tie('item')), {
          maxLength: 4,
          selector: ([k]) => hex(encode(k)),
        })
        .map((entries) => new Map(entries)),
    ),
  })).item;

const anyValue = treeOf(
  [
    ...common,
    fc.maxSafeInteger(),
    fc.bigInt({ min: 2n ** 53n, max: 2n ** 90n }).chain((n) => fc.constantFrom(n, -n)),
    fc.oneof(fc.double(), fc.float()).map((n) => (Number.isInteger(n) ? new CborFloat(n) : n)),
    fc.integer({ min: 32, max: 255 }).map((n) => new CborSimple(n)),
  ],
  fc.oneof(...common, fc.array(fc.integer())),
  (inner) =>
    fc.oneof(
      inner,
      fc.tuple(fc.integer({ min: 4 }), inner).map(([tag, value]) => new CborTag(tag, value)),
    ),
);

test('what is encoded is deterministic and decodes to the same value', () => {
  check(anyValue, (value) => {
    expect(decode(encode(value), { deterministic: true })).toEqual(value);
  });
});

test('cbor-x and this codec read each other', () => {
  const peer = new Encoder({ useRecords: false, mapsAsObjects: false, tagUint8Array: false });
  const fraction = fc.double().filter((n) => !Number.isInteger(n));
  check(treeOf([...common, fraction], fc.oneof(fc.integer(), text)), (value) => {
    expect(peer.decode(encode(value))).toEqual(value);
    expect(decode(peer.encode(value))).toEqual(value);
  });
});

test('changed bytes give a CborError or a value, which is deterministic only if it encodes to them', () => {
  const outcome = (action) => {
    try {
      return { value: action() };
    } catch (error) {
      if (error instanceof CborError && !/runtime/.test(error.message)) return undefined;
      throw error;
    }
  };
  check(
    anyValue,
    fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 10 }),
    (value, changes) => {
      for (const [position, byte] of changes) {
        const changed = encode(value);
        changed[position % changed.length] = byte;
        const decoded = outcome(() => decode(changed));
        const strict = outcome(() => decode(changed, { deterministic: true }));
        expect(!!strict).toBe(!!decoded && hex(encode(decoded.value)) === hex(changed));
        expect(!!outcome(() => diagnose(changed))).toBe(!!decoded);
        outcome(() => decodeObject(changed));
      }
    },
  );
});
