import { describe, expect, jest, test } from '@jest/globals';
import { CborTag, decode, encode } from '@x/cbor-canonical';
import { addCountersignature, editUnprotectedHeaders, verifyCountersignatures } from '@x/cose-core';
import { assemble, build, es256, fieldsOf, map, parts, TAGS, wrapped } from '../builder.ts';
import { AAD, ALICE, BOB, CAROL, EMPTY, expectCode, expectOpens } from '../fixtures.ts';
import { expectOwnsBuffer, filled, hex, KEK, PAYLOAD, registry } from '../fixtures.ts';
import { registryWith, secretKey, SIGN1, text, times, TYPES } from '../fixtures.ts';

const OWN = encode(map(1, -7));
const [bob, carol] = [BOB.public(), CAROL.public()];
const check = (message, options, keys = bob) =>
  verifyCountersignatures(message, keys, { registry, ...options });
const add = (message, options, key = BOB.private()) =>
  addCountersignature(message, key, { registry, ...options });

const FORMS = [
  { label: 11, version: 2, abbreviated: false },
  { label: 12, version: 2, abbreviated: true },
  { label: 7, version: 1, abbreviated: false },
  { label: 9, version: 1, abbreviated: true },
];

/** RFC 9338 section 3.3, and RFC 8152 section 4.5 and appendix A.2. */
function structure({ version, abbreviated }, layer, aad = EMPTY, own = OWN) {
  const other = version === 2 && layer[3] instanceof Uint8Array ? [[layer[3]]] : [];
  const context = `CounterSignature${abbreviated ? '0' : ''}${other.length > 0 ? 'V2' : ''}`;
  const signProtected = abbreviated ? (version === 1 ? [EMPTY] : []) : [own];
  return [context, layer[0], ...signProtected, aad, layer[2], ...other];
}

function countersignature(form, layer, { aad, own = OWN, pair = BOB } = {}) {
  const signature = es256(structure(form, layer, aad, own), pair);
  return form.abbreviated ? signature : [own, map(), signature];
}

const nested = () => [wrapped(filled(16, 1)), [...wrapped(KEK), [wrapped(KEK, KEK)]]];
const TARGETS = [
  ...TYPES.map(({ type }) => ({ type, target: [] })),
  { type: 'sign', target: [0] },
  { type: 'mac', target: [0] },
  { type: 'mac', target: [1], layers: nested },
  { type: 'encrypt', target: [1, 0], layers: nested },
];

describe.each(TARGETS)('a countersignature on $target of a $type', ({ type, target, layers }) => {
  /** A new message, with the layer to countersign, which the test changes in place. */
  function start() {
    const { fields } = parts(type, { layers: layers?.(), headers: map(3, 0) });
    const layer = target.reduce((above, index) => above.at(-1)[index], fields);
    return { layer, finish: () => assemble(fields, [TAGS[type]]) };
  }

  test.each(FORMS)('under label $label covers what its version lays down', async (form) => {
    const { layer, finish } = start();
    const { label, ...stated } = form;
    layer[1].set(label, countersignature(form, layer, { aad: AAD }));
    const options = { target, externalAad: AAD };
    const result = await expectOpens(check(finish(), options), layer[2]);
    expect(result.key).toBe(bob);
    expect(result.countersignatures).toMatchObject([{ verified: true, ...stated }]);
    await expectCode(check(finish(), { target }), 'ERR_SIGNATURE_INVALID');
    await expectCode(check(finish(), options, carol), 'ERR_SIGNATURE_INVALID');

    const covered = form.version === 2 && layer[3] instanceof Uint8Array ? [0, 2, 3] : [0, 2];
    for (const index of covered) {
      const original = layer[index];
      layer[index] = hex('a10301');
      await expectCode(check(finish(), options), 'ERR_SIGNATURE_INVALID');
      layer[index] = original;
    }
  });

  test.each(FORMS.slice(0, 2))(
    'is written under label $label, and nothing else changes',
    async (form) => {
      const { layer, finish } = start();
      const signature = new Uint8Array(64).fill(7);
      const sign = jest.fn(() => signature);
      const options = { target, externalAad: AAD, abbreviated: form.abbreviated };
      const written = await add(finish(), options, { alg: -7, sign });
      expect(decode(sign.mock.calls[0][0])).toEqual(structure(form, layer, AAD));
      layer[1].set(form.label, form.abbreviated ? signature : [OWN, map(), signature]);
      expect(written).toEqual(finish());
      expectOwnsBuffer(written);
    },
  );

  test('is not found from another layer', async () => {
    const message = await add(start().finish(), { target });
    if (target.length > 0) {
      await expectCode(check(message), 'ERR_COUNTERSIGNATURE_MISSING', `[${target.join()}] has`);
    }
    await expectCode(check(start().finish(), { target }), 'ERR_COUNTERSIGNATURE_MISSING', /ure$/);
  });
});

