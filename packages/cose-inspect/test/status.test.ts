import { expect, test } from '@jest/globals';
import { createCwt, createFullRegistry, createMac0, generateKey, HMAC_256_256 } from '@x/cose';
import { createStatusList, createStatusListIssuer, statusClaim } from '@x/cwt-status';
import { judgeMessage } from '../src/index.ts';

const registry = createFullRegistry();
const key = await generateKey(HMAC_256_256);
const uri = 'urn:list';

const list = createStatusList({ size: 8 });
list.set(1, 1);
const issueList = createStatusListIssuer({ algorithm: HMAC_256_256, key, expiresIn: '1h' });
const listToken = await issueList(list, { uri });
const statusLists = [listToken];

const tokenAt = (idx) => createCwt(statusClaim({ idx, uri }), key, { registry });
const judge = (message, options) => judgeMessage(message, [key], { registry, ...options });

test('a token with no claim but its status is checked, and the summary says so', async () => {
  const { summary, cautions } = await judge(await tokenAt(0), { statusLists });
  expect([summary.at(-1), cautions]).toEqual([expect.stringMatching(/not revoked/), []]);
  expect(await judge(await tokenAt(1), { statusLists })).toMatchObject({
    code: 'ERR_STATUS_REVOKED',
  });
});

test('without a list, such a token gets a caution', async () => {
  const { cautions } = await judge(await tokenAt(1), {});
  expect(cautions).toEqual([expect.stringMatching(/may be revoked/)]);
});

test.each([
  ['no list at all', { statusLists: [] }, 'ERR_STATUS_UNAVAILABLE'],
  ['no key for the list', { statusLists, statusKeys: [] }, 'ERR_STATUS_UNAVAILABLE'],
  ['a list outside an array', { statusLists: listToken }, 'ERR_INVALID_ARGUMENT'],
  ['the name statusList', { statusList: listToken }, 'ERR_INVALID_ARGUMENT'],
  ['two checks', { statusLists, checkStatus: () => 'valid' }, 'ERR_INVALID_ARGUMENT'],
  ['no token expected', { statusLists, expect: { kind: 'message' } }, 'ERR_CWT_MALFORMED'],
])('with %s, a token is refused', async (_, options, code) => {
  expect(await judge(await tokenAt(0), options)).toMatchObject({ valid: false, code });
});

test('a message that is no token cannot pass a status check', async () => {
  const message = await createMac0(Uint8Array.of(1), key, { registry });
  expect(await judge(message, { statusLists })).toMatchObject({ code: 'ERR_CWT_MALFORMED' });
});
