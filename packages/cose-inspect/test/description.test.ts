import { expect, test } from '@jest/globals';
import { CborTag, encode } from '@x/cbor-canonical';
import { createFullRegistry } from '@x/cose';
import fc from 'fast-check';
import { describeMessage } from '../src/index.ts';
import { bytesOf, hexOf, vector, vectorFile } from '@x/test-fixtures/vectors';

const registry = createFullRegistry();
const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
const nodesOf = (message) => flatten(describeMessage(message, { registry }).tree);
const around = (payload) =>
  encode(new CborTag(18, [new Uint8Array(), new Map(), payload, new Uint8Array()]));

function bytesAt(hex, name) {
  const message = bytesOf(hex);
  return hexOf(message.subarray(...nodesOf(message).find((node) => node.name === name).range));
}

test('a node has the range of its bytes, inside byte strings too', () => {
  const { message } = vector('rfc8392', 'A.4');
  expect(['protected', 'alg (1)', 'exp (4)', 'tag'].map((name) => bytesAt(message, name))).toEqual([
    '43a10104',
    '0104',
    '041a5612aeb0',
    '48093101ef6d789200',
  ]);
});

test('ranges follow indefinite and overlong lengths', () => {
  const message = 'd9 0012 9f 5803a10126 bf 1804 4161 ff 5f 42a101 426161 ff 4100 ff'.replaceAll(
    ' ',
    '',
  );
  expect(['kid (4)', 'iss (1)', 'signature'].map((name) => bytesAt(message, name))).toEqual([
    '18044161',
    '5f42a101426161ff',
    '4100',
  ]);
});

test('a message inside a message is opened', () => {
  const nodes = nodesOf(around(bytesOf(vector('rfc8392', 'A.3').message)));
  expect(nodes.find(({ name }) => name === 'payload').value).toBe('COSE_Sign1');
  expect(nodes.find(({ name }) => name === 'sub (2)').value).toBe('"erikw"');
});

test('byte strings are opened only so deep', () => {
  let payload = encode([0]);
  for (let i = 0; i < 2000; i++) payload = encode([payload]);
  expect(nodesOf(around(payload)).length).toBeLessThan(20);
});

test('the secret of a key in a cnf claim is not shown', () => {
  const key = new Map([
    [1, 4],
    [-1, Buffer.from('hunter2')],
  ]);
  const nodes = nodesOf(around(encode(new Map([[8, new Map([[1, key]])]]))));
  expect(nodes.find(({ name }) => name === 'k (-1)')).toEqual({
    name: 'k (-1)',
    note: 'not shown',
    range: [12, 21],
  });
});

test('a damaged message is described within its bytes, or refused with a code', () => {
  const messages = ['rfc8392', 'rfc9338'].flatMap((rfc) =>
    vectorFile(rfc).vectors.map(({ message }) => message),
  );
  const drafts = vectorFile('draft01').examples.map(({ hex }) => hex);
  const outcome = (message) => {
    try {
      const fits = ({ range: [start, end] }) => start >= 0 && start <= end && end <= message.length;
      return nodesOf(message).every(fits);
    } catch (error) {
      return error.name === 'CoseError' || error;
    }
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...messages, ...drafts),
      fc.nat(90),
      fc.nat(255),
      (hex, at, byte) => {
        const message = bytesOf(hex);
        message[at % message.length] = byte;
        expect(outcome(message)).toBe(true);
      },
    ),
    { seed: 1, numRuns: 600 },
  );
});