const [FULL, SHORT] = FORMS;
const body = parts('sign1').fields;
const full = countersignature(FULL, body);
const short = countersignature(SHORT, body);
const carrying = (...headers) => assemble(body.with(1, map(...headers)), [18]);

test.each([
  ['an array of one', [full]],
  ['a tagged one', new CborTag(19, full)],
  ['an array of tagged ones', [new CborTag(19, full), full]],
])('the header may hold %s', (_, value) =>
  expectOpens(check(carrying(11, value), { policy: 'all' })),
);

test.each([
  [11, []],
  [11, short],
  [11, new CborTag(18, full)],
  [11, [full, 0]],
  [7, full.slice(0, 2)],
  [12, full],
])('header %i of the wrong shape is malformed (%#)', (label, value) =>
  expectCode(check(carrying(label, value)), 'ERR_MESSAGE_MALFORMED'),
);

test('one form does not pass for another', async () => {
  const older = countersignature(FORMS[2], body);
  for (const headers of [
    [7, full],
    [11, older],
    [9, short],
    [12, full[2]],
    [11, full.with(2, short)],
  ]) {
    await expectCode(check(carrying(...headers)), 'ERR_SIGNATURE_INVALID');
  }
});

test('the policy counts distinct keys across forms', async () => {
  await expectCode(check(carrying(11, full, 12, short), { policy: 2 }), 'ERR_SIGNATURE_POLICY');
  const two = carrying(11, countersignature(FULL, body, { pair: CAROL }), 12, short);
  await expectOpens(check(two, { policy: 2 }, [bob, carol]));
  await expectCode(check(two, { policy: 'all' }), 'ERR_SIGNATURE_INVALID');
  const { countersignatures } = await check(two);
  expect(countersignatures.map(({ verified }) => verified)).toEqual([false, true]);
});

test('later ones join an array with their own headers, and the message stays valid', async () => {
  let message = build('sign1');
  for (const pair of [ALICE, BOB, CAROL]) {
    message = await add(message, { protectedHeaders: { 99: 0 } }, pair.private({ kid: 'k' }));
  }
  expect(
    fieldsOf(message)[1]
      .get(11)
      .map((each) => each.slice(0, 2)),
  ).toEqual(times(3, () => [encode(map(1, -7, 99, 0)), map(4, text('k'))]));
  await expectOpens(check(message, { policy: 3 }, [ALICE.public(), bob, carol]));
  await expectOpens(SIGN1.read(message));
  await expectCode(add(message, { limits: { maxLayers: 3 } }), 'ERR_LIMIT_LAYERS');
  await expectOpens(check(message, { limits: { maxLayers: 3 } }));
  await expectCode(check(message, { limits: { maxLayers: 2 } }), 'ERR_LIMIT_LAYERS');
});

test('crit applies to the countersignature and to its target', async () => {
  const own = encode(map(1, -7, 2, [99], 99, 0));
  const critical = await add(build('sign1', { headers: map(2, [99], 99, 0) }));
  for (const message of [carrying(11, countersignature(FULL, body, { own })), critical]) {
    await expectCode(check(message), 'ERR_CRIT_NOT_UNDERSTOOD');
    await expectOpens(check(message, { understoodLabels: [99] }));
  }
  const knowing = registryWith({ ...SIGN1.plugin, understoodLabels: [99] });
  await expectOpens(check(critical, { registry: knowing }));
  await expectOpens(check(await add(build('sign1', { alg: -16 }))));
});

