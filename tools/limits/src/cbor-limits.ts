// Each oversized CBOR item, through each place where the library decodes CBOR.
import { decode, diagnose } from '@x/cbor-canonical';
import { decodeObject } from '@x/cbor-canonical/objects';
import * as cose from '@x/cose';
import * as draft from '@x/cose-draft01';
import { accepts, MIB, refuses, type Check } from './check.ts';
import { arrayOf, byteString, head, join, macKey, options, repeat } from './inputs.ts';

const MANY = 20_000_000;
const DEEP = 200_000;

const wideText = (size: number) => join(head('text', size), 'c481', repeat('61', size - 2));

const ITEMS: [name: string, code: cose.CoseErrorCode, make: () => Uint8Array][] = [
  ['20,000,000 empty maps', 'ERR_LIMIT_ITEMS', () => arrayOf('a0', MANY)],
  [
    '20,000,000 empty maps, indefinite',
    'ERR_LIMIT_ITEMS',
    () => join('9f', repeat('a0', MANY), 'ff'),
  ],
  ['20,000,000 byte chunks', 'ERR_LIMIT_ITEMS', () => join('5f', repeat('40', MANY), 'ff')],
  ['20,000,000 text chunks', 'ERR_LIMIT_ITEMS', () => join('7f', repeat('6161', MANY), 'ff')],
  ['a bignum of 100 MiB', 'ERR_LIMIT_ITEMS', () => join('c2', byteString(repeat('ff', 100 * MIB)))],
  ['a declared string of 2^64 - 1', 'ERR_CBOR_TRUNCATED', () => join('5bffffffffffffffff')],
  ['a declared array of 2^32 - 1', 'ERR_CBOR_TRUNCATED', () => join('9affffffff')],
  ['200,000 nested arrays', 'ERR_LIMIT_DEPTH', () => join(repeat('81', DEEP), '00')],
  [
    '200,000 nested map keys',
    'ERR_LIMIT_DEPTH',
    () => join(repeat('a1', DEEP), repeat('00', DEEP + 1)),
  ],
  ['200,000 nested tags', 'ERR_LIMIT_DEPTH', () => join(repeat('d820', DEEP), '00')],
];

/** {99: item} */
const inMap = (item: Uint8Array): Uint8Array => join('a11863', item);
/** 18([protected, unprotected, h'', h'']) */
const sign1 = (protectedMap: Uint8Array, unprotected: Uint8Array) =>
  join('d284', byteString(protectedMap), unprotected, '4040');
/** {1: 4, -1: h'01', 99: item} */
const key = (item: Uint8Array): Uint8Array => join('a301042041011863', item);

function reads<Input>(
  wrap: (item: Uint8Array) => Input | Promise<Input>,
  read: (input: Input) => unknown,
) {
  return async (item: Uint8Array) => {
    const input = await wrap(item);
    return () => read(input);
  };
}
const verify = (message: Uint8Array) => cose.verifySign1(message, macKey, options);
const verifyDraft = (message: Uint8Array) => draft.verifyMac(message, macKey);

const PLACES = {
  decode: reads(join, decode),
  diagnose: reads(join, diagnose),
  decodeObject: reads(join, decodeObject),
  'unprotected header': reads((item) => sign1(join(), inMap(item)), verify),
  'protected header': reads((item) => sign1(inMap(item), join('a0')), verify),
  'CWT claim': reads(
    (item) => cose.createMac0(inMap(item), macKey, options),
    (token) => cose.verifyCwt(token, macKey, options),
  ),
  key: reads(key, cose.importKey),
  'key set': reads((item) => join('81', key(item)), cose.importKeySet),
  // {1: 3, 3: {99: item}} and {1: 3, 2: << {99: item} >>}
  'draft01 header': reads((item) => join('a2010303', inMap(item)), verifyDraft),
  'draft01 protected header': reads(
    (item) => join('a2010302', byteString(inMap(item))),
    verifyDraft,
  ),
  'draft01 key': reads(key, draft.decodeKey),
};

/** The heaviest items that the limits let through. They must fit the heap too. */
const HEAVY = {
  '999,000 empty maps': () => arrayOf('a0', 999_000),
  '999,000 empty byte strings': () => arrayOf('40', 999_000),
  'a text of 120 MiB that is not Latin-1': () => wideText(120 * MIB),
};

export const cborLimits: Check[] = [
  ...Object.entries(PLACES).flatMap(([place, prepare]) =>
    ITEMS.map(([name, code, make]) => refuses(`${place}: ${name}`, code, () => prepare(make()))),
  ),
  ...Object.entries(HEAVY).map(([name, make]) =>
    accepts(`decodeUnverified: ${name}`, () =>
      reads((item) => sign1(inMap(item), join('a0')), cose.decodeUnverified)(make()),
    ),
  ),
  refuses('decode: a text of 255 MiB that is not Latin-1', 'ERR_LIMIT_ITEMS', () =>
    PLACES.decode(wideText(255 * MIB)),
  ),
  accepts('decode: 64 levels', () => PLACES.decode(join(repeat('81', 64), '00'))),
  refuses('decode: 65 levels', 'ERR_LIMIT_DEPTH', () =>
    PLACES.decode(join(repeat('81', 65), '00')),
  ),
  accepts('decode: 1,000,000 items', () => PLACES.decode(arrayOf('00', 999_999))),
  refuses('decode: 1,000,001 items', 'ERR_LIMIT_ITEMS', () =>
    PLACES.decode(arrayOf('00', 1_000_000)),
  ),
  refuses('1,000 protected headers of 20,000 maps each', 'ERR_LIMIT_ITEMS', () => {
    const signer = join('83', byteString(inMap(arrayOf('a0', 20_000))), 'a040');
    const message = join('d8628440a040', arrayOf(signer, 1000));
    return () => cose.verifySign(message, macKey, options);
  }),
];
