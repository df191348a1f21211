import { describe, expect, test } from '@jest/globals';
import { CborFloat } from '@x/cbor-canonical';
import { createRegistry, direct, getCommonHeaders, getHeader } from '@x/cose-core';
import { build, map } from '../builder.ts';
import { EMPTY, expectCode, expectOpens, hex, IV, registryWith } from '../fixtures.ts';
import { ENCRYPT0, SIGN1, text, TYPES } from '../fixtures.ts';

describe.each(TYPES)('the headers of a $type', ({ type, read, plugin }) => {
  const open = (message, options) => read(build(type, message), options);

  test('the protected value wins where a label is in both buckets', async () => {
    const result = await expectOpens(
      open({ headers: map(3, 0, 99, null), unprotected: map(1, -999, 3, 60, 99, 'forged') }),
    );
    expect(result.alg).toBe(plugin.id);
    expect(getHeader(result, 99)).toBeNull();
    expect(getCommonHeaders(result).contentType).toBe(0);
  });

  test('alg may be unprotected, unless the caller requires otherwise', async () => {
    const strict = { requireProtectedAlg: true };
    await expectOpens(open({ algIn: 'unprotected' }));
    await expectOpens(open({}, strict));
    await expectCode(open({ algIn: 'unprotected' }, strict), 'ERR_ALG_NOT_PROTECTED');
  });

  test('alg must be present, registered and of the right kind', async () => {
    await expectCode(open({ algIn: 'neither' }), 'ERR_ALG_MISSING');
    await expectCode(open({ alg: -37 }), 'ERR_ALG_NOT_REGISTERED', /-37 \(PS256\) is not/);
    await expectCode(open({ alg: String(plugin.id) }), 'ERR_ALG_NOT_REGISTERED');
    await expectCode(open({}, { registry: createRegistry(direct) }), 'ERR_ALG_NOT_REGISTERED');
    for (const alg of [-7, 5, 1, -3, -16].filter((id) => id !== plugin.id)) {
      await expectCode(open({ alg }), 'ERR_ALG_WRONG_KIND');
    }
    for (const alg of [new CborFloat(plugin.id), hex('01'), null, [plugin.id]]) {
      await expectCode(open({ alg }), 'ERR_HEADER_INVALID');
    }
  });

  test('text from the message reaches an error short and without control characters', async () => {
    const alg = `\u001b[2J\n${'x'.repeat(1000)}`;
    await expectCode(open({ alg }), 'ERR_ALG_NOT_REGISTERED', /^[ -~]{1,150}$/);
  });

  test.each([
    [3, -1],
    [3, 1.5],
    [3, EMPTY],
    [4, 7],
    [4, null],
    [4, undefined],
    [5, 'iv'],
    [5, undefined],
    [6, 1],
  ])('header %i cannot be %p', async (label, value) => {
    await expectCode(open({ headers: map(label, value) }), 'ERR_HEADER_INVALID');
    await expectCode(open({ unprotected: map(label, value), iv: null }), 'ERR_HEADER_INVALID');
  });

  test('an IV beside a Partial IV is refused, whichever buckets hold them', async () => {
    for (const message of [
      { unprotected: map(5, IV, 6, EMPTY) },
      { headers: map(6, EMPTY), unprotected: map(5, IV) },
      { headers: map(5, IV, 6, EMPTY) },
    ]) {
      await expectCode(open(message, { baseIv: IV }), 'ERR_IV_INVALID');
    }
  });

  test.each([
    ['unprotected', { headers: map(99, 0), unprotected: map(2, [99]) }],
    ['in both buckets', { headers: map(2, [99], 99, 0), unprotected: map(2, [99]) }],
    ['empty', { headers: map(2, []) }],
    ['no array', { headers: map(2, 99, 99, 0) }],
    ['undefined', { headers: map(2, undefined) }],
    ['naming what is no label', { headers: map(2, [99, EMPTY], 99, 0) }],
    ['naming an absent label', { headers: map(2, [99, 3], 99, 0) }],
    ['naming an unprotected label', { headers: map(2, [99]), unprotected: map(99, 0) }],
  ])('crit that is %s is refused', (_, message) =>
    expectCode(open(message, { understoodLabels: [99] }), 'ERR_CRIT_INVALID'),
  );

  test.each([0, 7, 16, -1, 99, '3', 2n ** 60n])('critical %p needs the caller', async (label) => {
    const message = { headers: map(2, [3, label], 3, 0, label, 0) };
    await expectCode(open(message), 'ERR_CRIT_NOT_UNDERSTOOD');
    await expectCode(open(message, { understoodLabels: [98, '99'] }), 'ERR_CRIT_NOT_UNDERSTOOD');
    await expectOpens(open(message, { understoodLabels: [98, label] }));
  });

  test('a typ of another name is refused, whatever its parameters', async () => {
    for (const tail of ['', ';v=a']) {
      const message = { headers: map(16, `application/x+cose${tail}`) };
      await expectCode(open(message, { typ: `application/y+cose${tail}` }), 'ERR_TYP_MISMATCH');
    }
  });

  test('a content type too large for a number is refused', () =>
    expectCode(open({ headers: map(3, 2n ** 60n) }), 'ERR_HEADER_INVALID'));

  test('typ must be protected and the expected one; only its name ignores case', async () => {
    const typ = 'application/x+cose;v=a';
    await expectOpens(open({ headers: map(2, [16], 16, 'Application/X+COSE;v=a') }, { typ }));
    await expectOpens(open({ headers: map(16, 0) }, { typ: 0 }));
    for (const [message, expected] of [
      [{}, typ],
      [{}, 0],
      [{ unprotected: map(16, typ) }, typ],
      [{ headers: map(16, 'application/x+cose;v=A') }, typ],
      [{ headers: map(16, '61') }, 61],
      [{ headers: map(16, '\u212a') }, 'k'],
    ]) {
      await expectCode(open(message, { typ: expected }), 'ERR_TYP_MISMATCH');
    }
  });
});

test('the common headers may be critical', async () => {
  const headers = map(2, [1, 2, 3, 4, 6], 3, 0, 4, EMPTY, 6, EMPTY);
  await expectOpens(ENCRYPT0.read(build('encrypt0', { headers, iv: null }), { baseIv: IV }));
});

test('a header that the algorithm processes may be critical', () => {
  const registry = registryWith({ ...SIGN1.plugin, understoodLabels: [99] });
  return expectOpens(SIGN1.read(build('sign1', { headers: map(2, [99], 99, 0) }), { registry }));
});

test('getCommonHeaders names each header, and gives typ only where it is protected', async () => {
  const headers = map(2, [3], 3, 'text/plain', 16, 61);
  const result = await ENCRYPT0.read(build('encrypt0', { headers, kid: 'é' }));
  expect(getCommonHeaders(result)).toEqual({
    alg: 1,
    crit: [3],
    contentType: 'text/plain',
    kid: text('é'),
    iv: IV,
    partialIv: undefined,
    typ: 61,
  });
  const loose = { protectedHeaders: map(), unprotectedHeaders: map(6, IV, 16, 61) };
  expect(getCommonHeaders(loose)).toEqual({ crit: [], partialIv: IV });
});