test('typ and detachedPayload are not passed over where the target does not cover them', async () => {
  const message = await add(await add(build('sign', { headers: map(16, 61) })), { target: [0] });
  await expectOpens(check(message, { typ: 61 }));
  await expectCode(check(message, { typ: 60 }), 'ERR_TYP_MISMATCH');
  await expectCode(check(message, { typ: 61, target: [0] }), 'ERR_TYP_MISMATCH');
  const options = { target: [0], detachedPayload: PAYLOAD };
  await expectCode(check(message, options), 'ERR_INVALID_ARGUMENT');
  await expectCode(add(message, options), 'ERR_INVALID_ARGUMENT');
});

test('a detached payload is covered', async () => {
  const detached = build('mac0', { detached: true, tags: [] });
  await expectCode(add(detached), 'ERR_PAYLOAD_MISSING');
  const message = await add(detached, { detachedPayload: PAYLOAD });
  await expectOpens(check(message, { detachedPayload: PAYLOAD }));
  await expectCode(check(message, { detachedPayload: AAD }), 'ERR_SIGNATURE_INVALID');
  await expectCode(
    check(message, { detachedPayload: PAYLOAD, type: 'mac' }),
    'ERR_MESSAGE_MALFORMED',
  );
});

test("the message's own signature is not what is verified", async () => {
  await expectOpens(check(await add(build('sign1', { aad: AAD }))));
  const stripped = editUnprotectedHeaders(carrying(11, full), { remove: [11] });
  await expectCode(check(stripped), 'ERR_COUNTERSIGNATURE_MISSING');
});

describe('an abbreviated countersignature', () => {
  const message = carrying(12, short);

  test('takes its algorithm from the option, from each key, or from those that fit', async () => {
    const twins = {
      registry: registryWith({ ...SIGN1.plugin, id: 'twin', verifyChunks: () => false }),
    };
    await expectOpens(check(message, twins));
    await expectCode(check(message, { ...twins, alg: 'twin' }), 'ERR_SIGNATURE_INVALID');
    await expectCode(check(message, twins, BOB.public({ alg: 'twin' })), 'ERR_SIGNATURE_INVALID');
    await expectOpens(check(message, { ...twins, alg: -7 }));
    await expectOpens(
      check(message, twins, async () => [secretKey(), bob, BOB.public({ alg: -7 })]),
    );
    await expectCode(
      check(message, {}, () => undefined),
      'ERR_KEY_NOT_FOUND',
    );
    await expectCode(check(message, {}, [{}]), 'ERR_INVALID_ARGUMENT');
  });

  test.each([
    ['maxOperations', 'ERR_LIMIT_OPERATIONS'],
    ['maxKeyTrials', 'ERR_LIMIT_KEY_TRIALS'],
  ])('counts each key towards %s', async (name, code) => {
    await expectOpens(check(message, { limits: { [name]: 3 } }, [carol, carol, bob]));
    await expectCode(check(message, { limits: { [name]: 2 } }, [carol, carol, bob]), code);
  });

  test('is not replaced, and takes no headers', async () => {
    await expectCode(add(message, { abbreviated: true }), 'ERR_INVALID_ARGUMENT');
    for (const name of ['protectedHeaders', 'unprotectedHeaders']) {
      const options = { abbreviated: true, [name]: { 99: 0 } };
      await expectCode(add(build('sign1'), options), 'ERR_INVALID_ARGUMENT');
    }
  });
});

test('none is written beside a protected header with its label', () =>
  expectCode(add(build('sign1', { headers: map(11, 0) })), 'ERR_HEADER_INVALID'));

test('countersignatures that no key fits cost no copy of a large payload', () => {
  const message = assemble(body.with(1, map(11, Array(1024).fill(full))).with(2, null), [18]);
  const options = { detachedPayload: new Uint8Array(2 ** 28) };
  return expectCode(check(message, options, secretKey()), 'ERR_KEY_MISMATCH');
});
