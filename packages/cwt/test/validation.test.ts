import { describe, expect, test } from '@jest/globals';
import { at, check, outcome } from './tokens.ts';

describe('time', () => {
  test.each([
    [999.999, {}, 'valid'],
    [1000, {}, 'ERR_CWT_EXPIRED exp'],
    [1004.999, { clockTolerance: 5 }, 'valid'],
    [1005, { clockTolerance: 5 }, 'ERR_CWT_EXPIRED exp'],
    [1000, { clockTolerance: 0 }, 'ERR_CWT_EXPIRED exp'],
  ])('exp 1000 at %d with %j is %s', async (now, options, expected) => {
    expect(await outcome(check([[4, 1000]], { now: at(now), ...options }))).toBe(expected);
  });

  test.each([
    [999.999, {}, 'ERR_CWT_NOT_YET_VALID nbf'],
    [1000, {}, 'valid'],
    [994.999, { clockTolerance: 5 }, 'ERR_CWT_NOT_YET_VALID nbf'],
    [995, { clockTolerance: 5 }, 'valid'],
  ])('nbf 1000 at %d with %j is %s', async (now, options, expected) => {
    expect(await outcome(check([[5, 1000]], { now: at(now), ...options }))).toBe(expected);
  });

  test.each([
    [1060, { maxAge: 60 }, 'valid'],
    [1060.001, { maxAge: 60 }, 'ERR_CWT_TOO_OLD iat'],
    [1065, { maxAge: 60, clockTolerance: 5 }, 'valid'],
    [1065.001, { maxAge: 60, clockTolerance: 5 }, 'ERR_CWT_TOO_OLD iat'],
    [1000, { maxAge: 0 }, 'valid'],
    [1000.001, { maxAge: 0 }, 'ERR_CWT_TOO_OLD iat'],
    [999.999, { maxAge: 60 }, 'ERR_CWT_ISSUED_IN_FUTURE iat'],
    [995, { maxAge: 60, clockTolerance: 5 }, 'valid'],
    [994.999, { maxAge: 60, clockTolerance: 5 }, 'ERR_CWT_ISSUED_IN_FUTURE iat'],
    [1, {}, 'valid'],
  ])('iat 1000 at %d with %j is %s', async (now, options, expected) => {
    expect(await outcome(check([[6, 1000]], { now: at(now), ...options }))).toBe(expected);
  });

  test('a fraction of a second counts', async () => {
    expect(await outcome(check([[4, 1000.5]], { now: at(1000.25) }))).toBe('valid');
    expect(await outcome(check([[4, 1000.5]], { now: at(1000.5) }))).toBe('ERR_CWT_EXPIRED exp');
  });

  test('a date of zero is a date', async () => {
    expect(await outcome(check([[4, 0]]))).toBe('ERR_CWT_EXPIRED exp');
    expect(await outcome(check([[5, 0]], { now: at(-1) }))).toBe('ERR_CWT_NOT_YET_VALID nbf');
    expect(await outcome(check([[6, 0]], { maxAge: 1 }))).toBe('ERR_CWT_TOO_OLD iat');
    expect(await outcome(check([[4, 1]], { now: at(0) }))).toBe('valid');
  });

  test('the clock is the default of now', async () => {
    const now = Date.now() / 1000;
    expect(await outcome(check([[4, now + 600]]))).toBe('valid');
    expect(await outcome(check([[4, now - 1]]))).toBe('ERR_CWT_EXPIRED exp');
  });

  test('maxAge needs an iat', async () => {
    expect(await outcome(check([], { maxAge: 60 }))).toBe('ERR_CWT_CLAIM_MISSING iat');
  });
});

describe.each([
  ['issuer', 1, 'ERR_CWT_ISSUER iss'],
  ['subject', 2, 'ERR_CWT_SUBJECT sub'],
  ['audience', 3, 'ERR_CWT_AUDIENCE aud'],
])('%s', (option, label, refusal) => {
  test.each([['lamp'], [['lamp']], [['door', 'lamp']]])('%j matches "lamp"', async (value) => {
    expect(await outcome(check([[label, 'lamp']], { [option]: value }))).toBe('valid');
  });

  test.each([['Lamp'], ['lam'], ['lamps'], [''], [['door', 'am']]])(
    '%j does not',
    async (value) => {
      expect(await outcome(check([[label, 'lamp']], { [option]: value }))).toBe(refusal);
    },
  );

  test('is not met by a token without the claim', async () => {
    expect(await outcome(check([], { [option]: 'lamp' }))).toBe(refusal);
  });
});

describe('aud', () => {
  test.each([
    [['door', 'lamp'], { audience: 'lamp' }, 'valid'],
    [['door', 'lamp'], { audience: ['fan', 'door'] }, 'valid'],
    [['door', 'lamp'], { audience: ['fan', 'lam'] }, 'ERR_CWT_AUDIENCE aud'],
    [[], { audience: 'lamp' }, 'ERR_CWT_AUDIENCE aud'],
    ['lamp', {}, 'ERR_CWT_AUDIENCE_UNCHECKED aud'],
    ['', {}, 'ERR_CWT_AUDIENCE_UNCHECKED aud'],
    [[], {}, 'ERR_CWT_AUDIENCE_UNCHECKED aud'],
    ['lamp', { anyAudience: true }, 'valid'],
    ['lamp', { anyAudience: 'false' }, 'ERR_CWT_AUDIENCE_UNCHECKED aud'],
    ['lamp', { anyAudience: true, audience: 'door' }, 'ERR_CWT_AUDIENCE aud'],
  ])('%j with %j is %s', async (aud, options, expected) => {
    expect(await outcome(check([[3, aud]], options))).toBe(expected);
  });
});

describe('requiredClaims', () => {
  const claims = Object.entries({ exp: 1, role: null }).concat([[1, 'a']], [[-70000, false]]);

  test.each([
    [['iss', 1, -70000, 'role'], 'valid'],
    [[], 'valid'],
    [['iss', 'exp'], 'ERR_CWT_CLAIM_MISSING exp'],
    [[7], 'ERR_CWT_CLAIM_MISSING cti'],
    [[-70001], 'ERR_CWT_CLAIM_MISSING -70001'],
    [['constructor'], 'ERR_CWT_CLAIM_MISSING constructor'],
  ])('%j is %s', async (requiredClaims, expected) => {
    expect(await outcome(check(claims, { requiredClaims }))).toBe(expected);
  });
});

test.each([
  ...[NaN, Infinity, -1, '5', null].flatMap((value) => [
    ['clockTolerance', value],
    ['maxAge', value],
  ]),
  ...[[], null, 5, ['a', undefined], /a/].flatMap((value) => [
    ['issuer', value],
    ['subject', value],
    ['audience', value],
  ]),
  ...[new Date(NaN), 1000, '2020-01-01', null].map((value) => ['now', value]),
  ['requiredClaims', 'exp'],
  ['requiredClaims', null],
])('the option %s refuses %p', async (name, value) => {
  await expect(check([], { [name]: value })).rejects.toMatchObject({
    code: 'ERR_INVALID_ARGUMENT',
    message: expect.stringContaining(name),
  });
});
